import {
  IMPORT_LIMITS,
  type OpenOptions,
  type Source,
  type SourceSheet,
} from '#shared/import/source.ts'
import { reshaped } from '#shared/import/reshape.ts'
import {
  problem,
  ProblemError,
  reasonOf,
  type ProblemCode,
} from '#shared/model/problems/problem.ts'
import { savedPlanIn } from '../export/saved-plan.ts'
import {
  extensionOf,
  MOST_NESTED_ARCHIVES,
  stemOf,
  Unpacker,
  workbookOf,
  type NamedBytes,
} from './archive.ts'
import { isBoundaryPoints } from './boundary-points.ts'
import { withGeometryColumn } from './geometry-column.ts'
import { withOtherLayersMarked } from './layers.ts'
import { sheetOfLayer } from './shapes.ts'
import { withSurveyColumns } from './survey-columns.ts'
import { readText, textIn } from './text-formats.ts'
import { unreadFormat } from './unread-formats.ts'

const MB = 1024 * 1024
/** In an archive, anything else is passed over: pictures, indexes, a read-me. */
const WANTED_IN_ARCHIVE =
  /^(shp|kml|ovkml|kmz|ovkmz|geojson|json|gpkg|xlsx|xls|csv|tsv|zip|gpx|xml)$/
/** Beside other files, one that is refused for these reasons is metadata or a style. */
const NOT_DATA: ProblemCode[] = [
  'fileKindUnknown',
  'fileEmpty',
  'scenarioNotLedger',
  'linkedFileMissing',
]
const SHAPEFILE_PART = /^(dbf|prj|cpg|shx|sbn|sbx|qix|qmd|qpj|xml)$/
const NEVER_TEXT = /^(xlsx|xlsm|zip|kmz|ovkmz|gpkg)$/

function startsWith(bytes: Uint8Array, magic: string): boolean {
  return Buffer.from(bytes.subarray(0, magic.length)).toString('latin1') === magic
}

/** Names the file at fault, where there are several. */
function refusalFor(error: unknown, subject: string | undefined): ProblemError {
  const problems =
    error instanceof ProblemError
      ? error.problems
      : [problem('fileDamaged', { reason: reasonOf(error).split('\n')[0].slice(0, 80) })]
  return new ProblemError(...problems.map((found) => (subject ? { subject, ...found } : found)))
}

/** A damaged file that may hold fields is never passed over, or they would be missing without a word. */
function isExtra({ name, bytes }: NamedBytes, { problems }: ProblemError): boolean {
  if (NOT_DATA.includes(problems[0].code)) return true
  const head = Buffer.from(bytes.subarray(0, 4000)).toString('latin1')
  return (
    /^(json|xml)$/.test(extensionOf(name)) &&
    !/"(features|coordinates|rings)"|<(kml|gpx|ISO11783|XFC|Workbook)/.test(head)
  )
}

/** Goes by what a file holds, since names lie. Each format's library is loaded only when needed. */
class Opener {
  private readonly unpacker = new Unpacker()
  private readonly options: OpenOptions

  constructor(options: OpenOptions) {
    this.options = options
  }

  async all(files: NamedBytes[], wanted: NamedBytes[], depth: number): Promise<SourceSheet[]> {
    const sheets: SourceSheet[] = []
    const passedOver: ProblemError[] = []
    for (const file of wanted) {
      try {
        sheets.push(...(await this.one(file, files, depth)))
      } catch (error) {
        const refusal = refusalFor(error, files.length > 1 ? file.name : undefined)
        if (depth === 0 || !isExtra(file, refusal)) throw refusal
        passedOver.push(refusal)
      }
    }
    if (sheets.length || !passedOver.length) return sheets
    throw passedOver.find(({ problems }) => problems[0].code !== 'fileKindUnknown') ?? passedOver[0]
  }

