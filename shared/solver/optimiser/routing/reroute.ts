import type { Day } from '../../day.ts'
import { planByRule } from '../../rules/plan-by-rule.ts'
import type { Effort } from '../effort.ts'
import { Fleet } from '../fleet.ts'
import { solutionOf } from '../from-plan.ts'
import type { Solution } from '../visit.ts'
import { RouteSearch } from './route-search.ts'

/** A fresh start with better routes for the harvesters, and trucks sent as by phone. */
export function reroute(day: Day, start: Solution, effort: Effort, seed: number): Solution {
  const { scenario } = day
  const byHarvester = Map.groupBy(start, (visit) => visit.harvester)
  const before = scenario.harvesters.map((_, index) => [
    ...new Set(byHarvester.get(index)?.map((visit) => visit.field)),
  ])
  const routes = new RouteSearch(new Fleet(day), before, seed).run(effort)
  const harvesters = scenario.harvesters.map((harvester, index) => ({
    ...harvester,
    start: day.placeIds[day.harvesters[index].startPlace],
    fields: routes[index].map((field) => day.placeIds[field]),
  }))
  return solutionOf(day, planByRule({ ...scenario, harvesters }, 'nearest'))
}
