import { stepsOf, type Plan, type Step } from '../model/plan.ts'
import type { MachineKind } from '../model/scenario.ts'

/** A stop that moves by less than this is not worth a new sheet. */
export const NOTICED_MIN = 5

export type Stop = Extract<Step, { kind: 'transfer' | 'tip' }>

export const placeOfStop = (stop: Stop): string => (stop.kind === 'tip' ? stop.station : stop.field)
export const partnerOf = (stop: Stop): string =>
  'truck' in stop ? stop.truck : 'harvester' in stop ? stop.harvester : ''

export function stopsFrom(plan: Plan, kind: MachineKind, id: string, nowMin: number): Stop[] {
  return stepsOf<Step>(plan[kind], id).filter(
    (step): step is Stop =>
      (step.kind === 'transfer' || step.kind === 'tip') && step.startMin >= nowMin,
  )
}

/** The machines whose sheets differ from now on. */
export function changedMachines(
  before: Plan,
  after: Plan,
  kind: MachineKind,
  nowMin: number,
): string[] {
  const isSame = (a: Stop, b: Stop): boolean =>
    placeOfStop(a) === placeOfStop(b) &&
    partnerOf(a) === partnerOf(b) &&
    Math.abs(a.startMin - b.startMin) < NOTICED_MIN
  return after[kind]
    .map(({ id }) => id)
    .filter((id) => {
      const [old, next] = [before, after].map((plan) => stopsFrom(plan, kind, id, nowMin))
      return old.length !== next.length || old.some((stop, at) => !isSame(stop, next[at]))
    })
}

export function changedSheets(
  before: Plan,
  after: Plan,
  nowMin: number,
): Record<MachineKind, string[]> {
  return {
    harvesters: changedMachines(before, after, 'harvesters', nowMin),
    trucks: changedMachines(before, after, 'trucks', nowMin),
  }
}
