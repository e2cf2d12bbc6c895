import { sumOf, tonnesOf } from '../model/grain.ts'
import type { Plan, Steps } from '../model/plan.ts'
import { ProblemError } from '../model/problems/problem.ts'
import { isTimeFree, type Scenario } from '../model/scenario.ts'
import { Day } from '../simulation/day.ts'
import { openFieldsOf, uncollectedOf, type DayState } from '../simulation/day-state.ts'
import { routeIn } from '../simulation/lists.ts'
import { solve, unitCostOf, type Budget, type PromisedStops } from '../solver/solve.ts'
import { horizonOf, tanksLeftIn, withRoutes } from './horizon.ts'
import { remainingPlan } from './remaining-plan.ts'
import { DESK } from './settings.ts'
import { delayCostsPerMin } from './tail.ts'

/** Handing out fields is a larger search than sending trucks, and gets this many budgets. */
const ROUTING_BUDGETS = 5

/** The rest of the day at one moment, as the planner looks at it. */
export interface DayAhead {
  state: DayState
  /** The same, with the fields on the harvesters' routes. */
  routed: DayState
  /** The part of that within the horizon. */
  near: DayState
  /** For each field, how far its tonnes may be off. */
  doubtsT: number[]
}

export interface Planned {
  /** The state that the plan starts from. */
  state: DayState
  plan: Plan
  isPartOfDay: boolean
}

interface SearchScope {
  ahead: DayAhead
  promises: PromisedStops[]
  isPartOfDay: boolean
}

/** Routes and the horizon do not depend on the trucks, so they are kept. */
export function withTrucks(ahead: DayAhead, trucks: DayState['trucks']): DayAhead {
  const [state, routed, near] = [ahead.state, ahead.routed, ahead.near].map((each) => ({
    ...each,
    trucks,
  }))
  return { ...ahead, state, routed, near }
}

function withScenario(state: DayState, changes: Partial<Scenario>): DayState {
  return { ...state, day: new Day({ ...state.day.scenario, ...changes }, state.day) }
}

/** Where the solver hands out fields, finishing sooner must be worth something. */
function withPricedTime(state: DayState): DayState {
  const { costs } = state.day.scenario
  if (!isTimeFree(state.day.scenario) || !openFieldsOf(state).length) return state
  return withScenario(state, { costs: { ...costs, finishPerH: Math.max(1, costs.waitPerH) } })
}

/** For when the stations cannot take all of the grain. The screen warns, and the trucks go on. */
function withEndlessStations(state: DayState): DayState {
  const stations = state.day.scenario.stations.map((station) => ({
    ...station,
    capacityT: undefined,
  }))
  return withScenario(state, { stations })
}

function routesIn(plan: Steps): Map<string, string[]> {
  return new Map(plan.harvesters.map(({ id }) => [id, routeIn(plan, id)]))
}

/** What has been taken from each field, by id. */
function collectedIn(state: DayState): Map<string, number> {
  const { fields } = state.day.scenario
  return new Map(
    uncollectedOf(state).map((leftT, field) => [fields[field].id, tonnesOf(fields[field]) - leftT]),
  )
}

/** Keeps a plan for the next hour or so, and the harvesters' routes for the rest of the day. */
export class Planner {
  readonly unitCost: number
  private routes: Map<string, string[]>
  private last: Steps
  private collectedT = new Map<string, number>()
  private seed = 0

  constructor(scenario: Scenario, plan: Plan) {
    this.unitCost = unitCostOf(scenario, plan)
    this.routes = routesIn(plan)
    this.last = plan
  }

  /** Goes by the fields that the harvesters have been told, rather than by the morning's plan. */
  takeRoutes({ day }: DayState, told: readonly (readonly number[])[]): void {
    for (const [index, fields] of told.entries()) {
      const ids = fields.map((field) => day.placeIds[field])
      if (ids.length) this.routes.set(day.scenario.harvesters[index].id, ids)
    }
  }

