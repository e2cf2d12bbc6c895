// What the user can do to the road map. Each edit is one step to undo.
import { z } from 'zod'
import { nextIdAmong } from '../model/ids.ts'
import { isSamePoint, kmBetween, rounded, withoutRepeats } from './geometry.ts'
import { endsOf, LineIndex, nearestSpotOn, type Spot } from './line-index.ts'
import { pointSchema, ROAD_LIMITS, roadMarksSchema } from './road-map.ts'
import type { MapChange, Point, RoadLine, RoadMap } from './road-map.ts'

const id = z.int().positive()
const lineIds = z.array(id)
/** How far a point may jump to meet a road. The window derives it from the zoom. */
const snapM = z.number().min(0).max(1000).optional()
const { name, isOneWay, isClosed, maxTruckT } = roadMarksSchema.shape

export const roadEditSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('add'), points: z.array(pointSchema).min(2), snapM }),
  /** Other roads that share the point move with it. */
  z.strictObject({ kind: z.literal('move'), id, index: z.int().min(0), to: pointSchema, snapM }),
  /** At the road's nearest spot. The second half gets a new id. */
  z.strictObject({ kind: z.literal('split'), id, at: pointSchema, snapM }),
  z.strictObject({ kind: z.literal('delete'), ids: lineIds }),
  /** A key that is left out stays as it is. Null or false clears it. */
  z.strictObject({
    kind: z.literal('mark'),
    ids: lineIds,
    marks: z.strictObject({
      name: name.nullable(),
      isOneWay,
      isClosed,
      maxTruckT: maxTruckT.nullable(),
    }),
  }),
  /** Turns a one-way road around. */
  z.strictObject({ kind: z.literal('reverse'), id }),
  z.strictObject({ kind: z.literal('gate'), recordId: id, at: pointSchema.nullable() }),
  /** `at` is the point of a `Join`. */
  z.strictObject({ kind: z.literal('unjoin'), at: pointSchema }),
  z.strictObject({ kind: z.literal('rejoin'), id }),
  z.strictObject({
    kind: z.literal('tolerance'),
    toleranceM: z.number().min(0).max(ROAD_LIMITS.toleranceM),
  }),
  /** Removes all roads and waters. Gates stay. */
  z.strictObject({ kind: z.literal('clear') }),
])
export type RoadEdit = z.output<typeof roadEditSchema>
type EditOf<Kind> = Extract<RoadEdit, { kind: Kind }>

const put = (item: RoadLine): MapChange => ({ list: 'lines', id: item.id, item })

/** A line whose points have all fallen together is removed. */
function withPoints(line: RoadLine, points: Point[]): MapChange {
  const distinct = withoutRepeats(points)
  return distinct.length > 1 ? put({ ...line, points: distinct }) : { list: 'lines', id: line.id }
}

/** The spot itself, or an end of its segment if that is within reach of `point`. */
function preferringCorner(spot: Spot, point: Point, withinKm: number): Point {
  const [corner] = endsOf(spot).sort((a, b) => kmBetween(point, a) - kmBetween(point, b))
  return kmBetween(point, corner) <= withinKm ? corner : rounded(spot.point)
}

/** Where a click at `point` lands on a road. Undefined if none is within reach. */
export function snap(
  map: RoadMap,
  point: Point,
  withinM: number,
  accepts?: (spot: Spot) => boolean,
): Spot | undefined {
  const spot = LineIndex.of(map.lines).nearest(point, withinM / 1000, accepts)
  return spot && { ...spot, point: preferringCorner(spot, point, withinM / 1000) }
}

/** Gives the roads a point at each spot, so that they share it with the road that snapped there. */
function withPointsAt(spots: Spot[]): MapChange[] {
  const between = spots.filter((spot) => !endsOf(spot).some((end) => isSamePoint(end, spot.point)))
  return [...Map.groupBy(between, (spot) => spot.line)].map(([line, own]) => {
    const points = [...line.points]
    for (const { segment, point } of own.sort((a, b) => b.alongKm - a.alongKm))
      points.splice(segment + 1, 0, point)
    return withPoints(line, points)
  })
}

