import type { SolveProgress } from '#shared/contract/requests.ts'
import { problem, ProblemError, type Problem } from '#shared/problems/problem.ts'
import type { Log } from '../log.ts'
import type { SolvedPlan, SolverMessage, SolveTask, StartSolver } from './protocol.ts'

export interface JobWatcher {
  onProgress(progress: SolveProgress): void
  onMilestone(plans: SolvedPlan[]): void
}

export interface JobOutcome {
  /** Each solver's latest plan in each mode, however the job ended. */
  plans: SolvedPlan[]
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

  run(scenarioId: number, task: SolveTask, watcher: JobWatcher): Promise<JobOutcome> {
    if (this.stoppers.has(scenarioId)) throw new ProblemError(problem('alreadyPlanning', {}))
    return new Promise((resolve, reject) => {
      const plans = new Map<string, SolvedPlan>()
      let hasEnded = false
      const shutDown = (): void => {
        hasEnded = true
        this.stoppers.delete(scenarioId)
        solver.kill()
      }
      const end = (wasStopped: boolean, problems: Problem[] = []): void => {
        shutDown()
        resolve({ plans: [...plans.values()], wasStopped, problems })
      }
      const take = (message: SolverMessage): void => {
        if (message.kind === 'progress') watcher.onProgress(message)
        else if (message.kind === 'plan') plans.set(`${message.solver} ${message.mode}`, message)
        else if (message.kind === 'milestone') watcher.onMilestone([...plans.values()])
        else end(false, message.kind === 'refused' ? message.problems : [])
      }
      const solver = this.startSolver({
        onMessage: (message) => {
          try {
            if (!hasEnded) take(message)
          } catch (error) {
            shutDown()
            reject(error instanceof Error ? error : new Error(String(error)))
          }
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
