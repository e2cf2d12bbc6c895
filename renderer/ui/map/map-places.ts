import { area } from '#renderer/ui/format.ts'
import {
  positionOf,
  type Farm,
  type FieldRecord,
  type StationRecord,
} from '#shared/records/records.ts'
import type { MapPlace } from './place-layers.ts'

/** Those that have a position. Stations come last, and so lie on top. */
export function mapPlaces(
  fields: FieldRecord[],
  stations: StationRecord[],
  farms: Map<number | undefined, Farm>,
): MapPlace[] {
  const described = [
    ...fields.map((field) => ({
      record: field,
      outline: field.outline,
      label: [field.name, farms.get(field.farmId)?.owner, field.areaHa && area(field.areaHa)]
        .filter(Boolean)
        .join(' · '),
    })),
    ...stations.map((station) => ({ record: station, label: station.name, isStation: true })),
  ]
  return described.flatMap(({ record, ...rest }) => {
    const position = positionOf(record)
    return position ? [{ id: record.id, position, ...rest }] : []
  })
}
