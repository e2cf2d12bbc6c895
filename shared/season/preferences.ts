// What makes one calendar better than another, in points. A late field outweighs any tidiness.
import { RADIANS_PER_DEGREE } from '../model/distance.ts'
import { KM_PER_DEGREE } from '../roads/geometry.ts'
import { daysBetween } from './dates.ts'
import type { SeasonDays } from './season-days.ts'
import type { SeasonField } from './season.ts'

const POINTS = {
  late: 80,
  lateBySize: 20,
  dayLate: 8,
  leftOutBySize: 300,
  /** Ripe grain is lost bit by bit, and an early finish leaves room for rain. */
  dayStanding: 0.6,
  /** Its owner may have been told the day. */
  moved: 8,
  /** For each day on which anything is cut, of an owner or in a village. */
  ownerDay: 6,
  villageDay: 2,
}

/** For each day on which anything is cut in a square of the map. */
const SQUARES = [
  { km: 0.7, points: 3 },
  { km: 2.5, points: 5 },
]

/** For each of the dates, and last for no day at all. `size` is 1 for a field of the mean area. */
export function pointsByDay(field: SeasonField, dates: string[], size: number): number[] {
  const on = (date: string): number => {
    const daysLate = daysBetween(field.latestDate, date)
    return (
      POINTS.dayStanding * size * daysBetween(field.ripeDate, date) +
      (daysLate > 0 ? POINTS.late + POINTS.lateBySize * size + POINTS.dayLate * daysLate : 0) +
      (field.date && field.date !== date ? POINTS.moved : 0)
    )
  }
  const points = dates.map((date) => (date < field.ripeDate ? Infinity : on(date)))
  const worst = Math.max(0, ...points.filter(Number.isFinite))
  return [...points, worst + POINTS.leftOutBySize * (1 + size)]
}

/** The groups whose fields should be cut together. */
export function groupsOf(field: SeasonField, days: SeasonDays): { key: string; points: number }[] {
  const { area, position } = days.siteOf(field)
  const own = {
    key: field.farmId ? `owner ${field.farmId}` : `field ${field.recordId}`,
    points: POINTS.ownerDay,
  }
  const village = { key: `village ${area}`, points: POINTS.villageDay }
  if (!position) return [own, { ...village, points: village.points + SQUARES[1].points }]
  const northKm = position.lat * KM_PER_DEGREE
  const eastKm =
    position.lon * KM_PER_DEGREE * Math.cos(Math.round(position.lat) * RADIANS_PER_DEGREE)
  const squares = SQUARES.map(({ km, points }) => ({
    key: `square ${km} ${Math.floor(eastKm / km)} ${Math.floor(northKm / km)}`,
    points,
  }))
  return [own, village, ...squares]
}
