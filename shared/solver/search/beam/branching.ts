import type { Fleet } from '../fleet.ts'
import type { State } from '../state.ts'
import type { FleetHarvester, FleetTruck } from '../visit.ts'
import type { Layer } from './layer.ts'
import type { Outlook } from './outlook.ts'
import { COMES_EARLY, TIPS_FIRST, type PartPlan } from './part-plan.ts'
import type { Tank } from './tanks.ts'
import { BEAM, OUTLOOK } from './tuning.ts'

/** A hash. A plan's key is the sum of its machines' hashes, so that a visit changes only two terms. */
function scrambled(value: number): number {
  const mixed = Math.imul(value ^ (value >>> 16), 0x45d9f3b)
  return Math.imul(mixed ^ (mixed >>> 16), 0x45d9f3b) >> 2
}

/** Finds the visits that are worth trying next on a part plan, and estimates the day's cost with each. */
export class Branching {
  private readonly fleet: Fleet
  private readonly tanks: Tank[][]
  private readonly plan: PartPlan
  private readonly outlook: Outlook
  private readonly excessPerT: number
  private readonly alikeLoadShare: number
  /** Trucks of one kind can stand in for each other. */
  private readonly kinds: number[]
  // Each machine's part in the present plan's estimate.
  private readonly dueMins: Float64Array
  private readonly harvesterCosts: Float64Array
  private readonly finishWeights: Float64Array
  private readonly truckCosts: Float64Array
  private estimate = 0
  private finishWeight = 0
  private key = 0
  /** No tank can be served before this. */
  private soonestMin = 0
  /** No truck is needed before this. */
  private neededMin = 0

  constructor(fleet: Fleet, tanks: Tank[][], plan: PartPlan, outlook: Outlook, excessPerT: number) {
    const { harvesters, trucks } = fleet
    this.fleet = fleet
    this.tanks = tanks
    this.plan = plan
    this.outlook = outlook
    this.excessPerT = excessPerT
    this.alikeLoadShare = fleet.mustReturnFull ? BEAM.fullReturnAlikeLoadShare : BEAM.alikeLoadShare
    this.kinds = trucks.map(({ spec }) =>
      trucks.findIndex(
        (other) => other.spec.capacityT === spec.capacityT && other.spec.minPerKm === spec.minPerKm,
      ),
    )
    this.dueMins = new Float64Array(harvesters.length)
    this.harvesterCosts = new Float64Array(harvesters.length)
    this.finishWeights = new Float64Array(harvesters.length)
    this.truckCosts = new Float64Array(trucks.length)
  }

  /**
   * The tank that is due first may get any truck. The truck that is free first may also pass it
   * over for another tank that is due by then. Returns false if no tank is left.
   */
  branch(parent: number, layer: Layer): boolean {
    const { outlook, dueMins } = this
    const { harvesters, trucks } = this.fleet
    const first = this.firstDue()
    if (!first) return false
    let firstFree = trucks[0]
    let freeMin = Infinity
    for (const truck of trucks) {
      const min = outlook.availableMin(truck, truck.resource.atEnd)
      if (min >= freeMin) continue
      firstFree = truck
      freeMin = min
    }
    this.soonestMin = freeMin < Infinity ? freeMin + OUTLOOK.approachMin : 0
    this.neededMin = dueMins[first.index] - OUTLOOK.leadMin
    this.appraise()
    for (const truck of trucks) this.tryPair(first, truck, parent, layer)
    if (freeMin === Infinity) return true
    for (const other of harvesters) {
      if (other !== first && dueMins[other.index] <= freeMin + BEAM.passingMin)
        this.tryPair(other, firstFree, parent, layer)
    }
    return true
  }

  private tankOf(harvester: number, rank: number): Tank | undefined {
    const own = this.tanks[harvester]
    return rank < own.length ? own[rank] : undefined
  }

