// The units of a large field are alike, so a solver may take them in any order. People expect 1, 2, 3.
import { distancesOf } from '../model/distance.ts'
import { allSteps, type Plan, type Step } from '../model/plan.ts'
import type { Field, Scenario } from '../model/scenario.ts'

function placesOf(step: Step): string[] {
  if (step.kind === 'drive') return [step.from, step.to]
  return [step.kind === 'tip' ? step.station : step.field]
}

/** The places that a machine has set off for, or worked at, before this time. */
export function placesReachedBy(plan: Plan, nowMin: number): Set<string> {
  return new Set(allSteps(plan).flatMap((step) => (step.startMin < nowMin ? placesOf(step) : [])))
}

/** Groups of units that can trade places in the plan without changing any time or cost. */
function interchangeableUnits(scenario: Scenario, plan: Plan): Field[][] {
  const fixed = new Set([
    ...placesReachedBy(plan, plan.revision?.nowMin ?? 0),
    ...(plan.pins ?? []).map(({ field }) => field),
    ...scenario.harvesters.flatMap(({ fields }) => fields),
    ...[...scenario.harvesters, ...scenario.trucks].map(({ start }) => start),
  ])
  const units = scenario.fields.filter(
    ({ id, nameSuffix, seasonFieldId }) => (nameSuffix ?? seasonFieldId) && !fixed.has(id),
  )
  const groups = Map.groupBy(units, (unit) => {
    const { recordId, areaHa, yieldTPerHa, lot, readyMin, maxTruckT, position } = unit
    return JSON.stringify([recordId, areaHa, yieldTPerHa, lot, readyMin, maxTruckT, position])
  })
  const km = distancesOf(scenario)
  const places = [...scenario.stations, ...scenario.fields].map(({ id }) => id)
  const liesAt = ({ id: a }: Field, { id: b }: Field): boolean =>
    km(a, b) === km(b, a) &&
    places.every(
      (to) => to === a || to === b || (km(a, to) === km(b, to) && km(to, a) === km(to, b)),
    )
  return [...groups.values()].filter(
    ([first, ...others]) => others.length > 0 && others.every((unit) => liesAt(unit, first)),
  )
}

/** The same plan, with the units of each field begun in the order in which the day lists them. */
export function withUnitsInOrder(scenario: Scenario, plan: Plan): Plan {
  const startMins = new Map<string, number>()
  for (const step of allSteps(plan)) {
    if (step.kind === 'cut' && !startMins.has(step.field)) startMins.set(step.field, step.startMin)
  }
  const startMinOf = ({ id }: Field): number => startMins.get(id) ?? 0
  const newIds = new Map(
    interchangeableUnits(scenario, plan).flatMap((units) =>
      units
        .toSorted((a, b) => startMinOf(a) - startMinOf(b))
        .map(({ id }, at) => [id, units[at].id] as const),
    ),
  )
  if ([...newIds].every(([old, id]) => old === id)) return plan

  const idOf = (id: string): string => newIds.get(id) ?? id
  function renamed<S extends Step>(step: S): S {
    if (step.kind === 'drive') return { ...step, from: idOf(step.from), to: idOf(step.to) }
    return step.kind === 'tip' ? step : { ...step, field: idOf(step.field) }
  }
  return {
    ...plan,
    harvesters: plan.harvesters.map(({ id, steps }) => ({ id, steps: steps.map(renamed) })),
    trucks: plan.trucks.map(({ id, steps }) => ({ id, steps: steps.map(renamed) })),
  }
}
