import type { Plan } from '#shared/domain/plan.ts'
import type { Scenario } from '#shared/domain/scenario.ts'
import type { Problem } from '#shared/problems/problem.ts'
import type { SolverName } from '#shared/solver/solver-names.ts'

export interface SolveTask {
  scenario: Scenario
  solvers: readonly SolverName[]
}

export type SolverMessage =
  | { kind: 'progress'; share: number }
  | { kind: 'plan'; solver: SolverName; plan: Plan }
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
