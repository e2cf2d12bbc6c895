// The desk's clock, and times as a dispatcher types them. A day may pass midnight.
import { MIN_PER_DAY, type DayClock } from '../../model/clock.ts'
import { today } from '../../model/date-time.ts'

const HALF_DAY_MIN = MIN_PER_DAY / 2
/** A driver's watch may be this far ahead of the computer's. */
const WATCH_AHEAD_MIN = 5
/** "9:30" means the evening if that was no longer ago than this, even on a day that began at 9:00. */
const JUST_NOW_MIN = 120
/** A time further ahead than this was surely meant for today, and has passed. */
const FURTHEST_AHEAD_MIN = 18 * 60
/** A day may be running this long after its planned finish. */
const OVERRUN_MIN = 180

/** Minutes from a day's start to a moment on this computer's clock. Negative before the start. */
export function minutesSince(startsAt: string, moment: Date): number {
  const wallMs = moment.getTime() - moment.getTimezoneOffset() * 60_000
  return (wallMs - Date.parse(`${startsAt}Z`)) / 60_000
}

/** The date on which a day that is started now is worked: today, unless its own date's night is not over. */
export function workingDate(startsAt: string | undefined, finishMin: number, now: Date): string {
  const sinceMin = startsAt ? minutesSince(startsAt, now) : -1
  if (startsAt && sinceMin >= 0 && sinceMin < finishMin + OVERRUN_MIN) return startsAt.slice(0, 10)
  return today(now)
}

/** What the text may mean on the day's first date: as written and, for "2:30", in the afternoon. */
function readings(text: string, clock: DayClock): number[] {
  const typed = text.trim().replace(/^(\d\d?)(\d\d)$/, '$1:$2')
  const min = clock.parse(typed)
  if (min === undefined) return []
  const mayBeAfternoon =
    /^[1-9][\d:：.点半分]*$/.test(typed) && min + clock.startOfDayMin < HALF_DAY_MIN
  return mayBeAfternoon ? [min, min + HALF_DAY_MIN] : [min]
}

/** When something happened: the last such time up to now, as written if possible. Else the first of the day. */
export function readPastTime(text: string, clock: DayClock, nowMin: number): number | undefined {
  const mins = readings(text, clock)
  const daysTo = (min: number): number => Math.floor((nowMin + WATCH_AHEAD_MIN - min) / MIN_PER_DAY)
  const passed = mins.map((min) => min + MIN_PER_DAY * daysTo(min)).filter((min) => min >= 0)
  const past = passed.find((min) => nowMin - min <= JUST_NOW_MIN) ?? passed.at(0)
  return past === undefined ? mins.find((min) => min >= 0) : Math.min(past, nowMin)
}

/** When something will be over: the next such time after `fromMin`. */
export function readComingTime(text: string, clock: DayClock, fromMin: number): number | undefined {
  const daysTo = (min: number): number => Math.floor((fromMin - min) / MIN_PER_DAY) + 1
  const next = Math.min(...readings(text, clock).map((min) => min + MIN_PER_DAY * daysTo(min)))
  return next - fromMin < FURTHEST_AHEAD_MIN ? next : undefined
}

/** The item whose time is nearest to `min`. */
export function nearestInTime<Item>(
  items: readonly Item[],
  minOf: (item: Item) => number,
  min: number,
): Item | undefined {
  return items.toSorted((a, b) => Math.abs(minOf(a) - min) - Math.abs(minOf(b) - min)).at(0)
}
