// Puts a day's log in order, and sets aside the reports that cannot be used.
import { isTooHeavy } from '../model/grain.ts'
import type { DayEvent, DriverReport, Report, ReportOf } from '../model/report.ts'
import type { MachineKind, Scenario } from '../model/scenario.ts'
import { ProblemError } from '../model/problems/problem.ts'
import { withEvent } from '../replanning/changed-day.ts'
import type { Day } from '../simulation/day.ts'
import type { Stop } from '../simulation/drivers.ts'
import { numberedStops } from '../simulation/lists.ts'
import { numbered } from '../simulation/orders.ts'

/** Why a report looks wrong. The desk goes on all the same. */
export type DoubtReason =
  /** It names a machine or place that the day does not have, and is ignored. */
  | 'unknown'
  /** It says the same as the one before, and is ignored. */
  | 'repeated'
  /** Its weight is far more than the truck can carry, and is ignored. */
  | 'overweight'
  /** Its time has not come yet, so it is ignored until then. */
  | 'future'
  /** It fits no likely course of the day, and is believed all the same. */
  | 'unexpected'

export interface Doubt {
  /** The report's index in the log. */
  report: number
  reason: DoubtReason
}

interface Placed {
  /** The report's index in the log. */
  source: number
  atMin: number
}

/** A driver's report, with numbers in place of ids. An unknown place is −1. */
export type Heard = Placed &
  Omit<DriverReport, 'machine' | 'place' | 'loadedAt'> & {
    index: number
    place: number
    loadedAt?: number[]
  }

export type Entry =
  | Heard
  | (Placed & { kind: 'told'; list: MachineKind; index: number; stops: Stop[] })
  | (Placed & { kind: 'unreachable' | 'retires'; list: MachineKind; index: number })
  | (Placed & { kind: 'out'; list: MachineKind; index: number; untilMin: number })
  | (Placed & { kind: 'fieldDropped'; field: number })
  | (Placed & { kind: 'fieldWet'; field: number; untilMin: number })

/** These change the scenario. The others change only the state, which the estimate sees to. */
const CHANGES_SCENARIO: DayEvent['kind'][] = [
  'joins',
  'fieldAdded',
  'fieldJoins',
  'stationPaused',
  'stationCloses',
  'retires',
  'roadsChanged',
]
/** The same words within this time are one report, entered twice. */
const REPEAT_MIN = { tipped: 5, other: 1 }
/** No drive takes this long, so such a time of arrival is a slip. */
const LONGEST_DRIVE_MIN = 240

/** A longer stop counts as this long, since no plan can wait for ever. */
const LONGEST_STOP_MIN = 7 * 24 * 60

function withinAWeek(report: Report): Report {
  const latestMin = report.atMin + LONGEST_STOP_MIN
  if (report.kind === 'rain' && report.untilMin > latestMin)
    return { ...report, untilMin: latestMin }
  if (report.kind === 'driver' && (report.backMin ?? 0) > latestMin)
    return { ...report, backMin: latestMin }
  if (report.kind === 'event' && 'untilMin' in report.event && report.event.untilMin > latestMin)
    return { ...report, event: { ...report.event, untilMin: latestMin } }
  return report
}

/** The reports that change the scenario, in time order. */
export function scenarioChangesIn(log: readonly Report[], nowMin: number): ReportOf<'event'>[] {
  return log
    .map(withinAWeek)
    .filter((report) => report.kind === 'event')
    .filter(({ atMin, event }) => atMin <= nowMin && CHANGES_SCENARIO.includes(event.kind))
    .sort((a, b) => a.atMin - b.atMin)
}

/** The morning's scenario with what has joined, paused or left since. Nothing is taken out of it. */
export function scenarioAfter(morning: Scenario, changes: ReportOf<'event'>[]): Scenario {
  return changes.reduce((scenario, { event, atMin }) => {
    try {
      return withEvent(scenario, event, atMin)
    } catch (error) {
      if (error instanceof ProblemError) return scenario
      throw error
    }
  }, morning)
}

