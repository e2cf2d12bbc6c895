// Tells text files apart by what they hold. Each format's library is loaded only when needed.
import type { OpenOptions, SourceSheet } from '#shared/import/source.ts'
import { MOST_VALUES_WITH_OUTLINES } from '#shared/model/limits.ts'
import { problem, ProblemError, valueOrThrow } from '#shared/model/problems/problem.ts'
import { decodeText } from '#shared/model/validation/decode-text.ts'
import { readJson } from '#shared/model/validation/read-json.ts'
import { extensionOf, stemOf, type NamedBytes } from './archive.ts'
import { isBoundaryPoints, readBoundaryPoints } from './boundary-points.ts'
import { readDelimited } from './delimited.ts'
import { featureSetsIn, readEsriJson } from './esri-json.ts'
import { geoJsonLayer } from './geojson.ts'
import { sheetOfLayer } from './shapes.ts'

/** JSON below a comment or a chat's code fence is broken JSON, and no broken table. */
export const JSON_START = /^((\/\/|\/\*|```)[^\n]*\n\s*){0,5}(\{|\[\s*[{\]])/
export const GPX_TAG = /<(gpx:)?gpx\b/
export const KML_TAG = /<(kml|Document|Folder|Placemark)\b/

/** A file's text, in the encoding that the user or the XML declaration names if it is no usual one. */
export function textIn({ bytes }: NamedBytes, { encoding }: OpenOptions): string | undefined {
  if (encoding) return new TextDecoder(encoding).decode(bytes)
  const head = Buffer.from(bytes.subarray(0, 100)).toString('latin1')
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-\d|windows-125\d|big5|shift_jis)["']/i.exec(
    head,
  )
  return declared ? new TextDecoder(declared[1]).decode(bytes) : decodeText(bytes)
}

export function jsonIn(text: string): unknown {
  return valueOrThrow(readJson(Buffer.from(text), { mostValues: MOST_VALUES_WITH_OUTLINES }))
}

function readJsonText(name: string, text: string, { crs }: OpenOptions): SourceSheet[] {
  const json = jsonIn(text)
  const sets = featureSetsIn(json)
  if (!sets.length) return [sheetOfLayer(geoJsonLayer(name, json, crs))]
  return sets.map((set, index) =>
    readEsriJson(sets.length > 1 ? `${name} ${index + 1}` : name, set, crs),
  )
}

/** Task data may keep its fields and customers in further files of the same folder. */
function linkedTaskData(file: NamedBytes, siblings: NamedBytes[], options: OpenOptions): string[] {
  const folderOf = ({ name }: NamedBytes): string => name.replace(/[^\\/]*$/, '')
  return siblings
    .filter((other) => folderOf(other) === folderOf(file) && isTaskDataPart(other))
    .flatMap((other) => textIn(other, options) ?? [])
}

const isTaskDataPart = ({ name }: NamedBytes): boolean =>
  extensionOf(name) === 'xml' && /^(PFD|CTR|FRM|CTP)\d{5}$/i.test(stemOf(name))

export async function readText(
  file: NamedBytes,
  text: string,
  siblings: NamedBytes[],
  options: OpenOptions,
): Promise<SourceSheet[]> {
  const [name, head] = [stemOf(file.name), text.slice(0, 4000).trimStart()]
  if (!text.trim()) throw new ProblemError(problem('fileEmpty', {}))
  if (JSON_START.test(head)) return readJsonText(name, text, options)
  if (isBoundaryPoints(text)) return [readBoundaryPoints(name, text, options.crs)]
  if (!/^<[?!a-z]/i.test(head)) return [{ name, rows: readDelimited(text) }]

  if (GPX_TAG.test(head)) return [sheetOfLayer((await import('./gpx.ts')).gpxLayer(name, text))]
  if (KML_TAG.test(head)) {
    return [sheetOfLayer((await import('./kml.ts')).kmlLayer(name, text))]
  }
  const isPart = /<XFC\b/.test(head)
  // Such a part is read together with its TASKDATA.XML.
  if (isPart && siblings.some((other) => /taskdata\.xml$/i.test(other.name))) return []
  if (isPart || /<ISO11783_TaskData\b/i.test(head)) {
    const linked = isPart ? [] : linkedTaskData(file, siblings, options)
    return [(await import('./isoxml.ts')).readIsoXml(name, [text, ...linked])]
  }
  if (!/<(table|Workbook)\b/i.test(text)) throw new ProblemError(problem('fileKindUnknown', {}))
  return (await import('./workbook.ts')).readWorkbook(text)
}
