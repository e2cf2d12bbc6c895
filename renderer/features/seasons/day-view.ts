import { t } from '#renderer/locales/i18n.ts'
import { area } from '#renderer/ui/format.ts'
import type { SeasonDay } from '#shared/contract/seasons.ts'
import { sumOf, tonnesOf } from '#shared/model/grain.ts'
import { fieldSite } from '#shared/records/sites.ts'
import { dayLoad } from '#shared/season/day-load.ts'
import { wholeFieldCounts } from '#shared/season/results.ts'
import { SeasonDays } from '#shared/season/season-days.ts'
import { farmsById } from '#shared/season/season-labels.ts'
import {
  datesOf,
  hasEnded,
  isWorkingDay,
  type Season,
  type SeasonField,
} from '#shared/season/season.ts'
import { Workload } from '#shared/season/workload.ts'
import { showTime } from './typed.ts'

export interface DayView {
  date: string
  fields: SeasonField[]
  tonnes: number
  isRain: boolean
  hasEnded: boolean
  /** Whether fields can be put on it. */
  isOpen: boolean
  /** It is under way, and fields were moved onto or off it since its last plan. */
  hasCalendarMoves: boolean
  /** The share of the working hours that it takes, by its plan or else roughly. */
  load: number
  lateCount: number
  /** The one with the most fields first. */
  villages: string[]
  count: string
  area: string
  status: string
  isBad: boolean
}

export function dayViews(season: Season, planned: SeasonDay[]): DayView[] {
  const workload = new Workload(SeasonDays.of(season))
  const farms = farmsById(season)
  const villageOf = (field: SeasonField): string =>
    fieldSite({ ...field, roadEnds: undefined }, farms.get(field.farmId)).area
  const byDate = Map.groupBy(season.fields, ({ date }) => date)
  const hoursMin = season.endMin - season.startMin
  return datesOf(season).map((date) => {
    const fields = byDate.get(date) ?? []
    const { totals, hasCalendarMoves = false } = planned.find((day) => day.date === date) ?? {}
    const finishMin = hasCalendarMoves ? undefined : totals?.finishMin
    const [isRain, isEnded] = [season.rainDates.includes(date), hasEnded(season, date)]
    const isOpen = isWorkingDay(season, date) && !isEnded
    const load = isOpen ? dayLoad(workload, { date, fields, hoursMin, finishMin }) : 0
    const isOverIntake = isOpen && workload.exceedsIntake(fields)
    const isOverHours = load > 1 + 1e-6

    const status = (): string => {
      if (isRain) return t('calendar.rain')
      if (isEnded) return t('calendar.ended')
      if (!isOpen) return t('calendar.noMachines')
      if (!fields.length) return t('calendar.free')
      if (isOverIntake) return t('calendar.overIntake')
      if (finishMin === undefined)
        return t('calendar.estimate', { percent: Math.round(100 * load) })
      return t(isOverHours ? 'calendar.overtime' : 'calendar.finish', {
        time: showTime(season.startMin + finishMin),
      })
    }
    const villages = [...Map.groupBy(fields, villageOf)]
    const { fieldCount, lateCount } = wholeFieldCounts(fields)
    const totalHa = sumOf(fields, ({ areaHa }) => areaHa)
    return {
      date,
      fields,
      tonnes: sumOf(fields, tonnesOf),
      isRain,
      hasEnded: isEnded,
      isOpen,
      hasCalendarMoves,
      load,
      lateCount,
      villages: villages.sort((a, b) => b[1].length - a[1].length).map(([name]) => name),
      count: fields.length ? t('sheet.fields', { count: fieldCount }) : '',
      area: fields.length ? area(totalHa) : '',
      status: status(),
      isBad: isOverIntake || isOverHours,
    }
  })
}
