import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { utils, write } from '@e965/xlsx'
import Sqlite from 'better-sqlite3'
import { zipSync } from 'fflate'
import gcoord from 'gcoord'
import proj4 from 'proj4'
import { describe, expect, test } from 'vitest'
import wkx from 'wkx'
import { readRoads } from '#core/roads/read-roads.ts'
import { Random } from '#shared/model/random.ts'
import { changesToAdd } from '#shared/roads/found-roads.ts'
import { kmBetween } from '#shared/roads/geometry.ts'
import { networkReport } from '#shared/roads/network-report.ts'
import { emptyRoadMap, withChanges } from '#shared/roads/road-map.ts'
import { feature, geoJson, kml, shp } from '../../../support/boundaries.ts'
import { osmPbf, osmXml } from '../../../support/osm.ts'
import { tempDir } from '../../../support/temp.ts'

/** In steps of 0.01°, which are 0.926 km east and 1.112 km north. */
const at = (east: number, north: number) => [116.4 + east / 100, 33.6 + north / 100]
const LINE = [at(0, 0), at(1, 0), at(1, 1)]
const lineString = (coordinates = LINE) => ({ type: 'LineString', coordinates })

function save(files: Record<string, string | Uint8Array>) {
  const dir = tempDir()
  return Object.entries(files).map(([name, content]) => {
    writeFileSync(join(dir, name), content)
    return { name, path: join(dir, name) }
  })
}

async function imported(files, options = {}, map = emptyRoadMap()) {
  return withChanges(map, changesToAdd(map, await readRoads(save(files), [at(0, 0)], options)))
}
const refusal = (files) => imported(files).catch(({ problems }) => problems[0])

describe('OpenStreetMap', () => {
  const nodes = [...LINE, at(0, 1), at(90, 0)].map((point, index) => [index + 1, ...point])
  const ways = [
    { tags: { highway: 'track', name: '机耕路' }, nodes: [1, 2, 5] },
    { tags: { highway: 'primary_link', oneway: '-1' }, nodes: [2, 3] },
    { tags: { highway: 'service', access: 'no', agricultural: 'yes' }, nodes: [3, 4] },
    { tags: { highway: 'road', junction: 'roundabout' }, nodes: [4, 1] },
    { tags: { highway: 'track', motor_vehicle: 'no', access: 'yes' }, nodes: [1, 3] },
    { tags: { highway: 'motorway' }, nodes: [2, 4] },
    { tags: { waterway: 'canal' }, nodes: [2, 4] },
  ]
  const [xml, pbf] = [osmXml(nodes, ways), osmPbf(nodes, ways)]

  test.each([
    ['a.osm.pbf', pbf],
    ['a.osm', xml],
    ['a.osm.gz', gzipSync(xml)],
    ['no extension', gzipSync(pbf)],
    ['overpass.xml', osmXml(nodes.toReversed(), ways, true)],
    ['notepad.osm', Buffer.from(`\ufeff${xml}`, 'utf16le')],
  ])('%s is clipped, and follows the rules', async (name, content) => {
    const { lines, waters } = await imported({ [name]: content })
    const near = (points) => points.map((point) => point.map((value) => expect.closeTo(value, 6)))
    expect(lines).toEqual([
      { id: 1, source: 'osm', name: '机耕路', points: near([at(0, 0), at(1, 0)]) },
      { id: 2, source: 'osm', isOneWay: true, points: near([at(1, 1), at(1, 0)]) },
      { id: 3, source: 'osm', points: near([at(1, 1), at(0, 1)]) },
      { id: 4, source: 'osm', isOneWay: true, points: near([at(0, 1), at(0, 0)]) },
    ])
    expect(waters).toHaveLength(1)
  })

  test.each([
    ['a.osm.pbf', pbf.subarray(0, -9)],
    ['a.osm', xml.slice(0, -6)],
    ['a.osm.gz', gzipSync(xml).subarray(0, -30)],
  ])('%s that is cut short is refused', async (file, content) => {
    expect(await refusal({ [file]: content })).toEqual({
      code: 'roadFileCutShort',
      facts: { file },
    })
  })

  test('a file without roads, or of another place, is refused', async () => {
    expect((await refusal({ a: osmPbf(nodes, ways.slice(4)) })).code).toBe('noRoadsInFile')
    const moved = nodes.map(([id, lon, lat]) => [id, lon, lat + 9])
    expect(await refusal({ a: osmPbf(moved, ways) })).toMatchObject({
      code: 'roadsElsewhere',
      facts: { km: 1000 },
    })
  })

  test('a file past the limit is refused by its size', async () => {
    const files = save({ 'planet.osm.pbf': pbf })
    truncateSync(files[0].path, 2049 * 2 ** 20)
    await expect(readRoads(files, [at(0, 0)])).rejects.toThrow('roadFileTooLarge')
  })

  test('a second import adds nothing', async () => {
    const map = await imported({ a: pbf })
    expect(await imported({ a: xml }, {}, map)).toEqual(map)
  })
})

