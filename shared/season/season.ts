// A season refers to records by id. It holds the figures that it was planned with, and the labels
// that it last saw, which count only once it is closed or a record is gone.
import { z } from 'zod'
import { nameOfRest } from '../model/labels.ts'
import { LIMITS } from '../model/limits.ts'
import { withSuffix } from '../model/references.ts'
import { scenarioSchema, type MachineKind } from '../model/scenario.ts'
import { minutesOff } from '../model/time-off.ts'
import { id, text, amount, zeroOrMore } from '../model/value-schemas.ts'
import { MOST_RECORDS, RECORD_SCHEMAS, timeOfDaySchema as timeOfDay } from '../records/records.ts'
import { surveySchema } from '../roads/survey.ts'
import { datesBetween } from './dates.ts'

export const MOST_SEASON_DAYS = 120
/** Machines and farms that exist only in a season are numbered from here, above all records' ids. */
export const OWN_IDS = 1e9

export const dateSchema = z.iso.date()

/** Set once a place is renamed: the names by which the season's roads know it. */
const roadEnds = z.strictObject({ name: text, area: text }).optional()

/** A field or, if that is large, one of its task units. */
export const seasonFieldSchema = RECORD_SCHEMAS.fields.omit({ outline: true }).extend({
  recordId: id,
  /** For a part of a field: what follows the record's name, such as " 2/3" or " (2)". */
  nameSuffix: text.optional(),
  roadEnds,
  /** Set if it has a new owner, but its loads are still planned for this one. 0 is no owner. */
  plannedFarmId: z.int().min(0).optional(),
  areaHa: amount,
  yieldTPerHa: amount,
  ripeDate: dateSchema,
  latestDate: dateSchema,
  date: dateSchema.optional(),
  isPinned: z.boolean().optional(),
  /** The planner found no day for it. */
  isLeftOut: z.boolean().optional(),
  /** Set where a re-plan of its day has dropped it, or a part of it. */
  plannedHa: zeroOrMore.optional(),
  /** Set if a re-plan of its day has added it: the id that it has there. */
  addedAs: z.string().optional(),
  /** The same, once the calendar has moved it away from that day. */
  addedTo: z.strictObject({ date: dateSchema, rowId: z.string() }).optional(),
  /** Set if a day under way has taken it: where it goes back to if that is undone. */
  cameFrom: z
    .strictObject({
      date: dateSchema.optional(),
      isPinned: z.boolean().optional(),
      ripeDate: dateSchema,
    })
    .optional(),
  done: z
    .strictObject({
      /** Where only a part was cut. Ending the day makes a new field of the rest. */
      areaHa: amount.optional(),
      weighedT: zeroOrMore.optional(),
      finishMin: timeOfDay.optional(),
    })
    .optional(),
})

const availability = {
  fromDate: dateSchema.optional(),
  toDate: dateSchema.optional(),
  awayDates: z.array(dateSchema).optional(),
}

/** What a machine did on a day, by the last plan, as far as its fields were ticked off. */
const machineDaySchema = z.strictObject({
  kind: z.enum(['harvesters', 'trucks']),
  id: z.string(),
  recordId: id.optional(),
  name: z.string(),
  km: zeroOrMore,
  waitH: zeroOrMore,
  /** The share of each field that it cut or carried. */
  shares: z.array(z.tuple([id, zeroOrMore])),
})

const endedDaySchema = z.strictObject({
  date: dateSchema,
  plannedHa: zeroOrMore,
  plannedT: zeroOrMore,
  plannedFinishMin: zeroOrMore.optional(),
  cost: zeroOrMore,
  machines: z.array(machineDaySchema),
})

