import { CRUMB_T, sumOf, tonnesOf } from '../../model/grain.ts'
import type { MachineKind } from '../../model/scenario.ts'
import type { DayState } from '../../simulation/day-state.ts'
import { Drivers, type Lists } from '../../simulation/drivers.ts'
import { PATIENCE_MIN } from '../../simulation/phoned-day.ts'
import type { PlanRecorder } from '../../simulation/plan-recorder.ts'
import { cutMinPerT, transferMin, workingMin } from '../../simulation/steps.ts'
import type { Heard } from '../day-log.ts'
import type { Guess } from './guess.ts'
import { misfitOfSilence } from './misfit.ts'
import { copyOfNotes, FIELD, type Notes } from './notes.ts'

/** A moment of a replay, from which another can go on. */
export interface Checkpoint {
  state: DayState
  lists: Lists
  notes: Notes
  /** How many of the log's entries have been played. */
  played: number
}

/** What stays the same through one replay. */
export interface Evidence {
  guess: Guess
  /** Each machine's reports, in time order. */
  reports: Record<MachineKind, Heard[][]>
  /** For each kind of call, the share of those due that have come. */
  reliability: Record<keyof Notes['calls'], number>
  /** On an unattended desk, when a driver was last heard. Otherwise infinity. */
  unheardFromMin: number
}

const FIELDS_REMEMBERED = 3
/** A tank that is reported at some level has not been emptied for at least this share of its filling. */
const SURELY_FILLING = 0.6
/** A call that is due this soon would probably be here already. */
const EARLY_CALL_MIN = 0.5

const remembered = (fields: readonly number[], field: number): readonly number[] =>
  fields[0] === field ? fields : [field, ...fields.slice(0, FIELDS_REMEMBERED - 1)]

/**
 * The drivers following their lists on a day with guessed yields and paces. It notes which calls
 * they would make, and holds back any transfer that a later report rules out.
 */
export class GuessedDay extends Drivers {
  readonly notes: Notes
  readonly evidence: Evidence

  constructor({ state, lists, notes }: Checkpoint, evidence: Evidence, recorder?: PlanRecorder) {
    super(state, lists, recorder)
    this.notes = copyOfNotes(notes)
    this.evidence = evidence
    state.harvesters.forEach(({ field }, index) => field >= 0 && this.setPace(index, field))
  }

  get misfit(): number {
    const { harvesters, trucks } = this.notes
    return sumOf(harvesters, ({ misfit }) => misfit) + sumOf(trucks, ({ misfit }) => misfit)
  }

  checkpoint(played: number): Checkpoint {
    const lists = { harvesters: [...this.lists.harvesters], trucks: [...this.lists.trucks] }
    const state = this.simulation.snapshot(this.clockMin)
    return { state, lists, notes: copyOfNotes(this.notes), played }
  }

  /** All of a field's grain, as guessed. */
  fieldT(field: number, harvester: number): number {
    const { tonnes } = this.evidence.guess.of(field, harvester)
    return tonnesOf(this.day.scenario.fields[field]) * Math.exp(tonnes)
  }

  minPerT(harvester: number, field: number): number {
    return cutMinPerT(this.day.harvesters[harvester], this.day.fields[field])
  }

  /** Counts the calls that should have come by now and have not. Call it once, at the end. */
  chargeForSilence(): void {
    const nowMin = this.clockMin + EARLY_CALL_MIN
    for (const [index, { field }] of this.simulation.harvesters.entries()) {
      this.missFinished(index, nowMin)
      if (field >= 0) this.missWaiting(index, this.readyMin(index), this.clockMin)
    }
    for (const index of this.day.trucks.keys()) {
      this.missTipped(index, nowMin)
      this.missLoaded(index, nowMin)
    }
  }

  missFinished(harvester: number, byMin: number): void {
    const notes = this.notes.harvesters[harvester]
    if (!notes.cleared || notes.cleared.isReported) return
    notes.misfit += misfitOfSilence(byMin - notes.cleared.atMin, this.evidence.reliability.finished)
  }

