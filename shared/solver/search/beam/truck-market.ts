// What a truck's minute is worth through the day, by Lagrangian relaxation. Each harvester buys
// truck time whenever that is cheaper than waiting, and the price rises where they buy too much.
import { sumOf } from '../../../model/grain.ts'
import * as steps from '../../../simulation/steps.ts'
import type { Fleet } from '../fleet.ts'
import { Curve, POINTS, SPANS } from './curve.ts'
import { fillingMin, fullMin, type Tank } from './tanks.ts'
import { MARKET } from './tuning.ts'

const ROUNDS = 20
/** The curves reach this much beyond the least time that the harvesters or the trucks need. */
const DAY_STRETCH = 1.5

/** One tank in the market. Its arrays have an entry for each point of the day. */
interface Buyer {
  tank: Tank
  /** If it is served then: when the next tank is full, and all costs until then but truck time. */
  nextFullMins: Float64Array
  ownCosts: Float64Array
  /** What waiting until the next point costs. */
  waitCosts: Float64Array
  /** The chance that it is served then, if it is still waiting. */
  chances: Float64Array
  costToGo: Curve
}

export class TruckMarket {
  readonly pricePerMin: Curve
  /** The sum of that price from the start: what it costs that a truck is taken until then. */
  readonly busyCost: Curve
  /** For each harvester and tank: what the rest of its day costs, by when that tank is full. */
  readonly costsToGo: Curve[][]
  private readonly fleet: Fleet
  private readonly waitPerMin: number
  private readonly spanMin: number
  private readonly pointMins: number[]
  private readonly buyers: Buyer[][]

  constructor(fleet: Fleet, tanks: Tank[][]) {
    const { harvesters, trucks, day, task } = fleet
    const { nowMin } = task.state
    const cuttingMins = tanks.map(([first], index) =>
      first
        ? fullMin(fleet, first, harvesters[index].resource.atStart.freeMin) +
          first.workLeftMin -
          nowMin
        : 0,
    )
    const haulingMin = sumOf(tanks.flat(), ({ truckMin }) => truckMin) / trucks.length
    this.fleet = fleet
    this.waitPerMin = day.scenario.costs.waitPerH / 60
    this.spanMin = (DAY_STRETCH * Math.max(1, haulingMin, ...cuttingMins)) / SPANS
    this.pointMins = Array.from({ length: POINTS }, (_, point) => nowMin + point * this.spanMin)
    this.pricePerMin = this.newCurve()
    this.busyCost = this.newCurve()
    this.buyers = tanks.map((own) => own.map((tank, at) => this.buyerOf(tank, own[at + 1])))
    this.costsToGo = this.buyers.map((own) => own.map(({ costToGo }) => costToGo))
    this.settle()
  }

  private newCurve(): Curve {
    return new Curve(this.pointMins[0], this.spanMin)
  }

  private buyerOf(tank: Tank, next: Tank | undefined): Buyer {
    const { fleet, waitPerMin, spanMin } = this
    const { spec } = tank.harvester
    const { truckPerKm, harvesterPerKm } = fleet.day.scenario.costs
    const fixedCost =
      (tank.approachKm + tank.haulKmPerT * tank.tonnes) * truckPerKm +
      spec.couplingMin * waitPerMin +
      (next?.driveKm ?? 0) * harvesterPerKm
    const [nextFullMins, ownCosts, waitCosts, chances] = [0, 1, 2, 3].map(
      () => new Float64Array(POINTS),
    )
    for (let point = 0; point < POINTS; point++) {
      const min = this.pointMins[point]
      const freeMin = min + steps.transferMin(spec, tank.tonnes)
      const dueMin = next ? fullMin(fleet, next, freeMin) : freeMin
      nextFullMins[point] = dueMin
      const idleMin = next ? steps.workingMin(spec, freeMin, dueMin) - fillingMin(fleet, next) : 0
      ownCosts[point] = fixedCost + idleMin * waitPerMin
      waitCosts[point] = steps.workingMin(spec, min, min + spanMin) * waitPerMin
    }
    return { tank, nextFullMins, ownCosts, waitCosts, chances, costToGo: this.newCurve() }
  }

