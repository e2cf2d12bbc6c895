// Turns events into changes to a scenario that agree with what has happened.
import { withMeasuredPlace } from '../model/distance-origins.ts'
import { straightKm, withTable } from '../model/distance.ts'
import { CRUMB_T, sumOf, tonnesOf } from '../model/grain.ts'
import { nameOf, nameOfRest } from '../model/labels.ts'
import { allSteps, stepsOf, type Plan, type Step, type Steps } from '../model/plan.ts'
import {
  isTimeFree,
  startOf,
  takesLot,
  type Field,
  type Machine,
  type MachineKind,
  type Scenario,
} from '../model/scenario.ts'
import { isOutForTheDay, withTimeOff } from '../model/time-off.ts'
import { problem, ProblemError } from '../model/problems/problem.ts'
import { resizedFleet } from '../model/fleet-size.ts'
import type { DayEvent, EventOf } from '../model/report.ts'
import { stateAfter } from '../simulation/state-after.ts'
import { pastOf } from './past.ts'

/** A smaller rest of a field is not worth another harvester's drive. */
const LEAST_REST_T = 1e-3

function named<Item extends { id: string }>(items: Item[], wanted: string): Item {
  const item = items.find((each) => each.id === wanted)
  if (!item) throw new ProblemError(problem('notFound', {}))
  return item
}

class ChangedDay {
  scenario: Scenario
  readonly past: Steps
  /** When each harvester is done, with the fields that it has inherited. */
  private readonly doneMins: Map<string, number>
  private readonly nowMin: number

