import type { SolveProgress } from '#shared/contract/requests.ts'
import type { Plan } from '#shared/domain/plan.ts'
import type { Mode, Scenario } from '#shared/domain/scenario.ts'
import type { Problem } from '#shared/problems/problem.ts'
import type { SolverName } from '#shared/solver/solver-names.ts'

export interface SolveTask {
  scenario: Scenario
  /** The optimiser runs once in each. */
  modes: readonly Mode[]
  /** Plans for the same data, to start from. */
  earlier: { mode: Mode; plan: Plan }[]
  /** For all modes together. Without it, each runs until more time stops paying. */
  seconds?: number
  seed: number
}

export interface SolvedPlan {
  solver: SolverName
  /** The mode that it was made for. */
  mode: Mode
  plan: Plan
}

export type SolverMessage =
  | ({ kind: 'progress' } & SolveProgress)
  | ({ kind: 'plan' } & SolvedPlan)
  /** The plans so far are worth showing. */
  | { kind: 'milestone' }
  | { kind: 'refused'; problems: Problem[] }
  | { kind: 'done' }

export interface SolverListener {
  onMessage(message: SolverMessage): void
  onErrorOutput(text: string): void
  onExit(reason: string): void
}

export interface SolverProcess {
  send(task: SolveTask): void
  kill(): void
}

/** What a host supplies: a new process that calls `runTask` on the task that it is sent. */
export type StartSolver = (listener: SolverListener) => SolverProcess
