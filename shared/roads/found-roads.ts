// Roads that were read from a file and are not on the map yet.
import { farPositions } from '../model/far-positions.ts'
import { nextIdAmong } from '../model/ids.ts'
import { LIMITS } from '../model/limits.ts'
import { problem, ProblemError } from '../model/problems/problem.ts'
import { boxAround, isInBox, kmBetween, pointBetween, rounded, runsOf } from './geometry.ts'
import { withoutRepeats, type Box } from './geometry.ts'
import { LineIndex } from './line-index.ts'
import type { WayUse } from './osm-rules.ts'
import { ROAD_LIMITS, type MapChange, type Point } from './road-map.ts'
import type { RoadLine, RoadMap, RoadSource } from './road-map.ts'
import { TrackMerger } from './track-merger.ts'

export interface FoundLine extends WayUse {
  source: RoadSource
  points: Point[]
}

/** A line that lies this close to one on the map is the same line. */
const SAME_LINE_KM = 0.0003

/** The area in which roads are kept. A place with a mistyped position does not widen it. */
export function surroundingsOf(places: Point[]): Box | undefined {
  const far = new Set(
    farPositions(places.map(([lon, lat]) => ({ lon, lat }))).map(({ index }) => index),
  )
  const usual = places.filter((_, index) => !far.has(index))
  return usual.length ? boxAround(usual, ROAD_LIMITS.surroundingsKm) : undefined
}

/** Collects one file's lines, as far as they lie in the surroundings. */
export class FoundRoads {
  readonly lines: FoundLine[] = []
  readonly box: Box | undefined
  private readonly file: string
  private pointCount = 0
  /** A point of the file outside the surroundings, to tell the user where the file is. */
  private outside: Point | undefined

  constructor(file: string, box: Box | undefined) {
    this.file = file
    this.box = box
  }

  noteOutside(point: Point): void {
    this.outside ??= point
  }

  add(line: FoundLine): void {
    const { box } = this
    const isInside = ([lon, lat]: Point): boolean => !box || isInBox(box, lon, lat)
    const runs = runsOf(withoutRepeats(line.points.map(rounded)), (a, b) => {
      if (!isInside(a)) this.noteOutside(a)
      return isInside(a) || isInside(b)
    })
    for (const points of runs) {
      this.pointCount += points.length
      this.lines.push({ ...line, points })
    }
    if (this.pointCount > ROAD_LIMITS.points)
      throw new ProblemError(problem('tooManyRoads', { limit: ROAD_LIMITS.points }))
  }

  /** Throws if the file gave no road, and says why. */
  requireRoads(): void {
    const { file, box, outside } = this
    if (this.lines.some(({ list }) => list === 'lines')) return
    if (!box || !outside) throw new ProblemError(problem('noRoadsInFile', { file }))
    const middle = pointBetween([box[0], box[1]], [box[2], box[3]], 0.5)
    const km = Number(kmBetween(middle, outside).toPrecision(2))
    const isSwapped = isInBox(box, outside[1], outside[0])
    throw new ProblemError(problem('roadsElsewhere', { file, km, isSwapped }))
  }
}

/** The stretches that are not there already, so that a file can be imported twice. */
function unknownStretches(known: RoadLine[], points: Point[]): Point[][] {
  if (!known.length) return [points]
  const index = LineIndex.of(known)
  const isKnown = (point: Point): boolean => index.spotsNear(point, SAME_LINE_KM).length > 0
  return runsOf(points, (a, b) => ![pointBetween(a, b, 0.5), a, b].every(isKnown))
}

/** Adds what is new. Roads that are on the map keep their marks. */
export function changesToAdd(map: RoadMap, found: FoundLine[]): MapChange[] {
  const nextIds = { lines: nextIdAmong(map.lines), waters: nextIdAmong(map.waters) }
  const tracks = new TrackMerger(map.lines)
  return found.flatMap(({ list, source, points, isOneWay, isReversed, ...marks }) => {
    const course = isReversed ? points.toReversed() : points
    const stretches =
      source === 'track' ? tracks.newStretches(course) : unknownStretches(map[list], course)
    const name = marks.name?.trim().slice(0, LIMITS.textLength)
    return stretches.map((stretch): MapChange => {
      const id = nextIds[list]++
      const item = { id, source, ...(name && { name }), ...(isOneWay && { isOneWay }) }
      return { list, id, item: { ...item, points: stretch } }
    })
  })
}