  private firstDue(): FleetHarvester | undefined {
    const { plan, dueMins } = this
    let first: FleetHarvester | undefined
    for (const harvester of this.fleet.harvesters) {
      const { index, resource } = harvester
      const tank = this.tankOf(index, plan.ranks[index])
      dueMins[index] = tank
        ? this.outlook.dueMin(tank, plan.splits[index] > 0, resource.atEnd)
        : Infinity
      if (tank && (!first || dueMins[index] < dueMins[first.index])) first = harvester
    }
    return first
  }

  private appraise(): void {
    const { plan, outlook } = this
    let estimate = plan.cost
    let key = 0
    this.finishWeight = 0
    for (const { index, resource } of this.fleet.harvesters) {
      const rank = plan.ranks[index]
      const tank = this.tankOf(index, rank)
      const servedMin = Math.max(this.dueMins[index], this.soonestMin)
      this.harvesterCosts[index] = tank
        ? outlook.harvesterCost(tank, rank, plan.splits[index] > 0, resource.atEnd, servedMin)
        : 0
      estimate += this.harvesterCosts[index]
      key = (key + this.harvesterKey(index, rank)) | 0
      if (!outlook.isFinishPriced) continue
      this.finishWeights[index] = outlook.finishWeight(tank, resource.atEnd, servedMin)
      this.finishWeight += this.finishWeights[index]
    }
    for (const truck of this.fleet.trucks) {
      const { atEnd } = truck.resource
      this.truckCosts[truck.index] = outlook.truckCost(truck, atEnd, this.neededMin)
      estimate += this.truckCosts[truck.index]
      key = (key + this.truckKey(truck, atEnd)) | 0
    }
    this.estimate = estimate
    this.key = key
  }

  private tryPair(
    harvester: FleetHarvester,
    truck: FleetTruck,
    parent: number,
    layer: Layer,
  ): void {
    const { fleet, plan } = this
    const { tonnes } = truck.resource.atEnd
    const mayTip = !fleet.mustReturnFull && tonnes > BEAM.leastTippedShare * truck.spec.capacityT
    const choice = plan.choiceOf(harvester, truck)
    const lastChoice = choice + (fleet.mayUnloadEarly ? COMES_EARLY : 0)
    for (let each = choice; each <= lastChoice; each += COMES_EARLY) {
      this.offer(each, parent, layer)
      if (mayTip && !plan.hasTipped) this.offer(each + TIPS_FIRST, parent, layer)
    }
  }

  private offer(choice: number, parent: number, layer: Layer): void {
    const { plan, outlook } = this
    const cost = plan.try(choice) + plan.excessT * this.excessPerT
    const { harvester, truck } = plan.visit
    const { index } = harvester
    const { hasSplit } = plan
    const state = plan.after(harvester.resource)
    const load = plan.after(truck.resource)
    const rank = plan.ranks[index] + (hasSplit ? 0 : 1)
    const tank = this.tankOf(index, rank)
    const servedMin = tank ? Math.max(outlook.dueMin(tank, hasSplit, state), this.soonestMin) : 0
    let estimate = this.estimate + cost - this.harvesterCosts[index] - this.truckCosts[truck.index]
    estimate += outlook.truckCost(truck, load, this.neededMin)
    if (tank) estimate += outlook.harvesterCost(tank, rank, hasSplit, state, servedMin)
    if (outlook.isFinishPriced) {
      const others = Math.max(0, this.finishWeight - this.finishWeights[index])
      estimate += outlook.finishCost(others + outlook.finishWeight(tank, state, servedMin))
    }
    const key =
      this.key -
      this.harvesterKey(index, plan.ranks[index]) +
      this.harvesterKey(index, rank) -
      this.truckKey(truck, truck.resource.atEnd) +
      this.truckKey(truck, load)
    // Cut to 30 bits, since a set is quickest with small whole numbers.
    layer.offer(estimate, (key << 2) >> 2, parent, choice)
  }

  private harvesterKey(harvester: number, rank: number): number {
    return scrambled(-1 - harvester - 1021 * rank)
  }

  private truckKey({ index, spec }: FleetTruck, { place, tonnes }: State): number {
    const fill = (tonnes / (this.alikeLoadShare * spec.capacityT)) | 0
    return scrambled(1 + fill + 16 * (this.kinds[index] + 512 * place))
  }
}
