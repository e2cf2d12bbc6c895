import { sumOf } from '../../model/grain.ts'
import { Closing } from './closing.ts'
import type { Fleet } from './fleet.ts'
import { Horizon } from './horizon.ts'
import { Proposal } from './proposal.ts'
import type { Tracker } from './tracker.ts'
import type { Decisions } from './truck-pricer.ts'
import { PRICING } from './tuning.ts'
import { VisitPricer } from './visit-pricer.ts'
import { byOrder, type Solution, type Visit } from './visit.ts'

/** The accepted list of visits with its cost, and the pricing of changes to it. */
export class Schedule {
  readonly fleet: Fleet
  /** In the order of service after `sortByTime`, and roughly so until the next. */
  readonly list: Visit[] = []
  readonly proposal: Proposal
  /** Grain beyond the stations' capacities, and what the search is charged for a tonne of it. */
  excessT = 0
  excessPerT = 0
  /** A trial is given up once it costs this much more than `limit`: it would seldom catch up. */
  margin = 0
  /** What a proposal may add to the cost and still be accepted. */
  limit = 0
  /** False while the list holds only the first part of the solution that was loaded. */
  isWhole = true
  private visitsCost = 0
  private endCost = 0
  /** The list is sorted up to here, and each `order` is the visit's position. */
  private sortedCount = 0
  private lastOrder = 0
  private readonly tippedT: Float64Array
  private readonly tracker: Tracker
  private readonly pricer: VisitPricer
  private readonly closing: Closing
  private readonly horizon: Horizon
  /** For each field, how many visits it has in the loaded solution, and how many are to come. */
  private readonly visitCounts: Int32Array
  private readonly visitsToCome: Int32Array

  constructor(fleet: Fleet) {
    this.fleet = fleet
    this.tracker = fleet.tracker
    this.proposal = new Proposal(fleet)
    this.pricer = new VisitPricer(fleet, this.tracker)
    this.closing = new Closing(fleet, this.tracker, this.pricer)
    this.horizon = new Horizon(fleet, this.tracker)
    this.tippedT = new Float64Array(fleet.stations.length)
    this.visitCounts = new Int32Array(fleet.fields.length)
    this.visitsToCome = new Int32Array(fleet.fields.length)
  }

  get cost(): number {
    return this.visitsCost + this.endCost
  }

  /** Plays the first `count` visits of a solution from the task's state, as the accepted list. */
  load(solution: Solution, decisions?: Decisions, count = solution.length): void {
    const { fleet, pricer, visitCounts } = this
    for (const resource of fleet.resources) resource.clear()
    this.proposal.recycle(this.list)
    visitCounts.fill(0)
    for (const { field } of solution) visitCounts[field]++
    this.visitsToCome.set(visitCounts)
    this.tippedT.fill(0)
    this.sortedCount = 0
    this.lastOrder = -1
    // Every loaded truck has paid for its way home in advance, also one that starts loaded.
    this.visitsCost = sumOf(fleet.origins.slice(fleet.fields.length), (load) => load.homeCost)
    pricer.decisions = decisions
    for (let index = 0; index < count; index++) {
      const visit = this.proposal.blankVisit()
      visit.readDecisions(solution[index], fleet)
      this.append(visit)
    }
    this.priceEnd(count === solution.length)
    pricer.decisions = undefined
  }

  /** Adds a field's next visit of the loaded solution. Call `priceEnd` before the next trial. */
  append(visit: Visit): void {
    const { field } = visit
    visit.order = ++this.lastOrder
    visit.isFirstInField = this.visitsToCome[field] === this.visitCounts[field]
    visit.visitsLeft = --this.visitsToCome[field]
    visit.position = this.list.push(visit) - 1
    this.beginTrial()
    this.step(visit, true)
    this.keepStates()
  }

  /** Prices what follows the last visit: the last tips, or else the rest of the day. */
  priceEnd(isWhole: boolean): void {
    this.isWhole = isWhole
    this.beginTrial()
    if (isWhole) this.closing.run()
    this.endCost = !isWhole ? this.horizon.cost() : this.closing.matters ? this.closing.cost : 0
    this.excessT = isWhole ? this.closing.excessT : this.pricer.excessT()
  }

  /** What the proposal would add to the cost, or infinity if the trial was given up. */
  price(): number {
    const { closing, horizon, pricer } = this
    if (!this.replay(false)) return Infinity
    if (!this.isWhole)
      return pricer.cost + horizon.change() + (pricer.excessT() - this.excessT) * this.excessPerT
    if (!closing.matters) return pricer.cost
    closing.run()
    const excessCost = (closing.excessT - this.excessT) * this.excessPerT
    return pricer.cost + closing.cost - this.endCost + excessCost
  }

