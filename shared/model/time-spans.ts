// Time off as people type it: "12:00-13:00; 18点～18点半".
import { MIN_PER_DAY, type DayClock } from './clock.ts'
import type { TimeOff } from './scenario.ts'

const HOUR_MIN = 60
/** A span that would last longer by running past midnight more likely has its ends swapped. */
const LONGEST_NIGHT_MIN = 18 * HOUR_MIN

/** For an end before its start: "12:00-1:00" is a lunch hour, and "23:00-1:00" runs past midnight. */
function laterEndMin({ startMin, endMin }: TimeOff, { startOfDayMin }: DayClock): number {
  const inAfternoonMin = endMin + MIN_PER_DAY / 2
  const isMidday =
    startOfDayMin + startMin <= 13 * HOUR_MIN && startOfDayMin + endMin < 6 * HOUR_MIN
  if (isMidday && inAfternoonMin > startMin) return inAfternoonMin
  const nextDayMin = endMin + MIN_PER_DAY
  return nextDayMin - startMin <= LONGEST_NIGHT_MIN ? nextDayMin : endMin
}

function readSpan(text: string, clock: DayClock): TimeOff | undefined {
  const ends = text.split('~').map((time) => clock.parse(time))
  const [startMin, endMin] = ends
  if (ends.length !== 2 || startMin === undefined || endMin === undefined) return undefined
  return { startMin, endMin: endMin < startMin ? laterEndMin({ startMin, endMin }, clock) : endMin }
}

/**
 * In the order typed. Undefined if a part is no span of time. One that runs backwards, such as
 * "13:00-12:00", is returned as it is, for the caller to refuse.
 */
export function readTimeSpans(text: string, clock: DayClock): TimeOff[] | undefined {
  const spans = text
    .normalize('NFKC')
    .replace(/\s*([-–—~至到]+|\bto\b)\s*/g, '~')
    .split(/[;,、\n]|(?<=:\d\d)\s+(?=\d)/)
    .filter((span) => span.trim())
    .map((span) => readSpan(span, clock))
  return spans.every((span) => span !== undefined) ? spans : undefined
}