describe('files of lines', () => {
  const shifted = LINE.map((point) => gcoord.transform(point, gcoord.WGS84, gcoord.GCJ02))
  const grid = '+proj=tmerc +lon_0=117 +k=1 +x_0=500000 +ellps=GRS80 +units=m'
  const metres = LINE.map((point) => proj4('WGS84', grid, point))
  const placemark = (points, more = '') =>
    `<Placemark>${more}<LineString><coordinates>${points.join(' ')}</coordinates></LineString></Placemark>`
  function lineShp(points) {
    const bytes = shp([points])
    for (const offset of [32, 108]) bytes.writeInt32LE(3, offset)
    return bytes
  }
  function geoPackage() {
    const database = new Sqlite(':memory:').exec(`
      CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
      CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
      CREATE TABLE roads (geom);
      INSERT INTO gpkg_spatial_ref_sys VALUES (1, 'EPSG', 4548, '');
      INSERT INTO gpkg_geometry_columns VALUES ('roads', 'geom', 1)`)
    const wkb = wkx.Geometry.parseGeoJSON(lineString(metres)).toWkb()
    database.prepare('INSERT INTO roads VALUES (?)').run(Buffer.concat([Buffer.alloc(8), wkb]))
    return database.serialize()
  }

  test.each([
    ['GeoJSON', { 'a.geojson': geoJson(feature(lineString())) }, {}],
    ['GeoJSON from Amap', { 'a.json': geoJson(feature(lineString(shifted))) }, { datum: 'gcj02' }],
    ['KML', { 'a.kml': kml(placemark(LINE)) }, {}],
    ['Ovital', { 'a.ovkml': kml(placemark(shifted, '<OvCoordType>GCJ02</OvCoordType>')) }, {}],
    ['a shapefile', { 'a.shp': lineShp(metres), 'a.prj': grid }, {}],
    ['a zipped one', { 'a.zip': zipSync({ 'a.shp': lineShp(metres) }) }, { crs: 'EPSG:4548' }],
    ['a GeoPackage', { 'a.gpkg': geoPackage() }, {}],
    ['WKT in CSV', { 'a.csv': `id,wkt\n1,"LINESTRING(${LINE.map((p) => p.join(' '))})"` }, {}],
  ])('%s', async (_, files, options) => {
    const [line, ...others] = (await imported(files, options)).lines
    expect(others).toEqual([])
    expect(line.points.map((point, index) => kmBetween(point, LINE[index]) < 0.001)).toEqual([
      true,
      true,
      true,
    ])
  })

  test('lines that came from OpenStreetMap keep its rules and its credit', async () => {
    const features = ['track', 'footway'].map((highway) => feature(lineString(), { highway }))
    expect((await imported({ a: geoJson(...features) })).lines).toMatchObject([{ source: 'osm' }])
  })

  test('each refusal names its cause', async () => {
    const whole = geoJson(feature(lineString()))
    const causes = {
      noRoadsInFile: geoJson(feature({ type: 'Point', coordinates: at(0, 0) })),
      roadsElsewhere: geoJson(feature(lineString(LINE.map(([lon, lat]) => [lon - 100, lat])))),
      malformedJson: whole.slice(0, -20),
      crsMissing: geoJson(feature(lineString(metres))),
      fileEmpty: '',
    }
    for (const [code, content] of Object.entries(causes))
      expect((await refusal({ 'a.geojson': content })).code).toBe(code)
  })
})

describe('driven tracks', () => {
  /** 0.926 km east and back, three times, in steps of 46 m and with 3 m of noise. */
  const random = new Random(1)
  const noise = () => (random.next() - 0.5) * 0.005
  const track = Array.from({ length: 121 }, (_, step) =>
    at(Math.abs(((step + 20) % 40) - 20) / 20 + noise(), noise()),
  )
  const summary = async (files) => {
    const { totalKm, cutOff } = networkReport(await imported(files), [])
    return [totalKm, cutOff.length]
  }

  test('a road that is driven six times is one road', async () => {
    const points = track.map(([lon, lat]) => `<trkpt lon="${lon}" lat="${lat}"/>`).join('')
    const gpx = `<gpx><trk><trkseg>${points}</trkseg></trk></gpx>`
    expect(await summary({ 'a.gpx': gpx })).toEqual([expect.closeTo(0.926, 1), 0])
  })

  test('a table is sorted by truck and time, and a lost fix or a jump makes no road', async () => {
    const time = (step) => new Date(1e12 + 1e4 * step).toISOString()
    const first = [...track, [0, 0], at(5, 5)].map(([lon, lat], step) => [
      'A',
      time(step),
      lat,
      lon,
    ])
    // The second truck turns off half way, and drives 1.112 km north.
    const second = Array.from({ length: 21 }, (_, step) => [
      'B',
      time(step),
      ...at(0.5, step / 20).reverse(),
    ])
    const rows = [...first, ...second].sort((a, b) => b[1].localeCompare(a[1]))
    const csv = ['轨迹导出', '车牌号,定位时间,纬度,经度', ...rows].join('\r\n')
    expect(await summary({ 'a.csv': csv })).toEqual([expect.closeTo(2.038, 1), 0])
  })
})

test.each(['xlsx', 'ods'])('a track is read from a workbook saved as .%s', async (bookType) => {
  const book = utils.book_new(
    utils.aoa_to_sheet([['经度', '纬度'], at(0, 0), at(0.1, 0), at(0.2, 0)]),
  )
  const map = await imported({ [`track.${bookType}`]: write(book, { type: 'buffer', bookType }) })
  // Two steps of 0.001° to the east, of 92.6 m each.
  expect(networkReport(map, []).totalKm).toBeCloseTo(0.185, 3)
})
