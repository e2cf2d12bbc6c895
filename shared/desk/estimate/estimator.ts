import type { MachineKind, Scenario } from '../../model/scenario.ts'
import type { Day } from '../../simulation/day.ts'
import { morningOf } from '../../simulation/day-state.ts'
import { emptyLists } from '../../simulation/lists.ts'
import type { PlanRecorder } from '../../simulation/plan-recorder.ts'
import type { Entry, Heard } from '../day-log.ts'
import { DESK } from '../settings.ts'
import { Guess, USUALLY_OFF, withinReason, type FieldGuess } from './guess.ts'
import { GuessedDay, type Checkpoint, type Evidence } from './guessed-day.ts'
import { misfitOf } from './misfit.ts'
import { blankNotes, FIELD, type CallCount } from './notes.ts'
import { playEntry } from './play-entry.ts'

const CHECKPOINT_EVERY_MIN = 10
/** A new report can change what is believed of this much of the past. */
const HINDSIGHT_MIN = 150
/** A machine's fields are guessed again when its misfit has grown by this much. */
const NOTICED_MISFIT = 0.6
const NOTICED_YIELD = 0.02
/**
 * Each is tried both ways, on a field's tonnes, on its cutting time, and on both. A large change is
 * unlikely in itself, so it is tried only for a large misfit.
 */
const CHANGES = [
  { size: 0.2, fromMisfit: 4 },
  { size: 0.09, fromMisfit: 1.2 },
  { size: 0.035, fromMisfit: 0 },
]
/** Polishes what one of those has found. */
const FINEST_CHANGE = 0.012
const SPEED_CHANGE = 0.035
/** If this much of the new misfit is left, the fields get a second pass. */
const STUBBORN_MISFIT = 2.5
const DIRECTIONS = [
  [0, 1],
  [1, 0],
  [1, 1],
]
/** Bounds the work for one report: replays × machines, so that a county answers in time too. */
const MOST_WORK = 12_000

/** Drivers are expected to make a kind of call, or not, until the day shows otherwise. */
function reliabilityOf({ due, heard }: CallCount, isExpected: boolean): number {
  return Math.min(1, (heard + (isExpected ? 3 : 0)) / (due + (isExpected ? 2 : 1)))
}

const lastHeardMin = (entries: Entry[]): number =>
  entries.findLast(({ kind }) => kind === 'driver')?.atMin ?? 0

/**
 * Whether no driver has been heard for so long that the desk is probably unattended. Missing calls
 * then say nothing. To explain them away would bend the guesses until the lists no longer work.
 */
export function isUnattended(entries: Entry[], nowMin: number): boolean {
  return nowMin - lastHeardMin(entries) > DESK.unattendedMin
}

/**
 * Finds the likeliest state of a day. It replays the log with guessed yields and paces, and changes
 * the guesses until the replay fits the reports, and the drivers' silence, as well as it can.
 */
export class Estimator {
  readonly day: Day
  readonly guess: Guess
  /** The day as it is believed to stand. */
  latest: GuessedDay
  /** For each report of the log, by its index there, how badly it fits. */
  readonly misfits = new Map<number, number>()
  private entries: Entry[] = []
  private evidence: Evidence
  private readonly checkpoints: Checkpoint[]
  private nowMin = 0
  private replaysLeft = 0
  private stopAt = Infinity
  /** The fields for which the last report left no time. */
  private postponed: number[] = []
  /** Guesses have been forgotten, so every checkpoint and every recent field is in question. */
  private isFresh = false

  constructor(scenario: Scenario) {
    const state = morningOf(scenario)
    const { harvesters, trucks, fields } = scenario
    const notes = blankNotes(harvesters.length, trucks.length, fields.length)
    this.day = state.day
    this.guess = new Guess(scenario)
    this.checkpoints = [{ state, lists: emptyLists(state.day), notes, played: 0 }]
    this.evidence = this.evidenceOf([], notes.calls)
    this.latest = new GuessedDay(this.checkpoints[0], this.evidence)
  }

