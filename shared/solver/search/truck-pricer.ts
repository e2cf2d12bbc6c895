import { CRUMB_T } from '../../model/grain.ts'
import { arrivalMin, mayTip, tipStartMin } from '../../simulation/steps.ts'
import type { Fleet } from './fleet.ts'
import type { State } from './state.ts'
import type { FleetStation, FleetTruck, Visit } from './visit.ts'
import type { Tracker } from './tracker.ts'

/** For a step that a machine or station may not take. More than any plan could save by it. */
export const FORBIDDEN_STEP_COST = 1e6
/** A load may exceed a station's room by rounding error. */
export const OVERFILL_T = 1e-5

/** Hears every decision, to build the plan's steps in a `Simulation`. */
export interface Decisions {
  enterField(harvester: number, field: number): void
  cut(harvester: number, tonnes: number): void
  transfer(harvester: number, truck: number, tonnes: number): void
  tip(truck: number, station: number): void
}

/** Of the stations that take a load, the one that its driver has been told to go to next. */
export function promisedStation(
  { promise }: FleetTruck,
  load: State,
  stations: FleetStation[],
): FleetStation | undefined {
  if (!promise) return undefined
  return stations.find(({ spec }) => spec.place === promise.places[load.stopsKept])
}

/**
 * Prices a truck's way to a field. A truck tips only when it is next needed, because only then is
 * it known which station lies on its way.
 */
export class TruckPricer {
  /** Rises with each step priced. A loaded truck's way home is charged in advance. */
  cost = 0
  /** The tonnes tipped at each station that can fill up. */
  readonly tippedT: Float64Array
  decisions: Decisions | undefined = undefined
  protected readonly fleet: Fleet
  protected readonly tracker: Tracker
  private readonly truckPerKm: number

  constructor(fleet: Fleet, tracker: Tracker) {
    this.fleet = fleet
    this.tracker = tracker
    this.tippedT = new Float64Array(fleet.stations.length)
    this.truckPerKm = fleet.day.scenario.costs.truckPerKm
  }

  /** Grain that has been tipped beyond the stations' capacities. */
  excessT(): number {
    if (!this.fleet.hasCapacities) return 0
    let excessT = 0
    for (const { index, roomT } of this.fleet.stations)
      excessT += Math.max(0, this.tippedT[index] - roomT)
    return excessT
  }

  /**
   * Brings a truck to a field, by way of a station if it wants to tip or must. Returns that station.
   * `visit` is undefined for a truck that only helps.
   */
  protected fetch(
    truck: FleetTruck,
    load: State,
    field: number,
    wantsTip: boolean,
    visit: Visit | undefined,
  ): FleetStation | undefined {
    const { fleet } = this
    let station: FleetStation | undefined
    if (load.tonnes > 0) {
      const origin = fleet.origins[load.origin]
      this.cost -= origin.homeCost
      const mustTip =
        truck.spec.capacityT - load.tonnes <= CRUMB_T ||
        (!fleet.mustReturnFull && (wantsTip || origin.lot !== fleet.origins[field].lot))
      if (mustTip) {
        station = this.stationFor(truck, load, field, visit)
        this.tip(truck, load, station)
      }
    }
    this.goTo(truck, load, field)
    return station
  }

  private stationFor(
    truck: FleetTruck,
    load: State,
    to: number,
    visit: Visit | undefined,
  ): FleetStation {
    const { fleet } = this
    const origin = fleet.origins[load.origin]
    if (visit?.station && origin.stations.includes(visit.station)) return visit.station
    const station =
      promisedStation(truck, load, origin.stations) ?? fleet.stationBetween(origin, to)
    // Room depends on all other visits. So only a visit, which writes its station down, may go by it.
    return !visit || this.hasRoom(station, load)
      ? station
      : (this.roomyStation(load, to) ?? station)
  }

  private hasRoom({ index, roomT }: FleetStation, load: State): boolean {
    return this.tippedT[index] + load.tonnes <= roomT + OVERFILL_T
  }

  private roomyStation(load: State, to: number): FleetStation | undefined {
    const { place, stations } = this.fleet.origins[load.origin]
    const roomy = stations.filter((station) => this.hasRoom(station, load))
    return roomy.length ? this.fleet.leastDetour(place, roomy, to) : undefined
  }

  private goTo({ spec, promise }: FleetTruck, load: State, to: number): void {
    if (promise && load.stopsKept < promise.places.length) {
      const isKept = promise.places[load.stopsKept] === to
      if (!isKept) this.cost += promise.cost
      load.stopsKept = isKept ? load.stopsKept + 1 : promise.places.length
    }
    if (load.place === to) return
    const km = this.fleet.day.km(load.place, to)
    load.freeMin = arrivalMin(spec, load.freeMin, km)
    load.place = to
    this.cost += km * this.truckPerKm
  }

  private tip(truck: FleetTruck, load: State, station: FleetStation): void {
    const { spec, bays } = station
    this.decisions?.tip(truck.index, station.index)
    this.goTo(truck, load, spec.place)
    let soonest: State | undefined
    let startMin = bays.length ? Infinity : tipStartMin(truck.spec, spec, load.freeMin)
    for (let index = 0; index < bays.length; index++) {
      const bay = this.tracker.use(bays[index])
      const turnMin = tipStartMin(truck.spec, spec, Math.max(load.freeMin, bay.freeMin))
      if (turnMin >= startMin) continue
      soonest = bay
      startMin = turnMin
    }
    if (!mayTip(spec, startMin)) this.cost += FORBIDDEN_STEP_COST
    load.freeMin = startMin + spec.tipMin
    if (soonest) soonest.freeMin = load.freeMin
    if (station.roomT < Infinity) {
      this.tippedT[station.index] += load.tonnes
      this.tracker.recording?.tipped.push(station.index, load.tonnes)
    }
    load.tonnes = 0
    load.varianceT2 = 0
  }
}
