import { sumOf } from '../../model/grain.ts'
import * as steps from '../../simulation/steps.ts'
import { Estimate } from './estimate.ts'
import type { Fleet } from './fleet.ts'
import { doneMinOf } from './horizon.ts'
import type { FleetHarvester, Solution, Visit, VisitData } from './visit.ts'
import type { Schedule } from './schedule.ts'
import { HORIZON } from './tuning.ts'

/** A visit beyond the horizon, with what its harvester has to do from it on. */
interface Pending {
  data: VisitData
  workMin: number
  cost: number
}

/** The visits beyond the horizon. Only their harvesters and fields are decided. */
export class Backlog {
  count: number
  private readonly schedule: Schedule
  private readonly fleet: Fleet
  private readonly estimate: Estimate
  /** For each harvester, with the next visit last. */
  private readonly queues: Pending[][]
  private readonly dueMins: Float64Array
  private readonly meanCapacityT: number

  /** The schedule must hold the visits before these. */
  constructor(schedule: Schedule, visits: Solution) {
    const { fleet } = schedule
    this.count = visits.length
    this.schedule = schedule
    this.fleet = fleet
    this.estimate = new Estimate(fleet)
    this.dueMins = new Float64Array(fleet.harvesters.length)
    this.meanCapacityT = sumOf(fleet.trucks, ({ spec }) => spec.capacityT) / fleet.trucks.length
    const byHarvester = Map.groupBy(visits, ({ harvester }) => harvester)
    this.queues = fleet.harvesters.map((each) =>
      this.queueOf(each, byHarvester.get(each.index) ?? []),
    )
  }

  get visits(): Solution {
    return this.queues.flatMap((queue) => queue.map(({ data }) => data).reverse())
  }

  /** Moves the visits that are due first to the schedule, until only `left` remain. */
  release(left: number): void {
    const { dueMins, fleet, schedule } = this
    for (const harvester of fleet.harvesters) dueMins[harvester.index] = this.dueMinOf(harvester)
    for (; this.count > Math.max(0, left); this.count--) {
      let first = 0
      for (let index = 1; index < dueMins.length; index++)
        if (dueMins[index] < dueMins[first]) first = index
      const visit = schedule.proposal.blankVisit()
      visit.readDecisions(this.queues[first][this.queues[first].length - 1].data, fleet)
      visit.dueMin = visit.readyMin = dueMins[first]
      this.chooseTruck(visit)
      schedule.append(visit)
      this.queues[first].pop()
      dueMins[first] = this.dueMinOf(visit.harvester)
    }
    this.setPrices()
    schedule.priceEnd(this.count === 0)
  }

  /** What must be added to the schedule's cost to compare it with another at the same horizon. */
  outlookCost(): number {
    if (this.count === 0) return 0
    const ofHarvesters = sumOf(this.fleet.harvesters, ({ index, resource }) => {
      const charged = resource.costPerMin * resource.atEnd.freeMin
      return (this.queues[index].at(-1)?.cost ?? 0) - charged
    })
    return ofHarvesters + this.finishCostAt(this.finishMin(this.doneMins()))
  }

  private queueOf({ spec, resource }: FleetHarvester, visits: Solution): Pending[] {
    const { day, fields } = this.fleet
    const queue: Pending[] = []
    let workMin = 0
    let cost = 0
    for (let end = visits.length, start = end - 1; start >= 0; start--) {
      const { field } = visits[start]
      if (visits[start - 1]?.field === field) continue
      const isBegun = start === 0 && resource.end.previous.visit?.field === field
      const tonnes = isBegun ? resource.atEnd.standingT : fields[field].tonnes
      const eachT = tonnes / (end - start)
      const eachMin =
        eachT * steps.cutMinPerT(spec, day.fields[field]) + steps.transferMin(spec, eachT)
      const km = day.km(visits[start - 1]?.field ?? resource.atEnd.place, field)
      for (let index = end - 1; index >= start; index--) {
        workMin += eachMin
        if (index === start && !isBegun) {
          workMin += steps.driveMin(spec, km)
          cost += km * day.scenario.costs.harvesterPerKm + tonnes * this.haulCostPerT(field)
        }
        queue.push({ data: visits[index], workMin, cost })
      }
      end = start
    }
    return queue
  }

