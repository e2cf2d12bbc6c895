import type { Field, Scenario } from './scenario.ts'

/** Less than a gram is rounding error, not grain. */
export const CRUMB_T = 1e-6

export function tonnesOf(field: Pick<Field, 'areaHa' | 'yieldTPerHa'>): number {
  return field.areaHa * field.yieldTPerHa
}

/** The paper's time slots: how many tanks a field fills in mode 1. */
export function timeSlots(tonnes: number, tankT: number): number {
  return Math.max(1, Math.ceil((tonnes - CRUMB_T) / tankT))
}

export function sumOf<T>(items: readonly T[], valueOf: (item: T) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0)
}

/** Tonnes of each lot. Fields without a lot are one lot together, under `undefined`. */
export function tonnesByLot(scenario: Scenario): Map<string | undefined, number> {
  const tonnes = new Map<string | undefined, number>()
  for (const field of scenario.fields) {
    tonnes.set(field.lot, (tonnes.get(field.lot) ?? 0) + tonnesOf(field))
  }
  return tonnes
}

/** Roughly how many tanks a day fills, as a measure of its size. */
export function tankLoadsOf({ fields, harvesters }: Scenario): number {
  return sumOf(fields, (field) => timeSlots(tonnesOf(field), harvesters[0].tankT))
}

/** Trucks are overloaded now and then, but not by this factor. Jin typed as kg are twice too much. */
const MOST_OVERLOAD = 1.6

/** False if either is not known. */
export function isTooHeavy(loadT: number | undefined, capacityT: number | undefined): boolean {
  return (loadT ?? 0) > MOST_OVERLOAD * (capacityT ?? Infinity)
}
