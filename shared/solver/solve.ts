import { LIMITS } from '../domain/limits.ts'
import type { Plan } from '../domain/plan.ts'
import type { Scenario } from '../domain/scenario.ts'
import { problem, ProblemError } from '../problems/problem.ts'
import { Day } from './day.ts'
import { PlanRecorder } from './plan-recorder.ts'
import { Dispatch } from './rules/dispatch.ts'
import { nearest } from './rules/nearest.ts'
import { paperA, paperB } from './rules/paper.ts'
import type { SolverName } from './solver-names.ts'
import { Timeline } from './timeline.ts'

const RULES: Record<SolverName, (dispatch: Dispatch) => void> = {
  nearest,
  'paper-a': paperA,
  'paper-b': paperB,
}

export interface SolveOptions {
  solver: SolverName
  /** Called often, with the share of the work that is done, from 0 to 1. */
  onProgress?: (share: number) => void
}

/** Plans a scenario that `validateScenario` has accepted. The caller checks the plan. */
export function solve(scenario: Scenario, options: SolveOptions): Plan {
  const day = new Day(scenario)
  const recorder = new PlanRecorder(day)
  const timeline = new Timeline(day, recorder)
  const dispatch = new Dispatch(timeline, options.onProgress ?? ((): void => {}))
  RULES[options.solver](dispatch)
  dispatch.finish()
  const totals = timeline.totals()
  if (totals.finishMin > LIMITS.largestNumber) throw new ProblemError(problem('dayTooLong', {}))
  return recorder.toPlan(totals)
}
