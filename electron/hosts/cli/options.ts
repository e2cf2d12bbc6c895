import { InvalidArgumentError, Option } from 'commander'
import { modeSchema, type Mode } from '#shared/model/scenario.ts'
import { languageOf, LANGUAGES, type Language } from '#shared/model/settings.ts'
import { USUAL_SPREAD } from '#shared/simulation/disturbance.ts'
import { STUDY_LIMITS } from '#shared/studies/values.ts'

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

export const aboveZero = numberWhere((value) => value > 0, 'Give a number above zero.')

export function countUpTo(least: number, most: number): (text: string) => number {
  return numberWhere(
    (value) => Number.isInteger(value) && value >= least && value <= most,
    `Use ${least} to ${most}.`,
  )
}

export function seedOption(): Option {
  return new Option('--seed <n>', 'random seed')
    .argParser(numberWhere(Number.isSafeInteger, 'Give a whole number.'))
    .default(1)
}

export function spreadOption(): Option {
  const { spread } = STUDY_LIMITS
  return new Option('--spread <share>', 'rates and speeds vary by up to this share')
    .argParser(
      numberWhere((value) => value >= 0 && value <= spread, `Use 0 to ${spread}; 0.15 means ±15%.`),
    )
    .default(USUAL_SPREAD)
}

export function modeOption(): Option {
  return new Option('--mode <1-4>', 'use this way of unloading, not the file’s').argParser(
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
    .default(languageOf(Intl.Collator().resolvedOptions().locale), 'the system’s')
}
