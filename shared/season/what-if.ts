import { nextIdAmong } from '../model/ids.ts'
import type { MachineKind } from '../model/scenario.ts'
import {
  hasEnded,
  movedTo,
  OWN_IDS,
  type Season,
  type SeasonField,
  type SeasonMachine,
} from './season.ts'

/** A machine like the last of its kind, there for the whole season. */
export function withOneMore(season: Season, kind: MachineKind, name: string): Season {
  const machines: SeasonMachine[] = season[kind]
  const personal = ['plate', 'driver', 'phone', 'fromDate', 'toDate', 'awayDates']
  const figures = Object.entries(machines[machines.length - 1]).filter(
    ([key]) => !personal.includes(key),
  )
  const added = {
    ...Object.fromEntries(figures),
    id: Math.max(OWN_IDS, nextIdAmong(machines)),
    name,
  }
  return { ...season, [kind]: [...machines, added] }
}

/** The season as the copy would have it, with all that has really happened since the copy was made. */
export function adopted(season: Season, copy: Season, underWay: string[] = []): Season {
  const isUnderWay = ({ date = '' }: SeasonField): boolean => underWay.includes(date)
  const offered = (field: SeasonField): SeasonField => ({
    ...(isUnderWay(field) ? movedTo(field, undefined) : field),
    done: undefined,
  })
  const inCopy = new Map(copy.fields.map((field) => [field.id, field]))
  const [ownRecords, copyRecords] = [season, copy].map(
    ({ fields }) => new Set(fields.map(({ recordId }) => recordId)),
  )
  const kept = season.fields.flatMap((field) => {
    const twin = inCopy.get(field.id)
    if (field.done || isUnderWay(field)) return [field]
    if (twin?.recordId === field.recordId) return [offered(twin)]
    return copyRecords.has(field.recordId) ? [field] : []
  })
  const firstId = nextIdAmong([...season.fields, ...copy.fields])
  const taken = new Set(season.fields.map(({ id }) => id))
  const added = copy.fields
    .filter(({ recordId }) => !ownRecords.has(recordId))
    .map((field, index) => ({
      ...offered(field),
      id: taken.has(field.id) ? firstId + index : field.id,
    }))
  return {
    ...copy,
    name: season.name,
    farms: [...new Map([...season.farms, ...copy.farms].map((farm) => [farm.id, farm])).values()],
    rainDates: [
      ...season.rainDates.filter((date) => hasEnded(season, date)),
      ...copy.rainDates.filter((date) => !hasEnded(season, date)),
    ],
    fields: [...kept, ...added],
    endedDays: season.endedDays,
  }
}
