import { sumOf } from '../../../model/grain.ts'
import { Random } from '../../../model/random.ts'
import type { Stage } from '../annealer.ts'
import { clockMs, shareOf, type Budget } from '../budget.ts'
import type { Fleet } from '../fleet.ts'
import type { Task } from '../task.ts'
import { toSolution, type Solution } from '../visit.ts'
import { Branching } from './branching.ts'
import { Layer } from './layer.ts'
import { Outlook } from './outlook.ts'
import { PartPlan } from './part-plan.ts'
import { tanksOf, type Tank } from './tanks.ts'
import { BEAM } from './tuning.ts'

/** The clock is read once for so many plans. A layer has at least as many. */
const PLANS_PER_BATCH = 4
/** Of the numbers that hold one layer's plans: 32 MB. */
const MOST_NUMBERS = 4e6
/** A tonne too much at a station, in visits' costs. */
const EXCESS_PRICE = 10

/** The plans of one layer that the search went on with. */
interface Kept {
  parents: number[]
  choices: number[]
}

/** Its estimate of the rest knows no promises to drivers, and no part loads that must add up. */
export function suitsBeam({ state, preferences, isPartOfDay }: Task): boolean {
  const { mustReturnFull, mustFillTank, mustEmptyTank } = state.day.rules
  if (preferences || isPartOfDay) return false
  if (mustReturnFull && !(mustFillTank && mustEmptyTank)) return false
  return state.harvesters.length + state.trucks.length <= BEAM.mostMachines
}

function visitCountOf({ trucks, mustReturnFull }: Fleet, tanks: Tank[]): number {
  if (!mustReturnFull) return tanks.length
  // Nearly every trip ends with a split tank.
  const tonnes = sumOf(tanks, (tank) => tank.tonnes)
  return tanks.length + tonnes / Math.min(...trucks.map(({ spec }) => spec.capacityT))
}

/**
 * Builds a day visit by visit, for given routes. At each step it goes on with as many of the most
 * promising part plans as the budget allows.
 */
export class BeamSearch {
  private readonly startedAt = clockMs()
  private readonly fleet: Fleet
  private readonly tanks: Tank[][]
  private readonly plan: PartPlan
  private readonly branching: Branching
  private readonly excessPerT: number
  private readonly history: Kept[] = []
  /** The states of the plans that were kept last, and of those that are being kept. */
  private before: Float64Array = new Float64Array(0)
  private states: Float64Array
  private best = { cost: Infinity, visits: 0, index: 0 }
  private moves = 0

  constructor(
    fleet: Fleet,
    routes: number[][],
    { unitCost, seed }: Pick<Stage, 'unitCost' | 'seed'>,
  ) {
    this.fleet = fleet
    this.tanks = tanksOf(fleet, routes)
    this.plan = new PartPlan(fleet, this.tanks)
    this.excessPerT = EXCESS_PRICE * unitCost
    const outlook = new Outlook(fleet, this.tanks, new Random(seed))
    this.branching = new Branching(fleet, this.tanks, this.plan, outlook, this.excessPerT)
    this.states = new Float64Array(PLANS_PER_BATCH * this.plan.size)
  }

  run(budget: Budget): Solution {
    const visits = visitCountOf(this.fleet, this.tanks.flat())
    let [layer, next] = [new Layer(), new Layer()]
    this.plan.writeTo(this.states, 0)
    this.branching.branch(0, layer)
    for (let done = 0; !layer.isEmpty; done++) {
      const spent = shareOf(budget, this.moves, this.startedAt)
      this.extend(layer, next, budget, spent + (1 - spent) / Math.max(2, visits - done))
      layer.clear()
      ;[layer, next] = [next, layer]
    }
    return this.bestSolution()
  }

  /** Goes on with a layer's plans, best first, until this share of the budget is spent. */
  private extend(layer: Layer, next: Layer, budget: Budget, untilShare: number): void {
    const { plan, history } = this
    const { size } = plan
    const kept: Kept = { parents: [], choices: [] }
    history.push(kept)
    ;[this.before, this.states] = [this.states, this.before]
    for (let count = 0; (count + 1) * size <= MOST_NUMBERS; count++) {
      const isBatchDone = count > 0 && count % PLANS_PER_BATCH === 0
      if (isBatchDone && shareOf(budget, this.moves, this.startedAt) >= untilShare) return
      const index = layer.take()
      if (index < 0) return
      kept.parents.push(layer.parents[index])
      kept.choices.push(layer.choices[index])
      plan.readFrom(this.before, layer.parents[index] * size)
      plan.take(layer.choices[index])
      this.makeRoom((count + 1) * size)
      plan.writeTo(this.states, count * size)
      this.moves += BEAM.movesPerPlan
      if (this.branching.branch(count, next)) continue
      const cost = plan.closedCost(this.excessPerT)
      if (cost < this.best.cost) this.best = { cost, visits: history.length, index: count }
    }
  }

  private makeRoom(length: number): void {
    if (length <= this.states.length) return
    const larger = new Float64Array(Math.min(MOST_NUMBERS, 2 * length))
    larger.set(this.states)
    this.states = larger
  }

  private bestSolution(): Solution {
    const choices: number[] = []
    for (let { visits, index } = this.best; visits > 0; visits--) {
      const kept = this.history[visits - 1]
      choices.unshift(kept.choices[index])
      index = kept.parents[index]
    }
    const plan = new PartPlan(this.fleet, this.tanks)
    return choices.flatMap((choice) => {
      plan.take(choice)
      return toSolution([plan.visit])
    })
  }
}
