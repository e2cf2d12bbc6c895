import type { Host } from '#shared/contract/host.ts'
import type {
  CoreEvent,
  Params,
  RequestName,
  Responses,
  TextFile,
} from '#shared/contract/requests.ts'
import { failure, problem, success, type Result } from '#shared/problems/problem.ts'

const KEEP_DOWNLOAD_MS = 60_000

/** The host as a page in a browser sees it. The token travels in a cookie. */
export const browserHost: Host = {
  async request<Name extends RequestName>(
    name: Name,
    params: Params<Name>,
  ): Promise<Result<Responses[Name]>> {
    // Electron's IPC cannot clone Vue's proxies. Cloning here too lets browser tests catch one.
    const body = JSON.stringify(structuredClone(params))
    try {
      const headers = { 'Content-Type': 'application/json' }
      const response = await fetch(`/api/${name}`, { method: 'POST', headers, body })
      return (await response.json()) as Result<Responses[Name]>
    } catch {
      return failure(problem('unreachable', {}))
    }
  },

  onEvent(listener: (event: CoreEvent) => void): void {
    new EventSource('/api/events').addEventListener('message', ({ data }: MessageEvent<string>) =>
      listener(JSON.parse(data) as CoreEvent),
    )
  },

  saveFile({ fileName, text }: TextFile): Promise<Result<boolean>> {
    const link = document.createElement('a')
    link.href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }))
    link.download = fileName
    link.click()
    setTimeout(() => URL.revokeObjectURL(link.href), KEEP_DOWNLOAD_MS)
    return Promise.resolve(success(true))
  },

  print(): Promise<Result<boolean>> {
    window.print()
    return Promise.resolve(success(true))
  },
}
