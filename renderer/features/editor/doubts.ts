// Values that are allowed but far from any real farm's. Nearly always the unit is wrong.
import { t } from '#renderer/locales/i18n.ts'
import type { Draft } from '#shared/domain/draft.ts'
import type { ListName } from '#shared/domain/scenario.ts'
import type { UnitSystem } from '#shared/domain/units.ts'
import { valueAt } from '#shared/validation/document.ts'
import { measureOf } from '#renderer/ui/grid/measure.ts'

export interface Doubt {
  tab: ListName
  row: number
  key: string
  text: string
}

const USUAL: [ListName, key: string, least: number, most: number][] = [
  ['fields', 'yieldTPerHa', 0.6, 21],
  ['harvesters', 'tankT', 0.1, 20],
  ['harvesters', 'rateHaPerH', 0.04, 8],
  ['harvesters', 'unloadTPerH', 1, 800],
  ['harvesters', 'speedKmH', 1, 100],
  ['trucks', 'capacityT', 0.2, 60],
  ['trucks', 'speedKmH', 1, 120],
]

function isWithin(value: unknown, least: number, most: number): boolean {
  return typeof value === 'number' && value >= least && value <= most
}

/** Degrees in the km columns would make every drive a hundred times too short. */
function looksLikeDegrees({ fields }: Draft): boolean {
  const inChina = fields.filter(
    ({ position }) => isWithin(position?.xKm, 73, 136) && isWithin(position?.yKm, 17, 54),
  )
  return inChina.length > fields.length / 2
}

export function doubtsAbout(draft: Draft, units: UnitSystem): Doubt[] {
  const doubts = USUAL.flatMap(([tab, key, least, most]) => {
    const { codec, unit = '' } = measureOf(key, units)
    const range = { least: codec.show(least), most: codec.show(most), unit }
    return draft[tab].flatMap((each, row): Doubt[] => {
      const value = valueAt(each, [key])
      if (typeof value !== 'number' || value <= 0 || isWithin(value, least, most)) return []
      return [{ tab, row, key, text: t('editor.unusual', { value: codec.show(value), ...range }) }]
    })
  })
  if (!looksLikeDegrees(draft)) return doubts
  return [{ tab: 'fields', row: 0, key: 'xKm', text: t('editor.looksLikeDegrees') }, ...doubts]
}
