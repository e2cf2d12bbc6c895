import { useAssumptions } from '#renderer/stores/assumptions.ts'
import { useRoadMap } from '#renderer/stores/road-map.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { DayClock } from '#shared/model/clock.ts'
import { dayFileTitle } from '#shared/sheets/file-titles.ts'
import type { SheetStyle } from '#shared/sheets/style.ts'
import { sheetWordsEn } from '#shared/sheets/wording-en.ts'
import { sheetWordsZh } from '#shared/sheets/wording-zh.ts'
import { area, calendarDate, mass, massNumber, timeInWords, unitOf } from '../format.ts'
import type { PlanView } from '../plan-view.ts'
import { weightUnit } from '../tickets/ticket-text.ts'

/** The user's language, units and centre, for a day that starts at `startsAt`. */
export function sheetStyle(startsAt: string | undefined): SheetStyle {
  const { language, centreName, dispatcherPhone } = useSettings()
  const clock = new DayClock(startsAt)
  return {
    words: language === 'zh' ? sheetWordsZh : sheetWordsEn,
    time: (min) => timeInWords(clock, min),
    mass,
    massNumber,
    massUnit: unitOf('mass'),
    weighbridgeUnit: weightUnit(),
    area,
    date: clock.date ? calendarDate(clock.date) : '',
    centreName,
    dispatcherPhone,
    isAssumed: Boolean(useAssumptions().figures),
    gates: useRoadMap().gates,
  }
}

/** What to save the open day's plan as, or the part of it that `subject` names. */
export function planFileTitle({ clock, plan, scenario }: PlanView, subject = ''): string {
  const day = { name: useScenario().draft?.name, date: clock.date, revision: plan.revision }
  return dayFileTitle(day, subject, sheetStyle(scenario.startsAt).words)
}
