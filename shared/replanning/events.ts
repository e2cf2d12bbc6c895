// What can go wrong in a day, as changes to its scenario that agree with what has happened.
import { z } from 'zod'
import { sumOf, tonnesOf } from '../domain/grain.ts'
import { LIMITS } from '../domain/limits.ts'
import { stepsOf, type Plan, type Step } from '../domain/plan.ts'
import {
  startOf,
  type Field,
  type Machine,
  type MachineKind,
  type Scenario,
  type TimeOff,
} from '../domain/scenario.ts'
import { inTimeOrder } from '../domain/time-off.ts'
import { problem, ProblemError } from '../problems/problem.ts'
import { FACTOR_SPECS, isTimeFree } from '../studies/factors.ts'
import { trucksPastLastLoad } from './absent.ts'
import { pastOf, type Steps } from './past.ts'

const id = z.string()
const list = z.enum(['harvesters', 'trucks'])
const name = z.string().trim().min(1).max(LIMITS.textLength)
const min = z.number().min(0).max(LIMITS.largestNumber)

export const eventSchema = z.discriminatedUnion('kind', [
  /** Out of order or running late. */
  z.strictObject({ kind: z.literal('out'), list, id, untilMin: min }),
  z.strictObject({ kind: z.literal('retires'), list, id }),
  z.strictObject({ kind: z.literal('joins'), list, name }),
  /** It takes its place, yield and lot from the field beside it. */
  z.strictObject({
    kind: z.literal('fieldAdded'),
    name,
    areaHa: z.number().positive(),
    beside: id,
  }),
  z.strictObject({ kind: z.literal('fieldDropped'), id }),
  z.strictObject({ kind: z.literal('fieldWet'), id, untilMin: min }),
  z.strictObject({ kind: z.literal('stationCloses'), id }),
])
export type DayEvent = z.output<typeof eventSchema>

/** How long "for the rest of the day" is. */
export const REST_OF_DAY_MIN = 7 * 24 * 60

export function withTimeOff(off: TimeOff[], added: TimeOff): TimeOff[] {
  const overlapping = off.filter(
    ({ startMin, endMin }) => startMin <= added.endMin && endMin >= added.startMin,
  )
  const all = [added, ...overlapping]
  const merged = {
    startMin: Math.min(...all.map(({ startMin }) => startMin)),
    endMin: Math.max(...all.map(({ endMin }) => endMin)),
  }
  return inTimeOrder([...off.filter((window) => !overlapping.includes(window)), merged])
}

function named<Item extends { id: string }>(items: Item[], wanted: string): Item {
  const item = items.find((each) => each.id === wanted)
  if (!item) throw new ProblemError(problem('notFound', {}))
  return item
}

class ChangedDay {
  scenario: Scenario
  /** When each harvester is done, with the fields that it has inherited. */
  private readonly doneMins: Map<string, number>
  private readonly past: Steps
  private readonly nowMin: number
  private readonly retiring: string[]

  constructor(scenario: Scenario, plan: Plan, nowMin: number, retiring: string[]) {
    this.scenario = JSON.parse(JSON.stringify(scenario)) as Scenario
    this.doneMins = new Map(
      plan.harvesters.map(({ id, steps }) => [id, Math.max(nowMin, steps.at(-1)?.endMin ?? 0)]),
    )
    this.past = pastOf(plan, nowMin, scenario)
    this.nowMin = nowMin
    this.retiring = retiring
  }

  apply(event: DayEvent): void {
    const { scenario, nowMin } = this
    if (event.kind === 'out') {
      const machine = named<Machine>(scenario[event.list], event.id)
      const startMin = Math.max(
        nowMin,
        stepsOf<Step>(this.past[event.list], event.id).at(-1)?.endMin ?? 0,
      )
      if (event.untilMin > startMin)
        machine.off = withTimeOff(machine.off, { startMin, endMin: event.untilMin })
    } else if (event.kind === 'retires') {
      named<Machine>(scenario[event.list], event.id)
      if (event.list === 'harvesters') this.relieve(event.id)
    } else if (event.kind === 'joins') {
      this.join(event.list, event.name)
    } else if (event.kind === 'fieldAdded') {
      const { yieldTPerHa, lot, position, village } = named(scenario.fields, event.beside)
      this.addField(
        {
          name: event.name,
          areaHa: event.areaHa,
          yieldTPerHa,
          lot,
          position,
          village,
          readyMin: nowMin,
        },
        event.beside,
        'added',
      )
    } else if (event.kind === 'stationCloses') {
      const tips = this.past.trucks.flatMap(({ steps }) => steps)
      named(scenario.stations, event.id).capacityT = sumOf(tips, (step) =>
        step.kind === 'tip' && step.station === event.id ? step.tonnes : 0,
      )
      scenario.rules.returnOnlyWhenFull = false
    } else {
      this.breakOff(
        named(scenario.fields, event.id),
        event.kind === 'fieldWet' ? event.untilMin : undefined,
      )
    }
  }

  private cutT(field: string): number {
    return sumOf(
      this.past.harvesters.flatMap(({ steps }) => steps),
      (step) => (step.kind === 'cut' && step.field === field ? step.tonnes : 0),
    )
  }

  /** Its unfinished field and those that were meant for it go to others. */
  private relieve(harvester: string): void {
    const begun = stepsOf(this.past.harvesters, harvester).findLast(
      (step) => step.kind === 'cut',
    )?.field
    if (begun) this.breakOff(named(this.scenario.fields, begun), 0)
    for (const field of named(this.scenario.harvesters, harvester).fields.filter(
      (each) => !this.cutT(each),
    ))
      this.release(field)
  }

