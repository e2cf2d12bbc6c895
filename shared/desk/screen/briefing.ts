// All that the desk's screen shows at one moment, as plain data.
import type { TruckStep } from '../../model/plan.ts'
import type { Report } from '../../model/report.ts'
import type { Budget } from '../../solver/solve.ts'
import type { Desk, Doubt, Instruction, MachineRef, Outlook } from '../desk.ts'
import { tripStepsOf } from './trip-steps.ts'

/** A driver who has reported counts as on the line for this long, unless he has had his answer. */
const ON_LINE_MIN = 5
/** Each saving takes a search of its own, so only the most urgent calls get one. */
const MOST_PRICED_CALLS = 3

/** Something to tell a driver. */
export interface Action extends Instruction {
  /** False if he has to be phoned. */
  isOnLine: boolean
  /** False if it is what he would do anyway. */
  isNews: boolean
  /** When the desk worked it out. */
  madeMin: number
  /** For a call: when he must have heard it. */
  byMin?: number
  /** For a call, where it can be priced. */
  saving?: number
  /** For a truck: the trip as steps, for its slip. */
  steps?: TruckStep[]
}

/** Without the scenario, whose distance table may be large. */
export type DayOutlook = Omit<Outlook, 'scenario'>

export interface Briefing {
  outlook: DayOutlook
  /** The answers first, the latest on top, and then the calls by urgency. */
  actions: Action[]
  doubts: Doubt[]
  /** For each truck, the trip that it has been told, for its slip. */
  toldTrips: TruckStep[][]
}

export const isSameMachine = (a: MachineRef, b: MachineRef): boolean =>
  a.list === b.list && a.machine === b.machine

/** The drivers who are waiting for an answer, the latest first. `log` is in time order. */
export function driversOnLine(log: readonly Report[], nowMin: number): MachineRef[] {
  const contacts = log
    .filter((report) => 'machine' in report)
    .filter(({ atMin }) => atMin <= nowMin && atMin > nowMin - ON_LINE_MIN)
  return contacts
    .filter((report) => report.kind === 'driver')
    .filter((report) => contacts.findLast((other) => isSameMachine(other, report)) === report)
    .map(({ list, machine }) => ({ list, machine }))
    .reverse()
}

/** `budget` is for the answer. The outlook and the savings take about as much again. */
export async function briefingOf(
  desk: Desk,
  log: readonly Report[],
  nowMin: number,
  budget: Budget,
): Promise<Briefing> {
  const part = (share: number): Budget => ({ ...budget, amount: share * budget.amount })
  const onLine = driversOnLine(log, nowMin)
  const { answers, calls, doubts } = await desk.advise(log, nowMin, onLine, budget)
  const actions = onLine.flatMap((driver): Action[] => {
    const answer = answers.find((each) => isSameMachine(each, driver))
    return answer ? [{ ...answer, isOnLine: true, madeMin: nowMin }] : []
  })
  for (const [rank, call] of calls.entries()) {
    const saving = rank < MOST_PRICED_CALLS ? await desk.savingOfCall(call, part(0.25)) : undefined
    actions.push({ ...call, isOnLine: false, isNews: true, madeMin: nowMin, saving })
  }
  const { scenario, ...outlook } = await desk.outlook(part(0.4))
  const stepsOf = tripStepsOf({ ...outlook, scenario })
  return {
    outlook,
    actions: actions.map((action) =>
      action.list === 'trucks'
        ? { ...action, steps: stepsOf(action.machine, action.stops) }
        : action,
    ),
    doubts,
    toldTrips: outlook.trucks.map(({ id, stops }) => stepsOf(id, stops)),
  }
}

/** An action stays as it is for this long, since the dispatcher may be reading it out. */
const STEADY_MIN = 3

/**
 * The actions to show after the desk has thought again with no new report. What is on the screen
 * keeps its words and its place for a while, or "Told him" would confirm words that were never said.
 */
export function steadyActions(shown: Action[], fresh: Action[], nowMin: number): Action[] {
  const kept = shown.flatMap((action) =>
    nowMin < action.madeMin + (action.isOnLine ? ON_LINE_MIN : STEADY_MIN)
      ? action
      : fresh.filter((each) => isSameMachine(each, action)),
  )
  return [...kept, ...fresh.filter((action) => !kept.some((each) => isSameMachine(each, action)))]
}