  /** A tonne's share of a trip to the station and back. */
  private haulCostPerT(field: number): number {
    return (2 * this.fleet.origins[field].homeCost) / this.meanCapacityT
  }

  /** What will be in the tank at the harvester's next visit, if that waits until it is full. */
  private nextTankT({ spec, resource }: FleetHarvester, field: number): number {
    const { tonnes, standingT } = resource.atEnd
    const isBegun = resource.end.previous.visit?.field === field
    return Math.min(spec.tankT, isBegun ? tonnes + standingT : this.fleet.fields[field].tonnes)
  }

  private dueMinOf(harvester: FleetHarvester): number {
    const { spec, index, resource } = harvester
    const field = this.queues[index].at(-1)?.data.field
    if (field === undefined) return Infinity
    const { day } = this.fleet
    const { freeMin, place, tonnes } = resource.atEnd
    const thereMin = steps.arrivalMin(spec, freeMin, day.km(place, field))
    const startMin = steps.cutStartMin(day.fields[field], thereMin)
    const cutT = Math.max(0, this.nextTankT(harvester, field) - tonnes)
    return steps.cutEndMin(spec, day.fields[field], startMin, cutT)
  }

  /** The cheapest by the estimate. Where trucks return full, the runner-up takes what is left over. */
  private chooseTruck(visit: Visit): void {
    const { estimate, fleet } = this
    visit.tonnes = this.nextTankT(visit.harvester, visit.field)
    visit.neededT = visit.tonnes
    visit.truckCost = 0
    let bestCost = Infinity
    let secondCost = Infinity
    let second = visit.truck
    for (const truck of fleet.trucks) {
      if (estimate.leastCost(truck, visit) >= secondCost) continue
      estimate.cost = 0
      estimate.follow(truck, truck.resource.end)
      estimate.serve(visit, false)
      if (estimate.cost >= secondCost) continue
      second = estimate.cost < bestCost ? visit.truck : truck
      if (estimate.cost < bestCost) visit.truck = truck
      secondCost = Math.max(bestCost, estimate.cost)
      bestCost = Math.min(bestCost, estimate.cost)
    }
    visit.helper = fleet.mustReturnFull ? second : undefined
  }

  private doneMins(): number[] {
    return this.fleet.harvesters.map(({ index, spec, resource }) =>
      doneMinOf(spec, resource.atEnd.freeMin, this.queues[index].at(-1)?.workMin ?? 0),
    )
  }

  /** A soft maximum, since any harvester that is nearly the last may turn out to be the last. */
  private finishMin(doneMins: number[]): number {
    const latestMin = Math.max(...doneMins)
    const weights = sumOf(doneMins, (min) => Math.exp((min - latestMin) / HORIZON.finishDoubtMin))
    return latestMin + HORIZON.finishDoubtMin * Math.log(weights)
  }

  private finishCostAt(min: number): number {
    return this.fleet.task.isPartOfDay ? 0 : steps.finishCost(this.fleet.day, min)
  }

  /** Tells the horizon what a minute and a tonne that each machine carries past it will cost. */
  private setPrices(): void {
    const { harvesters, trucks, day } = this.fleet
    const doneMins = this.doneMins()
    const finishMin = this.finishMin(doneMins)
    const finishPerMin = this.finishCostAt(finishMin + 1) - this.finishCostAt(finishMin)
    for (const { index, resource } of harvesters) {
      const field = resource.end.previous.visit?.field
      const chanceOfBeingLast = Math.exp((doneMins[index] - finishMin) / HORIZON.finishDoubtMin)
      resource.costPerMin = finishPerMin * chanceOfBeingLast
      resource.costPerT = field === undefined ? 0 : this.haulCostPerT(field)
    }
    const neededFromMin = Math.min(...this.dueMins) - HORIZON.leadMin
    for (const { resource } of trucks) {
      resource.costPerMin = (HORIZON.truckMinuteShare * day.scenario.costs.waitPerH) / 60
      resource.neededFromMin = neededFromMin
    }
  }
}
