import type { MachineKind } from '../domain/scenario.ts'
import { hasEnded, nextIdAmong, type Season, type SeasonMachine } from './season.ts'

/** Beyond any id that the records will give out. */
const FIRST_OWN_ID = 1e9

/** A machine like the last of its kind, there for the whole season. */
export function withOneMore(season: Season, kind: MachineKind, name: string): Season {
  const machines: SeasonMachine[] = season[kind]
  const personal = ['plate', 'driver', 'phone', 'fromDate', 'toDate', 'awayDates']
  const figures = Object.entries(machines[machines.length - 1]).filter(
    ([key]) => !personal.includes(key),
  )
  const added = {
    ...Object.fromEntries(figures),
    id: Math.max(FIRST_OWN_ID, nextIdAmong(machines)),
    name,
  }
  return { ...season, [kind]: [...machines, added] }
}

/** The season as the copy would have it, with all that has really happened since the copy was made. */
export function adopted(season: Season, copy: Season): Season {
  const inCopy = new Map(copy.fields.map((field) => [field.id, field]))
  const [ownRecords, copyRecords] = [season, copy].map(
    ({ fields }) => new Set(fields.map(({ recordId }) => recordId)),
  )
  const kept = season.fields.flatMap((field) => {
    const twin = inCopy.get(field.id)
    if (field.done) return [field]
    if (twin?.recordId === field.recordId) return [{ ...twin, done: undefined }]
    return copyRecords.has(field.recordId) ? [field] : []
  })
  const firstId = nextIdAmong([...season.fields, ...copy.fields])
  const taken = new Set(season.fields.map(({ id }) => id))
  const added = copy.fields
    .filter(({ recordId }) => !ownRecords.has(recordId))
    .map((field, index) => ({
      ...field,
      id: taken.has(field.id) ? firstId + index : field.id,
      done: undefined,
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
