import type { Host } from '#shared/contract/host.ts'
import type { Params, RequestName, Responses } from '#shared/contract/requests.ts'
import { valueOrThrow } from '#shared/model/problems/problem.ts'
import { browserHost } from './browser-host.ts'

declare global {
  /** Set by the desktop host's preload. */
  var grainRelayHost: Host | undefined
}

export const host: Host = globalThis.grainRelayHost ?? browserHost

/** Asks the core. A failure is thrown, and shown to the user unless the caller catches it. */
export async function call<Name extends RequestName>(
  name: Name,
  params: Params<Name>,
): Promise<Responses[Name]> {
  return valueOrThrow(await host.request(name, params))
}
