// The dispatch desk: from a day's reports to who should do what next. This is the folder's door.
import type { Plan } from '../model/plan.ts'
import type { ListedStop, Report, ReportOf } from '../model/report.ts'
import type { MachineKind, Scenario } from '../model/scenario.ts'
import { morningOf, type DayState } from '../simulation/day-state.ts'
import { routeIn, truckListsOf } from '../simulation/lists.ts'
import { PIN_COST, type Budget, type PromisedStops } from '../solver/solve.ts'
import type { Doubt } from './day-log.ts'
import { believedState } from './estimate/believed-state.ts'
import type { Estimator } from './estimate/estimator.ts'
import { fieldDoubtsT } from './estimate/field-doubts.ts'
import type { GuessedDay } from './estimate/guessed-day.ts'
import { tanksLeftIn } from './horizon.ts'
import { harvestersNextStops, trucksNextStops, type Situation } from './instructions.ts'
import { LogFollower } from './log-follower.ts'
import { outlookOf, type Outlook } from './outlook.ts'
import { Planner, withTrucks, type DayAhead } from './planner.ts'
import { presentTrips, type Trip } from './promises.ts'
import { DESK } from './settings.ts'

export type { Doubt, DoubtReason } from './day-log.ts'
export type { Outlook } from './outlook.ts'

export interface MachineRef {
  list: MachineKind
  machine: string
}

/** A list for a driver. The desk believes that he has it once the log has a `told` report of it. */
export interface Instruction extends MachineRef {
  stops: ListedStop[]
}

export interface Advice {
  /** For the drivers who are on the line. `isNews` is false if it is what he would do anyway. */
  answers: (Instruction & { isNews: boolean })[]
  /** The drivers to phone now, the most urgent first. */
  calls: (Instruction & { byMin: number })[]
  doubts: Doubt[]
}

/** The search gets at least this share of a budget in time, however long the estimate took. */
const LEAST_SEARCH_SHARE = 0.4

export function toldReport({ list, machine, stops }: Instruction, atMin: number): ReportOf<'told'> {
  return { kind: 'told', atMin, list, machine, stops }
}

/** What the drivers have from their printed sheets. A day's log begins with these, as told. */
export function morningInstructions(scenario: Scenario, plan: Plan): Instruction[] {
  const stops = truckListsOf(morningOf(scenario), plan)
  return [
    ...scenario.harvesters.map(({ id }): Instruction => ({
      list: 'harvesters',
      machine: id,
      stops: routeIn(plan, id).map((place) => ({ place })),
    })),
    ...scenario.trucks.map(({ id }, at): Instruction => ({
      list: 'trucks',
      machine: id,
      stops: stops[at],
    })),
  ]
}

/**
 * Runs a day. Everything that it believes comes from the log, so a new desk on the same log carries
 * on where the last one was. It remembers its work between answers only to be quick.
 */
export class Desk {
  private readonly planner: Planner
  private readonly follower: LogFollower
  private readonly leftAloneMin: number
  private latest: (Situation & { estimator: Estimator; ahead: DayAhead }) | undefined

  /** `plan` is the morning's, and need not be followed any longer. */
  constructor(morning: Scenario, plan: Plan, leftAloneMin: number = DESK.leftAloneMin) {
    this.leftAloneMin = leftAloneMin
    this.follower = new LogFollower(morning)
    this.planner = new Planner(morning, plan)
  }

