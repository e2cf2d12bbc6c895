import { InvalidArgumentError, Option } from 'commander'
import { modeSchema, type Mode } from '#shared/domain/scenario.ts'
import { languageOf, LANGUAGES, type Language } from '#shared/domain/settings.ts'

export interface CommonOptions {
  lang: Language
  json?: boolean
}

export function numberWhere(
  isAllowed: (value: number) => boolean,
  remedy: string,
): (text: string) => number {
  return (text) => {
    const value = text.trim() ? Number(text) : NaN
    if (!Number.isFinite(value) || !isAllowed(value)) throw new InvalidArgumentError(remedy)
    return value
  }
}

export function modeOption(): Option {
  return new Option('--mode <1-4>', 'use this unloading mode, not the scenario’s').argParser(
    (text): Mode => {
      const mode = modeSchema.safeParse(Number(text))
      if (!mode.success) throw new InvalidArgumentError('Use 1, 2, 3 or 4.')
      return mode.data
    },
  )
}

export function languageOption(): Option {
  return new Option('--lang <language>', 'the language of results and messages')
    .choices(LANGUAGES)
    .default(languageOf(Intl.DateTimeFormat().resolvedOptions().locale), 'the system’s')
}