  /** Makes the change that has just been priced. */
  accept(): void {
    const { closing, horizon, proposal } = this
    this.replay(true)
    if (!this.isWhole) {
      this.endCost += horizon.change()
      this.excessT = this.pricer.excessT()
    } else if (closing.matters) {
      this.endCost = closing.cost
      this.excessT = closing.excessT
    }
    this.keepStates()
    for (let index = 0; index < proposal.count; index++)
      this.replace(proposal.removed[index], proposal.added[index])
    proposal.close(true)
  }

  /** Renumbers the visits in time order, as far as that changes no resource's turns. */
  sortByTime(): void {
    const { list, sortedCount } = this
    const unsorted = list.slice(sortedCount).sort(byOrder)
    // For a moment, `order` holds a time that never falls along any resource's turns.
    for (const visit of unsorted) {
      const { turns, turnCount } = visit
      visit.order = visit.endMin
      for (let index = 0; index < turnCount; index++) {
        const before = turns[index].previous.visit
        if (before && before.position >= sortedCount && before.order > visit.order)
          visit.order = before.order
      }
    }
    unsorted.sort(byOrder).forEach((visit, index) => {
      const position = sortedCount + index
      list[position] = visit
      visit.position = visit.order = position
      for (let turn = 0; turn < visit.turnCount; turn++) visit.turns[turn].order = position
    })
    this.sortedCount = list.length
    this.lastOrder = list.length - 1
  }

  private beginTrial(): void {
    this.tracker.beginTrial()
    this.pricer.cost = 0
    if (this.fleet.hasCapacities) this.pricer.tippedT.set(this.tippedT)
  }

  /** Plays the proposal's visits and all that they disturb. Leaves the change in `pricer.cost`. */
  private replay(isRecording: boolean): boolean {
    const { tracker, pricer, proposal } = this
    this.beginTrial()
    for (let index = 0; index < proposal.count; index++) {
      const removed = proposal.removed[index]
      const added = proposal.added[index]
      if (removed) tracker.enqueue(removed)
      if (added && added.order !== removed?.order) tracker.enqueue(added)
    }
    const limit = isRecording ? Infinity : this.limit + this.excessT * this.excessPerT + this.margin
    const earlyLimit = limit + PRICING.earlyMargins * this.margin
    for (let visit = tracker.dequeue(); visit; visit = tracker.dequeue()) {
      this.step(visit, isRecording)
      if (pricer.cost > (visit.order >= proposal.lastChangeAt ? limit : earlyLimit)) return false
    }
    return true
  }

  /** Takes back what a visit did, and plays it again or plays what takes its place. */
  private step(visit: Visit, isRecording: boolean): void {
    const { tracker, pricer } = this
    tracker.beginStep(visit, isRecording)
    pricer.cost -= visit.cost
    const { tipped, replacement } = visit
    for (let index = 0; index < tipped.length; index += 2)
      pricer.tippedT[tipped[index]] -= tipped[index + 1]
    const played = !visit.isEdited ? visit : replacement?.order === visit.order && replacement
    if (played && isRecording) this.record(played)
    else if (played) pricer.play(played)
    tracker.endStep()
  }

  private record(visit: Visit): void {
    const before = this.pricer.cost
    visit.forgetResults()
    this.tracker.recording = visit
    this.pricer.play(visit)
    visit.cost = this.pricer.cost - before
  }

  private keepStates(): void {
    const { tracker, pricer } = this
    for (let index = 0; index < tracker.listedCount; index++) {
      const resource = tracker.listed[index]
      resource.atEnd.copy(tracker.atEnd(resource))
    }
    if (this.fleet.hasCapacities) this.tippedT.set(pricer.tippedT)
    this.visitsCost += pricer.cost
  }

  private replace(removed: Visit | undefined, added: Visit | undefined): void {
    const { list } = this
    const addedAt = added ? Math.min(list.length, Math.max(0, Math.floor(added.order))) : Infinity
    const position = removed ? removed.position : addedAt
    this.sortedCount = Math.min(this.sortedCount, position, addedAt)
    if (added) this.lastOrder = Math.max(this.lastOrder, added.order)
    if (removed && added) {
      list[position] = added
      added.position = position
      return
    }
    if (added) list.splice(position, 0, added)
    else list.splice(position, 1)
    for (let index = position; index < list.length; index++) list[index].position = index
  }
}
