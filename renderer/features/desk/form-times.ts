// The times that the pad's forms ask for. A wrong one is thrown as a `FormFault`.
import { t } from '#renderer/locales/i18n.ts'
import { inWords } from '#renderer/ui/format.ts'
import { showError } from '#renderer/ui/notify.ts'
import { readComingTime, readPastTime } from '#shared/desk/screen/desk-time.ts'
import { problem } from '#shared/model/problems/problem.ts'
import { ref, type Ref } from 'vue'
import type { DeskState } from './use-desk.ts'

/** Says what to mend. It is shown in the form, which stays open. */
export class FormFault extends Error {}

export function timeText(desk: DeskState, min?: number): string {
  return min === undefined ? '' : desk.view.value.clock.format(min)
}

/** Now, unless a time is typed. A correction that leaves the time alone keeps its seconds too. */
export function atMinOf(desk: DeskState, text: string): number {
  const [{ clock }, old] = [desk.view.value, desk.entry.value?.line?.report]
  if (old && text === clock.format(old.atMin)) return old.atMin
  const nowMin = desk.readClock()
  const atMin = text.trim() ? readPastTime(text, clock, nowMin) : nowMin
  if (atMin !== undefined) return atMin
  const isTime = clock.parse(text) !== undefined
  throw new FormFault(
    isTime
      ? t('deskPad.beforeStart', { time: clock.time(0) })
      : inWords(problem('notATime', {}, { value: text })),
  )
}

/** A pressed length wins over the text. Before the day starts, it counts from the clock. */
export function untilMinOf(desk: DeskState, text: string, atMin: number, minutes?: number): number {
  if (minutes) return Math.max(atMin, atMin + Math.min(0, desk.clockMin.value) + minutes)
  const untilMin = readComingTime(text, desk.view.value.clock, atMin)
  if (untilMin !== undefined) return untilMin
  throw new FormFault(text.trim() ? t('deskPad.notLater', { text }) : t('deskPad.needsLength'))
}

/** `attempt` runs a form's saving, and puts what is wrong with the form into `fault`. */
export function useFormFault(): {
  fault: Ref<string>
  attempt: (save: () => Promise<void>) => void
} {
  const fault = ref('')
  function attempt(save: () => Promise<void>): void {
    fault.value = ''
    save().catch((error: unknown) => {
      if (error instanceof FormFault) fault.value = error.message
      else showError(error)
    })
  }
  return { fault, attempt }
}
