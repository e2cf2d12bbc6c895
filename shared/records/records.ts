// What a centre keeps from year to year. Seasons and days refer to these by id.
import { z } from 'zod'
import { MIN_PER_DAY } from '../model/clock.ts'
import { LIMITS } from '../model/limits.ts'
import { id, text, amount, zeroOrMore } from '../model/value-schemas.ts'

const lon = z.number().min(-180).max(180)
const lat = z.number().min(-90).max(90)

/** A GeoJSON MultiPolygon's coordinates, in WGS 84: parts, their rings, and their points. */
export const outlineSchema = z.array(z.array(z.array(z.tuple([lon, lat])).min(3)).min(1)).min(1)

export const MOST_NOTE_LENGTH = LIMITS.noteLength

/** Minutes after midnight. Work may run into the next night. */
export const timeOfDaySchema = z
  .number()
  .min(0)
  .max(2 * MIN_PER_DAY)

const dailyPauseSchema = z
  .strictObject({ startMin: timeOfDaySchema, endMin: timeOfDaySchema })
  .refine(({ startMin, endMin }) => startMin < endMin)

const located = { lon: lon.optional(), lat: lat.optional() }
const machine = {
  id,
  name: text,
  plate: text.optional(),
  driver: text.optional(),
  phone: text.optional(),
  speedKmH: amount.optional(),
  /** The preset whose figures apply where the record has none. */
  preset: text.optional(),
  /** The figures come from a preset, and the user has not confirmed them yet. */
  isAssumed: z.boolean().optional(),
}

export const RECORD_SCHEMAS = {
  farms: z.strictObject({
    id,
    owner: text.optional(),
    village: text.optional(),
    phone: text.optional(),
  }),
  fields: z.strictObject({
    id,
    name: text,
    code: text.optional(),
    farmId: id.optional(),
    areaHa: amount.optional(),
    crop: text.optional(),
    variety: text.optional(),
    yieldTPerHa: amount.optional(),
    /** Fields of one pool share loads, whoever owns them. */
    pool: text.optional(),
    /** The largest truck capacity that can load here, because of a weak bridge or soft ground. */
    maxTruckT: amount.optional(),
    notes: z.string().min(1).max(MOST_NOTE_LENGTH).optional(),
    ...located,
    outline: outlineSchema.optional(),
  }),
  harvesters: z.strictObject({
    ...machine,
    tankT: amount.optional(),
    tankM3: amount.optional(),
    rateHaPerH: amount.optional(),
    unloadTPerH: amount.optional(),
  }),
  trucks: z.strictObject({ ...machine, capacityT: amount.optional() }),
  stations: z.strictObject({
    id,
    name: text,
    village: text.optional(),
    phone: text.optional(),
    /** Set for an owner's own yard. */
    farmId: id.optional(),
    tipMin: zeroOrMore.optional(),
    bays: z.int().min(1).max(LIMITS.trucks).optional(),
    capacityT: amount.optional(),
    /** Pauses that it takes every day, in minutes after midnight. */
    off: z.array(dailyPauseSchema).optional(),
    ...located,
  }),
  /** Between names of villages, stations, fields or crossroads. It serves both ways by default. */
  roads: z.strictObject({ id, from: text, to: text, km: zeroOrMore }),
}

export type RecordKind = keyof typeof RECORD_SCHEMAS
export const RECORD_KINDS = [
  'farms',
  'fields',
  'harvesters',
  'trucks',
  'stations',
  'roads',
] as const

export type RecordOf<Kind extends RecordKind> = RecordTypes[Kind]
type RecordTypes = { [Kind in RecordKind]: z.output<(typeof RECORD_SCHEMAS)[Kind]> }
export type Farm = RecordOf<'farms'>
export type FieldRecord = RecordOf<'fields'>
export type HarvesterRecord = RecordOf<'harvesters'>
export type TruckRecord = RecordOf<'trucks'>
export type StationRecord = RecordOf<'stations'>
export type Road = RecordOf<'roads'>
export type Outline = z.output<typeof outlineSchema>

export type RecordLists = { [Kind in RecordKind]: RecordOf<Kind>[] }

export interface Records extends RecordLists {
  /** Rises with each change, which must name the revision that it builds on. */
  revision: number
  /** The lowest id that no record of any kind has ever had. */
  nextId: number
}

export const MOST_RECORDS: Record<RecordKind, number> = {
  farms: 20_000,
  fields: 20_000,
  harvesters: LIMITS.harvesters,
  trucks: LIMITS.trucks,
  stations: LIMITS.stations,
  roads: 100_000,
}

/** Adds or replaces a record or, without `record`, removes it. */
export const changeSchema = z.strictObject({
  kind: z.enum(RECORD_KINDS),
  id,
  record: z.looseObject({}).optional(),
})
export type Change = z.output<typeof changeSchema>

export function noRecords(): Records {
  const lists = { farms: [], fields: [], harvesters: [], trucks: [], stations: [], roads: [] }
  return { ...lists, revision: 0, nextId: 1 }
}

export function farmLabel({ owner, village }: Partial<Farm>): string {
  return owner && village ? `${owner} (${village})` : (owner ?? village ?? '')
}

export function positionOf({ lon, lat }: Partial<LonLat>): LonLat | undefined {
  return lon === undefined || lat === undefined ? undefined : { lon, lat }
}

export interface LonLat {
  lon: number
  lat: number
}
