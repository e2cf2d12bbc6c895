import { timeSlots, tonnesOf } from '../../domain/grain.ts'
import { hasOpenFields, type TimeOff } from '../../domain/scenario.ts'
import type { Day } from '../day.ts'
import { Resource } from './resource.ts'

// The day's machines and places with what the inner loop needs worked out beforehand.

export interface FleetHarvester {
  index: number
  resource: Resource
  off: TimeOff[]
  minPerKm: number
  tankT: number
  minPerHa: number
  unloadMinPerT: number
  /** How many fields at the start of its route the user has fixed. */
  ownFields: number
}

export interface FleetTruck {
  index: number
  resource: Resource
  off: TimeOff[]
  minPerKm: number
  capacityT: number
}

export interface FleetStation {
  index: number
  place: number
  tipMin: number
  capacityT: number
  /** Empty if no truck can ever have to queue. */
  bays: Resource[]
}

export interface FleetField {
  tonnes: number
  haPerT: number
  readyMin: number
  lot: number
  /** Those that take its lot, nearest first. */
  stations: FleetStation[]
  /** The cost of driving a truck from here to the first of them. */
  homeCost: number
}

export class Fleet {
  readonly day: Day
  readonly harvesters: FleetHarvester[]
  readonly trucks: FleetTruck[]
  readonly stations: FleetStation[]
  readonly fields: FleetField[]
  readonly resources: Resource[]
  /** Modes 3 and 4. */
  readonly mayUnloadEarly: boolean
  /** Modes 2 and 4. */
  readonly mayLeaveGrain: boolean
  readonly mustReturnFull: boolean
  readonly hasOpenFields: boolean
  readonly hasCapacities: boolean

  constructor(day: Day) {
    const { harvesters, trucks, stations, fields, rules, costs } = day.scenario
    this.day = day
    this.harvesters = harvesters.map((harvester, index) => ({
      index,
      resource: new Resource(harvester.readyMin, day.harvesters[index].startPlace),
      off: day.harvesters[index].off,
      minPerKm: day.harvesters[index].minPerKm,
      tankT: harvester.tankT,
      minPerHa: 60 / harvester.rateHaPerH,
      unloadMinPerT: 60 / harvester.unloadTPerH,
      ownFields: harvester.fields.length,
    }))
    this.trucks = trucks.map((truck, index) => ({
      index,
      resource: new Resource(truck.readyMin, day.trucks[index].startPlace),
      off: day.trucks[index].off,
      minPerKm: day.trucks[index].minPerKm,
      capacityT: truck.capacityT,
    }))
    this.stations = stations.map((station, index) => ({
      index,
      place: day.placeOfStation(index),
      tipMin: station.tipMin,
      capacityT: station.capacityT ?? Infinity,
      bays: Array.from({ length: day.queueingBays(index) }, () => new Resource(0, 0)),
    }))
    const lots = new Map(fields.map((field, index) => [field.lot, index]))
    this.fields = fields.map((field, index) => {
      const takers = day.stationsFor(index).map((station) => this.stations[station])
      return {
        tonnes: tonnesOf(field),
        haPerT: 1 / field.yieldTPerHa,
        readyMin: field.readyMin,
        lot: lots.get(field.lot) ?? 0,
        stations: takers,
        homeCost: costs.truckPerKm * day.km(index, takers[0].place),
      }
    })
    this.resources = [
      ...[...this.harvesters, ...this.trucks].map((machine) => machine.resource),
      ...this.stations.flatMap((station) => station.bays),
    ]
    this.mayUnloadEarly = rules.mode >= 3
    this.mayLeaveGrain = rules.mode % 2 === 0
    this.mustReturnFull = rules.returnOnlyWhenFull
    this.hasOpenFields = hasOpenFields(day.scenario)
    this.hasCapacities = stations.some((station) => station.capacityT !== undefined)
  }

  /** The fewest visits in which this harvester clears this field. */
  slots(harvester: FleetHarvester, field: number): number {
    return timeSlots(this.fields[field].tonnes, harvester.tankT)
  }

  /** The station that lies most nearly on the way from one field to the next. */
  stationBetween(from: number, to: number): FleetStation {
    const { stations } = this.fields[from]
    let best = stations[0]
    let bestKm = Infinity
    for (const station of stations) {
      const thereKm = this.day.km(from, station.place)
      if (thereKm >= bestKm) break
      const km = thereKm + this.day.km(station.place, to)
      if (km >= bestKm) continue
      best = station
      bestKm = km
    }
    return best
  }
}