class LogReader {
  readonly entries: Entry[] = []
  readonly doubts: Doubt[] = []
  private readonly day: Day
  private readonly numbers: Record<MachineKind, (id: string) => number>
  private readonly lastHeard = new Map<string, DriverReport>()

  constructor(day: Day) {
    this.day = day
    this.numbers = {
      harvesters: numbered(day.scenario.harvesters),
      trucks: numbered(day.scenario.trucks),
    }
  }

  add(report: Report, source: number): void {
    const placed = { source, atMin: report.atMin }
    if (report.kind === 'replanned') return
    if (report.kind === 'event') return this.addEvent(report.event, placed)
    if (report.kind === 'rain') {
      for (const { index } of this.day.harvesters)
        this.entries.push({ ...report, ...placed, kind: 'out', list: 'harvesters', index })
      return
    }
    const index = this.numbers[report.list](report.machine)
    if (index < 0) this.doubt(source, 'unknown')
    else if (report.kind === 'driver') this.addHeard(report, index, source)
    else if (report.kind === 'unreachable') this.entries.push({ ...report, ...placed, index })
    else
      this.entries.push({
        ...report,
        ...placed,
        index,
        stops: numberedStops(this.day, report.stops),
      })
  }

  private doubt(report: number, reason: DoubtReason): void {
    this.doubts.push({ report, reason })
  }

  private fieldOf(id: string): number {
    const place = this.day.placeOf(id)
    return place < this.day.fields.length ? place : -1
  }

  private addEvent(event: DayEvent, placed: Placed): void {
    if (event.kind === 'out' || event.kind === 'retires') {
      const index = this.numbers[event.list](event.id)
      if (index < 0) this.doubt(placed.source, 'unknown')
      else this.entries.push({ ...event, ...placed, index })
    } else if (event.kind === 'fieldDropped' || event.kind === 'fieldWet') {
      const field = this.fieldOf(event.id)
      if (field < 0) this.doubt(placed.source, 'unknown')
      else this.entries.push({ ...event, ...placed, field })
    }
  }

  private isRepeat(report: DriverReport): boolean {
    const key = `${report.list} ${report.machine}`
    const last = this.lastHeard.get(key)
    this.lastHeard.set(key, report)
    const withinMin = report.why === 'tipped' ? REPEAT_MIN.tipped : REPEAT_MIN.other
    if (!last || report.why === 'asked' || report.atMin - last.atMin > withinMin) return false
    const wordsOf = (each: DriverReport): string => JSON.stringify({ ...each, atMin: 0 })
    return wordsOf(last) === wordsOf(report)
  }

  private addHeard(report: DriverReport, index: number, source: number): void {
    if (this.isRepeat(report)) return this.doubt(source, 'repeated')
    const { atMin, list, arrivesMin } = report
    const place = report.place === undefined ? -1 : this.day.placeOf(report.place)
    if (report.place !== undefined && place < 0) this.doubt(source, 'unknown')
    const isOverweight =
      list === 'trucks' && isTooHeavy(report.tippedT, this.day.trucks[index].capacityT)
    if (isOverweight) this.doubt(source, 'overweight')
    const isDriving =
      arrivesMin !== undefined && arrivesMin > atMin && arrivesMin < atMin + LONGEST_DRIVE_MIN
    this.entries.push({
      ...report,
      source,
      index,
      place,
      arrivesMin: isDriving ? arrivesMin : undefined,
      tippedT: isOverweight ? undefined : report.tippedT,
      loadedAt: report.loadedAt?.map((id) => this.fieldOf(id)).filter((field) => field >= 0),
    })
  }
}

/** The log's usable reports up to `nowMin`, in time order, whatever order they were entered in. */
export function readLog(
  day: Day,
  log: readonly Report[],
  nowMin: number,
): { entries: Entry[]; doubts: Doubt[] } {
  const reader = new LogReader(day)
  for (const source of [...log.keys()].sort((a, b) => log[a].atMin - log[b].atMin)) {
    if (log[source].atMin > nowMin) reader.doubts.push({ report: source, reason: 'future' })
    else reader.add(withinAWeek(log[source]), source)
  }
  return { entries: reader.entries, doubts: reader.doubts }
}
