// Opens the formats that fields come in, for the lines that they hold. Libraries load on demand.
import type { OpenOptions } from '#shared/import/source.ts'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import { ROAD_LIMITS } from '#shared/roads/road-map.ts'
import {
  extensionOf,
  MOST_NESTED_ARCHIVES,
  stemOf,
  Unpacker,
  workbookOf,
  type NamedBytes,
} from '../import/archive.ts'
import { readDelimited } from '../import/delimited.ts'
import { esriLayer, featureSetsIn } from '../import/esri-json.ts'
import { geoJsonLayer } from '../import/geojson.ts'
import type { Layer } from '../import/shapes.ts'
import { GPX_TAG, JSON_START, jsonIn, KML_TAG, textIn } from '../import/text-formats.ts'
import { unreadFormat } from '../import/unread-formats.ts'
import { layerOfTable } from './track-table.ts'

const WANTED_IN_ARCHIVE = /^(shp|(ov)?km[lz]|(geo)?json|gpkg|gpx|csv|zip)$/
const MOST_ROWS = ROAD_LIMITS.points

async function workbookLayers(bytes: Uint8Array, { crs }: OpenOptions): Promise<Layer[]> {
  const sheets = (await import('../import/workbook.ts')).readWorkbook(bytes)
  return sheets.map(({ name, rows }) => layerOfTable(name, rows, crs))
}

async function textLayers(name: string, text: string, { crs }: OpenOptions): Promise<Layer[]> {
  const head = text.slice(0, 4000).trimStart()
  if (JSON_START.test(head)) {
    const json = jsonIn(text)
    const sets = featureSetsIn(json)
    return sets.length
      ? sets.map((set) => esriLayer(name, set, crs))
      : [geoJsonLayer(name, json, crs)]
  }
  if (GPX_TAG.test(head))
    return [{ ...(await import('../import/gpx.ts')).gpxLayer(name, text), isDriven: true }]
  if (KML_TAG.test(head)) return [(await import('../import/kml.ts')).kmlLayer(name, text)]
  return head.startsWith('<') ? [] : [layerOfTable(name, readDelimited(text, MOST_ROWS), crs)]
}

/** `siblings` hold a shapefile's other parts. */
export async function layersIn(
  file: NamedBytes,
  siblings: NamedBytes[],
  options: OpenOptions,
  unpacker = new Unpacker(),
  depth = 0,
): Promise<Layer[]> {
  const { name, bytes } = file
  if (!bytes.length) throw new ProblemError(problem('fileEmpty', {}))
  const unread = unreadFormat(file)
  if (unread) throw new ProblemError(unread)
  const magic = Buffer.from(bytes.subarray(0, 16)).toString('latin1')
  if (magic.startsWith('PK\x03\x04')) {
    const entries = unpacker.unzip(bytes)
    const workbook = workbookOf(entries)
    if (workbook) return workbookLayers(workbook, options)
    const layers: Layer[] = []
    for (const entry of depth < MOST_NESTED_ARCHIVES ? entries : []) {
      if (WANTED_IN_ARCHIVE.test(extensionOf(entry.name)))
        layers.push(...(await layersIn(entry, entries, options, unpacker, depth + 1)))
    }
    return layers
  }
  if (magic.startsWith('\xd0\xcf\x11\xe0')) return workbookLayers(bytes, options)
  if (magic.startsWith('SQLite format 3'))
    return (await import('../import/geopackage.ts')).geoPackageLayers(bytes, options.crs, MOST_ROWS)
  if (extensionOf(name) === 'shp') {
    const { shapefileLayer } = await import('../import/shapefile.ts')
    return [shapefileLayer(file, siblings, options, MOST_ROWS)]
  }
  const text = textIn(file, options)
  return text === undefined ? [] : textLayers(stemOf(name), text, options)
}
