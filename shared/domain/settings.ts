import { z } from 'zod'
import { UNIT_SYSTEMS } from './units.ts'

export const LANGUAGES = ['zh', 'en'] as const
export type Language = (typeof LANGUAGES)[number]

/** A setting that the user has not chosen follows the system's language. */
export const settingsSchema = z.strictObject({
  language: z.enum(LANGUAGES).optional(),
  units: z.enum(UNIT_SYSTEMS).optional(),
})

export type Settings = z.output<typeof settingsSchema>

export function languageOf(locale: string): Language {
  return locale.toLowerCase().startsWith('zh') ? 'zh' : 'en'
}