  missTipped(truck: number, byMin: number): void {
    const notes = this.notes.trucks[truck]
    if (!notes.tipped) return
    notes.misfit += misfitOfSilence(byMin - notes.tipped.atMin, this.evidence.reliability.tipped)
  }

  missLoaded(truck: number, byMin: number): void {
    const notes = this.notes.trucks[truck]
    if (!notes.loaded || notes.loaded.isReported) return
    // A truck whose list has run out phones as surely as one that has tipped.
    const { loaded, tipped } = this.evidence.reliability
    const isIdle = this.lists.trucks[truck].length === 0 && this.simulation.loadT(truck) > 0
    notes.misfit += misfitOfSilence(
      byMin - notes.loaded.atMin,
      Math.max(loaded, isIdle ? tipped : 0),
    )
  }

  /**
   * A transfer that a report shows to have happened by `endMin`, though the guess does not have it.
   * The truck takes `mostT` at most, and the tank counts as filled in time.
   */
  forceTransfer(harvester: number, truck: number, endMin: number, mostT = Infinity): void {
    const { simulation, day, lists } = this
    const [machine, driver] = [simulation.harvesters[harvester], simulation.trucks[truck]]
    const { field } = machine
    const startMin =
      endMin - transferMin(day.harvesters[harvester], machine.tankT + this.toCutT(harvester))
    this.fillTankBy(harvester, startMin)
    if (driver.load && simulation.roomT(truck, field) <= CRUMB_T) driver.load = undefined
    simulation.driveTruck(truck, field)
    driver.freeMin = startMin
    const at = lists.trucks[truck].findIndex(({ place }) => place === field)
    lists.trucks[truck] = lists.trucks[truck].slice(at + 1)
    if (machine.tankT > 0) this.transfer(harvester, truck, mostT)
    machine.freeMin = driver.freeMin = endMin
  }

  /** The tank is full, or the field all cut, by this moment at the latest. */
  fillTankBy(harvester: number, min: number): void {
    const machine = this.simulation.harvesters[harvester]
    const tonnes = this.toCutT(harvester)
    if (tonnes > 0) this.simulation.cut(harvester, tonnes)
    machine.freeMin = Math.min(machine.freeMin, min)
  }

  /** Of the trucks that have this field on their list, the one that is nearest to loading there. */
  likeliestTruck(field: number): number {
    let [likeliest, fewestStops] = [-1, Infinity]
    for (const [truck, stops] of this.lists.trucks.entries()) {
      const before = stops.findIndex(({ place }) => place === field)
      const rank = before + (this.simulation.trucks[truck].place === field ? 0 : 0.5)
      if (before >= 0 && rank < fewestStops) [likeliest, fewestStops] = [truck, rank]
    }
    return fewestStops < 2 ? likeliest : -1
  }

  /** The harvester has nothing more to do in its field. What it had set aside is free for others. */
  leaveField(harvester: number): void {
    const { harvesters, state } = this.simulation
    const [machine, notes] = [harvesters[harvester], this.notes.harvesters[harvester]]
    if (machine.field >= 0) state.standingT[machine.field] = notes.setAsideT
    Object.assign(machine, { field: -1, tankT: 0, isPartDrained: false })
    notes.setAsideT = 0
  }

  protected override onBegin(harvester: number, field: number): void {
    const { notes, simulation } = this
    if (notes.progress[field] === FIELD.untouched) {
      simulation.state.standingT[field] = this.fieldT(field, harvester)
      notes.progress[field] = FIELD.begun
    }
    this.setPace(harvester, field)
    const machine = simulation.harvesters[harvester]
    machine.freeMin = Math.max(machine.freeMin, notes.dryMins.get(field) ?? 0)
    const own = notes.harvesters[harvester]
    own.recentFields = remembered(own.recentFields, field)
  }

  protected override onMeeting(harvester: number, _truck: number, readyMin: number): void {
    this.missWaiting(harvester, readyMin, this.clockMin)
  }

