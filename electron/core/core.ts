import {
  REQUESTS,
  type CoreEvent,
  type Params,
  type RequestName,
} from '#shared/contract/requests.ts'
import type { Settings } from '#shared/model/settings.ts'
import { pathText } from '#shared/model/problems/describe.ts'
import { failure, problem, ProblemError, success } from '#shared/model/problems/problem.ts'
import type { Failure, Result } from '#shared/model/problems/problem.ts'
import { parseToFirstFault } from '#shared/model/validation/bounded-parse.ts'
import { BaseMapFolder } from './base-map/base-map-folder.ts'
import { accountHandlers } from './handlers/accounts.ts'
import { appHandlers } from './handlers/app.ts'
import { backupHandlers } from './handlers/backups.ts'
import { baseMapHandlers } from './handlers/base-map.ts'
import type { Context, Handlers } from './handlers/context.ts'
import { deskHandlers } from './handlers/desk.ts'
import { fileHandlers } from './handlers/files.ts'
import { planHandlers } from './handlers/plans.ts'
import { recordHandlers } from './handlers/records.ts'
import { roadHandlers } from './handlers/roads.ts'
import { savingHandlers } from './handlers/savings.ts'
import { scenarioHandlers } from './handlers/scenarios.ts'
import { seasonHandlers } from './handlers/seasons.ts'
import { solveHandlers } from './handlers/solve.ts'
import { studyHandlers } from './handlers/studies.ts'
import { ticketHandlers } from './handlers/tickets.ts'
import type { StartJob } from './jobs/protocol.ts'
import { Jobs } from './jobs/jobs.ts'
import { Log } from './log.ts'
import { RestoreTurns } from './restore-turns.ts'
import { Safekeeping } from './storage/safekeeping.ts'
import { VERSION } from './version.ts'

/** What the first screen reads. Any other request waits for the start's backup. */
const FIRST_SCREEN_REQUESTS = new Set<RequestName>([
  'settings.get',
  'backups.alerts',
  'records.count',
  'desk.running',
  'scenarios.list',
  'scenarios.get',
  'seasons.list',
  'seasons.get',
])

function isRequestName(name: unknown): name is RequestName {
  return typeof name === 'string' && Object.hasOwn(REQUESTS, name)
}

function namesStoredData(params: object): boolean {
  return Object.keys(params).some((key) => /^(id|revision|\w+Ids?)$/.test(key))
}

/** The whole application behind the window. Hosts only carry its requests and events. */
export class Core {
  readonly log: Log
  private readonly context: Context
  private readonly handlers: Handlers
  private readonly listeners = new Set<(event: CoreEvent) => void>()
  private readonly turns: RestoreTurns
  private readonly baseMap: BaseMapFolder

  /** Throws a `ProblemError` if the data cannot be opened. */
  constructor(dataDir: string, startJob: StartJob) {
    this.log = new Log(dataDir)
    this.log.info(`GrainRelay ${VERSION} on ${process.platform}, Node ${process.versions.node}`)
    const safekeeping = this.openData(dataDir)
    this.context = {
      dataDir,
      log: this.log,
      store: safekeeping.store,
      safekeeping,
      jobs: new Jobs(startJob, this.log),
      emit: (event): void => this.listeners.forEach((listener) => listener(event)),
    }
    this.turns = new RestoreTurns(this.context)
    this.baseMap = new BaseMapFolder(dataDir)
    this.handlers = {
      ...appHandlers(this.context),
      ...scenarioHandlers(this.context),
      ...planHandlers(this.context),
      ...solveHandlers(this.context),
      ...deskHandlers(this.context),
      ...savingHandlers(this.context),
      ...studyHandlers(this.context),
      ...seasonHandlers(this.context),
      ...ticketHandlers(this.context),
      ...accountHandlers(this.context),
      ...recordHandlers(this.context),
      ...roadHandlers(this.context),
      ...fileHandlers(this.context),
      ...backupHandlers(this.context),
      ...baseMapHandlers(this.context, this.baseMap),
    }
  }

  get settings(): Settings {
    return this.context.store.settings.get()
  }

  /** Where a backup is, for a host to hand it to the user. Throws if it is unknown or damaged. */
  backupFile(name: string): string {
    return this.context.safekeeping.backups.undamagedFileOf(name)
  }

  /** Trusts nothing about its arguments, and never throws. */
  async request(name: unknown, params: unknown): Promise<Result<unknown>> {
    if (!isRequestName(name)) return this.refuse('no such request')
    const parsed = parseToFirstFault(REQUESTS[name], params)
    if (!parsed.success) {
      const [{ path, message }] = parsed.error.issues
      return this.refuse(`${pathText([name, ...path.map(String)])}: ${message}`)
    }
    const answer = (): Promise<Result<unknown>> => this.answer(name, parsed.data)
    return name === 'backups.restore' && this.mayRestore(parsed.data)
      ? this.turns.restore(answer)
      : this.turns.request(namesStoredData(parsed.data), answer)
  }

  /** Returns a function that ends the subscription. */
  onEvent(listener: (event: CoreEvent) => void): () => void {
    this.listeners.add(listener)
    return () => void this.listeners.delete(listener)
  }

  /** Stops the solvers, lets their finished plans be saved, and closes the database. */
  async close(): Promise<void> {
    await this.turns.close()
    this.context.safekeeping.close()
    await this.baseMap.close()
  }

  /** An unknown backup is refused without stopping the jobs. */
  private mayRestore(params: object): boolean {
    const name = 'name' in params ? params.name : undefined
    return typeof name !== 'string' || this.context.safekeeping.backups.has(name)
  }

  private openData(dataDir: string): Safekeeping {
    try {
      return new Safekeeping(dataDir, this.log, () =>
        this.context.emit({ name: 'backups.changed' }),
      )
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
      if (!FIRST_SCREEN_REQUESTS.has(name)) this.context.safekeeping.finishStart()
      return success(await this.handlers[name](params))
    } catch (error) {
      if (!(error instanceof ProblemError)) {
        this.log.error(name, error)
        return failure(this.context.safekeeping.problemOf(error))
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
