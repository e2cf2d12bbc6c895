export const SOLVER_NAMES = ['nearest', 'paper-a', 'paper-b'] as const
export type SolverName = (typeof SOLVER_NAMES)[number]

/** Savings are measured against dispatch by phone. */
export const BASELINE_SOLVER: SolverName = 'nearest'

/** The first of the cheapest. */
export function cheapest<T extends { totals: { cost: number } }>(
  plans: readonly T[],
): T | undefined {
  return plans.toSorted((a, b) => a.totals.cost - b.totals.cost)[0]
}
