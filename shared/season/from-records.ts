import { sumOf } from '../model/grain.ts'
import { nextIdAmong } from '../model/ids.ts'
import { LIMITS } from '../model/limits.ts'
import { withSuffix } from '../model/references.ts'
import { scenarioSchema } from '../model/scenario.ts'
import { unitSuffix } from '../model/task-units.ts'
import { missedRange } from '../model/usual.ts'
import { USUAL_COSTS, USUAL_RULES } from '../model/new-day.ts'
import { problem, ProblemError } from '../model/problems/problem.ts'
import { cropOf } from '../records/crops.ts'
import { usualUnitHa } from '../records/day-from-records.ts'
import type { FieldRecord, RecordLists } from '../records/records.ts'
import type { Estimates } from '../records/road-network.ts'
import { addDays } from '../model/clock.ts'
import { daysBetween } from './dates.ts'
import { cutHaOf, type Season, type SeasonField, type SeasonMachine } from './season.ts'

export type SeasonHeading = Pick<Season, 'name' | 'crop' | 'firstDate' | 'lastDate'>

/** Hours and prices are taken from the earlier season, if there is one. */
export function emptySeason(
  heading: SeasonHeading,
  estimates: Estimates,
  earlier?: Season,
): Season {
  const {
    startMin = 9 * 60,
    endMin = 19 * 60,
    breaks = [{ startMin: 12 * 60, endMin: 12.5 * 60 }],
    costs = USUAL_COSTS,
    rules = scenarioSchema.shape.rules.parse(USUAL_RULES),
  } = earlier ?? {}
  const lists = { farms: [], roads: [], fields: [], harvesters: [], trucks: [], stations: [] }
  return {
    ...heading,
    startMin,
    endMin,
    breaks,
    rainDates: [],
    estimates,
    costs,
    rules,
    ...lists,
    endedDays: [],
  }
}

/** By the id of the field's record. A weight that must be in the wrong unit is left out. */
export function measuredYields({ fields }: Season): Map<number, number> {
  const weighed = fields.filter(
    (field) =>
      field.done?.weighedT &&
      !missedRange('fields', 'yieldTPerHa', field.done.weighedT / cutHaOf(field)),
  )
  return new Map(
    [...Map.groupBy(weighed, ({ recordId }) => recordId)].map(([recordId, parts]) => [
      recordId,
      sumOf(parts, ({ done }) => done?.weighedT ?? 0) / sumOf(parts, cutHaOf),
    ]),
  )
}

export type FieldFigures = Partial<Pick<SeasonField, 'yieldTPerHa' | 'ripeDate' | 'latestDate'>>

/** Fields ripen as many days into the new season as they did in the earlier one. */
export function carriedOver(
  earlier: Season,
  { firstDate, lastDate }: SeasonHeading,
  withYields: boolean,
): Map<number, FieldFigures> {
  const yields = withYields ? measuredYields(earlier) : undefined
  const shifted = (date: string): string => addDays(date, daysBetween(earlier.firstDate, firstDate))
  return new Map(
    earlier.fields.map(({ recordId, ripeDate, latestDate }) => [
      recordId,
      {
        yieldTPerHa: yields?.get(recordId),
        ripeDate: shifted(ripeDate),
        latestDate: latestDate === earlier.lastDate ? lastDate : shifted(latestDate),
      },
    ]),
  )
}

export function particularsOf(record: FieldRecord, season: Season): Partial<SeasonField> {
  const { code, notes, farmId, crop = season.crop, variety, pool, maxTruckT, lon, lat } = record
  return { code, notes, farmId, crop, variety, pool, maxTruckT, lon, lat }
}

/** A large field comes in units, which may be cut by several harvesters and on several days. */
function unitsOf(
  record: FieldRecord,
  season: Season,
  mostUnitHa: number,
  figures: FieldFigures = {},
): Omit<SeasonField, 'id'>[] {
  const { id: recordId, name, areaHa, crop = season.crop } = record
  if (!areaHa) throw new ProblemError(problem('fieldWithoutArea', { name }))
  const count = Math.max(1, Math.ceil(areaHa / mostUnitHa - 1e-9))
  if (count > LIMITS.fields)
    throw new ProblemError(problem('listTooLong', { list: 'fields', count, limit: LIMITS.fields }))
  const { ripeDate = season.firstDate, latestDate = season.lastDate } = figures
  return Array.from({ length: count }, (_, index) => ({
    ...particularsOf(record, season),
    recordId,
    name: count > 1 ? withSuffix(name, unitSuffix(index, count)) : name,
    nameSuffix: count > 1 ? unitSuffix(index, count) : undefined,
    areaHa: areaHa / count,
    yieldTPerHa: figures.yieldTPerHa ?? record.yieldTPerHa ?? cropOf(crop).usualYieldTPerHa,
    ripeDate,
    latestDate: latestDate < ripeDate ? ripeDate : latestDate,
  }))
}

/**
 * Brings the season in line with what is picked from the records. It keeps its own dates, areas, yields
 * and intakes, every field that is done, and whatever the records no longer hold.
 */
export function withPicked(
  season: Season,
  all: RecordLists,
  picked: RecordLists,
  figures = new Map<number, FieldFigures>(),
): Season {
  const unknown = <Item extends { id: number }>(own: Item[], known: { id: number }[]): Item[] => {
    const ids = new Set(known.map(({ id }) => id))
    return own.filter(({ id }) => !ids.has(id))
  }
  const machines = <M extends SeasonMachine>(own: M[], known: M[], wanted: M[]): M[] => [
    ...wanted.map((record) => {
      const { fromDate, toDate, awayDates } = own.find(({ id }) => id === record.id) ?? {}
      return { ...record, fromDate, toDate, awayDates }
    }),
    ...unknown(own, known),
  ]
  const wanted = new Map(picked.fields.map((record) => [record.id, record]))
  const known = new Set(all.fields.map(({ id }) => id))
  const kept = season.fields.flatMap((field) => {
    const record = wanted.get(field.recordId)
    // The season gets the records' roads, which know each place by its present name.
    const fresh = { roadEnds: undefined, plannedFarmId: undefined }
    if (record) return [{ ...field, ...particularsOf(record, season), ...fresh }]
    return field.done || !known.has(field.recordId) ? [field] : []
  })
  const present = new Set(kept.map(({ recordId }) => recordId))
  const [firstId, mostUnitHa] = [nextIdAmong(season.fields), usualUnitHa(picked.harvesters)]
  const added = picked.fields
    .filter(({ id }) => !present.has(id))
    .flatMap((record) => unitsOf(record, season, mostUnitHa, figures.get(record.id)))
    .map((unit, index) => ({ id: firstId + index, ...unit }))
  const fields = [...kept, ...added]
  const stations = [
    ...picked.stations.map((record) => ({
      ...record,
      capacityT: (season.stations.find(({ id }) => id === record.id) ?? record).capacityT,
    })),
    ...unknown(season.stations, all.stations),
  ]
  const farmIds = new Set([...fields, ...stations].map(({ farmId }) => farmId))
  return {
    ...season,
    farms: [...all.farms, ...unknown(season.farms, all.farms)].filter(({ id }) => farmIds.has(id)),
    roads: all.roads,
    fields,
    harvesters: machines(season.harvesters, all.harvesters, picked.harvesters),
    trucks: machines(season.trucks, all.trucks, picked.trucks),
    stations,
  }
}
