// Someone who walks round a field with a phone gets a line that ends near where it began.
import { RADIANS_PER_DEGREE } from '#shared/model/distance.ts'
import { sumOf } from '#shared/model/grain.ts'
import { KM_PER_DEGREE } from '#shared/roads/geometry.ts'
import type { Point } from './projection.ts'

const METRES_PER_DEGREE = 1000 * KM_PER_DEGREE
/** A gap of this share of the line's length is always closed. */
const SMALL_GAP_SHARE = 0.1
/** A larger one is closed up to both of these limits. */
const LARGEST_GAP = { share: 0.25, metres: 50 }
/** A walk along a road and back encloses a strip narrower than this. */
const NARROWEST_FIELD_M = 3
/** A recording that was paused more often than this is no walk round one field. */
const MOST_PIECES = 200

export interface WalkedRing {
  ring: Point[]
  /** How much of the ring was not walked. */
  gapM: number
}

/** East and north of `origin`, in metres. Good enough over a field. */
function offsetM(origin: Point, [lon, lat]: Point): Point {
  const east = (lon - origin[0]) * Math.cos(origin[1] * RADIANS_PER_DEGREE)
  return [east * METRES_PER_DEGREE, (lat - origin[1]) * METRES_PER_DEGREE]
}

const distanceM = (from: Point, to: Point): number => Math.hypot(...offsetM(from, to))
const endOf = (line: Point[]): Point => line[line.length - 1]
const edgesOf = (line: Point[]): [Point, Point][] => line.slice(1).map((to, at) => [line[at], to])
const lengthM = (line: Point[]): number => sumOf(edgesOf(line), (edge) => distanceM(...edge))

function distanceToEdgeM(point: Point, [from, to]: [Point, Point]): number {
  const [[x, y], [dx, dy]] = [offsetM(from, point), offsetM(from, to)]
  const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy) || 0))
  return Math.hypot(x - along * dx, y - along * dy)
}

/** How near the end comes to the line's first third. The walker may have gone on past the start. */
function gapOf(line: Point[]): number {
  return edgesOf(line)
    .slice(0, Math.max(1, Math.floor((line.length - 1) / 3)))
    .reduce((least, edge) => Math.min(least, distanceToEdgeM(endOf(line), edge)), Infinity)
}

/** For a long strip, twice the area over the perimeter is its width. */
function widthM(ring: Point[]): number {
  const edges = edgesOf(ring.map((point) => offsetM(ring[0], point)))
  return Math.abs(sumOf(edges, ([a, b]) => a[0] * b[1] - b[0] * a[1])) / lengthM(ring)
}

function closed(line: Point[]): WalkedRing | undefined {
  if (line.length < 4) return undefined
  if (distanceM(line[0], endOf(line)) === 0) return { ring: line, gapM: 0 }
  const [gapM, length, ring] = [gapOf(line), lengthM(line), [...line, line[0]]]
  const allowedM = Math.max(
    SMALL_GAP_SHARE * length,
    Math.min(LARGEST_GAP.share * length, LARGEST_GAP.metres),
  )
  return gapM <= allowedM && widthM(ring) >= NARROWEST_FIELD_M ? { ring, gapM } : undefined
}

/** Joins pieces end to nearest end, since a recording breaks wherever the signal is lost. */
function joined([first, ...rest]: Point[][]): WalkedRing | undefined {
  let [line, jumpsM] = [first, 0]
  while (rest.length) {
    const ways = rest.flatMap((piece) => [piece, piece.toReversed()])
    const jumps = ways.map((way) => distanceM(endOf(line), way[0]))
    const nearest = jumps.indexOf(Math.min(...jumps))
    line = line.concat(ways[nearest])
    jumpsM += jumps[nearest]
    rest.splice(nearest >> 1, 1)
  }
  const walked = jumpsM <= lengthM(line) / 3 ? closed(line) : undefined
  return walked && { ring: walked.ring, gapM: walked.gapM + jumpsM }
}

/** The rings that one feature's lines go round, each alone or together. */
export function walkedRings(lines: Point[][]): WalkedRing[] {
  const alone = lines.map(closed)
  const open = lines.filter((line, index) => line.length > 0 && !alone[index])
  const together = open.length > 1 && open.length <= MOST_PIECES ? joined(open) : undefined
  return [...alone, together].filter((walked) => walked !== undefined)
}
