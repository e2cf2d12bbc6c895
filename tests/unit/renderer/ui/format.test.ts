import { expect, test } from 'vitest'
import { area, duration, mass, money, timeInWords } from '#renderer/ui/format.ts'
import { DayClock } from '#shared/model/clock.ts'
import { showUnits } from '../../../support/units.ts'

test('metric figures have two decimals, and a few handfuls do not read as nothing', () => {
  showUnits('metric')
  expect([area(1.236), mass(1234.5), mass(0.004), mass(0)]).toEqual([
    '1.24 ha',
    '1,234.50 t',
    '<0.01 t',
    '0.00 t',
  ])
})

test('a hectare is 15 mu, and a tonne 2,000 jin', () => {
  showUnits('mu')
  // 1.236 × 15 = 18.54; 4.2 × 2,000 = 8,400; 0.0002 t are 0.4 jin.
  expect([area(1.236), mass(4.2), mass(0.0002)]).toEqual(['18.5 mu', '8,400 jin', '<1 jin'])
})

test('only sums below a thousand keep their cents', () => {
  expect([0, 999.994, 1234.56].map(money)).toEqual(['¥0', '¥999.99', '¥1,235'])
})

test('a duration is rounded before it is split into hours', () => {
  // 119.6 min round to 120, which must not read as 1 h 60 min.
  expect([2.44, 59.4, 119.6].map(duration)).toEqual(['2.4 min', '59 min', '2 h 0 min'])
})

test('a time after midnight says so', () => {
  // From 09:00, 520 min reach 17:40, and 980 min 25:20.
  const clock = new DayClock('2026-06-12T09:00')
  expect([520, 980].map((min) => timeInWords(clock, min))).toEqual(['17:40', '01:20 next day'])
})
