import { expect, test } from 'vitest'
import { areaCell, withoutEmptyColumns } from '#renderer/features/seasons/accounts/document.ts'
import { byDay, byMachine, byOwner, sheetsOf } from '#renderer/features/seasons/statements.ts'
import { FIRST, seasonField, smallSeason } from '../../../support/seasons.ts'
import { showUnits } from '../../../support/units.ts'

/** Three fields of 2 ha at 5 t/ha, all cut on the first day. The second was not weighed. */
const season = smallSeason(
  [
    seasonField(1, { farmId: 1, date: FIRST, done: { weighedT: 12 } }),
    seasonField(2, { farmId: 1, date: FIRST, done: { finishMin: 1020 } }),
    seasonField(3, { farmId: 2, date: FIRST, done: { weighedT: 9, finishMin: 900 } }),
  ],
  { endedDays: [{ date: FIRST, plannedHa: 6, plannedT: 30, plannedFinishMin: 960, machines: [] }] },
)
const texts = (cells) => cells.map((cell) => cell.text ?? cell)

test('an owner’s yield rests on his weighed fields alone', () => {
  showUnits('metric')
  const { rows, total } = byOwner(season).overview
  // 12 t ÷ 2 ha = 6 t/ha, and 2 ha × 5 t/ha = 10 t are estimated. In all, 21 t ÷ 4 ha = 5.25 t/ha.
  expect([...rows, total].map(texts)).toEqual([
    ['Owner 1', '', '2', '4.00', '12.00', '6.00', '10.00'],
    ['Owner 2', '', '1', '2.00', '9.00', '4.50', ''],
    ['Total', '', '3', '6.00', '21.00', '5.25', '10.00'],
  ])
})

test('what no machine is known to have cut has a row of its own', () => {
  showUnits('metric')
  // 12 + 10 + 9 = 31 t.
  expect(texts(byMachine(season).overview.rows.at(-1)).slice(0, 4)).toEqual([
    'Not assigned to a machine',
    '',
    '6.00',
    '31.00',
  ])
})

test('a day ends with its last field', () => {
  showUnits('metric')
  // 960 min after midnight are 16:00, and 1,020 min 17:00.
  expect(byDay(season).overview.rows.map(texts)).toEqual([
    [FIRST, '6.00', '6.00', '30.00', '31.00', '16:00', '17:00'],
  ])
})

test('Excel gets numbers in the user’s units, and each line names its owner', () => {
  showUnits('mu')
  const [, details] = sheetsOf(byOwner(season))
  // 2 ha are 30 mu, 9 t are 18,000 jin, and 18,000 ÷ 30 = 600 jin/mu.
  expect(details.rows.at(-1)).toEqual(['Owner 2', 'F3', '', FIRST, 30, 18_000, 600, ''])
})

test('a statement’s areas add up as they are printed', () => {
  showUnits('mu')
  // 1.004 mu print as 1.00, so three of them come to 3.00 and not to 3.01.
  expect(areaCell(1.004 / 15, 1.004 / 15, 1.004 / 15)).toEqual({ value: 3, text: '3.00' })
})

test('a column that no row fills is left out, except the first', () => {
  const section = { titles: ['No.', 'Note', 'Net'], rows: [['', '', '4']], total: ['All', '', '4'] }
  expect(withoutEmptyColumns(section)).toEqual({
    titles: ['No.', 'Net'],
    rows: [['', '4']],
    total: ['All', '4'],
  })
})
