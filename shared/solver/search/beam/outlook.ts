import { CRUMB_T } from '../../../model/grain.ts'
import type { Random } from '../../../model/random.ts'
import { meanTankOf } from '../../../simulation/day.ts'
import { finishCost, isFinishPriced, workingMin } from '../../../simulation/steps.ts'
import type { Fleet } from '../fleet.ts'
import { doneMinOf } from '../horizon.ts'
import type { State } from '../state.ts'
import type { FleetTruck } from '../visit.ts'
import { fillingMin, fullMin, homeKmOf, type Tank } from './tanks.ts'
import { TruckMarket } from './truck-market.ts'
import { OUTLOOK } from './tuning.ts'

/** Estimates what the rest of the day will cost from a machine's state. The day's is their sum. */
export class Outlook {
  /** The day's length has a price. */
  readonly isFinishPriced: boolean
  private readonly fleet: Fleet
  private readonly market: TruckMarket
  private readonly waitPerMin: number
  private readonly truckPerKm: number
  private readonly harvesterPerKm: number
  private readonly busyShare: number
  private readonly fullLoadDrives: number
  private readonly homeKms: Float64Array
  private readonly tipMins: Float64Array
  /** A truck with less room than this will hardly take another tank. */
  private readonly deadRoomT: number
  /** About when the day ends, which keeps the finish weights in range. */
  private readonly usualFinishMin: number

  /** The estimate is rough, so each search leans a little its own way, and the best of them counts. */
  constructor(fleet: Fleet, tanks: Tank[][], random: Random) {
    const leaning = (): number => 1 + OUTLOOK.leaning * (2 * random.next() - 1)
    const { day, origins, task } = fleet
    const { costs } = day.scenario
    this.fleet = fleet
    this.busyShare = OUTLOOK.busyShare * leaning()
    this.fullLoadDrives = OUTLOOK.fullLoadDrives * leaning()
    this.market = new TruckMarket(fleet, tanks)
    this.waitPerMin = costs.waitPerH / 60
    this.truckPerKm = costs.truckPerKm
    this.harvesterPerKm = costs.harvesterPerKm
    this.homeKms = Float64Array.from(origins, (_, origin) => homeKmOf(fleet, origin))
    this.tipMins = Float64Array.from(origins, ({ stations }) => stations[0].spec.tipMin)
    this.deadRoomT =
      fleet.mustReturnFull || fleet.mayLeaveGrain ? 0 : OUTLOOK.deadRoomShare * meanTankOf(day)
    this.isFinishPriced = isFinishPriced(day)
    this.usualFinishMin =
      task.state.nowMin + Math.max(...tanks.map(([first]) => first?.workLeftMin ?? 0))
  }

  /** When the harvester next needs a truck. `isSplit`: a truck has taken a part of this tank. */
  dueMin(tank: Tank, isSplit: boolean, state: State): number {
    return isSplit ? state.freeMin : fullMin(this.fleet, tank, state.freeMin, toCutT(tank, state))
  }

  /** `servedMin` is the earliest that it can be served. `rank` is the tank's place in its route. */
  harvesterCost(
    tank: Tank,
    rank: number,
    isSplit: boolean,
    state: State,
    servedMin: number,
  ): number {
    const { market } = this
    const { spec, index } = tank.harvester
    const workMin = isSplit ? 0 : fillingMin(this.fleet, tank, toCutT(tank, state))
    const cost =
      this.waitPerMin * (workingMin(spec, state.freeMin, servedMin) - workMin) +
      market.costsToGo[index][rank].at(servedMin)
    if (tank.isFirstInField && !isSplit) return cost + tank.driveKm * this.harvesterPerKm
    const perT =
      tank.haulKmPerT * this.truckPerKm + tank.truckMinPerT * market.pricePerMin.at(servedMin)
    return cost + perT * (state.tonnes + state.standingT - tank.grainT)
  }

  /** When the truck could next set off for a field. */
  availableMin({ spec, hasFinished }: FleetTruck, { freeMin, tonnes, origin }: State): number {
    if (hasFinished || freeMin >= spec.outFromMin) return Infinity
    if (tonnes < spec.capacityT - CRUMB_T) return freeMin
    return freeMin + OUTLOOK.tipDrives * this.homeKms[origin] * spec.minPerKm + this.tipMins[origin]
  }

  /**
   * A load uses up its share of a trip to the station and back, of which one way is paid for.
   * The truck's time costs nothing until `neededMin`.
   */
  truckCost({ spec }: FleetTruck, { freeMin, tonnes, origin }: State, neededMin: number): number {
    const { busyCost } = this.market
    if (tonnes <= 0) return this.busyShare * busyCost.at(Math.max(freeMin, neededMin))
    const share = spec.capacityT - tonnes < this.deadRoomT ? 1 : tonnes / spec.capacityT
    const homeKm = this.homeKms[origin]
    const km = homeKm * (this.fullLoadDrives * share + OUTLOOK.anyLoadDrives)
    const busyMin = freeMin + km * spec.minPerKm + share * this.tipMins[origin]
    return (
      (km - homeKm) * this.truckPerKm + this.busyShare * busyCost.at(Math.max(busyMin, neededMin))
    )
  }

  /** A harvester's part in a soft maximum: any that is nearly the last may turn out to be the last. */
  finishWeight(tank: Tank | undefined, state: State, servedMin: number): number {
    const doneMin = tank
      ? doneMinOf(tank.harvester.spec, servedMin, tank.workLeftMin)
      : state.freeMin
    return Math.exp(Math.min(600, (doneMin - this.usualFinishMin) / OUTLOOK.finishDoubtMin))
  }

  finishCost(weights: number): number {
    const finishMin = this.usualFinishMin + OUTLOOK.finishDoubtMin * Math.log(weights + 1e-300)
    return finishCost(this.fleet.day, finishMin)
  }
}

/** An earlier truck may have come early or left grain behind, so this is not always the whole tank. */
function toCutT({ isFirstInField, tonnes, harvester }: Tank, state: State): number {
  const roomT = (isFirstInField ? tonnes : harvester.spec.tankT) - state.tonnes
  return Math.max(0, isFirstInField ? roomT : Math.min(roomT, state.standingT))
}
