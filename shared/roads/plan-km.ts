import { originFinder } from '../model/distance-origins.ts'
import { distancesOf } from '../model/distance.ts'
import { allSteps, type Plan } from '../model/plan.ts'
import type { Scenario } from '../model/scenario.ts'

export type PlanKm = Record<'measured' | 'typed' | 'estimated', number>

/** How far all machines drive, by how well those distances are known. */
export function planKm(scenario: Scenario, plan: Plan): PlanKm {
  const [kmBetween, originOf] = [distancesOf(scenario), originFinder(scenario.distances)]
  // The rest of a field that was broken off lies where its first part does.
  const firstParts = new Map(scenario.fields.map(({ id, partOf }) => [id, partOf]))
  const km: PlanKm = { measured: 0, typed: 0, estimated: 0 }
  for (const step of allSteps(plan)) {
    if (step.kind !== 'drive') continue
    const [from, to] = [step.from, step.to].map((id) => firstParts.get(id) ?? id)
    const origin = originOf(from, to)
    km[origin === 'records' ? 'typed' : origin] += kmBetween(step.from, step.to)
  }
  return km
}
