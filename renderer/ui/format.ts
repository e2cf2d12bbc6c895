import { labelOfKey, language, t } from '#renderer/locales/i18n.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import type { DayClock } from '#shared/model/clock.ts'
import { scaleOf, type Quantity } from '#shared/model/units.ts'
import { explain } from '#shared/model/problems/describe.ts'
import type { Problem } from '#shared/model/problems/problem.ts'

// Making a formatter costs far more than using one, and a sheet has thousands of numbers.
const FORMATTERS = [0, 1, 2].map(
  (digits) =>
    new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }),
)

export function fixed(value: number, digits: 0 | 1 | 2): string {
  return FORMATTERS[digits].format(value)
}

export function unitOf(quantity: Quantity): string {
  return t(`units.${useSettings().units}.${quantity}`)
}

export function withUnit(title: string, unit: string | undefined): string {
  return unit ? t('units.titled', { title, unit }) : title
}

/** Tonnes as a bare number in the user's unit. */
export function massNumber(tonnes: number): string {
  // A last tank may hold a few handfuls, which must not read as nothing.
  if (tonnes > 0 && !inUnits(tonnes, 'mass')) return useSettings().units === 'mu' ? '<1' : '<0.01'
  return bare(tonnes, 'mass')
}

export function mass(tonnes: number): string {
  return `${massNumber(tonnes)} ${unitOf('mass')}`
}

const DIGITS = {
  mu: { area: 1, mass: 0, yield: 0 },
  metric: { area: 2, mass: 2, yield: 2 },
} as const

/** A figure in the user's unit, rounded as it is shown. */
export function inUnits(value: number, quantity: 'area' | 'mass' | 'yield'): number {
  const { units } = useSettings()
  return Number((value * scaleOf(quantity, units)).toFixed(DIGITS[units][quantity]))
}

export function bare(value: number, quantity: 'area' | 'mass' | 'yield'): string {
  const { units } = useSettings()
  return fixed(value * scaleOf(quantity, units), DIGITS[units][quantity])
}

export function area(hectares: number): string {
  return `${bare(hectares, 'area')} ${unitOf('area')}`
}

/** A problem in the user's language and units. */
export function inWords(problem: Problem): string {
  return explain(problem, language.value, {
    area,
    mass,
    key: (key) => `“${labelOfKey(key)}”`,
    answer: () => t('common.here'),
  })
}

export function km(length: number): string {
  return `${fixed(length, 1)} ${t('units.km')}`
}

/** Small sums keep their cents, so that the paper's cases can be told apart. */
export function money(yuan: number): string {
  return `¥${fixed(yuan, yuan === 0 || Math.abs(yuan) >= 1000 ? 0 : 2)}`
}

export function wholeYuan(yuan: number): string {
  return `¥${fixed(yuan, 0)}`
}

export function duration(minutes: number): string {
  if (minutes < 10) return t('time.minutes', { minutes: Number(minutes.toFixed(1)) })
  const whole = Math.round(minutes)
  if (whole < 60) return t('time.minutes', { minutes: whole })
  return t('time.hoursMinutes', { hours: fixed(Math.floor(whole / 60), 0), minutes: whole % 60 })
}

/** "17:40", or "01:20 next day". */
export function timeInWords(clock: DayClock, min: number): string {
  const days = clock.daysLater(min)
  const time = clock.time(min)
  if (days <= 0) return time
  return days === 1 ? t('time.nextDay', { time }) : t('time.laterDay', { time, day: days + 1 })
}

function dateFormat(options: Intl.DateTimeFormatOptions): (iso: string) => string {
  const formats = {
    en: new Intl.DateTimeFormat('en-GB', options),
    zh: new Intl.DateTimeFormat('zh-CN', options),
  }
  return (iso) => formats[language.value].format(new Date(iso))
}

const MONTH_AND_DAY = { month: 'short', day: 'numeric', timeZone: 'UTC' } as const

/** A calendar date such as "2026-06-12", with its weekday. */
export const calendarDate = dateFormat({ ...MONTH_AND_DAY, year: 'numeric', weekday: 'short' })
/** "12 Jun". */
export const shortDate = dateFormat(MONTH_AND_DAY)
export const weekdayName = dateFormat({ weekday: 'short', timeZone: 'UTC' })
/** A moment, on this computer's clock. */
export const moment = dateFormat({ dateStyle: 'medium', timeStyle: 'short' })

export { today } from '#shared/model/date-time.ts'