  protected override onTransferred(harvester: number, truck: number, field: number): void {
    const { notes, simulation } = this
    const atMin = simulation.trucks[truck].freeMin
    const [ofHarvester, ofTruck] = [notes.harvesters[harvester], notes.trucks[truck]]
    this.missLoaded(truck, atMin)
    ofTruck.loads = [...ofTruck.loads, field]
    ofTruck.loaded = { atMin, isReported: false }
    ofTruck.recentFields = remembered(ofTruck.recentFields, field)
    notes.calls.loaded.due++
    if (!this.isCleared(field)) return
    this.missFinished(harvester, atMin)
    ofHarvester.cleared = { field, atMin, isReported: ofHarvester.setAsideT > 0 }
    simulation.state.standingT[field] = ofHarvester.setAsideT
    ofHarvester.setAsideT = 0
    notes.calls.finished.due++
  }

  protected override onTipped(truck: number, tonnes: number, lot: number): void {
    const { freeMin: atMin, place } = this.simulation.trucks[truck]
    this.missTipped(truck, atMin)
    const station = place - this.day.fields.length
    this.notes.trucks[truck].tipped = { atMin, load: { tonnes, lot }, station }
    this.notes.calls.tipped.due++
  }

  protected override heldUntilMin(harvester: number, truck: number, min: number): number {
    const { reports, unheardFromMin } = this.evidence
    // With no word to the contrary, a truck that is early waits for its turn on the list.
    if (min > unheardFromMin) return Math.max(min, this.lists.trucks[truck].at(0)?.atMin ?? 0)
    const { field } = this.simulation.harvesters[harvester]
    const { heard, loads } = this.notes.trucks[truck]
    const ofTruck = reports.trucks[truck].at(heard)
    const isRuledOut = ofTruck?.loadedAt && ofTruck.loadedAt[loads.length] !== field
    const fromMin = isRuledOut ? Math.max(min, ofTruck.atMin) : min
    const ofHarvester = reports.harvesters[harvester].at(this.notes.harvesters[harvester].heard)
    const isHeld = ofHarvester?.place === field && this.holdsGrainAt(ofHarvester, truck, fromMin)
    return isHeld ? ofHarvester.atMin : fromMin
  }

  /** Whether a harvester's coming report shows that this truck did not empty its tank at `min`. */
  private holdsGrainAt(report: Heard, truck: number, min: number): boolean {
    const { index, atMin, why, place, tankShare = why === 'waiting' ? 1 : 0 } = report
    if (min >= atMin || why === 'finished') return false
    const heldT = this.simulation.harvesters[index].tankT + this.toCutT(index)
    if (this.simulation.roomT(truck, place) < heldT) return false
    const { first, again } = PATIENCE_MIN.harvesters
    const isStillWaiting =
      why === 'waiting' && atMin - this.notes.harvesters[index].calledMin <= again + 1e-6
    const fillingMin = tankShare * this.day.harvesters[index].tankT * this.minPerT(index, place)
    const heldMin = (why === 'waiting' ? first : 0) + SURELY_FILLING * fillingMin
    return isStillWaiting || workingMin(this.day.harvesters[index], min, atMin) < heldMin
  }

  private missWaiting(harvester: number, readyMin: number, untilMin: number): void {
    const notes = this.notes.harvesters[harvester]
    const { first, again } = PATIENCE_MIN.harvesters
    const dueMin = notes.calledMin > readyMin ? notes.calledMin + again : readyMin + first
    if (untilMin <= dueMin) return
    const overdueMin = workingMin(this.day.harvesters[harvester], dueMin, untilMin)
    notes.misfit += misfitOfSilence(overdueMin, this.evidence.reliability.finished)
  }

  private setPace(harvester: number, field: number): void {
    const { tonnes, cuttingTime } = this.evidence.guess.of(field, harvester)
    const { yieldTPerHa } = this.day.scenario.fields[field]
    this.day.fields[field].haPerT = Math.exp(cuttingTime - tonnes) / yieldTPerHa
  }
}
