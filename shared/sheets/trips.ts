// A truck's steps as its driver thinks of them: trips, each ending at a station.
import { sumOf } from '../model/grain.ts'
import type { StepOf, TruckStep } from '../model/plan.ts'
import type { TimeOff } from '../model/scenario.ts'
import type { Directory, SheetMachine, SheetPlace } from './directory.ts'
import { changeOfAll, type Change, type Changes } from './stop-changes.ts'
import {
  breaksBetween,
  departureOf,
  runsOf,
  SLIVER_T,
  type Departure,
  type StretchOptions,
} from './stretches.ts'

interface StopBase {
  place: SheetPlace
  departure: Departure
  /** When loading or tipping begins. */
  startMin: number
  tonnes: number
  /** Slivers to collect on the way here. `departure` is for the first of them. */
  via: LoadStop[]
  change?: Change
}

/** All that a truck takes in a field before it drives on. */
export interface LoadStop extends StopBase {
  kind: 'load'
  harvester: SheetMachine
  tanks: number
}

export interface TipStop extends StopBase {
  kind: 'tip'
}

export type TripStop = LoadStop | TipStop

/** Plain data, with every name looked up: enough to word, draw or print the trip. */
export interface Trip {
  truck: SheetMachine
  /** Counts the truck's trips of the day, from 1. */
  number: number
  /** Whose grain it is, as far as that is the same for the whole load. */
  grain: Pick<SheetPlace, 'owner' | 'phone' | 'lot'>
  /** What was loaded before the first of these stops. */
  onBoardT: number
  stops: TripStop[]
  /** Time off since the trip before, and during this one. */
  breaks: TimeOff[]
  /** On the day's last trip: when the truck is done. */
  finishMin?: number
}

export interface TripOptions extends StretchOptions {
  /** The number of the trip that the steps begin in. */
  firstNumber?: number
}

type Work = StepOf<TruckStep, 'transfer' | 'tip'>

const isWork = (step: TruckStep): step is Work => step.kind !== 'drive'

/** One stop, from the drives that lead to it and the work done there. */
function stopOf(
  directory: Directory,
  steps: TruckStep[],
  fromMin: number,
  changes?: Changes,
): TripStop {
  const work = steps.filter(isWork)
  const [first] = work
  const common = {
    departure: departureOf(steps.find((step) => step.kind === 'drive')?.startMin, fromMin),
    startMin: first.startMin,
    tonnes: sumOf(work, (step) => step.tonnes),
    via: [],
    change: changeOfAll(work, changes),
  }
  if (first.kind === 'tip') return { ...common, kind: 'tip', place: directory.place(first.station) }
  return {
    ...common,
    kind: 'load',
    place: directory.place(first.field),
    harvester: directory.machine('harvesters', first.harvester),
    tanks: Math.max(1, work.filter((step) => step.tonnes >= SLIVER_T).length),
  }
}

/** A sliver must still be fetched, or its harvester would wait. It becomes part of the next stop. */
function withSliversFolded(stops: TripStop[]): TripStop[] {
  const folded: TripStop[] = []
  let via: LoadStop[] = []
  for (const stop of stops) {
    if (stop.kind === 'load' && stop.tonnes < SLIVER_T && stop !== stops.at(-1)) {
      via.push(stop)
      continue
    }
    const { departure } = [...via, stop].find((each) => each.departure !== 'stay') ?? stop
    const change = stop.change ?? (via.some((sliver) => sliver.change) ? 'changed' : undefined)
    folded.push({ ...stop, via, departure, change })
    via = []
  }
  return folded
}

function grainOf(fields: SheetPlace[]): Trip['grain'] {
  const shared = (key: keyof Trip['grain']): string | undefined =>
    fields.every((field) => field[key] === fields[0][key]) ? fields.at(0)?.[key] : undefined
  const hasOneOwner = new Set(fields.map((field) => field.owner)).size === 1
  return {
    owner: shared('owner'),
    phone: hasOneOwner ? shared('phone') : undefined,
    lot: shared('lot'),
  }
}

const endsStop = (before: TruckStep, after: TruckStep): boolean =>
  before.kind === 'transfer' && (after.kind !== 'transfer' || after.field !== before.field)

/** `steps` may be the truck's whole day, or only what remains of it. */
export function tripsOf(
  directory: Directory,
  truckId: string,
  steps: readonly TruckStep[],
  { fromMin = steps.at(0)?.startMin ?? 0, firstNumber = 1, changes }: TripOptions = {},
): Trip[] {
  const off = directory.entry('trucks', truckId)?.off ?? []
  const runs = runsOf(steps, (before) => before.kind === 'tip').filter((run) => run.some(isWork))
  return runs.flatMap((run, index): Trip[] => {
    const ahead = run.filter((step) => step.endMin > fromMin || step.startMin >= fromMin)
    const stops = runsOf(ahead, endsStop)
      .filter((stop) => stop.some(isWork))
      .map((stop) => stopOf(directory, stop, fromMin, changes))
    if (!stops.length) return []

    const transfers = run.filter((step) => step.kind === 'transfer')
    const last = run[run.length - 1]
    const loadT = last.kind === 'tip' ? last.tonnes : sumOf(transfers, (step) => step.tonnes)
    const toLoadT = sumOf(stops, (stop) => (stop.kind === 'load' ? stop.tonnes : 0))
    const sinceMin = Math.max(fromMin, runs[index - 1]?.at(-1)?.endMin ?? fromMin)
    const trip: Trip = {
      truck: directory.machine('trucks', truckId),
      number: firstNumber + index,
      grain: grainOf(transfers.map((step) => directory.place(step.field))),
      onBoardT: Math.max(0, loadT - toLoadT),
      stops: withSliversFolded(stops),
      breaks: breaksBetween(off, sinceMin, last.endMin),
      finishMin: index === runs.length - 1 && last.kind === 'tip' ? last.endMin : undefined,
    }
    return [trip]
  })
}