  /** `entries` must begin with those of the last call, and `nowMin` must not be earlier. */
  update(entries: Entry[], nowMin: number, stopAt = Infinity): void {
    const before = this.latest.notes
    const misfitBefore = this.latest.misfit
    this.stopAt = stopAt
    this.entries = entries
    this.nowMin = nowMin
    this.evidence = this.evidenceOf(entries, before.calls)
    this.replaysLeft = MOST_WORK / (before.harvesters.length + before.trucks.length)
    this.settle(this.isFresh ? 0 : this.checkpointBefore(nowMin - HINDSIGHT_MIN))
    this.isFresh = false
    const hasGrown = (list: MachineKind): number[] =>
      [...before[list].keys()].filter(
        (index) =>
          this.latest.notes[list][index].misfit > before[list][index].misfit + NOTICED_MISFIT,
      )
    const trucks = hasGrown('trucks')
    const suspects = this.suspectFields(hasGrown('harvesters'), trucks)
    const newMisfit = (): number => this.latest.misfit - misfitBefore
    const fitAll = (fields: number[]): boolean[] =>
      fields.map((field) => this.fitField(field, newMisfit()))
    const postponed = this.postponed.filter((field) => !suspects.includes(field))
    this.postponed = []
    if (fitAll(suspects).includes(true) && newMisfit() > STUBBORN_MISFIT) fitAll(suspects)
    for (const field of postponed) if (this.hasTime) this.fitField(field, STUBBORN_MISFIT)
    for (const truck of trucks) this.fitSpeed(truck)
    const { dayYield } = this.guess
    this.learn()
    if (Math.abs(this.guess.dayYield - dayYield) < NOTICED_YIELD) return
    // The fields that are being cut were guessed at with the old yield in mind.
    const fields = this.latest.simulation.harvesters.map(({ field }) => field)
    for (const field of fields) this.fitField(field, STUBBORN_MISFIT)
  }

  /**
   * Forgets what was concluded from the log after this moment, because the log has changed there.
   * Returns the moment from which it must be read again.
   */
  forgetAfter(min: number): number {
    if (min === Infinity) return this.nowMin
    const { checkpoints, guess } = this
    const last = checkpoints[this.checkpointBefore(min - CHECKPOINT_EVERY_MIN)]
    checkpoints.length = checkpoints.indexOf(last) + 1
    for (const field of guess.fields.keys()) {
      if (last.notes.progress[field] < FIELD.weighed) guess.fields.delete(field)
    }
    this.misfits.clear()
    this.latest = new GuessedDay(last, this.evidence)
    this.isFresh = true
    this.learn()
    return (this.nowMin = last.state.nowMin)
  }

  /** Replays the whole log once more, to have its steps written down. */
  record(recorder: PlanRecorder): GuessedDay {
    const day = new GuessedDay(this.checkpoints[0], this.evidence, recorder)
    for (const entry of this.entries) playEntry(day, entry)
    day.runUntil(this.nowMin)
    return day
  }

  private get hasTime(): boolean {
    return this.replaysLeft > 0 && Date.now() < this.stopAt
  }

  private evidenceOf(entries: Entry[], calls: Checkpoint['notes']['calls']): Evidence {
    const { harvesters, trucks } = this.day
    const reports = {
      harvesters: harvesters.map((): Heard[] => []),
      trucks: trucks.map((): Heard[] => []),
    }
    for (const entry of entries)
      if (entry.kind === 'driver') reports[entry.list][entry.index].push(entry)
    if (isUnattended(entries, this.nowMin))
      return {
        guess: this.guess,
        reports,
        reliability: { finished: 0, tipped: 0, loaded: 0 },
        unheardFromMin: lastHeardMin(entries),
      }
    const reliability = {
      finished: reliabilityOf(calls.finished, true),
      tipped: reliabilityOf(calls.tipped, true),
      loaded: reliabilityOf(calls.loaded, false),
    }
    return { guess: this.guess, reports, reliability, unheardFromMin: Infinity }
  }

  private checkpointBefore(min: number): number {
    return Math.max(
      0,
      this.checkpoints.findLastIndex(({ state }) => state.nowMin <= min),
    )
  }

  private misfitFrom(checkpoint: number): number {
    const start = this.checkpoints[checkpoint]
    const day = new GuessedDay(start, this.evidence)
    for (let at = start.played; at < this.entries.length; at++) playEntry(day, this.entries[at])
    day.runUntil(this.nowMin)
    day.chargeForSilence()
    this.replaysLeft--
    return day.misfit
  }

