import { foldWords } from '../model/fold-text.ts'
import { customUnitHa } from './local-units.ts'

/** Each unit with its size in the inside unit, and the ways to write it. The first is its name. */
type Units = Record<string, [size: number, ...words: string[]]>

const AREAS: Units = {
  mu: [1 / 15, '亩', 'mu', '市亩'],
  fen: [1 / 150, '分', 'fen'],
  ha: [1, 'ha', '公顷', 'hm2', 'hectares', 'hectare', 'hect', 'hectarage'],
  m2: [
    1e-4,
    'm²',
    'm2',
    'm^2',
    '平方米',
    '平方公尺',
    '平米',
    'sqm',
    'sq m',
    'sq. m',
    'square metres',
    'square meters',
  ],
  acre: [0.40468564224, 'acre', 'acres', 'ac', '英亩'],
}
/** Read where a file names them, but not offered as answers. */
const RARE_AREAS: Units = {
  are: [0.01, '公亩'],
  kmu: [1000 / 15, '千亩'],
  wanmu: [10_000 / 15, '万亩'],
  kha: [1000, '千公顷', 'kha'],
  km2: [100, 'km²', 'km2', '平方公里', '平方千米'],
}
const MASSES: Units = {
  jin: [5e-4, '斤', 'jin', '市斤'],
  kg: [1e-3, 'kg', '公斤', '千克', 'kgs', 'kilograms', 'kilos'],
  t: [1, 't', '吨', '公吨', 'tonnes', 'tonne', 'tons', 'ton', 'mt'],
  lb: [0.00045359237, 'lb', 'lbs', 'pounds', '磅'],
}
/** A bushel's weight depends on the crop, so it has no size here. */
const GRAIN: Units = {
  ...MASSES,
  dt: [0.1, 'dt'],
  cwt: [0.045359237, 'cwt'],
  bu: [NaN, 'bu', 'bushels', 'bushel', 'bus', '蒲式耳'],
}
/** In m³. */
export const VOLUMES: Record<string, number | undefined> = { m3: 1, l: 0.001, bu: 0.03523907 }
const LENGTHS: Units = {
  km: [1, 'km', '公里', '千米'],
  m: [1e-3, 'm', '米'],
  li: [0.5, '里'],
  mi: [1.609344, 'mi', 'miles', 'mile', '英里'],
}
const HOURS: Units = { h: [1, 'h', '时', '小时', 'hr', 'hour'] }

function per(above: Units, below: Units): Units {
  const pairs = Object.entries(above).flatMap(([top, [size, ...tops]]) =>
    Object.entries(below).map(([bottom, [divisor, ...bottoms]]): [string, Units[string]] => {
      const words = tops.flatMap((a) =>
        bottoms.flatMap((b) => [`${a}/${b}`, `${a}每${b}`, `${a} per ${b}`, `${a} ${b}`]),
      )
      return [`${top}/${bottom}`, [size / divisor, ...words]]
    }),
  )
  return Object.fromEntries(pairs)
}

/** An estimate, for rates that are given by the day. */
export const CUTTING_H_PER_DAY = 8

const { mu, ha, acre } = AREAS

const YIELDS = per(GRAIN, { mu, ha, acre: [...acre, 'a'] })
YIELDS['bu/acre'].push('bpa')

export const MEASURES = {
  area: { ...AREAS, ...RARE_AREAS },
  mass: MASSES,
  grain: GRAIN,
  yield: YIELDS,
  /** A size of 0 marks a volume, whose weight depends on the crop. */
  tank: {
    ...MASSES,
    m3: [0, 'm³', 'm3', '立方米', '立方', '方'],
    l: [0, 'L', '升', 'litres', 'liters'],
    bu: [0, 'bu', 'bushels', '蒲式耳'],
  } as Units,
  cutRate: per({ mu, ha, acre }, { ...HOURS, day: [CUTTING_H_PER_DAY, '天', '日', 'day'] }),
  unloadRate: per(MASSES, HOURS),
  speed: { ...per({ km: LENGTHS.km }, HOURS), kph: [1, 'kph', 'kmh', '码'] } as Units,
  minutes: { min: [1, 'min', '分钟', '分', 'minutes'] } as Units,
  length: LENGTHS,
}
export type Measure = keyof typeof MEASURES

const UNIT_BY_WORD = new Map(
  Object.entries(MEASURES).map(([measure, units]) => [
    measure,
    new Map(
      Object.entries(units).flatMap(([unit, [, ...words]]) =>
        words.map((word) => [foldWords(word), unit] as const),
      ),
    ),
  ]),
)

const closeUp = (text: string): string => foldWords(text).replace(/ ?\/ ?/g, '/')

export function unitNamed(measure: Measure, word: string): string | undefined {
  return UNIT_BY_WORD.get(measure)?.get(closeUp(word).replace(/\.$/, ''))
}

export function sizeOf(measure: Measure, unit: string): number {
  return Object.hasOwn(MEASURES[measure], unit)
    ? MEASURES[measure][unit][0]
    : (customUnitHa(unit) ?? NaN)
}

/** The units among which the user is asked to choose. */
export function usualUnits(measure: Measure): string[] {
  if (measure === 'yield') return ['jin/mu', 'kg/mu', 'kg/ha', 't/ha', 'bu/acre']
  return Object.keys(measure === 'area' ? AREAS : MEASURES[measure])
}

export function unitLabel(measure: Measure, unit: string, language: 'zh' | 'en'): string {
  if (customUnitHa(unit)) return unit.replace('m2', ' m²')
  return language === 'zh'
    ? MEASURES[measure][unit][1]
    : unit.replace('m2', 'm²').replace('m3', 'm³')
}

/** Kept, because a pattern with a Unicode class takes milliseconds to compile. */
const PATTERN_BY_WORD = new Map<string, RegExp>()

function patternOf(word: string): RegExp {
  const known = PATTERN_BY_WORD.get(word)
  if (known) return known
  const escaped = word.replace(/[.^]/g, '\\$&')
  // 分, 方 and 里 are also parts of ordinary words, so they must stand alone.
  const edge = /^[分方里米码升磅]$/.test(word) ? '\\p{L}' : '[a-z]'
  const pattern = new RegExp(`(?<!${edge})${escaped}(?!${edge})`, 'u')
  PATTERN_BY_WORD.set(word, pattern)
  return pattern
}

/** The longest unit that a heading names, such as 公斤/亩 in "单产（公斤/亩）". */
export function unitIn(measure: Measure, heading: string): string | undefined {
  const text = closeUp(heading.replace(/_|(?<=[a-z]{3})(?=[A-Z])/g, ' '))
  let found: [word: string, unit: string] | undefined
  for (const [word, unit] of UNIT_BY_WORD.get(measure) ?? []) {
    if (word.length <= (found?.[0].length ?? 0) || !text.includes(word)) continue
    if (patternOf(word).test(text)) found = [word, unit]
  }
  // "Acreage (ha)" is in hectares, so this word counts last.
  return found?.[1] ?? (measure === 'area' && text.includes('acreage') ? 'acre' : undefined)
}
