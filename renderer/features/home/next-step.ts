// Works out the one thing that the dispatcher should do next.

/** A day's work, on its own or in a season. */
export interface WorkDay {
  name: string
  date: string
  /** Absent for a season's day that has not been opened yet. */
  scenarioId?: number
  seasonId?: number
  fieldCount: number
  areaHa: number
  /** In minutes after the date's midnight. Absent without a plan for the day as it is now. */
  finishMin?: number
  hasEnded: boolean
  /** For a season's tomorrow: the share of the working hours that it takes. */
  load?: number
}

export interface OpenSeason {
  id: number
  name: string
  lastDate: string
  fieldCount: number
  doneCount: number
}

export interface Situation {
  today: string
  tomorrow: string
  /** Minutes since midnight. */
  nowMin: number
  fieldCount: number
  machineCount: number
  /** Days that were started at the desk and not ended. */
  running: { scenarioId: number; name: string }[]
  /** The earliest first. */
  days: WorkDay[]
  seasons: OpenSeason[]
  /** The closed season that ended last. */
  lastClosed?: Pick<OpenSeason, 'id' | 'name'>
}

export type DayAction = 'end' | 'planToday' | 'run' | 'overfull' | 'planTomorrow' | 'print'

export type NextStep =
  | { kind: 'desk'; scenarioId: number; name: string }
  | { kind: DayAction; day: WorkDay }
  | { kind: 'planSeason' | 'calendar' | 'settle'; season: OpenSeason }
  | { kind: 'import' | 'makeDay' }

/** A little overtime is no reason to move fields whose owners may have been called. */
const OVERFULL_LOAD = 1.1

export const preparing = (day: WorkDay): NextStep => ({
  kind: day.finishMin === undefined ? 'planTomorrow' : 'print',
  day,
})

/** Of several days on one date, one that has yet to end comes first. */
export function dayOn({ days }: Situation, date: string): WorkDay | undefined {
  const own = days.filter((day) => day.date === date)
  return own.find(({ hasEnded }) => !hasEnded) ?? own.at(0)
}

function stepOfDays(situation: Situation): NextStep | undefined {
  const { today, tomorrow, nowMin, days } = situation
  const isOver = ({ date, finishMin = Infinity }: WorkDay): boolean =>
    date < today || (date === today && nowMin > finishMin)
  const open = days.filter(({ hasEnded }) => !hasEnded)
  // A season cannot plan on until it knows what was cut. A day on its own needs no ending.
  const unrecorded = open.find((day) => day.seasonId && isOver(day))
  if (unrecorded) return { kind: 'end', day: unrecorded }
  const day = open.find((each) => each.date <= tomorrow && !isOver(each))
  if (!day) return undefined
  const isPlanned = day.finishMin !== undefined
  if (day.date === today) return { kind: isPlanned ? 'run' : 'planToday', day }
  return (day.load ?? 0) > OVERFULL_LOAD ? { kind: 'overfull', day } : preparing(day)
}

function stepOfSeasons({ seasons, days, today }: Situation): NextStep | undefined {
  const season = seasons.find((each) => each.lastDate >= today && each.doneCount < each.fieldCount)
  if (!season) return seasons.length ? { kind: 'settle', season: seasons[0] } : undefined
  const hasDaysAhead = days.some(({ seasonId, date }) => seasonId === season.id && date > today)
  return { kind: hasDaysAhead ? 'calendar' : 'planSeason', season }
}

export function nextStep(situation: Situation): NextStep {
  const running = situation.running.at(0)
  if (running) return { kind: 'desk', ...running }
  return (
    stepOfDays(situation) ??
    stepOfSeasons(situation) ?? { kind: situation.fieldCount ? 'makeDay' : 'import' }
  )
}