function add(map: RoadMap, edit: EditOf<'add'>): MapChange[] {
  const spots = edit.points.map((point) => snap(map, point, edit.snapM ?? 0))
  const points = withoutRepeats(edit.points.map((point, at) => spots[at]?.point ?? rounded(point)))
  if (points.length < 2) return []
  return [
    ...withPointsAt(spots.filter((spot) => spot !== undefined)),
    put({ id: nextIdAmong(map.lines), source: 'drawn', points }),
  ]
}

function move(map: RoadMap, line: RoadLine, edit: EditOf<'move'>): MapChange[] {
  const from = line.points.at(edit.index)
  if (!from) return []
  const isMoved = (point: Point): boolean => isSamePoint(point, from)
  const moved = map.lines.filter(({ points }) => points.some(isMoved))
  const spot = snap(map, edit.to, edit.snapM ?? 0, (each) => !moved.includes(each.line))
  const to = spot?.point ?? rounded(edit.to)
  const movedPoints = ({ points }: RoadLine): Point[] =>
    points.map((point) => (isMoved(point) ? to : point))
  return [
    ...withPointsAt(spot ? [spot] : []),
    ...moved.map((each) => withPoints(each, movedPoints(each))),
  ]
}

function split(map: RoadMap, line: RoadLine, edit: EditOf<'split'>): MapChange[] {
  const spot = line.points
    .slice(1)
    .map((_, segment) => nearestSpotOn({ line, segment }, edit.at))
    .reduce((nearest, each) => (each.awayKm < nearest.awayKm ? each : nearest))
  const point = preferringCorner(spot, edit.at, (edit.snapM ?? 0) / 1000)
  const first = withoutRepeats([...line.points.slice(0, spot.segment + 1), point])
  const second = withoutRepeats([point, ...line.points.slice(spot.segment + 1)])
  if (first.length < 2 || second.length < 2) return []
  return [
    put({ ...line, points: first }),
    put({ ...line, id: nextIdAmong(map.lines), points: second }),
  ]
}

function marked(line: RoadLine, marks: EditOf<'mark'>['marks']): RoadLine {
  const changed = { ...line }
  for (const [key, value] of Object.entries<unknown>(marks)) {
    if (value) Reflect.set(changed, key, value)
    else if (value !== undefined) Reflect.deleteProperty(changed, key)
  }
  return changed
}

/** What an edit changes; `withChanges` applies it. Empty if there is nothing to do. */
export function changesFor(map: RoadMap, edit: RoadEdit): MapChange[] {
  const linesOf = (ids: number[]): RoadLine[] => {
    const wanted = new Set(ids)
    return map.lines.filter((line) => wanted.has(line.id))
  }
  switch (edit.kind) {
    case 'add':
      return add(map, edit)
    case 'move':
      return linesOf([edit.id]).flatMap((line) => move(map, line, edit))
    case 'split':
      return linesOf([edit.id]).flatMap((line) => split(map, line, edit))
    case 'delete':
      return linesOf(edit.ids).map((line) => ({ list: 'lines', id: line.id }))
    case 'mark':
      return linesOf(edit.ids).map((line) => put(marked(line, edit.marks)))
    case 'reverse':
      return linesOf([edit.id]).map((line) => withPoints(line, line.points.toReversed()))
    case 'gate': {
      const item = edit.at ? { id: edit.recordId, point: rounded(edit.at) } : undefined
      return [{ list: 'gates', id: edit.recordId, item }]
    }
    case 'unjoin': {
      const item = { id: nextIdAmong(map.unjoined), point: edit.at }
      return [{ list: 'unjoined', id: item.id, item }]
    }
    case 'rejoin':
      return [{ list: 'unjoined', id: edit.id }]
    case 'tolerance':
      return [{ toleranceM: edit.toleranceM }]
    case 'clear':
      return (['lines', 'waters', 'unjoined'] as const).flatMap((list) =>
        map[list].map((item) => ({ list, id: item.id })),
      )
  }
}
