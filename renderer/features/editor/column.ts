import { labelOfKey, t, type MessageKey } from '#renderer/locales/i18n.ts'
import { unitOf } from '#renderer/ui/format.ts'
import type { GridColumn } from '#renderer/ui/grid/grid-model.ts'
import type { Draft, Typed } from '#shared/domain/draft.ts'
import { scaleOf, type Quantity, type UnitSystem } from '#shared/domain/units.ts'
import {
  KILOMETRES,
  looksLikeNumber,
  MINUTES,
  numberCodec,
  SPEEDS,
  unitWordsOf,
  type Codec,
} from './cell-text.ts'
import { put } from './draft-edits.ts'

export interface Column<Row> extends GridColumn {
  /** The key in the file, by which problems find their cell. */
  key: string
  hint?: string
  read(row: Row): string
  /** Absent if the column is worked out from the others. */
  write?(row: Row, text: string, draft: Draft): void
  takesUnit?(unit: string): boolean
  placeholder?(row: Row): string | undefined
}

const QUANTITIES: Record<string, Quantity | undefined> = {
  areaHa: 'area',
  yieldTPerHa: 'yield',
  tankT: 'mass',
  capacityT: 'mass',
  rateHaPerH: 'cutRate',
  unloadTPerH: 'unloadRate',
}

const FIXED_UNITS: Record<string, [MessageKey, Codec<Typed>] | undefined> = {
  speedKmH: ['units.kmPerH', numberCodec(1, SPEEDS)],
  tipMin: ['units.min', numberCodec(1, MINUTES)],
  couplingMin: ['units.min', numberCodec(1, MINUTES)],
  xKm: ['units.km', numberCodec(1, KILOMETRES)],
  yKm: ['units.km', numberCodec(1, KILOMETRES)],
  waitPerH: ['units.yuanPerH', numberCodec()],
  finishPerH: ['units.yuanPerH', numberCodec()],
  overtimePerH: ['units.yuanPerH', numberCodec()],
  truckPerKm: ['units.yuanPerKm', numberCodec()],
  harvesterPerKm: ['units.yuanPerKm', numberCodec()],
}

/** How the number under a key is shown and typed. */
export function measureOf(key: string, units: UnitSystem): { unit?: string; codec: Codec<Typed> } {
  const quantity = QUANTITIES[key]
  if (quantity) {
    return {
      unit: unitOf(quantity),
      codec: numberCodec(scaleOf(quantity, units), unitWordsOf(quantity, units)),
    }
  }
  const [unit, codec = numberCodec()] = FIXED_UNITS[key] ?? []
  return { unit: unit && t(unit), codec }
}

export function heading(title: string, unit: string | undefined): string {
  return unit ? `${title}\n${unit}` : title
}

/** A column that shows one key of its rows. */
export function keyColumn<Row extends object, Key extends keyof Row & string>(
  key: Key,
  codec: Codec<Row[Key]>,
  rest: Partial<Column<Row>> & { width: number },
): Column<Row> {
  return {
    key,
    title: labelOfKey(key),
    read: (row) => codec.show(row[key]),
    write: (row, text) => put(row, key, codec.read(text)),
    ...rest,
  }
}

export function numberColumn<Key extends string>(
  key: Key,
  units: UnitSystem,
  rest: { hint?: string; title?: string; placeholder?: () => string } = {},
): Column<Partial<Record<Key, Typed>>> {
  const { unit, codec } = measureOf(key, units)
  return {
    ...rest,
    key,
    title: heading(rest.title ?? labelOfKey(key), unit),
    width: 104,
    isNumeric: true,
    takesUnit: (word) => !looksLikeNumber(word) && typeof codec.read(`1 ${word}`) === 'number',
    read: (row) => codec.show(row[key]),
    write: (row, text) => put<Partial<Record<string, Typed>>, string>(row, key, codec.read(text)),
  }
}