  routed(state: DayState): DayState {
    const { day } = state
    const routes = day.scenario.harvesters.map(({ id }) =>
      (this.routes.get(id) ?? []).map((field) => day.placeOf(field)),
    )
    return withRoutes(state, routes)
  }

  lookAhead(state: DayState, doubtsT: number[]): DayAhead {
    const routed = this.routed(state)
    return { state, routed, near: horizonOf(routed, state.nowMin + DESK.horizonMin), doubtsT }
  }

  /** Plans on from the last answer. `mustReroute` is for a change in the fleet or the fields. */
  async update(
    ahead: DayAhead,
    promises: PromisedStops[],
    budget: Budget,
    mustReroute: boolean,
  ): Promise<Planned> {
    const { state, routed, near } = ahead
    const hasNewFields =
      openFieldsOf(routed).length > 0 &&
      state.day.harvesters.some(({ outFromMin }) => outFromMin > state.nowMin)
    const isEndgame = sumOf(tanksLeftIn(routed), Number) <= DESK.mostTanksOfEndgame
    const collectedT = collectedIn(state)
    const outdated = remainingPlan(
      this.last,
      (field) => (collectedT.get(field) ?? 0) - (this.collectedT.get(field) ?? 0),
    )
    let planned: Planned
    if (hasNewFields || isEndgame || (mustReroute && openFieldsOf(state).length > 0)) {
      const amount = budget.amount * (hasNewFields || mustReroute ? ROUTING_BUDGETS : 1)
      const whole = { ahead, promises, isPartOfDay: false }
      const onOldRoutes = await this.search(whole, routed, outdated)
      planned = await this.search(whole, state, onOldRoutes.plan, { ...budget, amount })
      this.routes = routesIn(planned.plan)
    } else {
      planned = await this.search({ ahead, promises, isPartOfDay: true }, near, outdated, budget)
    }
    this.last = planned.plan
    this.collectedT = collectedT
    return planned
  }

  /** Searches again from an answer, over the same part of the day. The result is not kept. */
  async tryOut(
    ahead: DayAhead,
    { state, plan, isPartOfDay }: Planned,
    promises: PromisedStops[],
    budget: Budget,
  ): Promise<Plan> {
    return (await this.search({ ahead, promises, isPartOfDay }, state, plan, budget)).plan
  }

  /** The answer, carried on to the end of the day. The result is not kept. */
  async restOfDay(
    ahead: DayAhead,
    { plan, isPartOfDay }: Planned,
    promises: PromisedStops[],
    budget: Budget,
  ): Promise<Plan> {
    if (!isPartOfDay) return plan
    const whole = { ahead, promises, isPartOfDay: false }
    return (await this.search(whole, ahead.routed, plan, budget)).plan
  }

  private async search(
    { ahead, promises, isPartOfDay }: SearchScope,
    given: DayState,
    outdated: Steps,
    budget?: Budget,
  ): Promise<Planned> {
    const { unitCost } = this
    // A field that the horizon cuts off has no last tank.
    const doubtT = ahead.doubtsT.map((tonnes, field) =>
      given.standingT[field] < ahead.state.standingT[field] ? 0 : tonnes,
    )
    const start = {
      outdated,
      unitCost,
      heat: 'gentle' as const,
      isPartOfDay,
      delayCostsPerMin: isPartOfDay ? delayCostsPerMin(ahead.routed) : undefined,
      preferences: { harvesters: [], trucks: [], promises },
      risk: { timeSpread: DESK.timeSpread, doubtT, overflowCost: DESK.overflowCost * unitCost },
    }
    const from = async (state: DayState): Promise<Planned> => ({
      state,
      plan: await solve(state, budget, start, { seed: ++this.seed }),
      isPartOfDay,
    })
    return from(withPricedTime(given)).catch((error: unknown) => {
      if (error instanceof ProblemError) return from(withEndlessStations(withPricedTime(given)))
      throw error
    })
  }
}
