import type { CoreEvent, Params, RequestName, Responses } from '#shared/contract/requests.ts'
import type { Jobs } from '../jobs/jobs.ts'
import type { Log } from '../log.ts'
import type { Safekeeping } from '../storage/safekeeping.ts'
import type { Store } from '../storage/store.ts'

export interface Context {
  dataDir: string
  store: Store
  safekeeping: Safekeeping
  jobs: Jobs
  log: Log
  emit: (event: CoreEvent) => void
}

export type Handlers = {
  [Name in RequestName]: (params: Params<Name>) => Responses[Name] | Promise<Responses[Name]>
}

export type HandlersOf<Subject extends string> = Pick<
  Handlers,
  Extract<RequestName, `${Subject}.${string}`>
>

/** One transaction, for a request that has nothing to answer. */
export function write(store: Store, action: () => unknown): null {
  store.transaction(action)
  return null
}
