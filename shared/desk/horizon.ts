// The part of the day that is planned again after each report.
import { CRUMB_T, timeSlots } from '../model/grain.ts'
import { copyOfState, fixedRouteOf, openFieldsOf, type DayState } from '../simulation/day-state.ts'
import * as steps from '../simulation/steps.ts'

/** The state with each open field given to the harvester whose route has it. */
export function withRoutes(state: DayState, routes: readonly (readonly number[])[]): DayState {
  const routed = copyOfState(state)
  const open = new Set(openFieldsOf(state))
  for (const [index, harvester] of routed.harvesters.entries()) {
    if (state.day.harvesters[index].outFromMin <= state.nowMin) continue
    harvester.nextFields.push(...(routes[index] ?? []).filter((field) => open.delete(field)))
  }
  return routed
}

/** For each field on a route, the tanks that are still to be fetched from it. */
export function tanksLeftIn(routed: DayState): number[] {
  const tanks = routed.standingT.map(() => 0)
  for (const [index, harvester] of routed.harvesters.entries()) {
    const { tankT } = routed.day.harvesters[index]
    for (const field of fixedRouteOf(harvester)) {
      const heldT = field === harvester.field ? harvester.tankT : 0
      const standingT = routed.standingT[field]
      const isDraining = heldT > 0 && harvester.isPartDrained && standingT > CRUMB_T
      tanks[field] = isDraining
        ? 1 + timeSlots(standingT, tankT)
        : timeSlots(standingT + heldT, tankT)
    }
  }
  return tanks
}

/** Keeps room at a station for the later grain that can go nowhere else. */
function reserveRoom(near: DayState, whole: DayState): void {
  const { day } = whole
  if (day.stations.every(({ capacityT }) => capacityT === Infinity)) return
  for (const [field, { lot }] of day.fields.entries()) {
    const takers = day.stationsFor(lot, field)
    if (takers.length === 1)
      near.stations[takers[0]].takenT += whole.standingT[field] - near.standingT[field]
  }
}

/** A routed state with only the tanks that would be full by `untilMin` if no harvester had to wait. */
export function horizonOf(routed: DayState, untilMin: number): DayState {
  const { day } = routed
  const near = { ...copyOfState(routed), standingT: routed.standingT.map(() => 0) }
  for (const [index, harvester] of near.harvesters.entries()) {
    const spec = day.harvesters[index]
    let { place, freeMin: min, tankT: heldT } = harvester
    for (const field of fixedRouteOf(harvester)) {
      const ground = day.fields[field]
      min = steps.cutStartMin(ground, steps.arrivalMin(spec, min, day.km(place, field)))
      place = field
      if (harvester.isPartDrained && field === harvester.field) heldT = 0
      for (let leftT = routed.standingT[field]; leftT > 0 && min <= untilMin;) {
        const tonnes = steps.fittingT(leftT, spec.tankT - heldT)
        min = steps.cutEndMin(spec, ground, min, tonnes)
        // The tank that is being filled is always planned for.
        const isFirst = field === harvester.field && leftT === routed.standingT[field]
        if (min > untilMin && !isFirst) break
        leftT -= tonnes
        near.standingT[field] = routed.standingT[field] - leftT
        min += steps.transferMin(spec, tonnes + heldT)
        heldT = 0
      }
      heldT = 0
      if (min > untilMin) break
    }
    harvester.nextFields = harvester.nextFields.filter((field) => near.standingT[field] > 0)
  }
  reserveRoom(near, routed)
  return near
}