  private async one(
    file: NamedBytes,
    siblings: NamedBytes[],
    depth: number,
  ): Promise<SourceSheet[]> {
    const { name, bytes } = file
    if (!bytes.length) throw new ProblemError(problem('fileEmpty', {}))
    const unread = unreadFormat(file)
    if (unread) throw new ProblemError(unread)
    if (startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06'))
      return this.archive(file, depth)
    if (startsWith(bytes, '\xd0\xcf\x11\xe0'))
      return (await import('./workbook.ts')).readWorkbook(bytes)
    if (startsWith(bytes, 'SQLite format 3')) {
      const { geoPackageLayers } = await import('./geopackage.ts')
      const layers = geoPackageLayers(bytes, this.options.crs).map(sheetOfLayer)
      // Nameless fields are called after their sheet, and the user knows the file's name best.
      return layers.length === 1 ? [{ ...layers[0], name: stemOf(name) }] : layers
    }
    if (extensionOf(name) === 'shp')
      return [
        sheetOfLayer((await import('./shapefile.ts')).shapefileLayer(file, siblings, this.options)),
      ]

    const text = textIn(file, this.options)
    // eslint-disable-next-line no-control-regex -- these show that the bytes are not text
    if (text !== undefined && !/[\x01-\x08]/.test(text.slice(0, 1000)))
      return readText(file, text, siblings, this.options)
    if (NEVER_TEXT.test(extensionOf(name))) throw new Error(`not a .${extensionOf(name)} file`)
    throw new ProblemError(
      problem(
        /^(csv|txt|tsv|(ov)?kml|(geo)?json|gpx)$/.test(extensionOf(name))
          ? 'encodingUnknown'
          : 'fileKindUnknown',
        {},
      ),
    )
  }

  private async archive({ name, bytes }: NamedBytes, depth: number): Promise<SourceSheet[]> {
    const entries = this.unpacker.unzip(bytes)
    const workbook = workbookOf(entries)
    if (workbook) return (await import('./workbook.ts')).readWorkbook(workbook)
    const wanted = entries
      .filter((entry) => this.isWanted(entry))
      .map((entry) => (/^doc\.\w*kml$/.test(entry.name) ? { ...entry, name } : entry))
    if (wanted.length && depth < MOST_NESTED_ARCHIVES) return this.all(entries, wanted, depth + 1)
    if (entries.some((entry) => /^(dbf|shx)$/.test(extensionOf(entry.name)))) {
      throw new ProblemError(problem('shpMissing', {}))
    }
    throw new ProblemError(
      entries.map(unreadFormat).find(Boolean) ?? problem('fileKindUnknown', {}),
    )
  }

  private isWanted(entry: NamedBytes): boolean {
    const extension = extensionOf(entry.name)
    if (extension === 'txt') return isBoundaryPoints(textIn(entry, this.options) ?? '')
    // "fields.shp.xml" is ArcGIS's metadata.
    return WANTED_IN_ARCHIVE.test(extension) && !/\.(shp|aux)\.xml$/i.test(entry.name)
  }
}

/** Opens a user's files as sheets. A shapefile's parts come together. */
export async function openFiles(files: NamedBytes[], options: OpenOptions = {}): Promise<Source> {
  const sizeMb = files.reduce((sum, file) => sum + file.bytes.length, 0) / MB
  if (sizeMb > IMPORT_LIMITS.fileMb) {
    throw new ProblemError(
      problem('fileTooLarge', { sizeMb: Math.ceil(sizeMb), limitMb: IMPORT_LIMITS.fileMb }),
    )
  }
  const extensions = files.map(({ name }) => extensionOf(name))
  if (
    !extensions.includes('shp') &&
    extensions.every((each) => each !== 'xml' && SHAPEFILE_PART.test(each))
  ) {
    throw new ProblemError(problem('shpMissing', {}))
  }
  const wanted = files.filter(
    (_, at) => !extensions.includes('shp') || !SHAPEFILE_PART.test(extensions[at]),
  )
  const sheets = await new Opener(options).all(files, wanted, 0)
  const savedPlan = savedPlanIn(sheets)
  if (savedPlan) return { sheets: [], savedPlan }
  if (sheets.length && sheets.every(({ shapes }) => shapes?.length === 0)) {
    throw new ProblemError(problem('noOutlinesInFile', {}))
  }
  const located = sheets.map((sheet) =>
    withSurveyColumns(withGeometryColumn(sheet, options.crs), options.crs),
  )
  return { sheets: withOtherLayersMarked(located).flatMap(reshaped) }
}
