import {
  REQUESTS,
  type CoreEvent,
  type Params,
  type RequestName,
} from '#shared/contract/requests.ts'
import type { Settings } from '#shared/domain/settings.ts'
import { pathText } from '#shared/problems/describe.ts'
import { failure, problem, ProblemError, reasonOf, success } from '#shared/problems/problem.ts'
import type { Failure, Result } from '#shared/problems/problem.ts'
import { appHandlers } from './handlers/app.ts'
import type { Context, Handlers } from './handlers/context.ts'
import { planHandlers } from './handlers/plans.ts'
import { scenarioHandlers } from './handlers/scenarios.ts'
import { solveHandlers } from './handlers/solve.ts'
import type { StartSolver } from './jobs/protocol.ts'
import { SolverJobs } from './jobs/solver-jobs.ts'
import { Log } from './log.ts'
import { isStoreError } from './storage/database.ts'
import { Store } from './storage/store.ts'
import { VERSION } from './version.ts'

function isRequestName(name: unknown): name is RequestName {
  return typeof name === 'string' && Object.hasOwn(REQUESTS, name)
}

/** The whole application behind the window. Hosts only carry its requests and events. */
export class Core {
  readonly log: Log
  private readonly context: Context
  private readonly handlers: Handlers
  private readonly listeners = new Set<(event: CoreEvent) => void>()
  private readonly underWay = new Set<Promise<unknown>>()

  /** Throws a `ProblemError` if the data cannot be opened. */
  constructor(dataDir: string, startSolver: StartSolver) {
    this.log = new Log(dataDir)
    this.log.info(`GrainRelay ${VERSION} on ${process.platform}, Node ${process.versions.node}`)
    this.context = {
      dataDir,
      log: this.log,
      store: this.openStore(dataDir),
      jobs: new SolverJobs(startSolver, this.log),
      emit: (event): void => this.listeners.forEach((listener) => listener(event)),
    }
    this.handlers = {
      ...appHandlers(this.context),
      ...scenarioHandlers(this.context),
      ...planHandlers(this.context),
      ...solveHandlers(this.context),
    }
  }

  get settings(): Settings {
    return this.context.store.settings.get()
  }

  /** Trusts nothing about its arguments, and never throws. */
  async request(name: unknown, params: unknown): Promise<Result<unknown>> {
    if (!isRequestName(name)) return this.refuse('no such request')
    const parsed = REQUESTS[name].safeParse(params)
    if (!parsed.success) {
      const [{ path, message }] = parsed.error.issues
      return this.refuse(`${pathText([name, ...path.map(String)])}: ${message}`)
    }
    const answer = this.answer(name, parsed.data)
    this.underWay.add(answer)
    return answer.finally(() => this.underWay.delete(answer))
  }

  /** Returns a function that ends the subscription. */
  onEvent(listener: (event: CoreEvent) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  /** Stops the solvers, lets their finished plans be saved, and closes the database. */
  async close(): Promise<void> {
    this.context.jobs.stopAll()
    await Promise.all(this.underWay)
    this.context.store.close()
  }

  private openStore(dataDir: string): Store {
    try {
      return new Store(dataDir)
    } catch (error) {
      this.log.error('Opening the data', error)
      throw error
    }
  }

  private async answer<Name extends RequestName>(
    name: Name,
    params: Params<Name>,
  ): Promise<Result<unknown>> {
    try {
      return success(await this.handlers[name](params))
    } catch (error) {
      if (!(error instanceof ProblemError)) {
        this.log.error(name, error)
        const reason = reasonOf(error)
        return failure(
          isStoreError(error) ? problem('storeFailed', { reason }) : problem('unexpected', {}),
        )
      }
      this.log.error(name, JSON.stringify(error.problems[0]))
      return failure(...error.problems)
    }
  }

  private refuse(detail: string): Failure {
    this.log.error('Bad request', detail)
    return failure(problem('badRequest', { detail }))
  }
}
