// The day's rules, written once: how long each step takes, when it may start, and who may do it.
// `Simulation` and the search both call these. The checker has its own code, on purpose.
import { CRUMB_T } from '../model/grain.ts'
import { earliestCommonStart, earliestStart, INSTANT_MIN, minutesOff } from '../model/time-off.ts'
import type { Day, DayField, DayHarvester, DayMachine, DayStation, DayTruck } from './day.ts'

export function driveMin(machine: DayMachine, km: number): number {
  return km * machine.minPerKm
}

/** The first moment from `freeMin` at which a step of this length fits around the machine's time off. */
export function stepStartMin(machine: DayMachine, freeMin: number, durationMin: number): number {
  return machine.off.length ? earliestStart(machine.off, freeMin, durationMin) : freeMin
}

/** When a machine arrives that is free to set off at `freeMin`. */
export function arrivalMin(machine: DayMachine, freeMin: number, km: number): number {
  const durationMin = driveMin(machine, km)
  return stepStartMin(machine, freeMin, durationMin) + durationMin
}

export function cutMinPerT(harvester: DayHarvester, field: DayField): number {
  return harvester.minPerHa * field.haPerT
}

export function cutStartMin(field: DayField, freeMin: number): number {
  return Math.max(freeMin, field.readyMin)
}

/** When a cut ends. Cutting pauses for time off, and `onSpell` hears of each unbroken part. */
export function cutEndMin(
  harvester: DayHarvester,
  field: DayField,
  fromMin: number,
  tonnes: number,
  onSpell?: (startMin: number, endMin: number, tonnes: number) => void,
): number {
  const { off } = harvester
  const minPerT = cutMinPerT(harvester, field)
  let startMin = fromMin
  let leftT = tonnes
  for (let index = 0; index < off.length; index++) {
    const beforeT = (off[index].startMin - startMin) / minPerT
    if (beforeT >= leftT - CRUMB_T) break
    if (beforeT > CRUMB_T) {
      onSpell?.(startMin, off[index].startMin, beforeT)
      leftT -= beforeT
    }
    startMin = Math.max(startMin, off[index].endMin)
  }
  const endMin = startMin + leftT * minPerT
  onSpell?.(startMin, endMin, leftT)
  return endMin
}

/** The minutes between two moments that are not time off. Standing still in them counts as waiting. */
export function workingMin(machine: DayMachine, fromMin: number, toMin: number): number {
  return toMin - fromMin - (machine.off.length ? minutesOff(machine.off, fromMin, toMin) : 0)
}

/** How much a harvester cuts between two moments, if neither its tank nor its field stops it. */
export function cuttableT(
  harvester: DayHarvester,
  field: DayField,
  fromMin: number,
  toMin: number,
): number {
  const minutes = workingMin(harvester, cutStartMin(field, fromMin), toMin)
  return Math.max(0, minutes) / cutMinPerT(harvester, field)
}

/** How much of `tonnes` goes into this room. Rounding error never leaves a crumb behind. */
export function fittingT(tonnes: number, roomT: number): number {
  return tonnes <= roomT + CRUMB_T ? tonnes : roomT
}

export function transferMin(harvester: DayHarvester, tonnes: number): number {
  return harvester.couplingMin + tonnes * harvester.unloadMinPerT
}

/** `metMin` is when both machines are in the field and free. */
export function transferStartMin(
  harvester: DayHarvester,
  truck: DayTruck,
  metMin: number,
  durationMin: number,
): number {
  if (!harvester.off.length && !truck.off.length) return metMin
  return earliestCommonStart(harvester.off, truck.off, metMin, durationMin)
}

/** `readyMin` is when the truck is at the station and a bay is free. */
export function tipStartMin(truck: DayTruck, station: DayStation, readyMin: number): number {
  if (!truck.off.length && !station.off.length) return readyMin
  return earliestCommonStart(truck.off, station.off, readyMin, station.tipMin)
}

/** Whether the harvester may still be cutting at this moment. */
export function mayCut(harvester: DayHarvester, untilMin: number): boolean {
  return untilMin <= harvester.outFromMin + INSTANT_MIN
}

/** Whether the truck may start to load in this field at this moment. */
export function mayLoad(truck: DayTruck, field: DayField, startMin: number): boolean {
  return startMin < truck.outFromMin && truck.capacityT <= field.maxTruckT
}

/** Whether a tip may start at this station at this moment. */
export function mayTip(station: DayStation, startMin: number): boolean {
  return startMin < station.closedFromMin
}

/** Whether a later end of the day can cost more. */
export function isFinishPriced(day: Day): boolean {
  return finishCost(day, Number.MAX_SAFE_INTEGER) > 0
}

/** What it costs that the day's last tip ends at this moment. */
export function finishCost({ scenario }: Day, finishMin: number): number {
  const { costs, endMin = Infinity } = scenario
  return (costs.finishPerH * finishMin + costs.overtimePerH * Math.max(0, finishMin - endMin)) / 60
}