export const seasonSchema = z.strictObject({
  name: text,
  crop: text.optional(),
  firstDate: dateSchema,
  lastDate: dateSchema,
  startMin: timeOfDay,
  endMin: timeOfDay,
  breaks: z.array(z.strictObject({ startMin: timeOfDay, endMin: timeOfDay })),
  rainDates: z.array(dateSchema),
  estimates: z.strictObject({
    detourFactor: amount,
    villageKm: zeroOrMore,
    groupKm: zeroOrMore.optional(),
  }),
  costs: scenarioSchema.shape.costs,
  rules: scenarioSchema.shape.rules,
  farms: z.array(RECORD_SCHEMAS.farms).max(MOST_RECORDS.farms),
  roads: z.array(RECORD_SCHEMAS.roads).max(MOST_RECORDS.roads),
  /** The ways between its places, as the road map had them when it was last asked. */
  survey: surveySchema.optional(),
  fields: z.array(seasonFieldSchema),
  harvesters: z.array(RECORD_SCHEMAS.harvesters.extend(availability)).max(LIMITS.harvesters),
  trucks: z.array(RECORD_SCHEMAS.trucks.extend(availability)).max(LIMITS.trucks),
  /** Here `capacityT` is the daily intake. */
  stations: z.array(RECORD_SCHEMAS.stations.extend({ roadEnds })).max(LIMITS.stations),
  /** In order of date. No day up to the last of them changes any more. */
  endedDays: z.array(endedDaySchema),
})

export type Season = z.output<typeof seasonSchema>
export type SeasonField = z.output<typeof seasonFieldSchema>
export type SeasonMachine = Season[MachineKind][number]
export type EndedDay = z.output<typeof endedDaySchema>
export type MachineDay = z.output<typeof machineDaySchema>

export const datesOf = (season: Season): string[] => datesBetween(season.firstDate, season.lastDate)

export function hasEnded({ endedDays }: Season, date: string): boolean {
  return date <= (endedDays.at(-1)?.date ?? '')
}

export function availableOn<M extends SeasonMachine>(machines: M[], date: string): M[] {
  return machines.filter(
    ({ fromDate = date, toDate = date, awayDates }) =>
      fromDate <= date && date <= toDate && !awayDates?.includes(date),
  )
}

export function isWorkingDay(season: Season, date: string): boolean {
  const { firstDate, lastDate, rainDates, harvesters, trucks } = season
  return (
    firstDate <= date &&
    date <= lastDate &&
    !rainDates.includes(date) &&
    availableOn(harvesters, date).length > 0 &&
    availableOn(trucks, date).length > 0
  )
}

/** The days that can still be given fields. */
export function openDates(season: Season): string[] {
  return datesOf(season).filter((date) => isWorkingDay(season, date) && !hasEnded(season, date))
}

export function workingMin({ startMin, endMin, breaks }: Season): number {
  return endMin - startMin - minutesOff(breaks, startMin, endMin)
}

export const fieldsOn = (season: Season, date: string): SeasonField[] =>
  season.fields.filter((field) => field.date === date)

export const isLate = ({ date = '', latestDate }: SeasonField): boolean => date > latestDate

export const cutHaOf = ({ done, areaHa }: SeasonField): number =>
  done ? (done.areaHa ?? areaHa) : 0

/** The farm that decides which loads the field's grain shares, and whether it goes to a yard. */
export const plannedOwnerOf = ({ plannedFarmId, farmId }: SeasonField): number | undefined =>
  (plannedFarmId ?? farmId) || undefined

/** Moves a field, and clears what applied only on its former day. */
export function movedTo(field: SeasonField, date: string | undefined): SeasonField {
  const { addedAs: rowId, date: formerDate } = field
  return {
    ...field,
    date,
    isPinned: undefined,
    isLeftOut: undefined,
    plannedHa: undefined,
    cameFrom: undefined,
    addedAs: undefined,
    addedTo: rowId && formerDate ? { date: formerDate, rowId } : field.addedTo,
  }
}

/** A field's name without the suffix of a part, such as " 2/3". */
export function wholeNameOf({ name, nameSuffix = '' }: SeasonField): string {
  return name.endsWith(nameSuffix) ? name.slice(0, name.length - nameSuffix.length) : name
}

/** The uncut part of a field, as a field of its own: "Pond (2)". */
export function restOf(field: SeasonField, restId: number, areaHa: number): SeasonField {
  const nameSuffix = nameOfRest(field.nameSuffix ?? '')
  return {
    ...field,
    id: restId,
    name: withSuffix(wholeNameOf(field), nameSuffix),
    nameSuffix,
    areaHa,
    addedTo: undefined,
    done: undefined,
  }
}