  private join(kind: MachineKind, label: string): void {
    this.scenario = FACTOR_SPECS[kind].apply(this.scenario, this.scenario[kind].length + 1)
    const machines: Machine[] = this.scenario[kind]
    Object.assign(machines[machines.length - 1], {
      name: label,
      readyMin: this.nowMin,
      off: [],
      start: this.scenario.stations[0].id,
    })
  }

  /** Ends a field with what is cut. The rest is cut from `restFromMin`, or without one not at all. */
  private breakOff(field: Field, restFromMin: number | undefined): void {
    const cutHa = this.cutT(field.id) / field.yieldTPerHa
    const restHa = field.areaHa - cutHa
    if (tonnesOf({ ...field, areaHa: restHa }) < 1e-3) return
    if (cutHa > 0) {
      field.areaHa = cutHa
      const rest = {
        ...field,
        name: `${field.name ?? field.id} (2)`.slice(-LIMITS.textLength),
        areaHa: restHa,
        readyMin: restFromMin ?? 0,
      }
      if (restFromMin !== undefined) this.addField(rest, field.id)
      return
    }
    this.release(field.id, restFromMin !== undefined)
    if (restFromMin !== undefined) return void (field.readyMin = restFromMin)
    // A machine may be there or on its way, so it stays a place: a station that takes nothing.
    const { scenario } = this
    scenario.fields = scenario.fields.filter((other) => other !== field)
    const isVisited =
      [...scenario.harvesters, ...scenario.trucks].some(({ start }) => start === field.id) ||
      [...this.past.harvesters, ...this.past.trucks].some(({ steps }) =>
        steps.some((step) => step.kind === 'drive' && step.to === field.id),
      )
    if (isVisited)
      scenario.stations.push({
        id: field.id,
        name: field.name,
        position: field.position,
        tipMin: 0,
        lots: [],
      })
    else this.setTable((places) => places.filter((place) => place !== field.id))
  }

  /** The rest of a field has that field's id as its stem, by which a season knows it. */
  private addField(field: Omit<Field, 'id'>, beside: string, stem = beside): void {
    const { scenario } = this
    const taken = new Set([...scenario.fields, ...scenario.stations].map((place) => place.id))
    let suffix = 2
    while (taken.has(`${stem}+${suffix}`)) suffix++
    const added = { ...field, id: `${stem}+${suffix}` }
    scenario.fields.push(added)
    this.setTable((places) => [...places, added.id], beside)
    this.release(added.id)
  }

  /** A new place lies where `beside` lies. */
  private setTable(change: (places: string[]) => string[], beside = ''): void {
    const table = this.scenario.distances
    if (!table) return
    const places = change(table.places)
    const sources = places.map((place) =>
      table.places.indexOf(table.places.includes(place) ? place : beside),
    )
    this.scenario.distances = {
      ...table,
      places,
      km: sources.map((from) => sources.map((to) => table.km[from][to])),
    }
  }

  /** Leaves a field to the solver or, where time is free and it may not choose, to the harvester that is done first. */
  private release(field: string, isToBeCut = true): void {
    const { scenario } = this
    for (const harvester of scenario.harvesters.filter(({ fields }) => fields.includes(field))) {
      harvester.start = startOf(harvester, scenario)
      harvester.fields = harvester.fields.filter((each) => each !== field)
    }
    const doneMin = ({ id: own }: Machine): number => this.doneMins.get(own) ?? this.nowMin
    const heir = scenario.harvesters
      .filter((each) => !this.retiring.includes(each.id))
      .sort((a, b) => doneMin(a) - doneMin(b))
      .at(0)
    if (!isToBeCut || !heir || !isTimeFree(scenario)) return
    heir.start = startOf(heir, scenario)
    heir.fields.push(field)
    const cuttingMin = (60 * named(scenario.fields, field).areaHa) / heir.rateHaPerH
    this.doneMins.set(heir.id, doneMin(heir) + cuttingMin)
  }
}

export type Retiring = Record<MachineKind, string[]>

export function retiringIn(events: DayEvent[]): Retiring {
  const of = (kind: MachineKind): string[] =>
    events.flatMap((event) => (event.kind === 'retires' && event.list === kind ? [event.id] : []))
  return { harvesters: of('harvesters'), trucks: of('trucks') }
}

/** A retiring machine is not off yet, since its grain must come in first. `withRetired` finishes that. */
export function afterEvents(
  scenario: Scenario,
  plan: Plan,
  nowMin: number,
  events: DayEvent[],
): Scenario {
  const day = new ChangedDay(scenario, plan, nowMin, retiringIn(events).harvesters)
  for (const event of events) day.apply(event)
  // A truck that has brought in what was to be its last load may be needed again.
  if (events.length && trucksPastLastLoad(scenario, pastOf(plan, nowMin, scenario)).length)
    day.scenario.rules.returnOnlyWhenFull = false
  return day.scenario
}

/** These machines are off for the rest of the day, from the end of their last steps. */
export function withRetired(
  scenario: Scenario,
  steps: Steps,
  nowMin: number,
  retiring: Retiring,
): Scenario {
  const retire = <M extends Machine>(machines: M[], kind: MachineKind): M[] =>
    machines.map((machine) => {
      const startMin = Math.max(nowMin, stepsOf<Step>(steps[kind], machine.id).at(-1)?.endMin ?? 0)
      const off = withTimeOff(machine.off, { startMin, endMin: startMin + REST_OF_DAY_MIN })
      return retiring[kind].includes(machine.id) ? { ...machine, off } : machine
    })
  return {
    ...scenario,
    harvesters: retire(scenario.harvesters, 'harvesters'),
    trucks: retire(scenario.trucks, 'trucks'),
  }
}
