// The centre's map of roads, as it is stored. `RoadGraph` joins it into a network.
import { z } from 'zod'
import { LIMITS } from '../model/limits.ts'
import { problem, ProblemError } from '../model/problems/problem.ts'

export const ROAD_LIMITS = {
  /** Of all roads and waters together. A county has about a tenth of this. */
  points: 1_500_000,
  /** An OpenStreetMap file, which is streamed. */
  osmFileMb: 2048,
  /** Any other file, which is read whole. */
  lineFileMb: LIMITS.fileMb,
  /** Roads are kept this far around the centre's fields and stations. */
  surroundingsKm: 15,
  toleranceM: 200,
  /** The lines to draw that one request may ask for. */
  ways: 10_000,
} as const

export function requireRoadFileSize(bytes: number, limitMb: number = ROAD_LIMITS.osmFileMb): void {
  const sizeMb = Math.ceil(bytes / 2 ** 20)
  if (sizeMb > limitMb) throw new ProblemError(problem('roadFileTooLarge', { sizeMb, limitMb }))
}

const id = z.int().positive()
const name = z.string().min(1).max(LIMITS.textLength)

/** Longitude and latitude in WGS 84. */
export const pointSchema = z.tuple([z.number().min(-180).max(180), z.number().min(-90).max(90)])
export type Point = z.output<typeof pointSchema>

/** A field or a station. If its record has a gate, ways lead there and not to `point`. */
export const placeSchema = z.strictObject({ point: pointSchema, recordId: id.optional() })
export type Place = z.output<typeof placeSchema>

/** Wherever a road from `osm` is shown, OpenStreetMap must be credited. */
const ROAD_SOURCES = ['osm', 'file', 'track', 'drawn', 'example'] as const
export type RoadSource = (typeof ROAD_SOURCES)[number]

export const roadMarksSchema = z.strictObject({
  name: name.optional(),
  /** It may be driven only in the order of its points. */
  isOneWay: z.boolean().optional(),
  /** Closed for now. */
  isClosed: z.boolean().optional(),
  /** The weight limit: the largest truck, by `capacityT`, that may use it. */
  maxTruckT: z.number().min(LIMITS.smallestNumber).max(LIMITS.largestNumber).optional(),
})
export type RoadMarks = z.output<typeof roadMarksSchema>

const lineKeys = { id, source: z.enum(ROAD_SOURCES), points: z.array(pointSchema).min(2) }

export const MAP_ITEM_SCHEMAS = {
  lines: roadMarksSchema.extend(lineKeys),
  /** Rivers and canals. They are only drawn. */
  waters: z.strictObject({ ...lineKeys, name: name.optional() }),
  /** Where trucks enter a field or a station. Its id is that of the record. */
  gates: z.strictObject({ id, point: pointSchema }),
  /** Roads that cross or end here are not joined, as at a flyover. */
  unjoined: z.strictObject({ id, point: pointSchema }),
}

export const MAP_LISTS = ['lines', 'waters', 'gates', 'unjoined'] as const
export type MapList = (typeof MAP_LISTS)[number]
export type MapItem<List extends MapList> = z.output<(typeof MAP_ITEM_SCHEMAS)[List]>
export type RoadLine = MapItem<'lines'>

/** Never changed in place: what is built from a map is remembered by its identity. */
export type RoadMap = { [List in MapList]: MapItem<List>[] } & {
  /** A loose end is joined to the roads within this distance. */
  toleranceM: number
}

/** Adds or replaces an item or, without `item`, removes it. */
export type ItemChange = {
  [List in MapList]: { list: List; id: number; item?: MapItem<List> }
}[MapList]
export type MapChange = ItemChange | { toleranceM: number }

export function emptyRoadMap(): RoadMap {
  return { lines: [], waters: [], gates: [], unjoined: [], toleranceM: 20 }
}

export function withChanges(map: RoadMap, changes: MapChange[]): RoadMap {
  const changed = { ...map }
  for (const list of MAP_LISTS) {
    const own = changes.filter((change) => 'list' in change).filter((each) => each.list === list)
    if (!own.length) continue
    const items = new Map<number, object>(map[list].map((item) => [item.id, item]))
    for (const change of own) {
      if (change.item) items.set(change.id, change.item)
      else items.delete(change.id)
    }
    const inIdOrder = [...items].sort(([a], [b]) => a - b).map(([, item]) => item)
    Object.assign(changed, { [list]: inIdOrder })
  }
  for (const change of changes) if ('toleranceM' in change) changed.toleranceM = change.toleranceM
  return changed
}

/** The changes that lead back to `map` once these have been made. */
export function reversalOf(map: RoadMap, changes: MapChange[]): MapChange[] {
  const reversal = MAP_LISTS.flatMap((list) => {
    const own = changes.filter((change) => 'list' in change).filter((each) => each.list === list)
    const items = new Map(own.length ? map[list].map((item) => [item.id, item]) : [])
    return own.map(({ id }) => ({ list, id, item: items.get(id) }) as MapChange)
  })
  const setsTolerance = changes.some((change) => 'toleranceM' in change)
  return setsTolerance ? [...reversal, { toleranceM: map.toleranceM }] : reversal
}

export function pointCount({ lines, waters }: Pick<RoadMap, 'lines' | 'waters'>): number {
  return [...lines, ...waters].reduce((count, { points }) => count + points.length, 0)
}

/** Gives the point at which trucks enter a place: its gate, if one is marked. */
export function entranceFinder({ gates }: RoadMap): (place: Place) => Point {
  const byRecord = new Map<number | undefined, Point>(gates.map(({ id, point }) => [id, point]))
  return ({ point, recordId }) => byRecord.get(recordId) ?? point
}

export function usesOpenStreetMap({ lines, waters }: RoadMap): boolean {
  return [lines, waters].some((list) => list.some((line) => line.source === 'osm'))
}