  /** Never fails on a log that fits `reportSchema`, whatever its reports say. */
  async advise(
    log: readonly Report[],
    nowMin: number,
    onLine: MachineRef[],
    budget: Budget,
  ): Promise<Advice> {
    const startedAt = Date.now()
    const isTimed = budget.unit === 'ms'
    const estimateBy = isTimed ? startedAt + (1 - LEAST_SEARCH_SHARE) * budget.amount : Infinity
    const { estimator, doubts, hasDayChanged } = this.follower.follow(log, nowMin, estimateBy)
    const believed = estimator.latest
    const state = believedState(estimator)
    const { scenario } = state.day
    if (!this.latest) this.planner.takeRoutes(state, believed.lists.harvesters)

    const isOnLine = (list: MachineKind, index: number): boolean =>
      onLine.some((each) => each.list === list && each.machine === scenario[list][index].id)
    const ahead = this.planner.lookAhead(state, fieldDoubtsT(state, this.follower.entries))
    const trips = presentTrips(state, believed.lists.trucks, tanksLeftIn(ahead.routed))
    const nearTanks = tanksLeftIn(ahead.near)
    const promises = trips.map((trip, truck) =>
      this.promiseOf(believed, state, trip, nearTanks, truck, isOnLine('trucks', truck)),
    )
    const leftMs = budget.amount - (Date.now() - startedAt)
    const amount = isTimed ? Math.max(LEAST_SEARCH_SHARE * budget.amount, leftMs) : budget.amount
    const mustReroute = hasDayChanged && this.latest !== undefined
    // A driver who has no stops and does not answer can set off only after the next try.
    const trucks = state.trucks.map((truck, index) =>
      this.follower.isUnreachable('trucks', index) && !trips[index].stops.length
        ? { ...truck, freeMin: Math.max(truck.freeMin, nowMin + 2 * DESK.unreachableMin) }
        : truck,
    )
    const planned = await this.planner.update(
      withTrucks(ahead, trucks),
      promises,
      { ...budget, amount },
      mustReroute,
    )
    this.latest = { estimator, believed, state, ahead, planned, promises, trips }
    // Only a plan of the whole day may have changed the routes.
    const routed = planned.isPartOfDay ? ahead.routed : this.planner.routed(state)

    const advice: Advice = { answers: [], calls: [], doubts }
    for (const { list, index, stops, byMin, isNews } of [
      ...trucksNextStops(this.latest, DESK.callCost * this.planner.unitCost),
      ...harvestersNextStops(this.latest, routed),
    ]) {
      const instruction = { list, machine: scenario[list][index].id, stops }
      const isDue =
        byMin <= nowMin + DESK.callAheadMin &&
        !this.follower.isUnreachable(list, index) &&
        !this.follower.isJustTold(list, instruction.machine, this.leftAloneMin)
      if (isOnLine(list, index)) advice.answers.push({ ...instruction, isNews })
      else if (isDue) advice.calls.push({ ...instruction, byMin })
    }
    advice.calls.sort((a, b) => a.byMin - b.byMin)
    return advice
  }

  /** What it saves to phone a truck's driver, as against leaving him to his list. Call after `advise`. */
  async savingOfCall({ list, machine }: MachineRef, budget: Budget): Promise<number | undefined> {
    if (!this.latest || list !== 'trucks') return undefined
    const { state, ahead, planned, promises, trips } = this.latest
    const truck = state.day.scenario.trucks.findIndex(({ id }) => id === machine)
    const places = promises[truck]?.places ?? []
    const wasted = trips[truck].wastedKm * state.day.scenario.costs.truckPerKm
    // A truck with no stops, left alone, stays where it is.
    const trucks = planned.state.trucks.with(truck, {
      ...planned.state.trucks[truck],
      hasFinished: !places.length,
    })
    const kept = promises.with(truck, { places, cost: PIN_COST })
    const without = await this.planner.tryOut(
      ahead,
      { ...planned, state: { ...planned.state, trucks } },
      kept,
      budget,
    )
    const saving = without.totals.cost + wasted - planned.plan.totals.cost
    return saving > 0 ? saving : undefined
  }

  /** The whole day as it is believed to have gone and expected to go. Call after `advise`. */
  async outlook(budget: Budget): Promise<Outlook> {
    if (!this.latest) throw new Error('The desk has not been asked for advice yet.')
    const { estimator, state, ahead, planned, promises } = this.latest
    const rest = await this.planner.restOfDay(ahead, planned, promises, budget)
    return outlookOf(estimator, this.follower.entries, state, rest)
  }

  private promiseOf(
    believed: GuessedDay,
    state: DayState,
    trip: Trip,
    nearTanks: number[],
    truck: number,
    isOnLine: boolean,
  ): PromisedStops {
    const { day, nowMin } = state
    const beyond = trip.stops.findIndex(
      ({ place }) => place < day.fields.length && !nearTanks[place],
    )
    const places = trip.stops.slice(0, beyond < 0 ? undefined : beyond).map(({ place }) => place)
    if (this.follower.isUnreachable('trucks', truck)) return { places, cost: PIN_COST }
    const isJustTurned = believed.notes.trucks[truck].turnedMin > nowMin - DESK.turnedMin
    if (isJustTurned && places.length)
      return { places, cost: DESK.secondTurnCost * this.planner.unitCost }
    const isSettling = this.follower.lastMinOf('told', 'trucks', truck) > nowMin - DESK.settlingMin
    const cost =
      (isOnLine ? DESK.changeCost : DESK.callCost * (isSettling ? 2 : 1)) * this.planner.unitCost
    return { places, cost: Math.max(0, cost - trip.wastedKm * day.scenario.costs.truckPerKm) }
  }
}
