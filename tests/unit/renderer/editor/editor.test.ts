import { describe, expect, test } from 'vitest'
import {
  listCodec,
  Names,
  numberCodec,
  withFewDigits,
  timeOffCodec,
  unitWordsOf,
} from '#renderer/ui/grid/cell-text.ts'
import {
  fittedTable,
  tableFromPositions,
  withDistances,
} from '#renderer/features/editor/distance-table.ts'
import {
  growTo,
  mendReferences,
  removeRows,
  setStart,
} from '#renderer/features/editor/draft-edits.ts'
import { formatBlock, parseBlock } from '#renderer/ui/grid/clipboard.ts'
import { DayClock } from '#shared/model/clock.ts'
import { field, harvester, off, smallDay, truck } from '../../../support/days.ts'

describe('numbers as people type them, in a column of 亩', () => {
  const codec = numberCodec(15, unitWordsOf('area', 'mu'))

  test.each([
    ['7.5', 0.5],
    ['７．５', 0.5],
    ['7。5', 0.5],
    ['7.5亩', 0.5],
    ['75 分', 0.5],
    ['7亩5分', 0.5],
    ['0.5 ha', 0.5],
    ['5000 m²', 0.5],
    ['1,500', 100],
    ['-15', -1],
  ])('%s is %d ha', (text, areaHa) => {
    expect(codec.read(text)).toBeCloseTo(areaHa, 12)
  })

  test.each(['7,5', '0,500', '7 t', '7 constructor', '1e999', '0x10', 'many'])(
    '%s is kept as typed',
    (text) => {
      expect(codec.read(text)).toBe(text)
    },
  )

  test.each(['6.3', '0.07', '1234.5678'])('%s is shown again as typed', (text) => {
    expect(codec.show(codec.read(text))).toBe(text)
  })

  test('a converted figure is cut short, and a typed one is shown whole', () => {
    const hectares = numberCodec(1, {}, withFewDigits)
    // 8 and 16 亩 are 0.5333… and 1.0666… ha.
    expect([8 / 15, 16 / 15, 0.53125].map(hectares.show)).toEqual(['0.533', '1.067', '0.53125'])
  })

  test('coordinates keep their digits', () => {
    expect(numberCodec().show(120.1234567)).toBe('120.1234567')
  })
})

test('a yield typed as a bare weight is per the column’s unit of area', () => {
  expect(numberCodec(1, unitWordsOf('yield', 'mu')).read('500公斤')).toBeCloseTo(7.5)
  expect(numberCodec(1, unitWordsOf('yield', 'metric')).read('7500 kg')).toBeCloseTo(7.5)
})

test('time off is read from clock times, or kept as typed', () => {
  const codec = timeOffCodec(new DayClock('2026-06-12T09:00'))
  const windows = [
    { startMin: 180, endMin: 210 },
    { startMin: 870, endMin: 930 },
  ]
  expect(codec.read('12:00-12:30；23点半～00:30+1')).toEqual(windows)
  expect(codec.read(codec.show(windows))).toEqual(windows)
  expect(codec.read('12:00-lunch')).toBe('12:00-lunch')
})

test('a list of fields is typed by name, also where a name has a comma or a space', () => {
  const codec = listCodec(
    new Names(
      new Map([
        ['F1', 'East, upper'],
        ['F2', 'West bank'],
        ['F3', 'F3'],
      ]),
    ),
  )
  expect(codec.read('west bank，East, upper、f3, nowhere')).toEqual(['F2', 'F1', 'F3', 'nowhere'])
  expect(codec.read('F3 F1')).toEqual(['F3', 'F1'])
})