  private settle(): void {
    const { waitPerMin, spanMin } = this
    const prices = this.pricePerMin.values.fill(MARKET.leastPrice * waitPerMin)
    const supply = this.smoothed(
      this.pointMins.map((min) =>
        sumOf(this.fleet.trucks, ({ spec, hasFinished }) =>
          hasFinished ? 0 : steps.workingMin(spec, min, min + spanMin),
        ),
      ),
    )
    for (let round = 0; round < ROUNDS; round++) {
      const bought = new Float64Array(POINTS)
      for (const own of this.buyers) {
        this.chooseTimes(own)
        this.buy(own, bought)
      }
      const step = 0.5 * (1 - round / ROUNDS)
      for (const [point, demand] of this.smoothed(bought).entries()) {
        // Queues grow steeply as the trucks' time is used up.
        const use = demand / Math.max(spanMin, supply[point])
        const wanted = waitPerMin * (MARKET.leastPrice + (use / MARKET.busyUse) ** MARKET.steepness)
        prices[point] += step * Math.min(2 * waitPerMin, wanted - prices[point])
      }
    }
    for (const own of this.buyers) this.chooseTimes(own)
    const sums = this.busyCost.values
    for (let point = 1; point < POINTS; point++)
      sums[point] = sums[point - 1] + (spanMin * (prices[point - 1] + prices[point])) / 2
  }

  /** From a harvester's last tank back to its first. Near a tie it does either, which steadies prices. */
  private chooseTimes(own: Buyer[]): void {
    const prices = this.pricePerMin.values
    const tieCost = MARKET.tieMin * this.waitPerMin + 1e-9
    for (let at = own.length - 1; at >= 0; at--) {
      const { tank, nextFullMins, ownCosts, waitCosts, chances } = own[at]
      const next = at + 1 < own.length ? own[at + 1].costToGo : undefined
      const { values } = own[at].costToGo
      for (let point = POINTS - 1; point >= 0; point--) {
        const rest = next ? next.at(nextFullMins[point]) : 0
        const ifServed = prices[point] * tank.truckMin + ownCosts[point] + rest
        const gain = point + 1 < POINTS ? waitCosts[point] + values[point + 1] - ifServed : tieCost
        const chance = gain >= tieCost ? 1 : gain <= -tieCost ? 0 : (1 + gain / tieCost) / 2
        chances[point] = chance
        values[point] = ifServed + (1 - chance) * gain
      }
    }
  }

  /** Adds the truck minutes that one harvester is expected to buy at each point. */
  private buy(own: Buyer[], bought: Float64Array): void {
    if (!own.length) return
    const first = own[0].tank
    let [filling, nextFilling] = [this.newCurve(), this.newCurve()]
    filling.add(fullMin(this.fleet, first, first.harvester.resource.atStart.freeMin), 1)
    for (const { tank, chances, nextFullMins } of own) {
      let waiting = 0
      for (let point = 0; point < POINTS; point++) {
        waiting += filling.values[point]
        if (waiting < 1e-3) continue
        const served = waiting * chances[point]
        waiting -= served
        bought[point] += served * tank.truckMin
        nextFilling.add(nextFullMins[point], served)
      }
      filling.values.fill(0)
      ;[filling, nextFilling] = [nextFilling, filling]
    }
  }

  /** A truck's work for one tank is spread over some minutes around it. */
  private smoothed(values: ArrayLike<number>): number[] {
    const reach = 1 + MARKET.smoothingMin / this.spanMin
    return this.pointMins.map((_, point) => {
      let [sum, weights] = [0, 0]
      const last = Math.min(POINTS - 1, point + reach)
      for (let other = Math.max(0, Math.ceil(point - reach)); other <= last; other++) {
        const weight = reach - Math.abs(other - point)
        sum += weight * values[other]
        weights += weight
      }
      return sum / weights
    })
  }
}
