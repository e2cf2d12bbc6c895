// Between what a cell says and what a draft holds. Text that cannot be read is kept as typed.
import type { DayClock } from '#shared/model/clock.ts'
import type { DraftTruck, Typed } from '#shared/model/draft.ts'
import type { TimeOff } from '#shared/model/scenario.ts'
import { readTimeSpans } from '#shared/model/time-spans.ts'
import { scaleOf, type Quantity, type UnitSystem } from '#shared/model/units.ts'
import { MEASURES, type Measure } from '#shared/import/measures.ts'
import { foldWords } from '#shared/model/fold-text.ts'

export interface Codec<Value> {
  show(value: Value): string
  read(text: string): Value
}

/** Units that may follow a number, each with its size in the inside unit. */
export type UnitWords = Record<string, number>

function wordsOf(measure: Measure): UnitWords {
  return Object.fromEntries(
    Object.values(MEASURES[measure]).flatMap(([size, ...words]) =>
      words.map((word) => [foldWords(word), size]),
    ),
  )
}

const KILOMETRES = wordsOf('length')
export const MINUTES = wordsOf('minutes')
export const SPEEDS = wordsOf('speed')

/** A yield may be typed as a bare weight, "500公斤": that is per the column's own unit of area. */
export function unitWordsOf(quantity: Quantity, units: UnitSystem): UnitWords {
  const perOwnArea = Object.entries(quantity === 'yield' ? wordsOf('mass') : {}).map(
    ([word, size]): [string, number] => [word, size * scaleOf('area', units)],
  )
  return { ...Object.fromEntries(perOwnArea), ...wordsOf(quantity) }
}

/** "1,200" has a thousands separator. "1,5" and "0,500" may have a decimal comma, and are not read. */
const NUMBER =
  /^(?:¥|≈ ?)?([+-]?(?:[1-9]\d{0,2}(?:,\d{3})+(?:\.\d*)?|\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(\D.*)?$/

/** Nine digits place a longitude within a metre. */
const withNineDigits = (value: number): number => Number(value.toPrecision(9))

/** For areas, weights and rates: 0.533, 1.067, 12346. */
export function withFewDigits(value: number): number {
  const size = Math.abs(value)
  return size >= 1000 ? Math.round(value) : Number(value.toPrecision(size < 1 ? 3 : 4))
}

export function numberCodec(
  scale = 1,
  unitWords: UnitWords = {},
  shorten = withNineDigits,
): Codec<Typed> {
  return {
    show(value: Typed): string {
      if (typeof value !== 'number') return value ?? ''
      const shown = value * scale
      // What was typed is shown in full. The endless fractions of converting are cut short.
      const tidy = Number(shown.toPrecision(10))
      const isExact = Math.abs(tidy - shown) <= Math.abs(shown) * 1e-14
      return String(isExact ? tidy : shorten(shown))
    },
    read(text: string): Typed {
      if (!text) return undefined
      const plain = foldWords(text).replace('。', '.').replace('−', '-')
      const [, digits, unit] = NUMBER.exec(plain.trim().replace(/^(\d+)亩(\d)分$/, '$1.$2亩')) ?? []
      const amount = Number(digits?.replaceAll(',', ''))
      const size = Object.hasOwn(unitWords, unit) ? unitWords[unit] : NaN
      const value = unit ? amount * size : amount / scale
      return Number.isFinite(value) ? value : text
    },
  }
}

export const kmCodec = numberCodec(1, KILOMETRES, withFewDigits)

export function looksLikeNumber(text: string): boolean {
  return /^[¥+\-−.]*\d/.test(text.normalize('NFKC'))
}

export const textCodec: Codec<string | undefined> = {
  show: (value) => value ?? '',
  read: (text) => text || undefined,
}

export function timeCodec(clock: DayClock): Codec<Typed> {
  return {
    show: (value) => (typeof value === 'number' ? clock.format(value) : (value ?? '')),
    read: (text) => (text ? (clock.parse(text) ?? text) : undefined),
  }
}

export function showWindow({ startMin, endMin }: TimeOff, clock: DayClock): string {
  return `${clock.format(startMin)}–${clock.format(endMin)}`
}

export function timeOffCodec(clock: DayClock): Codec<DraftTruck['off']> {
  return {
    show: (off) =>
      Array.isArray(off) ? off.map((each) => showWindow(each, clock)).join(', ') : (off ?? ''),
    read(text: string): DraftTruck['off'] {
      const windows = readTimeSpans(text, clock) ?? text
      return windows.length ? windows : undefined
    },
  }
}

/** Things that are stored by id and typed by name. */
export class Names {
  readonly labels: Map<string, string>
  private readonly ids: Map<string, string>

  constructor(labels: Map<string, string>) {
    this.labels = labels
    const ownIds = [...labels.keys()].map((id): [string, string] => [Names.fold(id), id])
    const byLabel = [...labels].map(([id, label]): [string, string] => [Names.fold(label), id])
    const exact = [...labels].map(([id, label]): [string, string] => [label, id])
    this.ids = new Map([...ownIds, ...byLabel, ...exact])
  }

  private static fold(text: string): string {
    return text.normalize('NFKC').trim().toLowerCase()
  }

  find(text: string): string | undefined {
    return this.ids.get(text) ?? this.ids.get(Names.fold(text))
  }

  label(id: string): string {
    return this.labels.get(id) ?? id
  }
}

export function referenceCodec(names: Names): Codec<string | undefined> {
  return {
    show: (id) => (id === undefined ? '' : names.label(id)),
    read: (text) => (text ? (names.find(text) ?? text) : undefined),
  }
}

const MOST_SEPARATORS_IN_A_NAME = 4

export function listCodec(names: Names): Codec<string[] | undefined> {
  return {
    show: (ids) => (ids ?? []).map((id) => names.label(id)).join(', '),
    read(text: string): string[] | undefined {
      // Separators stay in the list, at the odd places, because a name may contain one.
      const parts = text.split(/([,，、;；→])/)
      const ids: string[] = []
      for (let first = 0; first < parts.length; first += 2) {
        const upTo = (last: number): string =>
          parts
            .slice(first, last + 1)
            .join('')
            .trim()
        let last = Math.min(parts.length - 1, first + 2 * MOST_SEPARATORS_IN_A_NAME)
        while (last > first && names.find(upTo(last)) === undefined) last -= 2
        const name = upTo(last)
        const words = name.split(/\s+/)
        const isSeveral = !names.find(name) && words.every((word) => names.find(word))
        if (name) ids.push(...(isSeveral ? words : [name]).map((each) => names.find(each) ?? each))
        first = last
      }
      return ids.length ? ids : undefined
    },
  }
}
