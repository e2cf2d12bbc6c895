import { sumOf, timeSlots, tonnesOf } from '#shared/model/grain.ts'
import { ProblemError } from '#shared/model/problems/problem.ts'
import type { Scenario } from '#shared/model/scenario.ts'
import { morningOf } from '#shared/simulation/day-state.ts'
import { forbiddenStepsIn } from '#shared/simulation/forbidden-steps.ts'
import { planByRule } from '#shared/solver/solve.ts'
import { RULE_NAMES, type RuleName } from '#shared/solver/solver-names.ts'
import type { SolvedPlan } from '../jobs/protocol.ts'

/** Up to each size, its rules take less time than starting a process does. */
const SIZES: { loads: number; machines: number; rules: readonly RuleName[] }[] = [
  { loads: 600, machines: 60, rules: RULE_NAMES },
  { loads: 4000, machines: 200, rules: ['cheapest'] },
]

function quickRules({ fields, harvesters, trucks }: Scenario): readonly RuleName[] {
  const smallestT = Math.min(
    ...harvesters.map(({ tankT }) => tankT),
    ...trucks.map(({ capacityT }) => capacityT),
  )
  const loads = sumOf(fields, (field) => timeSlots(tonnesOf(field), smallestT))
  const machines = harvesters.length + trucks.length
  return SIZES.find((most) => loads <= most.loads && machines <= most.machines)?.rules ?? []
}

/** The rules' plans that can be had before the optimiser starts. None for a very large day. */
export function firstPlans(scenario: Scenario): SolvedPlan[] {
  const rules = quickRules(scenario)
  if (!rules.length) return []
  const morning = morningOf(scenario)
  try {
    return rules
      .map((solver): SolvedPlan => ({ solver, mode: 1, plan: planByRule(morning, solver) }))
      .filter(({ plan }) => !forbiddenStepsIn(morning.day, plan))
  } catch (error) {
    // The job meets the same problem, and reports it.
    if (error instanceof ProblemError) return []
    throw error
  }
}
