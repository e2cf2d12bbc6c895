import type { Plan } from '../../model/plan.ts'
import type { DayState } from '../../simulation/day-state.ts'
import { RULES_BEST_FIRST } from '../solver-names.ts'
import { planByRule } from './plan-by-rule.ts'

class OutOfTime extends Error {}

/**
 * The rules' plans, for a search to start from. `cheapest` always runs to its end. The others seldom
 * beat it, and are given up once `mostMs` has passed, which happens only near the size limits.
 */
export function startingPlans(state: DayState, mostMs = Infinity): Plan[] {
  const endsAt = Date.now() + mostMs
  const watchClock = (): void => {
    if (Date.now() > endsAt) throw new OutOfTime()
  }
  const [best, ...others] = RULES_BEST_FIRST
  const plans = [planByRule(state, best)]
  try {
    for (const rule of others) plans.push(planByRule(state, rule, watchClock))
  } catch (error) {
    if (!(error instanceof OutOfTime)) throw error
  }
  return plans
}
