import { problem, ProblemError, type Problem } from '#shared/model/problems/problem.ts'
import type { Log } from '../log.ts'
import { LastingJob } from './lasting-job.ts'
import type {
  JobKind,
  JobListener,
  JobMessage,
  JobProcess,
  JobRequest,
  JobTypes,
  StartJob,
} from './protocol.ts'

export interface JobOutcome<Kind extends JobKind> {
  /** Only if the job ran to its end. */
  result?: JobTypes[Kind]['result']
  wasStopped: boolean
  problems: Problem[]
}

/** Runs each job in a process of its own, so a crash or a stop leaves nothing to repair. */
export class Jobs {
  private readonly startJob: StartJob
  private readonly log: Log
  private readonly stoppers = new Map<string | symbol, () => void>()
  private readonly lastingJobs = new Map<string, LastingJob>()

  constructor(startJob: StartJob, log: Log) {
    this.startJob = startJob
    this.log = log
  }

  /** `key` names what is worked on, to stop it by. Only one job at a time may have it. */
  run<Kind extends JobKind>(
    key: string | symbol,
    request: JobRequest<Kind>,
    onUpdate?: (update: JobTypes[Kind]['update']) => void,
    delayMs = 0,
  ): Promise<JobOutcome<Kind>> {
    if (this.stoppers.has(key)) throw new ProblemError(problem('alreadyPlanning', {}))
    return new Promise((resolve, reject) => {
      let hasEnded = false
      let job: JobProcess | undefined
      let delay: NodeJS.Timeout | undefined
      const shutDown = (): void => {
        hasEnded = true
        this.stoppers.delete(key)
        clearTimeout(delay)
        job?.kill()
      }
      const end = (outcome: Partial<JobOutcome<Kind>>): void => {
        shutDown()
        resolve({ wasStopped: false, problems: [], ...outcome })
      }
      const take = (message: JobMessage<Kind>): void => {
        if (message.kind === 'update') onUpdate?.(message.update)
        else
          end(message.kind === 'done' ? { result: message.result } : { problems: message.problems })
      }
      const attempt = (action: () => void): void => {
        try {
          action()
        } catch (error) {
          shutDown()
          reject(error instanceof Error ? error : new Error(String(error)))
        }
      }
      const listener: JobListener = {
        onMessage: (message) => {
          if (!hasEnded) attempt(() => take(message))
        },
        onErrorOutput: (text) => this.log.error('Job output', text),
        onExit: (reason) => {
          if (hasEnded) return
          this.log.error(`The ${request.kind} job died`, reason)
          end({ problems: [problem(request.kind === 'solve' ? 'solverDied' : 'jobDied', {})] })
        },
      }
      const start = (): void => {
        job = this.startJob(listener)
        job.send(request)
      }
      this.stoppers.set(key, () => end({ wasStopped: true }))
      if (delayMs) delay = setTimeout(attempt, delayMs, start)
      else attempt(start)
    })
  }

  /** Runs a job that has no updates to its end, for at most so long. */
  async resultOf<Kind extends JobKind>(
    request: JobRequest<Kind>,
    seconds: number,
  ): Promise<JobTypes[Kind]['result']> {
    const key = Symbol(request.kind)
    const timer = setTimeout(() => this.stop(key), 1000 * seconds)
    const { result, problems } = await this.run(key, request).finally(() => clearTimeout(timer))
    if (result !== undefined) return result
    throw new ProblemError(...(problems.length ? problems : [problem('fileTooSlow', { seconds })]))
  }

  /** The process that answers all requests with this key, one after another. */
  lasting(key: string): LastingJob {
    const job = this.lastingJobs.get(key) ?? new LastingJob(this.startJob, this.log)
    this.lastingJobs.set(key, job)
    return job
  }

  isRunning(key: string): boolean {
    return this.stoppers.has(key)
  }

  stop(key: string | symbol): void {
    this.stoppers.get(key)?.()
  }

  stopAll(): void {
    for (const stop of [...this.stoppers.values()]) stop()
    for (const job of this.lastingJobs.values()) job.stop()
    this.lastingJobs.clear()
  }
}

export const scenarioKey = (id: number): string => `scenario ${id}`
