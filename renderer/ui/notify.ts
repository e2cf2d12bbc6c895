import { ElButton, ElMessage, ElMessageBox } from 'element-plus'
import { h } from 'vue'
import { host } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import { inWords } from './format.ts'

const READING_MS = 8000
/** At the top, a message would cover the page's buttons. */
const TOAST = { showClose: true, placement: 'bottom' } as const

/** A message that needs no answer. Thrown, it ends the action and is shown instead of an error. */
export class Notice extends Error {}

export function notify(message: string, type: 'info' | 'warning' | 'error' = 'info'): void {
  const duration = type === 'error' ? 0 : READING_MS
  ElMessage({ ...TOAST, message, type, duration, grouping: true })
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
    ...TOAST,
  })
}

/** Asks for one line of text. Undefined means that the user cancelled. */
export function ask(
  title: string,
  question: string,
  inputValue = '',
  inputPattern?: RegExp,
): Promise<string | undefined> {
  const options = {
    inputValue,
    inputPattern,
    inputErrorMessage: question,
    confirmButtonText: t('common.ok'),
    cancelButtonText: t('common.cancel'),
  }
  return ElMessageBox.prompt(question, title, options).then(
    ({ value }) => (value ?? '').trim(),
    () => undefined,
  )
}

export function confirm(
  title: string,
  question: string,
  confirmButtonText: string,
): Promise<boolean> {
  return ElMessageBox.confirm(question, title, {
    confirmButtonText,
    cancelButtonText: t('common.cancel'),
  }).then(
    () => true,
    () => false,
  )
}

/** The last stop of every error in the window. The core has logged its own already. */
export function showError(error: unknown): void {
  if (error instanceof Notice) return notify(error.message, 'warning')
  if (error instanceof ProblemError) return notify(inWords(error.problems[0]), 'error')
  console.error(error)
  const message = error instanceof Error ? (error.stack ?? error.message) : String(error)
  void host.request('log.write', { message })
  notify(inWords(problem('unexpected', {})), 'error')
}
