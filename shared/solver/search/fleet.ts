// The day's machines and places, with what the search's inner loop needs worked out beforehand.
import { CRUMB_T, timeSlots } from '../../model/grain.ts'
import type { Day, DayField } from '../../simulation/day.ts'
import {
  fixedRouteOf,
  openFieldsOf,
  stationRoomT,
  uncollectedOf,
} from '../../simulation/day-state.ts'
import { mayTip } from '../../simulation/steps.ts'
import type { Task } from './task.ts'
import { Tracker } from './tracker.ts'
import { Resource, type FleetHarvester, type FleetStation, type FleetTruck } from './visit.ts'

/** Where a load is, and where it can go from there. */
export interface Origin {
  place: number
  lot: number
  /** The open stations that take its lot, nearest first. */
  stations: FleetStation[]
  /** The cost of driving a truck to the first of them. */
  homeCost: number
  /** For each field that has been asked about, one more than the station on the way there. */
  stationsBetween: Uint16Array | undefined
}

export interface FleetField {
  spec: DayField
  standingT: number
  /** What stands, and what is in its harvester's tank. */
  tonnes: number
  /** What its harvester must give up before it may cut on. */
  drainT: number
  /** The search chooses its harvester. */
  isOpen: boolean
}

export class Fleet {
  readonly task: Task
  readonly day: Day
  readonly harvesters: FleetHarvester[]
  readonly trucks: FleetTruck[]
  readonly stations: FleetStation[]
  readonly fields: FleetField[]
  /** One for each field, under its number, and then one for each load that is on a truck already. */
  readonly origins: Origin[]
  readonly resources: Resource[]
  /** It leaves its marks on the resources, so there can be only one. */
  readonly tracker = new Tracker()
  /** Modes 3 and 4. */
  readonly mayUnloadEarly: boolean
  /** Modes 2 and 4. */
  readonly mayLeaveGrain: boolean
  readonly mustReturnFull: boolean
  readonly hasOpenFields: boolean
  readonly hasCapacities: boolean

  constructor(task: Task) {
    const { state, preferences } = task
    const { day } = state
    this.task = task
    this.day = day
    this.stations = day.stations.map((spec, index) => ({
      index,
      spec,
      roomT: stationRoomT(state, index),
      bays: Array.from({ length: spec.queueingBays }, () => new Resource(0, 0)),
    }))
    for (const { index, spec, bays } of this.stations.filter(({ bays }) => bays.length)) {
      for (const [turn, startMin] of state.stations[index].tipStartMins.entries())
        bays[turn % bays.length].atStart.freeMin = startMin + spec.tipMin
    }
    this.fields = uncollectedOf(state).map((tonnes, field) => ({
      spec: day.fields[field],
      standingT: state.standingT[field],
      tonnes,
      drainT: 0,
      isOpen: false,
    }))
    for (const field of openFieldsOf(state)) this.fields[field].isOpen = true
    this.origins = day.fields.map(({ lot }, field) => this.originAt(field, lot))
    this.harvesters = state.harvesters.map((machine, index) => {
      const resource = new Resource(machine.freeMin, machine.place)
      resource.atStart.tonnes = machine.tankT
      if (machine.isPartDrained) this.fields[machine.field].drainT = machine.tankT
      const ownFields = fixedRouteOf(machine).length
      return { index, spec: day.harvesters[index], resource, ownFields, idleMin: machine.idleMin }
    })
    this.trucks = state.trucks.map(({ freeMin, place, load, hasFinished }, index) => {
      const resource = new Resource(freeMin, place, day.trucks[index].capacityT)
      if (load) {
        resource.atStart.tonnes = load.tonnes
        resource.atStart.origin = this.origins.push(this.originAt(place, load.lot)) - 1
      }
      const promise = preferences?.promises[index] ?? null
      return { index, spec: day.trucks[index], resource, hasFinished, promise }
    })
    this.resources = [
      ...[...this.harvesters, ...this.trucks].map((machine) => machine.resource),
      ...this.stations.flatMap((station) => station.bays),
    ]
    this.mayUnloadEarly = !day.rules.mustFillTank
    this.mayLeaveGrain = !day.rules.mustEmptyTank
    this.mustReturnFull = day.rules.mustReturnFull
    this.hasOpenFields = this.fields.some(({ isOpen }) => isOpen)
    this.hasCapacities = this.stations.some(({ roomT }) => roomT < Infinity)
  }

  /** The fewest visits in which this harvester clears this field. */
  slots(harvester: FleetHarvester, field: number): number {
    const { tonnes, standingT, drainT } = this.fields[field]
    const { tankT } = harvester.spec
    if (!drainT) return timeSlots(tonnes, tankT)
    return standingT > CRUMB_T ? 1 + timeSlots(standingT, tankT) : 1
  }

  /** The station that lies most nearly on a load's way to the next field. */
  stationBetween(origin: Origin, to: number): FleetStation {
    if (origin.stations.length === 1) return origin.stations[0]
    const known = (origin.stationsBetween ??= new Uint16Array(this.fields.length))
    if (known[to] === 0) known[to] = 1 + this.leastDetour(origin.place, origin.stations, to).index
    return this.stations[known[to] - 1]
  }

  /** `stations` are in order of their distance from `place`. */
  leastDetour(place: number, stations: FleetStation[], to: number): FleetStation {
    let best = stations[0]
    let bestKm = Infinity
    for (const station of stations) {
      const thereKm = this.day.km(place, station.spec.place)
      if (thereKm >= bestKm) break
      const km = thereKm + this.day.km(station.spec.place, to)
      if (km >= bestKm) continue
      best = station
      bestKm = km
    }
    return best
  }

  private originAt(place: number, lot: number): Origin {
    const { day } = this
    const takers = day.stationsFor(lot, place).map((station) => this.stations[station])
    const open = takers.filter(({ spec }) => mayTip(spec, this.task.state.nowMin))
    const stations = open.length ? open : takers
    const homeCost = day.scenario.costs.truckPerKm * day.km(place, stations[0].spec.place)
    return { place, lot, stations, homeCost, stationsBetween: undefined }
  }
}
