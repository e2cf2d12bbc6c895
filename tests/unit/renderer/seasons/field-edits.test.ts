import { expect, test } from 'vitest'
import { moveTo, outcomeText, setOutcome } from '#renderer/features/seasons/field-edits.ts'
import { FIRST, june, seasonField, smallSeason } from '../../../support/seasons.ts'
import { showUnits } from '../../../support/units.ts'

/** One field of 2 ha on the second day. Work starts at 09:00. */
function seasonWith(fieldRest = {}, seasonRest = {}) {
  const field = seasonField(1, { date: june(2), ...fieldRest })
  return { field, season: smallSeason([field], { startMin: 540, ...seasonRest }) }
}

test('a field that is moved by hand is pinned, until it is taken off the calendar', () => {
  const { season, field } = seasonWith()
  moveTo(season, field, june(3))
  expect([field.date, field.isPinned]).toEqual([june(3), true])
  moveTo(season, field, undefined)
  expect([field.date, field.isPinned]).toEqual([undefined, undefined])
})

test.each([
  ['it is done', { done: {} }, {}],
  ['it is not ripe by then', { ripeDate: june(2) }, {}],
  ['it rains then', {}, { rainDates: [FIRST] }],
])('a field stays where it is if %s', (_, fieldRest, seasonRest) => {
  const { season, field } = seasonWith(fieldRest, seasonRest)
  expect(() => moveTo(season, field, FIRST)).toThrow(/F1|1 Jun/)
  expect(field.date).toBe(june(2))
})

test('a finish before the start of work is in the afternoon', () => {
  const { season, field } = seasonWith()
  // 14:30 is 14 × 60 + 30 = 870 min after midnight.
  setOutcome(season, field, 'finishMin', '2:30')
  expect([field.done.finishMin, outcomeText(field, 'finishMin')]).toEqual([870, '14:30'])
})

test('figures are typed in mu and jin, and the whole area is not kept as a part', () => {
  showUnits('mu')
  const { season, field } = seasonWith()
  // 13,000 jin ÷ 2,000 = 6.5 t; 12 mu ÷ 15 = 0.8 ha; the field has 2 × 15 = 30 mu.
  setOutcome(season, field, 'weighedT', '13000')
  setOutcome(season, field, 'areaHa', '12')
  expect(field.done).toEqual({ weighedT: expect.closeTo(6.5), areaHa: expect.closeTo(0.8) })
  setOutcome(season, field, 'areaHa', '30')
  expect(field.done).toEqual({ weighedT: expect.closeTo(6.5) })
})

test('an emptied cell does not tick a field off', () => {
  const { season, field } = seasonWith()
  setOutcome(season, field, 'weighedT', '')
  expect(field.done).toBeUndefined()
})
