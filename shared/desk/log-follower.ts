import type { Report } from '../model/report.ts'
import type { MachineKind, Scenario } from '../model/scenario.ts'
import { readLog, scenarioAfter, scenarioChangesIn, type Doubt, type Entry } from './day-log.ts'
import { Estimator, isUnattended } from './estimate/estimator.ts'
import { DESK } from './settings.ts'

/** A report whose misfit is still this large, once the guess is fitted to it, is pointed out. */
const UNEXPECTED_MISFIT = 16
/** A log that must be read from the morning is read in stretches, as each guess builds on the last. */
const STRETCH_MIN = 15

export interface Followed {
  estimator: Estimator
  doubts: Doubt[]
  /** A machine, field or station has joined, paused or left since the last time. */
  hasDayChanged: boolean
}

/** Keeps an estimate up to date with a log, which may grow, or be corrected anywhere. */
export class LogFollower {
  entries: Entry[] = []
  private readonly morning: Scenario
  private estimator: Estimator
  private log: readonly Report[] = []
  private changes = '[]'
  private nowMin = 0

  constructor(morning: Scenario) {
    this.morning = morning
    this.estimator = new Estimator(morning)
  }

  /** `stopAt` is a time on the computer's clock, after which the estimate is refined no further. */
  follow(log: readonly Report[], nowMin: number, stopAt: number): Followed {
    const changes = scenarioChangesIn(log, nowMin)
    const hasDayChanged = JSON.stringify(changes) !== this.changes
    if (hasDayChanged) this.estimator = new Estimator(scenarioAfter(this.morning, changes))
    const { entries, doubts } = readLog(this.estimator.day, log, nowMin)
    // What was concluded from the silence so far is forgotten, by reading the log afresh.
    const hasGoneQuiet = isUnattended(entries, nowMin) && !isUnattended(this.entries, this.nowMin)
    if (hasGoneQuiet) this.estimator = new Estimator(this.estimator.day.scenario)
    const changedMin = hasDayChanged || hasGoneQuiet ? 0 : this.firstChangeMin(log, entries, nowMin)
    for (let min = this.estimator.forgetAfter(changedMin) + STRETCH_MIN; min < nowMin;) {
      const played = entries.filter(({ atMin }) => atMin <= min)
      if (played.length === entries.length) break
      this.estimator.update(played, min)
      min = Math.max(min + STRETCH_MIN, entries[played.length].atMin)
    }
    this.estimator.update(entries, nowMin, stopAt)
    this.entries = entries
    this.log = [...log]
    this.changes = JSON.stringify(changes)
    this.nowMin = nowMin

    for (const { source } of entries) {
      if ((this.estimator.misfits.get(source) ?? 0) > UNEXPECTED_MISFIT)
        doubts.push({ report: source, reason: 'unexpected' })
    }
    return { estimator: this.estimator, doubts, hasDayChanged }
  }

  lastMinOf(kind: 'told' | 'unreachable' | 'driver', list: MachineKind, index: number): number {
    const isIt = (entry: Entry): boolean =>
      entry.kind === kind && entry.list === list && entry.index === index
    return this.entries.findLast(isIt)?.atMin ?? -Infinity
  }

  isUnreachable(list: MachineKind, index: number): boolean {
    const triedMin = this.lastMinOf('unreachable', list, index)
    const isRecent = triedMin > this.nowMin - DESK.unreachableMin
    return isRecent && triedMin >= this.lastMinOf('driver', list, index)
  }

  /**
   * Whether a driver has just been given a list, with no news since. Each search finds a slightly
   * different plan, which is no reason to phone him again. The sheets of minute 0 do not count.
   */
  isJustTold(list: MachineKind, machine: string, withinMin: number): boolean {
    const past = this.log.filter(({ atMin }) => atMin <= this.nowMin)
    const newsAt = past.findLastIndex(({ kind }) => kind !== 'told' && kind !== 'unreachable')
    const sinceMin = Math.max(0, this.nowMin - withinMin)
    return past
      .slice(newsAt + 1)
      .filter((report) => report.kind === 'told')
      .some((told) => told.list === list && told.machine === machine && told.atMin > sinceMin)
  }

  /** The earliest moment of which the log says something else than it did. Infinity if it has only grown. */
  private firstChangeMin(log: readonly Report[], entries: Entry[], nowMin: number): number {
    const isSame = (entry: Entry, at: number): boolean => {
      const [before, now] = [this.log[entry.source], log[entry.source]]
      return (
        entries[at]?.source === entry.source &&
        (before === now || JSON.stringify(before) === JSON.stringify(now))
      )
    }
    const at = this.entries.findIndex((entry, index) => !isSame(entry, index))
    const changedMin = at < 0 ? Infinity : this.entries[at].atMin
    const addedMin = entries.at(at < 0 ? this.entries.length : at)?.atMin ?? Infinity
    const firstMin = Math.min(changedMin, addedMin, nowMin)
    return at < 0 && firstMin >= this.nowMin ? Infinity : firstMin
  }
}
