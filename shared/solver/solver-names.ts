export const RULE_NAMES = ['nearest', 'paper-a', 'paper-b', 'cheapest'] as const
export type RuleName = (typeof RULE_NAMES)[number]

/** The order in which to run them: the others seldom beat `cheapest`. */
export const RULES_BEST_FIRST: readonly RuleName[] = [
  'cheapest',
  ...RULE_NAMES.filter((rule) => rule !== 'cheapest'),
]

export const SOLVER_NAMES = ['optimise', ...RULE_NAMES] as const
export type SolverName = (typeof SOLVER_NAMES)[number]

/** How a saved plan came about. */
export const PLAN_SOURCES = [...SOLVER_NAMES, 'sturdy', 'replan', 'manual'] as const
export type PlanSource = (typeof PLAN_SOURCES)[number]

/** Savings are measured against a skilled dispatcher who has no plan. */
export const BASELINE_SOLVER: RuleName = 'cheapest'

/** The first of the cheapest. The list must not be empty. */
export function cheapestOf<T extends { totals: { cost: number } }>(plans: readonly T[]): T {
  return plans.reduce((best, plan) => (plan.totals.cost < best.totals.cost ? plan : best))
}