  /** Replays from a checkpoint with the present guess, and keeps the result. */
  private settle(checkpoint: number): void {
    const { checkpoints, entries, guess } = this
    checkpoints.length = checkpoint + 1
    const day = new GuessedDay(checkpoints[checkpoint], this.evidence)
    for (let at = checkpoints[checkpoint].played; at < entries.length; at++) {
      if (day.clockMin >= checkpoints[checkpoints.length - 1].state.nowMin + CHECKPOINT_EVERY_MIN)
        checkpoints.push(day.checkpoint(at))
      this.misfits.set(entries[at].source, playEntry(day, entries[at]))
    }
    day.runUntil(this.nowMin)
    day.chargeForSilence()
    this.latest = day
    // A field that had been thought begun is guessed at afresh when it really is.
    for (const field of guess.fields.keys())
      if (day.notes.progress[field] === FIELD.untouched) guess.fields.delete(field)
    for (const [harvester, { recentFields }] of day.notes.harvesters.entries()) {
      for (const field of recentFields) {
        guess.fields.set(field, guess.of(field, harvester))
        guess.cutBy.set(field, harvester)
      }
    }
  }

  /** The fields whose figures could explain these machines' misfit, the likeliest first. */
  private suspectFields(harvesters: number[], trucks: number[]): number[] {
    const { notes, lists } = this.latest
    const own = harvesters.flatMap((index) => notes.harvesters[index].recentFields.slice(0, 2))
    const visitors = [...notes.trucks.keys()].filter((truck) =>
      [lists.trucks[truck].at(0)?.place, notes.trucks[truck].recentFields.at(0)].some(
        (field) => field !== undefined && own.includes(field),
      ),
    )
    const ofTrucks = [...trucks, ...visitors].flatMap((truck) => [
      ...notes.trucks[truck].recentFields,
      lists.trucks[truck].at(0)?.place ?? -1,
    ])
    return [...new Set([...own, ...ofTrucks])].filter((field) => this.guess.fields.has(field))
  }

  /** Returns whether it found a better guess for this field. */
  private fitField(field: number, newMisfit: number): boolean {
    const { guess, checkpoints } = this
    const from = checkpoints.findLastIndex(({ notes }) => notes.progress[field] === FIELD.untouched)
    const first = guess.fields.get(field)
    if (!first) return false
    if (!this.hasTime) {
      if (!this.postponed.includes(field)) this.postponed.push(field)
      return false
    }
    const misfitWith = (trial: FieldGuess): number => {
      guess.fields.set(field, trial)
      return this.misfitFrom(from) + guess.misfitOfField(field, trial)
    }
    let [best, leastMisfit] = [first, misfitWith(first)]
    const sizes = CHANGES.filter(({ fromMisfit }) => fromMisfit <= Math.max(0, newMisfit))
    for (const change of [...sizes.map(({ size }) => size), FINEST_CHANGE]) {
      if (!this.hasTime || (change === FINEST_CHANGE && best === first)) break
      for (const [inTonnes, inTime] of DIRECTIONS) {
        for (const step of [change, -change]) {
          const trial = {
            tonnes: withinReason(best.tonnes + inTonnes * step),
            cuttingTime: withinReason(best.cuttingTime + inTime * step),
          }
          const misfit = misfitWith(trial)
          if (misfit >= leastMisfit - 0.01) continue
          ;[best, leastMisfit] = [trial, misfit]
          break
        }
      }
    }
    guess.fields.set(field, best)
    if (best !== first) this.settle(from)
    return best !== first
  }

  private fitSpeed(truck: number): void {
    if (!this.hasTime) return
    const { guess, day } = this
    const from = this.checkpointBefore(this.nowMin - HINDSIGHT_MIN)
    const first = guess.drivingTimes[truck]
    const set = (value: number): void => {
      guess.drivingTimes[truck] = value
      day.trucks[truck].minPerKm = (60 / day.scenario.trucks[truck].speedKmH) * Math.exp(value)
    }
    const trials = [first, first + SPEED_CHANGE, first - SPEED_CHANGE].map(withinReason)
    const misfits = trials.map((value) => {
      set(value)
      return this.misfitFrom(from) + misfitOf(value, USUALLY_OFF.truck)
    })
    set(trials[misfits.indexOf(Math.min(...misfits))])
    if (guess.drivingTimes[truck] !== first) this.settle(from)
  }

  private learn(): void {
    const { progress } = this.latest.notes
    const reached = (stage: number): number[] =>
      [...progress.keys()].filter((field) => progress[field] >= stage)
    this.guess.learn(reached(FIELD.weighed), reached(FIELD.finished))
  }
}
