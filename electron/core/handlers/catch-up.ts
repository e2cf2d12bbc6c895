// What a day under way takes over from the records and from its season's calendar.
import type { FieldPick } from '#shared/contract/days.ts'
import type { StoredScenario } from '#shared/contract/requests.ts'
import { distancesOf } from '#shared/model/distance.ts'
import { allSteps, type Plan } from '#shared/model/plan.ts'
import { withCopiedRows } from '#shared/model/references.ts'
import type { DayEvent } from '#shared/model/report.ts'
import type { Scenario } from '#shared/model/scenario.ts'
import type { Fact } from '#shared/records/facts.ts'
import { placesReachedBy } from '#shared/records/unit-order.ts'
import { calendarMoves } from '#shared/season/follow-day.ts'
import { ROAD_FACT } from '../storage/day-roads.ts'
import type { Store } from '../storage/store.ts'

export interface CatchUp {
  /** With the new figures of the fields that are not yet begun. */
  scenario: Scenario
  /** All changes in the records, taken or not. */
  changes: Fact[]
  picks: FieldPick[]
  events: DayEvent[]
}

/** The ways that have been driven keep their lengths, and the fields that were reached their limits. */
function keepPastWays(scenario: Scenario, planned: Scenario, plan: Plan, nowMin: number): void {
  const { places = [], km = [] } = scenario.distances ?? {}
  const [kmBefore, reached] = [distancesOf(planned), placesReachedBy(plan, nowMin)]
  for (const step of allSteps(plan)) {
    if (step.kind === 'drive' && step.startMin < nowMin)
      km[places.indexOf(step.from)][places.indexOf(step.to)] = kmBefore(step.from, step.to)
  }
  for (const [at, field] of scenario.fields.entries())
    if (reached.has(field.id)) field.maxTruckT = planned.fields[at].maxTruckT
}

/** Machines, stations and begun fields keep their figures, because the past was worked with those. */
export function catchUp(
  store: Store,
  { id, season: link }: StoredScenario,
  planned: Scenario,
  plan: Plan,
  nowMin: number,
): CatchUp {
  const scenario = withCopiedRows(planned)
  const changes = store.days.changedFacts(id, scenario)
  const reached = placesReachedBy(plan, nowMin)
  for (const fact of changes) {
    if (!fact.isLabel && fact.fieldIds?.every((fieldId) => !reached.has(fieldId))) fact.take()
  }
  const roads = changes.find((fact) => fact.id === ROAD_FACT)
  if (roads) {
    roads.take()
    keepPastWays(scenario, planned, plan, nowMin)
  }
  const moves = link && calendarMoves(store.seasons.get(link.id).season, link.date, scenario)
  const leavingIds = moves?.leaving.flatMap(({ rowIds }) => rowIds) ?? []
  return {
    scenario,
    changes,
    picks: moves?.joining.map((field) => ({ seasonFieldId: field.id })) ?? [],
    events: leavingIds.map((rowId) => ({ kind: 'fieldDropped', id: rowId })),
  }
}
