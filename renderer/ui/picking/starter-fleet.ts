import { t } from '#renderer/locales/i18n.ts'
import { HARVESTER_PRESETS, TRUCK_PRESETS } from '#shared/records/presets.ts'
import type { RecordEdit } from '#shared/records/record-edit.ts'
import { positionOf } from '#shared/records/records.ts'
import { centreOf } from '#shared/records/road-network.ts'

const STARTER = {
  harvesters: [3, HARVESTER_PRESETS[0].key],
  trucks: [2, TRUCK_PRESETS[0].key],
} as const

/** Fills whichever of the lists is empty, so that a first day can be tried before the fleet is typed in. */
export function addStarterFleet(edit: RecordEdit): void {
  for (const kind of ['harvesters', 'trucks'] as const) {
    const [count, preset] = STARTER[kind]
    if (edit.all(kind).length) continue
    for (let number = 1; number <= count; number++)
      edit.add(kind, { name: t(`recordNames.${kind}`, { number }), preset })
  }
  if (edit.all('stations').some(({ farmId }) => !farmId)) return
  const centre = centreOf(edit.all('fields').flatMap((field) => positionOf(field) ?? []))
  edit.add('stations', { name: t('recordNames.dryer'), bays: 1, ...centre })
}