  constructor(scenario: Scenario, plan: Steps, nowMin: number) {
    this.scenario = JSON.parse(JSON.stringify(scenario)) as Scenario
    this.doneMins = new Map(
      plan.harvesters.map(({ id, steps }) => [id, Math.max(nowMin, steps.at(-1)?.endMin ?? 0)]),
    )
    this.past = pastOf(plan, nowMin, scenario)
    this.nowMin = nowMin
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
      if (event.list === 'harvesters') this.relieve(event.id)
    } else if (event.kind === 'joins') {
      this.join(event.list, event.name)
    } else if (event.kind === 'fieldAdded') {
      this.addBeside(event)
    } else if (event.kind === 'fieldJoins') {
      this.addKnownField(event)
    } else if (event.kind === 'stationPaused') {
      const station = named(scenario.stations, event.id)
      const tips = this.past.trucks.flatMap(({ steps }) => steps)
      const ends = tips.map((step) =>
        step.kind === 'tip' && step.station === event.id ? step.endMin : 0,
      )
      const startMin = Math.max(nowMin, ...ends)
      if (event.untilMin > startMin)
        station.off = withTimeOff(station.off ?? [], { startMin, endMin: event.untilMin })
    } else if (event.kind === 'roadsChanged') {
      this.changeRoads(event)
    } else if (event.kind === 'stationCloses') {
      named(scenario.stations, event.id).closedFromMin ??= nowMin
    } else {
      this.breakOff(
        named(scenario.fields, event.id),
        event.kind === 'fieldWet' ? event.untilMin : undefined,
      )
    }
  }

  /** Places that have left the day since are passed over. */
  private changeRoads({ km, limits }: EventOf<'roadsChanged'>): void {
    const limitsT = new Map(limits.map(({ id, maxTruckT }) => [id, maxTruckT ?? undefined]))
    for (const field of this.scenario.fields) {
      if (limitsT.has(field.id)) field.maxTruckT = limitsT.get(field.id)
    }
    if (!km.length) return
    const { distances } = withTable(this.scenario)
    const indexOf = new Map(distances.places.map((id, index) => [id, index]))
    for (const [from, to, length] of km) {
      const [row, column] = [indexOf.get(from), indexOf.get(to)]
      if (row !== undefined && column !== undefined) distances.km[row][column] = length
    }
    this.scenario.distances = distances
  }

  private addKnownField({ field, km = {}, byRoad }: EventOf<'fieldJoins'>): void {
    const { stations, fields, distances } = this.scenario
    const { id, lot } = field
    this.ensureTaken(lot)
    fields.push({ ...field, readyMin: Math.max(field.readyMin, this.nowMin) })
    if (distances) {
      // A change of roads may have given the day its table after this event was made.
      const estimate = (place: string): number => {
        const { position } = named<Pick<Field, 'id' | 'position'>>([...stations, ...fields], place)
        const straight = position && field.position ? straightKm(position, field.position) : NaN
        return this.scenario.detourFactor * straight
      }
      distances.places.forEach((place, row) =>
        distances.km[row].push(km[place]?.from ?? estimate(place)),
      )
      distances.km.push([...distances.places.map((place) => km[place]?.to ?? estimate(place)), 0])
      distances.places.push(id)
      if (byRoad) distances.origins = withMeasuredPlace(distances.origins, id, byRoad)
    }
    this.release(id)
  }

  private addBeside({ name, areaHa, beside, owner }: EventOf<'fieldAdded'>): void {
    const neighbour = named(this.scenario.fields, beside)
    const { yieldTPerHa, position } = neighbour
    // Without coordinates, roads go by these names.
    const village =
      neighbour.village ?? (position ? undefined : (neighbour.owner ?? neighbour.name))
    const isOther = owner !== undefined && owner !== neighbour.owner
    const lot = isOther && neighbour.lot ? owner : neighbour.lot
    this.ensureTaken(lot)
    const field = {
      name,
      owner: owner ?? neighbour.owner,
      areaHa,
      yieldTPerHa,
      lot,
      position,
      village,
    }
    this.addField({ ...field, readyMin: this.nowMin }, beside, 'added')
  }

  /** A lot that no station takes goes to the first. */
  private ensureTaken(lot: string | undefined): void {
    const { stations } = this.scenario
    if (lot && !stations.some((station) => takesLot(station, lot))) stations[0].lots?.push(lot)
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
    // Where the solver may hand out fields, it gets them all: a plan from the start may be slower.
    const keepsBegun = isTimeFree(this.scenario)
    for (const field of named(this.scenario.harvesters, harvester).fields) {
      if (!keepsBegun || !this.cutT(field)) this.release(field)
    }
  }

  private join(kind: MachineKind, name: string): void {
    const { scenario } = this
    const own = { name, readyMin: this.nowMin, off: [], start: scenario.stations[0].id }
    const { harvesters, trucks } = scenario
    if (kind === 'trucks') scenario.trucks = resizedFleet(trucks, trucks.length + 1, 'T', own)
    else
      scenario.harvesters = resizedFleet(harvesters, harvesters.length + 1, 'H', {
        ...own,
        fields: [],
      })
  }

  /** Ends a field with what is cut. The rest is cut from `restFromMin`, or without one not at all. */
  private breakOff(field: Field, restFromMin: number | undefined): void {
    const cutHa = this.cutT(field.id) / field.yieldTPerHa
    const restHa = field.areaHa - cutHa
    const restT = tonnesOf({ ...field, areaHa: restHa })
    if (restT <= CRUMB_T) return
    if (cutHa > 0) {
      field.areaHa = cutHa
      if (restT < LEAST_REST_T) return
      const rest = {
        ...field,
        name: nameOfRest(nameOf(field)),
        partOf: field.partOf ?? field.id,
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
      allSteps(this.past).some((step) => step.kind === 'drive' && step.to === field.id)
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

  /** The new field's id is the stem with the next free number. */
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
      .filter((each) => !isOutForTheDay(each))
      .sort((a, b) => doneMin(a) - doneMin(b))
      .at(0)
    if (!isToBeCut || !heir || !isTimeFree(scenario)) return
    heir.start = startOf(heir, scenario)
    heir.fields.push(field)
    const cuttingMin = (60 * named(scenario.fields, field).areaHa) / heir.rateHaPerH
    this.doneMins.set(heir.id, doneMin(heir) + cuttingMin)
  }
}

/** The scenario after these events, which happen at `nowMin` on a day that has so far gone as planned. */
export function afterEvents(
  scenario: Scenario,
  plan: Plan,
  nowMin: number,
  events: DayEvent[],
): Scenario {
  const day = new ChangedDay(scenario, plan, nowMin)
  // First of all, so that no other event hands a field to a harvester that is leaving.
  for (const event of events) {
    if (event.kind === 'retires')
      named<Machine>(day.scenario[event.list], event.id).outFromMin ??= nowMin
  }
  for (const event of events) day.apply(event)
  // A harvester that had nothing to do has not been waiting.
  for (const harvester of events.length ? day.scenario.harvesters : []) {
    if (!stepsOf(plan.harvesters, harvester.id).length)
      harvester.readyMin = Math.max(harvester.readyMin, nowMin)
  }
  // A truck that has brought in what was to be its last load may be needed again.
  if (
    events.length &&
    stateAfter(scenario, day.past, nowMin).trucks.some((truck) => truck.hasFinished)
  )
    day.scenario.rules.returnOnlyWhenFull = false
  return day.scenario
}

/**
 * The scenario after an event that needs no knowledge of what has been cut: a machine joins or leaves,
 * a field is added, a station pauses or closes. A new field is left for the solver to hand out.
 */
export function withEvent(scenario: Scenario, event: DayEvent, atMin: number): Scenario {
  const costs = { ...scenario.costs, finishPerH: 1 }
  const day = new ChangedDay({ ...scenario, costs }, { harvesters: [], trucks: [] }, atMin)
  if (event.kind !== 'retires') day.apply(event)
  else named<Machine>(day.scenario[event.list], event.id).outFromMin ??= atMin
  return { ...day.scenario, costs: scenario.costs }
}
