import { Closing } from '../closing.ts'
import type { Fleet } from '../fleet.ts'
import { STATE_SIZE, type State } from '../state.ts'
import type { Tracker } from '../tracker.ts'
import { VisitPricer } from '../visit-pricer.ts'
import { Visit, type FleetHarvester, type FleetTruck, type Resource } from '../visit.ts'
import type { Tank } from './tanks.ts'

/** A choice packs a visit into one whole number: its harvester, its truck, and these two flags. */
export const TIPS_FIRST = 1
export const COMES_EARLY = 2
const FLAGS = 4

/**
 * The first part of a day, as the state in which it leaves each machine. It can be kept as plain
 * numbers, and can try a next visit without taking it.
 */
export class PartPlan {
  cost = 0
  /** For each harvester: how many of its tanks are done, and whether the next is partly taken. */
  readonly ranks: Int32Array
  readonly splits: Uint8Array
  /** The last visit that was tried. */
  readonly visit: Visit
  /** How many numbers it takes to keep. */
  readonly size: number
  private readonly fleet: Fleet
  private readonly tanks: Tank[][]
  private readonly tippedT: Float64Array
  private readonly tracker: Tracker
  private readonly pricer: VisitPricer
  private readonly closing: Closing

  /** Takes over the fleet's resources, so a schedule must be loaded anew afterwards. */
  constructor(fleet: Fleet, tanks: Tank[][]) {
    const { harvesters, stations, resources } = fleet
    this.fleet = fleet
    this.tracker = fleet.tracker
    this.tanks = tanks
    this.ranks = new Int32Array(harvesters.length)
    this.splits = new Uint8Array(harvesters.length)
    this.tippedT = new Float64Array(fleet.hasCapacities ? stations.length : 0)
    this.visit = new Visit(fleet)
    this.size = 1 + harvesters.length + this.tippedT.length + STATE_SIZE * resources.length
    this.pricer = new VisitPricer(fleet, this.tracker)
    this.closing = new Closing(fleet, this.tracker, this.pricer)
    for (const resource of resources) resource.clear()
  }

  choiceOf(harvester: FleetHarvester, truck: FleetTruck): number {
    return FLAGS * (truck.index * this.ranks.length + harvester.index)
  }

  /** Plays a next visit, and returns what it costs. `after` then gives the machines' states. */
  try(choice: number): number {
    const { fleet, visit, tracker, pricer, ranks } = this
    const pair = (choice / FLAGS) | 0
    const index = pair % ranks.length
    const tank = this.tanks[index][ranks[index]]
    visit.harvester = tank.harvester
    visit.truck = fleet.trucks[(pair / ranks.length) | 0]
    visit.field = tank.field
    visit.isFirstInField = tank.isFirstInField && !this.splits[index]
    // With a visit to spare, a truck that must return full may take a part of the tank.
    visit.visitsLeft = tank.tanksLeft + (fleet.mustReturnFull ? 1 : 0)
    visit.tipsFirst = (choice & TIPS_FIRST) !== 0
    visit.fill = choice & COMES_EARLY ? 0 : 1
    this.beginTrial()
    tracker.beginStep(visit, false)
    pricer.play(visit)
    return pricer.cost
  }

  after(resource: Resource): State {
    return this.tracker.atEnd(resource)
  }

  /** The visit that was tried has left a part of its tank for another truck. */
  get hasSplit(): boolean {
    return this.fleet.mustReturnFull && this.after(this.visit.harvester.resource).tonnes > 0
  }

  get hasTipped(): boolean {
    return this.pricer.hasTipped
  }

  /** Grain beyond the stations' capacities, after the visit that was tried. */
  get excessT(): number {
    return this.pricer.excessT()
  }

  take(choice: number): void {
    const { tracker, tippedT, visit } = this
    this.cost += this.try(choice)
    const { hasSplit } = this
    this.splits[visit.harvester.index] = hasSplit ? 1 : 0
    if (!hasSplit) this.ranks[visit.harvester.index]++
    for (let index = 0; index < tracker.listedCount; index++)
      tracker.listed[index].atEnd.copy(tracker.listed[index].now)
    for (let index = 0; index < tippedT.length; index++) tippedT[index] = this.pricer.tippedT[index]
  }

  /** Once no tank is left: the whole day's cost, with the last tips. */
  closedCost(excessPerT: number): number {
    this.beginTrial()
    this.closing.run()
    return this.cost + this.closing.cost + this.closing.excessT * excessPerT
  }

  writeTo(numbers: Float64Array, start: number): void {
    const { ranks, splits, tippedT } = this
    const { resources } = this.fleet
    let at = start
    numbers[at++] = this.cost
    for (let index = 0; index < ranks.length; index++)
      numbers[at++] = 2 * ranks[index] + splits[index]
    for (let index = 0; index < tippedT.length; index++) numbers[at++] = tippedT[index]
    for (let index = 0; index < resources.length; index++, at += STATE_SIZE)
      resources[index].atEnd.writeTo(numbers, at)
  }

  readFrom(numbers: Float64Array, start: number): void {
    const { ranks, splits, tippedT } = this
    const { resources } = this.fleet
    let at = start
    this.cost = numbers[at++]
    for (let index = 0; index < ranks.length; index++, at++) {
      ranks[index] = numbers[at] >> 1
      splits[index] = numbers[at] & 1
    }
    for (let index = 0; index < tippedT.length; index++) tippedT[index] = numbers[at++]
    for (let index = 0; index < resources.length; index++, at += STATE_SIZE)
      resources[index].atEnd.readFrom(numbers, at)
  }

  private beginTrial(): void {
    const { tippedT, pricer } = this
    this.tracker.beginTrial()
    pricer.cost = 0
    for (let index = 0; index < tippedT.length; index++) pricer.tippedT[index] = tippedT[index]
  }
}
