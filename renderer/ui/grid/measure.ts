import { t, type MessageKey } from '#renderer/locales/i18n.ts'
import { unitOf, withUnit } from '#renderer/ui/format.ts'
import type { Typed } from '#shared/model/draft.ts'
import type { Voice } from '#shared/model/problems/wording.ts'
import { scaleOf, type Quantity, type UnitSystem } from '#shared/model/units.ts'
import {
  kmCodec,
  MINUTES,
  numberCodec,
  SPEEDS,
  unitWordsOf,
  withFewDigits,
  type Codec,
} from './cell-text.ts'

const QUANTITIES: Record<string, Quantity | undefined> = {
  areaHa: 'area',
  yieldTPerHa: 'yield',
  tankT: 'mass',
  capacityT: 'mass',
  maxTruckT: 'mass',
  rateHaPerH: 'cutRate',
  unloadTPerH: 'unloadRate',
}

const FIXED_UNITS: Record<string, [MessageKey, Codec<Typed>] | undefined> = {
  speedKmH: ['units.kmPerH', numberCodec(1, SPEEDS, withFewDigits)],
  tipMin: ['units.min', numberCodec(1, MINUTES, withFewDigits)],
  couplingMin: ['units.min', numberCodec(1, MINUTES, withFewDigits)],
  tankM3: ['units.m3', numberCodec(1, { m3: 1, 方: 1, 立方米: 1, l: 1e-3, 升: 1e-3 })],
  km: ['units.km', kmCodec],
  xKm: ['units.km', kmCodec],
  yKm: ['units.km', kmCodec],
  waitPerH: ['units.yuanPerH', numberCodec()],
  finishPerH: ['units.yuanPerH', numberCodec()],
  overtimePerH: ['units.yuanPerH', numberCodec()],
  truckPerKm: ['units.yuanPerKm', numberCodec()],
  harvesterPerKm: ['units.yuanPerKm', numberCodec()],
}

export function scaleOfKey(key: string, units: UnitSystem): number {
  const quantity = QUANTITIES[key]
  return quantity ? scaleOf(quantity, units) : 1
}

/** How the number under a key is shown and typed. */
export function measureOf(key: string, units: UnitSystem): { unit?: string; codec: Codec<Typed> } {
  const quantity = QUANTITIES[key]
  if (quantity) {
    return {
      unit: unitOf(quantity),
      codec: numberCodec(scaleOf(quantity, units), unitWordsOf(quantity, units), withFewDigits),
    }
  }
  const [unit, codec = numberCodec()] = FIXED_UNITS[key] ?? []
  return { unit: unit && t(unit), codec }
}

/** Shows a key's values in a message, in the user's units. */
export function figuresIn(units: UnitSystem): Voice['figures'] {
  return (key, ...values) => {
    const { codec, unit = '' } = measureOf(key, units)
    return `${values.map((value) => codec.show(value)).join('–')} ${unit}`.trim()
  }
}

export function heading(title: string, unit: string | undefined): string {
  return unit ? `${title}\n${unit}` : title
}

/** A heading with its unit in brackets, as files have it. */
export function onOneLine(text: string): string {
  const [title, unit] = text.split('\n')
  return withUnit(title, unit)
}
