import { nameOf } from '../model/labels.ts'
import { PLAN_FORMAT, type Pin, type Plan, type Steps } from '../model/plan.ts'
import type { Scenario } from '../model/scenario.ts'
import { problem, ProblemError } from '../model/problems/problem.ts'
import { checkPlan, repriced } from '../checker/check-plan.ts'
import { TOLERANCE, type Rule } from '../checker/violation.ts'
import type { DayState } from '../simulation/day-state.ts'
import { leaveLater } from '../simulation/leave-later.ts'
import { stateAfter } from '../simulation/state-after.ts'
import { planByRule, solve, unitCostOf, type Budget, type SolverOptions } from '../solver/solve.ts'
import { cheapestOf, type RuleName } from '../solver/solver-names.ts'
import { changedSheets } from './changes.ts'
import { futureOf, joined, pastOf } from './past.ts'
import { preferencesOf } from './preferences.ts'

export interface ReplanOptions extends SolverOptions {
  nowMin: number
  pins?: Pin[]
  /** Without one, the pins are carried out and nothing is searched. */
  budget?: Budget
  /** Carries on by this rule instead. */
  rule?: RuleName
}

/** With starting and saving, the answer is there within five. */
export const REPLAN_SECONDS = 3.5
/** A plan that is only unfinished breaks these. */
const UNFINISHED: Rule[] = [
  'wrong-total',
  'field-not-cut',
  'grain-left-in-tank',
  'truck-ends-loaded',
  'field-order',
  'truck-not-full',
]

function withTotals(scenario: Scenario, steps: Steps): Plan {
  const totals = { cost: 0, waitH: 0, truckKm: 0, harvesterKm: 0, finishMin: 0 }
  const plan: Plan = { format: PLAN_FORMAT, ...steps, totals }
  return { ...plan, totals: checkPlan(scenario, plan).totals }
}

function refuseIfBroken(
  code: 'pastContradicted' | 'noWayOn',
  scenario: Scenario,
  plan: Plan,
  allowed: Rule[] = [],
): void {
  const broken = checkPlan(scenario, plan).violations.filter(({ rule }) => !allowed.includes(rule))
  if (!broken.length) return
  const { machine: id = '' } = broken[0]
  const machine = [...scenario.harvesters, ...scenario.trucks].find((each) => each.id === id)
  const rules = [...new Set(broken.map(({ rule }) => rule))]
  throw new ProblemError(problem(code, { rules, machine: machine ? nameOf(machine) : id }))
}

/** A plan that is still valid, at the same cost, and lists every machine shows no sign of a change. */
function hasNothingHappened(scenario: Scenario, old: Plan, stillValid: Plan): boolean {
  return (
    Math.abs(stillValid.totals.cost - old.totals.cost) <= TOLERANCE.total &&
    old.harvesters.length === scenario.harvesters.length &&
    old.trucks.length === scenario.trucks.length
  )
}

/** Plans for the rest of the day, the most wanted first. A rule stands by in case the search fails. */
async function continuations(
  state: DayState,
  old: Plan,
  future: Steps,
  options: ReplanOptions,
): Promise<Plan[]> {
  const { nowMin, pins = [], budget, rule } = options
  const { scenario } = state.day
  const byRule = leaveLater(scenario, planByRule(state, rule ?? 'nearest'))
  if (rule) return [byRule]
  const unitCost = unitCostOf(scenario, old)
  // Before the day begins, nobody has been told anything.
  const preferences = preferencesOf(state, future, pins, nowMin > 0 ? unitCost : 0)
  const start = { outdated: future, preferences, unitCost, heat: 'full' as const }
  const searched = await solve(state, budget, start, options)
  return budget && !pins.length ? [searched, byRule] : [searched]
}

async function bestPlan(scenario: Scenario, old: Plan, options: ReplanOptions): Promise<Plan> {
  const { nowMin, pins = [], rule } = options
  const hasSamePins = JSON.stringify(pins) === JSON.stringify(old.pins ?? [])
  const kept = hasSamePins && !rule ? repriced(scenario, old) : undefined
  // With pins, the dispatcher is asking for the rest to be planned around them.
  if (kept && nowMin > 0 && !pins.length && hasNothingHappened(scenario, old, kept)) return kept

  const past = pastOf(old, nowMin, scenario)
  const whole = (rest: Steps): Plan => withTotals(scenario, joined(scenario, past, rest))
  refuseIfBroken('pastContradicted', scenario, whole({ harvesters: [], trucks: [] }), UNFINISHED)
  const state = stateAfter(scenario, past, nowMin)
  const plans = (await continuations(state, old, futureOf(old, past), options)).map(whole)
  const valid = [kept, plans.find((plan) => repriced(scenario, plan))].filter((plan) => !!plan)
  if (!valid.length) refuseIfBroken('noWayOn', scenario, plans[0])
  return cheapestOf(valid)
}

/**
 * Plans the rest of a day whose scenario may have changed. What has happened stays as it is, and
 * drivers' stops change only where that saves enough. At minute 0 it plans around the pins.
 */
export async function replan(scenario: Scenario, old: Plan, options: ReplanOptions): Promise<Plan> {
  const { nowMin, pins = [] } = options
  const plan = await bestPlan(scenario, old, options)
  const changed = changedSheets(old, plan, nowMin)
  const revision =
    nowMin > 0 ? { number: (old.revision?.number ?? 0) + 1, nowMin, changed } : undefined
  return { ...plan, pins: pins.length ? pins : undefined, revision }
}
