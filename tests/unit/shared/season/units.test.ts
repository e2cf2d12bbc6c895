import { expect, test } from 'vitest'
import { checkPlan } from '#shared/checker/check-plan.ts'
import { withUnitsInOrder } from '#shared/records/unit-order.ts'
import { seasonFigures } from '#shared/season/results.ts'
import { nameOfDay, SeasonDays } from '#shared/season/season-days.ts'
import { rulePlan, valid } from '../../../support/days.ts'
import { FIRST, plannedSeason, seasonField, smallSeason } from '../../../support/seasons.ts'

const units = (count: number, rest = {}) =>
  Array.from({ length: count }, (_, at) =>
    seasonField(at + 1, { recordId: 1, lon: 120.21, ...rest }),
  )

test('the units of a field count as one, which is done once they all are', () => {
  const fields = [...units(3), seasonField(4)]
  for (const at of [0, 3]) Object.assign(fields[at], { date: FIRST, done: {} })
  expect(seasonFigures(smallSeason(fields))).toMatchObject({
    fieldCount: 4,
    doneCount: 2,
    withoutDayCount: 2,
    wholeFields: { fieldCount: 2, doneCount: 1, withoutDayCount: 1 },
  })
})

test.each([1, 2, 3])('units get their days in order, with seed %i', async (seed) => {
  const { season } = await plannedSeason(smallSeason(units(6)), { seed })
  expect(season.fields.map(({ date }) => date.at(-1)).join('')).toBe('112233')
})

test('within a day, units are begun in order at the same cost', () => {
  const scenario = valid(
    new SeasonDays(smallSeason(units(3, { date: FIRST, areaHa: 0.5 }))).draft(FIRST),
  )
  const backwards = rulePlan({ ...scenario, fields: scenario.fields.toReversed() }, 'nearest')
  const orderIn = ({ harvesters }) => [
    ...new Set(harvesters[0].steps.filter(({ kind }) => kind === 'cut').map(({ field }) => field)),
  ]
  expect(orderIn(backwards)).toEqual(['F3', 'F2', 'F1'])
  const plan = withUnitsInOrder(scenario, backwards)
  expect(orderIn(plan)).toEqual(['F1', 'F2', 'F3'])
  expect(checkPlan(scenario, plan)).toMatchObject({
    violations: [],
    totals: { cost: expect.closeTo(backwards.totals.cost) },
  })
})

test('a day’s name does not say its year twice', () => {
  expect(nameOfDay('Wheat 2026', '2026-06-12')).toBe('Wheat 2026-06-12')
  expect(nameOfDay('Rice 2026', '2027-01-02')).toBe('Rice 2026 2027-01-02')
})
