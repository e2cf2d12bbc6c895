// A day with reports is under way. From then on the season follows the fields that the day has.
import type { Draft, DraftField } from '../model/draft.ts'
import { sumOf } from '../model/grain.ts'
import { nextIdAmong } from '../model/ids.ts'
import { nameOf } from '../model/labels.ts'
import { firstPartFinder, type DaySource } from '../records/day-facts.ts'
import type { RecordLookup } from '../records/facts.ts'
import type { RecordKind, RecordOf } from '../records/records.ts'
import { addedField } from './added-field.ts'
import { copyOfSeason } from './season-labels.ts'
import { movedTo, restOf, type Season, type SeasonField } from './season.ts'

const NOTHING_HA = 1e-6

/** Gives the season's field for a row of its day on `date`. */
export function seasonFieldFinder(
  fields: SeasonField[],
  date: string,
): (row: DraftField) => SeasonField | undefined {
  const byId = new Map(fields.map((field) => [field.id, field]))
  const added = new Map(
    fields.flatMap((field) => {
      const movedRowId = field.addedTo?.date === date ? field.addedTo.rowId : undefined
      const rowId = (field.date === date && field.addedAs) || movedRowId
      return rowId ? [[rowId, field] as const] : []
    }),
  )
  return (row) => {
    const field = byId.get(row.seasonFieldId ?? 0)
    return field && field.recordId === row.recordId ? field : added.get(row.id)
  }
}

/** The rows of a day by their season's field. Rows that it does not know are under undefined. */
export function rowsByField<Row extends DraftField>(
  fields: SeasonField[],
  date: string,
  rows: Row[],
): Map<SeasonField | undefined, Row[]> {
  const [find, firstPartOf] = [seasonFieldFinder(fields, date), firstPartFinder(rows)]
  return Map.groupBy(rows, (row) => find(firstPartOf(row)))
}

export function sourceOfSeason(season: Season, date: string): DaySource {
  const lists: { [Kind in RecordKind]: RecordOf<Kind>[] } = season
  return {
    farms: season.farms,
    get: (kind, id) => lists[kind].find((record) => record.id === id),
    fieldOf: seasonFieldFinder(season.fields, date),
  }
}

/** What the calendar asks of a day under way, and the day has not been re-planned for yet. */
export function calendarMoves(
  { fields }: Season,
  date: string,
  draft: Draft,
): { joining: SeasonField[]; leaving: { name: string; rowIds: string[] }[] } {
  const rows = rowsByField(fields, date, draft.fields)
  const isExpected = (field: SeasonField): boolean =>
    field.date === date && !field.done && field.plannedHa !== 0
  return {
    joining: fields.filter((field) => isExpected(field) && !rows.has(field)),
    leaving: [...rows].flatMap(([field, own]) =>
      field && field.date !== date ? { name: nameOf(own[0]), rowIds: own.map(({ id }) => id) } : [],
    ),
  }
}

export interface DayChange {
  date: string
  before: Draft
  after: Draft
  /** The rows that a re-plan was asked to drop. What was already cut of them is still there. */
  droppedIds?: string[]
}

const areaOf = (rows: DraftField[] = []): number => sumOf(rows, ({ areaHa }) => Number(areaHa) || 0)

/** Moves a field to the day that has taken it. If the day has only a part, the rest stays put. */
function claim(season: Season, field: SeasonField, date: string, dayHa: number): void {
  if (dayHa > NOTHING_HA && dayHa < field.areaHa - NOTHING_HA) {
    const rest = restOf(field, nextIdAmong(season.fields), field.areaHa - dayHa)
    season.fields.splice(season.fields.indexOf(field) + 1, 0, rest)
    field.areaHa = dayHa
  }
  const cameFrom = { date: field.date, isPinned: field.isPinned, ripeDate: field.ripeDate }
  Object.assign(field, movedTo(field, date), { cameFrom })
  if (field.ripeDate > date) field.ripeDate = date
}

/** A field that has left the day goes back where it came from, or waits for the day's end. */
function release(season: Season, field: SeasonField): void {
  const { cameFrom, addedAs } = field
  if (addedAs) season.fields.splice(season.fields.indexOf(field), 1)
  else if (cameFrom) Object.assign(field, movedTo(field, cameFrom.date), cameFrom)
  else field.plannedHa = 0
}

/** The season after a change to one of its days that is under way. */
export function followingDay(given: Season, change: DayChange, records: RecordLookup): Season {
  const { date, before, after, droppedIds = [] } = change
  const season = copyOfSeason(given)
  const earlier = rowsByField(season.fields, date, before.fields)
  const present = rowsByField(season.fields, date, after.fields)
  for (const field of [...season.fields]) {
    const rows = present.get(field)
    if (field.done) continue
    if (!rows) {
      if (earlier.has(field) && field.date === date) release(season, field)
      continue
    }
    const dayHa = areaOf(rows)
    const hasShrunk = dayHa < areaOf(earlier.get(field)) - NOTHING_HA
    if (field.date === date) {
      const isPart = dayHa > 0 && dayHa < field.areaHa - NOTHING_HA
      field.plannedHa = isPart && (hasShrunk || field.plannedHa) ? dayHa : undefined
    } else if (!earlier.has(field) || hasShrunk || rows.some(({ id }) => droppedIds.includes(id))) {
      claim(season, field, date, dayHa)
    }
  }
  // A row that the user has removed from the season is not added to it again.
  const removedIds = new Set(
    earlier
      .get(undefined)
      ?.filter((row) => row.seasonFieldId)
      .map(({ id }) => id),
  )
  const unknown = Map.groupBy(present.get(undefined) ?? [], (row) => row.partOf ?? row.id)
  for (const [id, rows] of unknown) {
    const field = removedIds.has(id) ? undefined : addedField(season, date, rows, records)
    if (field) season.fields.push(field)
  }
  return season
}

/** The season once all of a day's reports have been taken back. */
export function withoutDayChanges(given: Season, date: string): Season {
  const season = copyOfSeason(given)
  for (const field of season.fields.filter((each) => each.date === date && !each.done)) {
    delete field.plannedHa
    if (field.addedAs ?? field.cameFrom) release(season, field)
  }
  return season
}
