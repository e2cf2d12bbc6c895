import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { draftSchema } from '#shared/model/draft.ts'
import { newDay } from '#shared/model/new-day.ts'
import { paperExample } from '#shared/examples/paper-example.ts'
import { villageExample } from '#shared/examples/village-example.ts'
import { describeInFile } from '#shared/model/problems/describe.ts'
import { readJson } from '#shared/model/validation/read-json.ts'
import { validatePlan, validateScenario } from '#shared/model/validation/validate.ts'
import {
  at,
  field,
  gridDay,
  harvester,
  largestDay,
  smallDay,
  truck,
} from '../../../support/days.ts'
import { randomDay } from '../../../support/random-day.ts'

const messages = (result, language = 'en') =>
  result.problems?.map((each) => describeInFile(each, language)) ?? []
const table = (km: unknown, places = ['S1', 'F1']) => ({ distances: { places, km } })
const station = (rest: object, id = 'S1') => ({ id, ...at(0), ...rest })
const lunches = [
  { startMin: 30, endMin: 60 },
  { startMin: 10, endMin: 31 },
]

describe('a bad scenario gets one message, with the place, the value and the remedy', () => {
  test.each([
    ['a newer format', { format: 2, novelty: 1 }, /^format: Format 2 is newer.*Update/],
    ['a misspelt key', { detourFacter: 1.3 }, /^detourFacter: .*Did you mean “detourFactor”/],
    [
      'a misspelt required key',
      { trucks: [{ id: 'T1', capacity: 5, speedKmH: 9 }] },
      /^trucks\[0\]\.capacity \(T1\): .*“capacityT”/,
    ],
    ['a misspelt rule', { rules: { Mode: 2 } }, /^rules\.Mode: .*“mode”/],
    [
      'a misspelt axis',
      { stations: [{ id: 'S1', position: { lng: 120, lat: 33 } }] },
      /^stations\[0\]\.position\.lng \(S1\): .*lon/,
    ],
    ['a foreign key', { weather: 'rain' }, /^weather: .*Remove it, or use one of: format, name/],
    [
      'a zero rate',
      { harvesters: [harvester('H1', ['F1'], { rateHaPerH: 0, name: '老王' })] },
      /^harvesters\[0\]\.rateHaPerH \(老王\): 0 is too small.*above zero/,
    ],
    [
      'a negative speed',
      { trucks: [truck('T1', { speedKmH: -30 })] },
      /^trucks\[0\]\.speedKmH \(T1\): -30 .*above zero/,
    ],
    [
      'a negative price',
      { costs: { waitPerH: -1, truckPerKm: 4 } },
      /^costs\.waitPerH: -1 is negative/,
    ],
    [
      'a number in quotes',
      { fields: [field('F1', 4, 3, { areaHa: '1' })] },
      /areaHa \(F1\): “1” is not a number.*without quotes/,
    ],
    [
      'half a bay',
      { stations: [station({ bays: 1.5 })] },
      /bays \(S1\): 1\.5 is not a whole number/,
    ],
    ['a missing value', { costs: { waitPerH: 70 } }, /^costs\.truckPerKm: The value is missing/],
    ['an unknown mode', { rules: { mode: 5 } }, /^rules\.mode: 5 is not allowed\. Use 1 or 2/],
    [
      '30 February',
      { startsAt: '2026-02-30T09:00' },
      /^startsAt: “2026-02-30T09:00” is not a date/,
    ],
    ['a time zone', { startsAt: '2026-06-12T09:00Z' }, /^startsAt: .*without a time zone/],
    [
      'swapped degrees',
      { stations: [{ id: 'S1', position: { lon: 33, lat: 120 } }] },
      /position\.lat \(S1\): 120 is too large/,
    ],
    ['no trucks', { trucks: [] }, /^trucks: There are no trucks\. Add/],
    [
      'a repeated id',
      { trucks: [truck('T1'), truck('T1')] },
      /^trucks\[1\]\.id \(T1\): “T1” is used twice/,
    ],
    [
      'a field with a station’s id',
      { stations: [station({}, 'F1')] },
      /^fields\[0\]\.id \(F1\): “F1” is used twice/,
    ],
    [
      'an unknown field',
      { harvesters: [harvester('H1', ['F1', 'F9'])] },
      /^harvesters\[0\]\.fields\[1\] \(H1\): There is no field “F9”/,
    ],
    [
      'an unknown start',
      { trucks: [truck('T1', { start: 'yard' })] },
      /^trucks\[0\]\.start \(T1\): .*“yard”/,
    ],
    [
      'a field given twice',
      { harvesters: [harvester('H1', ['F1']), harvester('H2', ['F1'])] },
      /^harvesters\[1\]\.fields\[0\] \(H2\): Field “F1” is already given to H1/,
    ],
    [
      'overlapping time off',
      { trucks: [truck('T1', { off: lunches })] },
      /^trucks\[0\]\.off\[0\] \(T1\): .*30.*60.*overlaps/,
    ],
    [
      'backward time off',
      { trucks: [truck('T1', { off: [{ startMin: 9, endMin: 9 }] })] },
      /off\[0\] \(T1\): .*does not end after/,
    ],
    [
      'no position',
      { stations: [{ id: 'S1' }] },
      /^stations\[0\]\.position \(S1\): .*or use a distance table/,
    ],
    [
      'two kinds of position',
      { stations: [{ id: 'S1', position: { lon: 1, lat: 1 } }] },
      /^fields\[0\]\.position \(F1\): .*one kind/,
    ],
    ['a place missing from the table', table([[0]], ['S1']), /^distances\.places: .*lacks “F1”/],
    [
      'a blank distance',
      table([
        [0, null],
        [3, 0],
      ]),
      /^distances\.km\[0\]\[1\] \(S1 → F1\): The distance is missing/,
    ],
    [
      'a negative distance',
      table([
        [0, 3],
        [-3, 0],
      ]),
      /^distances\.km\[1\]\[0\] \(F1 → S1\): -3 is negative/,
    ],
    [
      'a short row',
      table([[0, 3], [3]]),
      /^distances\.km\[1\] \(F1\): There are 1 entries for 2 places/,
    ],
    ['a row that is no list', table([[0, 3], 3]), /^distances\.km\[1\] \(F1\): 3 is not a list/],
    [
      'a slipped table',
      table([
        [0, 3],
        [0, 3],
      ]),
      /^distances\.km\[1\]\[1\] .*3 km from itself/,
    ],
    [
      'a lot that no station takes',
      { stations: [station({ lots: ['a'] })], fields: [field('F1', 4, 3, { lot: 'b' })] },
      /^fields\[0\]\.lot \(F1\): No station takes lot “b”/,
    ],
    [
      'grain without a lot',
      { stations: [station({ lots: ['a'] })] },
      /No station takes grain without a lot/,
    ],
    [
      'too much grain',
      { stations: [station({ capacityT: 3 })] },
      /^stations\[0\]\.capacityT \(S1\): The fields yield 4 t, but the stations hold 3 t/,
    ],
    [
      'too much of two lots together',
      {
        stations: [station({ lots: ['c'] }), station({ capacityT: 5, lots: ['a', 'b'] }, 'S2')],
        fields: ['a', 'b', 'c'].map((lot) => field(lot, 3, 1, { lot })),
        harvesters: [harvester('H1', ['a', 'b', 'c'])],
      },
      /^stations\[1\]\.capacityT \(S2\): Lots a, b yield 6 t, but the stations that take them hold 5 t/,
    ],
    [
      'full returns with lots',
      {
        fields: [field('F1', 4, 3), field('F2', 4, 3, { lot: 'a' })],
        harvesters: [harvester('H1', ['F1', 'F2'])],
        rules: { returnOnlyWhenFull: true },
      },
      /^rules\.returnOnlyWhenFull: .*several lots/,
    ],
    [
      'full returns with a capacity',
      { stations: [station({ capacityT: 9 })], rules: { returnOnlyWhenFull: true } },
      /can fill up/,
    ],
    [
      'open fields and free time',
      { harvesters: [harvester('H1', [])] },
      /^costs\.finishPerH: .*cut all night/,
    ],
    [
      'open fields and overtime that never begins',
      { harvesters: [harvester('H1', [])], costs: { waitPerH: 1, truckPerKm: 1, overtimePerH: 9 } },
      /cut all night/,
    ],
    [
      '5,001 fields',
      gridDay(5001, 1, 1, 1),
      /^fields: There are 5,001 fields and the limit is 5,000/,
    ],
    ['501 trucks', gridDay(1, 1, 501, 1), /^trucks: There are 501 trucks and the limit is 500/],
    ['501 harvesters', gridDay(1, 501, 1, 1), /^harvesters: There are 501/],
    ['100,001 tank loads', gridDay(1, 1, 1, 100_001), /limit of 100,000 loads/],
    [
      'a thimble of a truck',
      { trucks: [truck('T1', { capacityT: 1e-5 })] },
      /limit of 100,000 loads/,
    ],
  ])('%s', (_, changes, expected) => {
    const result = validateScenario(smallDay(changes))
    expect(messages(result)).toEqual([expect.stringMatching(expected)])
    expect(messages(result, 'zh')[0]).toMatch(/请|是不是|每项/)
    expect(messages(result, 'zh')[0]).not.toMatch(/undefined|\[object/)
  })

  test.each([[null], [7], ['day'], [[]]])('%j in place of a scenario', (document) => {
    expect(messages(validateScenario(document))).toEqual([
      expect.stringMatching(/neither a day nor a plan/),
    ])
  })
})

test('a day at every limit is accepted', () => {
  expect(messages(validateScenario(largestDay()))).toEqual([])
})

test('a plan and a scenario in each other’s place are recognised', () => {
  expect(messages(validatePlan(smallDay()))).toEqual([expect.stringMatching(/holds a day/)])
  expect(messages(validateScenario({ format: 1, totals: {} }))).toEqual([
    expect.stringMatching(/holds a plan/),
  ])
})

test('a plan’s unknown kind of step is named, with those allowed', () => {
  const totals = { cost: 0, waitH: 0, truckKm: 0, harvesterKm: 0, finishMin: 0 }
  const plan = {
    format: 1,
    harvesters: [],
    trucks: [{ id: 'T1', steps: [{ kind: 'cut' }] }],
    totals,
  }
  expect(messages(validatePlan(plan))).toEqual([
    'trucks[0].steps[0].kind (T1): “cut” is not allowed. Use drive or transfer or tip.',
  ])
})

test('every valid scenario is a draft, unchanged', () => {
  fc.assert(
    fc.property(
      randomDay,
      (document) => void expect(draftSchema.parse(document)).toEqual(document),
    ),
    { seed: 7, numRuns: 100 },
  )
})

describe.each(['zh', 'en'])('built-in days in %s', (language) => {
  test.each([paperExample, villageExample])('%o is valid', (example) => {
    expect(messages(validateScenario(example(language, '2026-06-12')))).toEqual([])
  })
  test('a new day lacks only its fields', () => {
    expect(messages(validateScenario(newDay(language, '2026-06-12')))).toEqual([
      expect.stringMatching(/no fields/),
    ])
  })
})

describe('reading JSON', () => {
  const text = '{"name":"东河 3号"}'
  const utf16be = (value: string) => Buffer.from(value, 'utf16le').swap16()
  const gbk = Buffer.from('7b226e616d65223a22b6abbad32033bac5227d', 'hex')

  test.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16 LE', Buffer.from(`\uFEFF${text}\r\n`, 'utf16le')],
    ['UTF-16 BE', utf16be(`\uFEFF${text}`)],
    ['UTF-16 LE without a mark', Buffer.from(text, 'utf16le')],
    ['UTF-16 BE without a mark', utf16be(text)],
    ['GBK', gbk],
  ])('%s just opens', (_, bytes) => {
    expect(readJson(bytes)).toEqual({ ok: true, value: { name: '东河 3号' } })
  })

  test.each([
    ['a missing comma', '{\n  "a": 1\n  "b": 2\n}', /line 3, column 3, near “"b": 2”/],
    ['a trailing comma', '{"a": [1,]}', /line 1, column 10/],
    ['a Chinese comma', '{"a": 1，"b": 2}', /line 1, column 8/],
    ['a file cut short', '{"a": [1', /ends too early/],
    ['a repeated key', '{"a": 1,\n"a": 2}', /Line 2 gives “a” a second time/],
    ['endless nesting', '['.repeat(100_000), /line 1, column 101/],
    ['an empty file', ' \n', /empty/],
    ['a spreadsheet', 'PK\u0003\u0004\u0000\u0000', /not a text file/],
  ])('%s is refused with its place', (_, content, expected) => {
    expect(messages(readJson(Buffer.from(content)))).toEqual([expect.stringMatching(expected)])
  })

  test('a file over the limit is refused unread', () => {
    expect(messages(readJson(Buffer.alloc(50 * 1024 * 1024 + 1)))).toEqual([
      expect.stringMatching(/51 MB.*50 MB/),
    ])
  })

  test('no damage makes it throw', () => {
    const whole = JSON.stringify(smallDay())
    const damage = fc.tuple(
      fc.nat(whole.length),
      fc.nat(4),
      fc.string({ unit: 'binary', maxLength: 3 }),
    )
    const isAnswered = ([from, length, insert]) => {
      const read = readJson(Buffer.from(whole.slice(0, from) + insert + whole.slice(from + length)))
      const result = read.ok ? validateScenario(read.value) : read
      expect(result.ok || messages(result).length > 0).toBe(true)
    }
    fc.assert(fc.property(damage, isAnswered), { seed: 3, numRuns: 2000 })
  })
})
