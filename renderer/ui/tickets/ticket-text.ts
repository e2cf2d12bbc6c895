// Between a ticket's values and the text that people type and read.
import { language, t } from '#renderer/locales/i18n.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { problemOfQuery } from '#shared/accounts/query-problems.ts'
import { HEAVIEST_T, WEIGHT_KEYS } from '#shared/accounts/ticket.ts'
import type { ParsedKey, Ticket, TicketQuery, WeightKey } from '#shared/accounts/ticket.ts'
import { fromGrams, GRAMS_IN, inWeightUnit, toGrams } from '#shared/accounts/weights.ts'
import { parseClockTime, parseDate } from '#shared/model/date-time.ts'
import { isTooHeavy } from '#shared/model/grain.ts'
import { LIMITS } from '#shared/model/limits.ts'
import { explain } from '#shared/model/problems/describe.ts'
import type { Problem } from '#shared/model/problems/problem.ts'
import { withUnit } from '../format.ts'
import { numberCodec, unitWordsOf } from '../grid/cell-text.ts'

const GROUPED = new Intl.NumberFormat('en', { maximumFractionDigits: 6 })

export const isWeightKey = (key: string): key is WeightKey => WEIGHT_KEYS.some((own) => own === key)
export const weightUnit = (): string => t(`tickets.units.${useSettings().ticketUnit}`)

/** As it is typed: "4410". */
export function weightText(tonnes: number): string {
  return inWeightUnit(tonnes, useSettings().ticketUnit).toFixed()
}

export const grouped = (value: number | string): string => GROUPED.format(Number(value))

/** For a sentence: "4,410 kg". */
export const weightInWords = (tonnes: number): string =>
  `${grouped(weightText(tonnes))} ${weightUnit()}`

export function unitOfKey(key: ParsedKey): string | undefined {
  if (key === 'date' || key === 'time') return undefined
  return isWeightKey(key) ? weightUnit() : '%'
}

export const titleOfKey = (key: ParsedKey): string => withUnit(t(`tickets.${key}`), unitOfKey(key))

/** The value as it was given, or the text that could not be read. */
export function valueText(ticket: Ticket, key: ParsedKey): string {
  const value = ticket.unread?.[key] ?? ticket[key] ?? ''
  return typeof value === 'number' && isWeightKey(key) ? weightText(value) : String(value)
}

function readValue(key: ParsedKey, text: string, nearDate?: string): string | number | undefined {
  if (key === 'date') return parseDate(text, nearDate)
  if (key === 'time') return parseClockTime(text)
  if (!isWeightKey(key)) {
    const percent = numberCodec(1, { '%': 1 }).read(text)
    return typeof percent === 'number' && percent >= 0 && percent < 100 ? percent : undefined
  }
  const perTonne = GRAMS_IN.t / GRAMS_IN[useSettings().ticketUnit]
  const tonnes = numberCodec(perTonne, unitWordsOf('mass', 'metric')).read(text)
  const isWeight = typeof tonnes === 'number' && tonnes >= 0 && tonnes <= HEAVIEST_T
  return isWeight ? fromGrams(toGrams(tonnes)) : undefined
}

/** Text that cannot be read is kept as it was typed. */
export function withTyped(ticket: Ticket, key: ParsedKey, text: string, nearDate?: string): Ticket {
  const value = text ? readValue(key, text, nearDate) : undefined
  const unread = Object.entries(ticket.unread ?? {}).filter(([other]) => other !== key)
  if (text && value === undefined) unread.push([key, text.slice(0, LIMITS.textLength)])
  return {
    ...ticket,
    [key]: value,
    unread: unread.length ? Object.fromEntries(unread) : undefined,
    isTareUsual: key === 'tareT' ? undefined : ticket.isTareUsual,
  }
}

/** Like `inWords`, with weights in the weighbridge's unit. */
export function ticketProblemText(problem: Problem): string {
  return explain(problem, language.value, { mass: weightInWords, answer: () => t('common.here') })
}

export const queryText = (query: TicketQuery): string => ticketProblemText(problemOfQuery(query))

const LIGHTEST_USUAL_LOAD_T = 0.05
const HEAVIEST_USUAL_LOAD_T = 60

/** A warning for a net weight that is probably in the wrong unit. */
export function weightDoubt(netT: number | undefined, payloadT?: number): string | undefined {
  if (payloadT && isTooHeavy(netT, payloadT))
    return t('tickets.overPayload', { payload: weightInWords(payloadT) })
  const isUsual = !netT || (netT >= LIGHTEST_USUAL_LOAD_T && netT <= HEAVIEST_USUAL_LOAD_T)
  return isUsual ? undefined : t('tickets.unusualWeight', { weight: weightInWords(netT) })
}

export function newTicketId(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36)
}
