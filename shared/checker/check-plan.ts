import { sumOf } from '../model/grain.ts'
import { stepsOf, type Plan, type Totals } from '../model/plan.ts'
import type { Scenario } from '../model/scenario.ts'
import { problem, ProblemError } from '../model/problems/problem.ts'
import { fleetViolations } from './fleet-violations.ts'
import { HarvesterReplay } from './harvester-replay.ts'
import { Ledger } from './ledger.ts'
import { TruckReplay } from './truck-replay.ts'
import { TOLERANCE, type Rule, type Violation } from './violation.ts'

export interface MachineCost {
  id: string
  tonnes: number
  km: number
  cost: number
}

/** The machines' costs and the two costs of the day's length add up to the total. */
export interface Breakdown {
  harvesters: (MachineCost & { waitH: number })[]
  trucks: (MachineCost & { trips: number })[]
  finishCost: number
  overtimeCost: number
}

export interface Verdict {
  violations: Violation[]
  /** Worked out from the steps, whatever the plan claims. */
  totals: Totals
  breakdown: Breakdown
}

const TOTAL_KEYS = ['cost', 'waitH', 'truckKm', 'harvesterKm', 'finishMin'] as const

/** The rules that a plan breaks, each once. A wrong total does not count, since prices may change. */
export function brokenRulesOf({ violations }: Verdict): Rule[] {
  return [...new Set(violations.map(({ rule }) => rule))].filter((rule) => rule !== 'wrong-total')
}

/** The plan with its totals under this scenario's prices, if it keeps the scenario's rules. */
export function repriced(scenario: Scenario, plan: Plan): Plan | undefined {
  const verdict = checkPlan(scenario, plan)
  return brokenRulesOf(verdict).length ? undefined : { ...plan, totals: verdict.totals }
}

/** Replays a plan against a valid scenario. It shares no timing or costing with the solvers. */
export function checkPlan(scenario: Scenario, plan: Plan): Verdict {
  const { costs, endMin = Infinity } = scenario
  const ledger = new Ledger(scenario)

  const harvesters = scenario.harvesters.map((harvester) => {
    const steps = stepsOf(plan.harvesters, harvester.id)
    const { waitH, drivenKm, harvestedT } = new HarvesterReplay(harvester, steps, ledger).run()
    const cost = costs.waitPerH * waitH + costs.harvesterPerKm * drivenKm
    return { id: harvester.id, tonnes: harvestedT, waitH, km: drivenKm, cost }
  })
  const trucks = scenario.trucks.map((truck) => {
    const steps = stepsOf(plan.trucks, truck.id)
    const { drivenKm, deliveredT, trips } = new TruckReplay(truck, steps, ledger).run()
    return {
      id: truck.id,
      tonnes: deliveredT,
      trips,
      km: drivenKm,
      cost: costs.truckPerKm * drivenKm,
    }
  })

  const finishMin = ledger.tips.reduce((latest, tip) => Math.max(latest, tip.endMin), 0)
  const finishCost = (costs.finishPerH * finishMin) / 60
  const overtimeCost = (costs.overtimePerH * Math.max(0, finishMin - endMin)) / 60
  const totals: Totals = {
    cost: sumOf([...harvesters, ...trucks], (machine) => machine.cost) + finishCost + overtimeCost,
    waitH: sumOf(harvesters, (harvester) => harvester.waitH),
    truckKm: sumOf(trucks, (truck) => truck.km),
    harvesterKm: sumOf(harvesters, (harvester) => harvester.km),
    finishMin,
  }

  const violations = [...ledger.violations, ...fleetViolations(ledger, plan)]
  for (const key of TOTAL_KEYS) {
    const [found, expected] = [plan.totals[key], totals[key]]
    if (Math.abs(found - expected) <= TOLERANCE.total) continue
    violations.push({ rule: 'wrong-total', subject: key, found, expected })
  }
  return { violations, totals, breakdown: { harvesters, trucks, finishCost, overtimeCost } }
}

/** A solver breaks these only when it finds no way round them, so they are no fault of the program. */
const LIMITS_OF_THE_DAY: Rule[] = ['machine-out', 'station-closed', 'truck-too-heavy']

/** The gate before a plan is saved, shown or printed. */
export function requireValid(scenario: Scenario, plan: Plan): Verdict {
  const verdict = checkPlan(scenario, plan)
  if (!verdict.violations.length) return verdict
  const rules = [...new Set(verdict.violations.map((violation) => violation.rule))]
  if (rules.every((rule) => LIMITS_OF_THE_DAY.includes(rule)))
    throw new ProblemError(problem('noWayOn', { rules, machine: '' }))
  throw new ProblemError(problem('planRejected', { rules }))
}
