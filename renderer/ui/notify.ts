import { ElButton, ElMessage } from 'element-plus'
import { h } from 'vue'
import { host } from '#renderer/api/host.ts'
import { language, t } from '#renderer/locales/i18n.ts'
import { explain } from '#shared/problems/describe.ts'
import { problem, ProblemError } from '#shared/problems/problem.ts'

const READING_MS = 8000
const BELOW_HEADER_PX = 56

/** A message that needs no answer. Thrown, it ends the action and is shown instead of an error. */
export class Notice extends Error {}

export function notify(message: string, type: 'info' | 'warning' | 'error' = 'info'): void {
  const duration = type === 'error' ? 0 : READING_MS
  ElMessage({ message, type, duration, showClose: true, grouping: true, offset: BELOW_HEADER_PX })
}

/** Remarks about one page should not follow the user to the next. Errors stay until closed. */
export function closeRemarks(): void {
  ElMessage.closeAll('info')
  ElMessage.closeAll('warning')
}

export function offerUndo(message: string, undo: () => Promise<void>): void {
  const onClick = (): Promise<void> => {
    toast.close()
    return undo().catch(showError)
  }
  const button = h(ElButton, { link: true, type: 'primary', onClick }, () => t('common.undo'))
  const toast = ElMessage({
    message: h('span', { class: 'undo-offer' }, [message, button]),
    duration: READING_MS,
    showClose: true,
    placement: 'bottom',
  })
}

/** The last stop of every error in the window. The core has logged its own already. */
export function showError(error: unknown): void {
  if (error instanceof Notice) return notify(error.message, 'warning')
  if (error instanceof ProblemError)
    return notify(explain(error.problems[0], language.value), 'error')
  console.error(error)
  const message = error instanceof Error ? (error.stack ?? error.message) : String(error)
  void host.request('log.write', { message })
  notify(explain(problem('unexpected', {}), language.value), 'error')
}
