import type { Plan } from '#shared/domain/plan.ts'
import { problem, ProblemError, type Problem } from '#shared/problems/problem.ts'
import type { SolverName } from '#shared/solver/solver-names.ts'
import type { Log } from '../log.ts'
import type { SolveTask, StartSolver } from './protocol.ts'

export interface JobOutcome {
  /** Each solver's latest plan, however the job ended. */
  plans: Map<SolverName, Plan>
  wasStopped: boolean
  problems: Problem[]
}

/** Runs each job in a process of its own, so a crash or a stop leaves nothing to repair. */
export class SolverJobs {
  private readonly startSolver: StartSolver
  private readonly log: Log
  private readonly stoppers = new Map<number, () => void>()

  constructor(startSolver: StartSolver, log: Log) {
    this.startSolver = startSolver
    this.log = log
  }

  run(
    scenarioId: number,
    task: SolveTask,
    onProgress: (share: number) => void,
  ): Promise<JobOutcome> {
    if (this.stoppers.has(scenarioId)) throw new ProblemError(problem('alreadyPlanning', {}))
    return new Promise((resolve) => {
      const plans = new Map<SolverName, Plan>()
      let hasEnded = false
      const end = (wasStopped: boolean, problems: Problem[] = []): void => {
        hasEnded = true
        this.stoppers.delete(scenarioId)
        solver.kill()
        resolve({ plans, wasStopped, problems })
      }
      const solver = this.startSolver({
        onMessage: (message) => {
          if (hasEnded) return
          if (message.kind === 'progress') onProgress(message.share)
          else if (message.kind === 'plan') plans.set(message.solver, message.plan)
          else end(false, message.kind === 'refused' ? message.problems : [])
        },
        onErrorOutput: (text) => this.log.error('Solver output', text),
        onExit: (reason) => {
          if (hasEnded) return
          this.log.error('The solver died', reason)
          end(false, [problem('solverDied', {})])
        },
      })
      this.stoppers.set(scenarioId, () => end(true))
      solver.send(task)
    })
  }

  stop(scenarioId: number): void {
    this.stoppers.get(scenarioId)?.()
  }

  stopAll(): void {
    for (const stop of [...this.stoppers.values()]) stop()
  }
}
