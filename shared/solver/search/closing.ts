import {
  arrivalMin,
  finishCost,
  isFinishPriced,
  mayTip,
  tipStartMin,
} from '../../simulation/steps.ts'
import type { Fleet } from './fleet.ts'
import type { State } from './state.ts'
import type { FleetStation, FleetTruck } from './visit.ts'
import type { Tracker } from './tracker.ts'
import {
  FORBIDDEN_STEP_COST,
  OVERFILL_T,
  promisedStation,
  type TruckPricer,
} from './truck-pricer.ts'

/** The end of the list: every loaded truck's last tip, in the order in which the trucks are free. */
export class Closing {
  /** The cost of the day's length, and of driving past a station that is full. */
  cost = 0
  /** Grain beyond the stations' capacities. A plan is valid only without any. */
  excessT = 0
  /** If not, the last tips cost just what the pricer has charged for them in advance. */
  readonly matters: boolean
  private readonly fleet: Fleet
  private readonly tracker: Tracker
  private readonly pricer: TruckPricer
  private readonly queue: FleetTruck[]
  private readonly tippedT: Float64Array
  private readonly bayFreeMin: Float64Array[]

  constructor(fleet: Fleet, tracker: Tracker, pricer: TruckPricer) {
    const { day, task, stations, trucks } = fleet
    this.fleet = fleet
    this.tracker = tracker
    this.pricer = pricer
    this.queue = [...trucks]
    this.tippedT = new Float64Array(stations.length)
    this.bayFreeMin = stations.map((station) => new Float64Array(station.bays.length))
    this.matters =
      fleet.hasCapacities ||
      isFinishPriced(day) ||
      stations.some(({ spec }) => !mayTip(spec, Number.MAX_SAFE_INTEGER)) ||
      trucks.some(({ promise }) => promise) ||
      task.isPartOfDay === true
  }

  run(): void {
    const { fleet, tracker, tippedT } = this
    for (const { index, bays } of fleet.stations) {
      tippedT[index] = this.pricer.tippedT[index]
      for (let bay = 0; bay < bays.length; bay++)
        this.bayFreeMin[index][bay] = tracker.atEnd(bays[bay]).freeMin
    }
    this.sortQueue()

    let finishMin = 0
    this.cost = 0
    for (const truck of this.queue) {
      const load = tracker.atEnd(truck.resource)
      if (load.tonnes > 0) finishMin = Math.max(finishMin, this.lastTip(truck, load))
      else this.chargeForPromise(truck, load.stopsKept)
    }
    if (!fleet.task.isPartOfDay) this.cost += finishCost(fleet.day, finishMin)
    const { delayCostsPerMin } = fleet.task
    if (delayCostsPerMin) {
      for (const { index, resource } of fleet.harvesters)
        this.cost += delayCostsPerMin[index] * tracker.atEnd(resource).freeMin
    }
    this.excessT = 0
    for (const { index, roomT } of fleet.stations) {
      if (tippedT[index] > roomT + OVERFILL_T) this.excessT += tippedT[index] - roomT
    }
  }

  /** Returns when the tip ends. */
  private lastTip(truck: FleetTruck, load: State): number {
    const { day, origins, task } = this.fleet
    const { stations, homeCost } = origins[load.origin]
    const promised = promisedStation(truck, load, stations)
    const station =
      promised && this.canTake(promised, truck, load) ? promised : this.nearestTaker(truck, load)
    this.chargeForPromise(truck, load.stopsKept + Number(station === promised))
    this.pricer.decisions?.tip(truck.index, station.index)
    this.tippedT[station.index] += load.tonnes
    const km = day.km(load.place, station.spec.place)
    this.cost += km * day.scenario.costs.truckPerKm - homeCost
    // Where the day goes on, a load uses up its share of a trip to the station and back.
    if (task.isPartOfDay) this.cost += homeCost * ((2 * load.tonnes) / truck.spec.capacityT - 1)
    return this.takeBay(truck, station, arrivalMin(truck.spec, load.freeMin, km))
  }

  /** A driver who has been told more stops than the list has for him must be phoned. */
  private chargeForPromise({ promise }: FleetTruck, stopsKept: number): void {
    if (promise && stopsKept < promise.places.length) this.cost += promise.cost
  }

  /** By insertion, since the order hardly changes from one trial to the next. */
  private sortQueue(): void {
    const { queue, tracker } = this
    for (let next = 1; next < queue.length; next++) {
      const truck = queue[next]
      const { freeMin } = tracker.atEnd(truck.resource)
      let at = next
      for (; at > 0; at--) {
        const otherMin = tracker.atEnd(queue[at - 1].resource).freeMin
        if (otherMin < freeMin || (otherMin === freeMin && queue[at - 1].index < truck.index)) break
        queue[at] = queue[at - 1]
      }
      queue[at] = truck
    }
  }

  private canTake({ index, spec, roomT }: FleetStation, truck: FleetTruck, load: State): boolean {
    if (this.tippedT[index] + load.tonnes > roomT + OVERFILL_T) return false
    return mayTip(
      spec,
      arrivalMin(truck.spec, load.freeMin, this.fleet.day.km(load.place, spec.place)),
    )
  }

  private nearestTaker(truck: FleetTruck, load: State): FleetStation {
    const { stations } = this.fleet.origins[load.origin]
    for (const station of stations) if (this.canTake(station, truck, load)) return station
    return stations[0]
  }

  /** Returns when the tip ends. */
  private takeBay(truck: FleetTruck, { index, spec }: FleetStation, thereMin: number): number {
    const bays = this.bayFreeMin[index]
    let soonest = -1
    let startMin = bays.length ? Infinity : tipStartMin(truck.spec, spec, thereMin)
    for (let bay = 0; bay < bays.length; bay++) {
      const turnMin = tipStartMin(truck.spec, spec, Math.max(thereMin, bays[bay]))
      if (turnMin >= startMin) continue
      soonest = bay
      startMin = turnMin
    }
    if (!mayTip(spec, startMin)) this.cost += FORBIDDEN_STEP_COST
    if (soonest >= 0) bays[soonest] = startMin + spec.tipMin
    return startMin + spec.tipMin
  }
}
