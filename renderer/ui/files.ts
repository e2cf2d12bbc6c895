import { call, host } from '#renderer/api/host.ts'
import type { Params } from '#shared/contract/requests.ts'
import { problem, ProblemError, valueOrThrow } from '#shared/problems/problem.ts'

export function base64Of(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = (): void => resolve(String(reader.result).split(';base64,')[1] ?? '')
    reader.onerror = (): void =>
      reject(new ProblemError(problem('fileUnreadable', { reason: reader.error?.name ?? '' })))
    reader.readAsDataURL(file)
  })
}

export async function saveTables(params: Params<'export.tables'>): Promise<void> {
  valueOrThrow(await host.saveFile(await call('export.tables', params)))
}
