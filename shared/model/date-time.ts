// The one reader of dates and times that people type, for the window, files and the command line.
// Wall clocks have no time zone. All arithmetic runs in UTC, so the computer's zone never matters.

export const MIN_PER_DAY = 24 * 60

/** Cutting starts after the dew. A scenario without a time of day starts then. */
export const DEFAULT_START = '09:00'

const MONTH_NAMES =
  'january february march april may june july august september october november december'.split(' ')
const CHINESE_DIGITS = '〇一二三四五六七八九'
const WEEKDAY =
  /\(?(?:(?:星期|周|礼拜)[一二三四五六日天]|\b(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?\b[.,]?)\)?/g

const YEAR_FIRST = /^(?:(\d{4})[-/.年])?(\d\d?)[-/.月](\d\d?)[日号]?$/
const DIGITS_ONLY = /^(\d{4})(\d\d)(\d\d)$/
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/
const NAMED_MONTH = /^(?:(\d\d?)[ -]?([a-z]{3,9})|([a-z]{3,9})[ -]?(\d\d?))(?:[ -](\d{4}))?$/
const TIME =
  /^(凌晨|清晨|早晨|早上?|上午|中午|下午|傍晚|晚上?|夜里)?(\d\d?)(?:[:点时h](?:(\d\d?)(?:[:分](?:(\d\d?)(?:\.\d+|秒)?)?)?)?)?([ap]m)?([+-]\d+)?$/

/** No date and time is longer. The bound keeps the search for the gap between the two short. */
const LONGEST_TEXT = 60

/** Whether this is the stored form, "2026-06-12T09:00", and such a moment exists. */
export function isWallClock(text: string): boolean {
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d(:00)?$/.test(text)) return false
  const moment = new Date(`${text}Z`)
  // Date turns 30 February into March, so the text must survive the round trip.
  return !Number.isNaN(moment.getTime()) && moment.toISOString().startsWith(text)
}

/** The date on this computer's clock. */
export function today(now: Date = new Date()): string {
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10)
}

/** "二十三" is 23, and "二〇二六" is 2026. */
function chineseNumber(numeral: string): string {
  const digits = numeral.replace(/[^十]/g, (digit) => String(CHINESE_DIGITS.indexOf(digit)))
  const [tens, ones] = digits.split('十')
  return digits.includes('十') ? `${tens || 1}${ones || 0}` : digits
}

/** Lower case and ASCII digits, without a weekday. */
function normalised(typed: string): string {
  return typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(WEEKDAY, ' ')
    .replaceAll('。', '.')
    .replaceAll('零', '〇')
    .replaceAll('两', '二')
    .replace(/[〇一二三四五六七八九十]+/g, chineseNumber)
    .trim()
}

const twoDigits = (value: string | number): string => String(value).padStart(2, '0')

type DateParts = [year: string | undefined, month: string, day: string]

function partsWithMonthName(text: string): DateParts | undefined {
  const words = text.replace(/(?<=\d)(st|nd|rd|th)\b/, '').replace(/[\s,.]+/g, ' ')
  const match = NAMED_MONTH.exec(words.trim())
  if (!match) return undefined
  const month = MONTH_NAMES.findIndex((name) => name.startsWith(match[2] || match[3])) + 1
  return [match[5], String(month), match[1] || match[4]]
}

function dateParts(text: string): DateParts | undefined {
  const compact = text.replace(/\s/g, '')
  const yearFirst = YEAR_FIRST.exec(compact) ?? DIGITS_ONLY.exec(compact)
  if (yearFirst) return [yearFirst[1], yearFirst[2], yearFirst[3]]
  const yearLast = YEAR_LAST.exec(compact)
  if (!yearLast) return partsWithMonthName(text)
  const [, first, mark, second, year] = yearLast
  if (mark === '.' || Number(first) > 12) return [year, second, first]
  // 6/12/2026 is in June in America and in December in Britain, so it is not read.
  return Number(second) > 12 || Number(first) === Number(second) ? [year, first, second] : undefined
}

/**
 * Reads "2026/6/12", "6月12日" or "12 June 2026" as "2026-06-12".
 * Without a year the month comes first, and the year is the one nearest to the date `near`.
 */
