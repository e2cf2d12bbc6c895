import { z } from 'zod'
import { LIMITS } from './limits.ts'
import { UNIT_SYSTEMS, WEIGHT_UNITS } from './units.ts'

export const LANGUAGES = ['zh', 'en'] as const
export type Language = (typeof LANGUAGES)[number]

/** A setting that the user has not chosen has its default; language and units follow the system. */
export const settingsSchema = z.strictObject({
  language: z.enum(LANGUAGES).optional(),
  units: z.enum(UNIT_SYSTEMS).optional(),
  detourFactor: z.number().min(1).max(10).optional(),
  /** The unit of the weighbridge, in which tickets are typed and shown. */
  ticketUnit: z.enum(WEIGHT_UNITS).optional(),
  villageKm: z.number().min(0).max(100).optional(),
  /** Printed on sheets and statements. An empty text takes it off again. */
  centreName: z.string().trim().max(LIMITS.textLength).optional(),
  /** The number that drivers and owners call. An empty text takes it off again. */
  dispatcherPhone: z.string().trim().max(LIMITS.textLength).optional(),
  /** The printer prints on both sides, so each driver's sheet must begin on a front. */
  printsBothSides: z.boolean().optional(),
  /** Drivers' sheets are printed without their map and QR codes. */
  omitsSheetMaps: z.boolean().optional(),
  /** The usual cost rates are this centre's too, so they are no longer marked as assumed. */
  hasConfirmedCosts: z.boolean().optional(),
})

export type Settings = z.output<typeof settingsSchema>

export function languageOf(locale: string): Language {
  return locale.toLowerCase().startsWith('zh') ? 'zh' : 'en'
}