describe('the clipboard', () => {
  test('takes Excel’s line ends, quotes and empty cells', () => {
    expect(parseBlock('a\t"two\r\nlines"\t\r\n"say ""hi"""\t\t3\r\n')).toEqual([
      ['a', 'two lines', ''],
      ['say "hi"', '', '3'],
    ])
    expect(parseBlock('"East" field\t3\nb\t4')).toEqual([
      ['"East" field', '3'],
      ['b', '4'],
    ])
  })

  test('gives Excel no formula, and takes its own text back', () => {
    const block = [['=1+1', '-2.5', '@home']]
    expect(formatBlock(block)).toBe(`"'=1+1"\t-2.5\t"'@home"`)
    expect(parseBlock(formatBlock(block))).toEqual(block)
  })
})

describe('edits keep a draft consistent', () => {
  test('a removed field leaves no reference behind', () => {
    const draft = smallDay({
      fields: [field('F1', 4, 3), field('F2', 4, 3)],
      harvesters: [harvester('H1', ['F2', 'F1'])],
      trucks: [truck('T1', { start: 'F2' })],
    })
    removeRows(draft, 'fields', 1, 1)
    expect([draft.harvesters[0].fields, draft.trucks[0].start]).toEqual([['F1'], undefined])
  })

  test('new rows get unused ids and the yield above', () => {
    const draft = smallDay({ fields: [field('F2', 4, 3)] })
    growTo(draft, 'fields', 3)
    expect(draft.fields.map(({ id, yieldTPerHa }) => [id, yieldTPerHa])).toEqual([
      ['F2', 4],
      ['F3', 4],
      ['F4', 4],
    ])
  })

  test('a name typed too early finds its field later', () => {
    const draft = smallDay({
      fields: [field('F1', 4, 3, { name: '东河' })],
      harvesters: [harvester('H1', ['东河'])],
    })
    mendReferences(draft)
    expect(draft.harvesters[0].fields).toEqual(['F1'])
  })

  test('lunch stays at noon when the day starts an hour earlier', () => {
    const trucks = [truck('T1', { readyMin: 30, ...off(180, 210) })]
    const draft = smallDay({ startsAt: '2026-06-12T09:00', endMin: 600, trucks })
    setStart(draft, '2026-06-13T08:00')
    expect(draft).toMatchObject({ endMin: 660, trucks: [{ readyMin: 90, ...off(240, 270) }] })
    expect(draft.fields[0].readyMin).toBeUndefined()
    for (const time of ['10:00', '08:00']) setStart(draft, `2026-06-13T${time}`)
    expect(draft.trucks[0].readyMin).toBe(90)
  })
})

describe('the distance table', () => {
  const table = tableFromPositions(smallDay({ detourFactor: 1.5 }))

  test('starts from the positions, and gains a blank line for a new place', () => {
    const grown = fittedTable(table, smallDay({ fields: [{ id: 'F0' }, { id: 'F1' }] }))
    expect(grown).toEqual({
      places: ['S1', 'F0', 'F1'],
      km: [
        [0, null, 4.5],
        [null, 0, null],
        [4.5, null, 0],
      ],
    })
  })

  test('fills the way back from a triangle, but keeps a one-way pair', () => {
    const paste = (there, back) =>
      withDistances(
        table,
        [
          { from: 0, to: 1, km: there },
          { from: 1, to: 0, km: back },
        ],
        true,
      ).km
    expect(paste(2, null)).toEqual([
      [0, 2],
      [2, 0],
    ])
    expect(paste(2, 7)).toEqual([
      [0, 2],
      [7, 0],
    ])
    expect(table.km).toEqual([
      [0, 4.5],
      [4.5, 0],
    ])
  })
})

test('a station’s pause and closing, and a machine’s leaving, stay on the clock when the start moves', () => {
  const draft = smallDay({ startsAt: '2026-06-01T09:00' })
  Object.assign(draft.stations[0], { off: [{ startMin: 180, endMin: 240 }], closedFromMin: 300 })
  draft.trucks[0].outFromMin = 100
  setStart(draft, '2026-06-01T08:00')
  expect(draft).toMatchObject({
    stations: [{ off: [{ startMin: 240, endMin: 300 }], closedFromMin: 360 }],
    trucks: [{ outFromMin: 160 }],
  })
})
