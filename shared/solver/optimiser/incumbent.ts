import { sumOf } from '../../domain/grain.ts'
import type { Plan } from '../../domain/plan.ts'
import type { Day } from '../day.ts'
import { cheapest } from '../solver-names.ts'
import type { Priced } from './annealer.ts'
import { solutionOf } from './from-plan.ts'
import { leaveLater } from './leave-later.ts'
import { planOf } from './to-plan.ts'
import type { Solution } from './visit.ts'

/** The best that the search has, which is never worse than the plan that it began with. */
export class Incumbent {
  plan: Plan
  solution: Solution
  /** As the search reckons it, which may be a little above the plan's. */
  private reckonedCost = Infinity
  private readonly day: Day

  constructor(day: Day, start: Plan) {
    this.day = day
    this.plan = leaveLater(day.scenario, start)
    this.solution = solutionOf(day, start)
  }

  /**
   * What the trucks' decisions make a typical visit cost. Temperatures are measured in it, so that
   * the same settings serve any prices and distances.
   */
  get unitCost(): number {
    const { costs, rules } = this.day.scenario
    const { waitH, truckKm, cost } = this.plan.totals
    const transfers = sumOf(
      this.plan.trucks,
      ({ steps }) => steps.filter(({ kind }) => kind === 'transfer').length,
    )
    const avoidable =
      costs.truckPerKm * truckKm + costs.waitPerH * (waitH - (transfers * rules.couplingMin) / 60)
    return Math.max(avoidable, 0.1 * cost, 1e-3) / this.solution.length
  }

  /** Returns whether the plan has improved. */
  offer({ solution, cost }: Priced): boolean {
    if (cost >= this.reckonedCost) return false
    this.reckonedCost = cost
    // The search keeps turns at the bays; letting trucks use the gaps nearly always saves a little.
    const plan = cheapest([
      planOf(this.day, solution, 'first-gap'),
      planOf(this.day, solution, 'in-turn'),
    ])
    this.solution = solution
    if (plan.totals.cost >= this.plan.totals.cost) return false
    this.plan = leaveLater(this.day.scenario, plan)
    return true
  }
}