export function parseDate(typed: string, near: string = today()): string | undefined {
  const parts = dateParts(normalised(typed))
  if (!parts) return undefined
  const [year, month, day] = parts
  const nearYear = Number(near.slice(0, 4))
  const distance = (date: string): number => Math.abs(Date.parse(date) - Date.parse(near))
  return (year ? [year] : [nearYear - 1, nearYear, nearYear + 1])
    .map((each) => `${each}-${twoDigits(month)}-${twoDigits(day)}`)
    .filter((date) => isWallClock(`${date}T00:00`))
    .sort((a, b) => distance(a) - distance(b))
    .at(0)
}

/** Hours after midnight, for an hour that comes with a word such as "pm" or 下午. */
function hoursIn(partOfDay: string, hour: number): number | undefined {
  const isMorning = /^(am|凌晨|清晨|早|上午)/.test(partOfDay)
  if (hour > 12) return isMorning || hour > 23 ? undefined : hour
  if (partOfDay === 'am' || partOfDay === '凌晨') return hour % 12
  if (isMorning) return hour
  if (partOfDay === '中午') return hour < 3 ? hour + 12 : hour
  // 晚上12点 and 夜里1点 lie in the night that ends the day.
  if (/^[晚夜]/.test(partOfDay) && hour % 12 < 5) return 24 + (hour % 12)
  return 12 + (hour % 12)
}

/** Reads "9:30", "9", "上午九点半", "1:30 PM", "25:00" or "01:00+1" as minutes after midnight. */
export function parseTimeOfDay(typed: string): number | undefined {
  const text = normalised(typed)
    .replace(/\s|[钟整]$/g, '')
    .replace(/([ap])\.m\.?/, '$1m')
    .replace('点半', ':30')
    .replace(/点([13])刻/, (_, quarters: string) => `:${15 * Number(quarters)}`)
  const parts = TIME.exec(text)
  if (!parts) return undefined
  const [, before, hour, minutes = '0', seconds = '0', after, days = '0'] = parts
  const partOfDay = before || after
  const hours = partOfDay ? hoursIn(partOfDay, Number(hour)) : Number(hour)
  if (hours === undefined || hours > 47 || Number(minutes) > 59 || Number(seconds) > 59) {
    return undefined
  }
  return Number(days) * MIN_PER_DAY + hours * 60 + Number(minutes) + Number(seconds) / 60
}

/** Reads a time within one day as "14:05". Seconds are dropped. */
export function parseClockTime(typed: string): string | undefined {
  const min = parseTimeOfDay(typed.trim().replace(/^(\d\d?)(\d\d)$/, '$1:$2'))
  if (min === undefined || min < 0 || min >= MIN_PER_DAY) return undefined
  return `${twoDigits(Math.floor(min / 60))}:${twoDigits(Math.floor(min % 60))}`
}

/** The ways to part a text into a date and a time: at a space or "T", after 日, or before 上午. */
function dateTimeSplits(text: string): [date: string, time: string][] {
  const gaps = text.matchAll(/,?\s+(?:at\s+)?|(?<=\d)t(?=\d)|(?<=[日号]),?|(?=[凌清早上中下傍晚])/g)
  return [...gaps].map(({ index, 0: gap }) => {
    const [date, time] = [text.slice(0, index), text.slice(index + gap.length)]
    // Four digits are a time, as in "20260612T0700", only after a date that has its year.
    const hasYear = /\d{4}/.test(date)
    return [date, hasYear ? time.replace(/^(\d\d)(\d\d)(\d\d)?$/, '$1:$2') : time]
  })
}

/**
 * Reads "2026-06-12 07:00" or "2026年6月12日 上午7点" as "2026-06-12T07:00". Seconds are dropped.
 * A date alone gets `DEFAULT_START`. A text with a time zone is not read.
 */
export function parseDateTime(typed: string, near: string = today()): string | undefined {
  if (isWallClock(typed)) return typed
  if (typed.trim().length > LONGEST_TEXT) return undefined
  const text = normalised(typed)
  for (const [dateText, timeText] of dateTimeSplits(text)) {
    const date = parseDate(dateText, near)
    const min = /[+-]/.test(timeText) ? undefined : parseTimeOfDay(timeText)
    if (date && min !== undefined && min < MIN_PER_DAY) {
      return `${date}T${twoDigits(Math.floor(min / 60))}:${twoDigits(Math.floor(min % 60))}`
    }
  }
  const date = parseDate(text, near)
  return date && `${date}T${DEFAULT_START}`
}

/** The stored form of a date and time, or the text as it is if it cannot be read. */
export function toWallClock(typed: string): string {
  return parseDateTime(typed) ?? typed
}
