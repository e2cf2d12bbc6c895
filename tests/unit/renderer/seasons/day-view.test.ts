import { expect, test } from 'vitest'
import { isPlanned } from '#renderer/features/seasons/comparison.ts'
import { dayViews } from '#renderer/features/seasons/day-view.ts'
import { FIRST, june, seasonField, smallSeason } from '../../../support/seasons.ts'
import { showUnits } from '../../../support/units.ts'

/** Ten hours from 09:00. Two fields on the first day, rain on the second, one field on the third. */
const season = smallSeason(
  [FIRST, FIRST, june(3)].map((date, at) => seasonField(at + 1, { date })),
  { startMin: 540, endMin: 1140, rainDates: [june(2)] },
)
const plannedDay = (date: string, finishMin: number) => ({ date, totals: { finishMin } })

test('a planned day is as full as its plan is long, and overtime is marked', () => {
  showUnits('metric')
  const [first, rainy, last] = dayViews(season, [plannedDay(FIRST, 660), plannedDay(june(3), 300)])
  // 660 of 600 min end at 20:00. Two fields of 2 ha at 5 t/ha give 20 t.
  expect(first).toMatchObject({ load: 1.1, isBad: true, tonnes: 20, area: '4.00 ha' })
  expect(first.status).toContain('20:00')
  expect(rainy).toMatchObject({ isRain: true, isOpen: false, load: 0, area: '' })
  // 300 of 600 min end at 14:00.
  expect(last).toMatchObject({ load: 0.5, isBad: false, status: expect.stringContaining('14:00') })
})

test('a day whose fields were moved since its plan shows an estimate, not that plan’s finish', () => {
  showUnits('metric')
  const [moved] = dayViews(season, [{ ...plannedDay(FIRST, 660), hasCalendarMoves: true }])
  expect(moved.status).toMatch(/\d+%/)
  expect(moved.load).toBe(dayViews(season, [])[0].load)
})

test('seasons are compared only when every field has a planned day or is left out', () => {
  const days = [plannedDay(FIRST, 600), plannedDay(june(3), 300)]
  const withField = (rest) => ({ ...season, fields: [...season.fields, seasonField(4, rest)] })
  expect(isPlanned({ season, days })).toBe(true)
  expect(isPlanned({ season, days: days.slice(1) })).toBe(false)
  expect(isPlanned({ season: withField({}), days })).toBe(false)
  expect(isPlanned({ season: withField({ isLeftOut: true }), days })).toBe(true)
})
