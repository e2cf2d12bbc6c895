import { expect, test } from 'vitest'
import {
  minutesSince,
  readComingTime,
  readPastTime,
  workingDate,
} from '#shared/desk/screen/desk-time.ts'
import { DayClock } from '#shared/model/clock.ts'

const STARTS_AT = '2026-06-12T09:00'
const clock = new DayClock(STARTS_AT)
const local = (day: number, hour: number, minute = 0) => new Date(2026, 5, day, hour, minute)

test('the clock runs on past midnight, and is negative before the start', () => {
  expect(minutesSince(STARTS_AT, local(12, 8, 30))).toBe(-30)
  // 15 hours to midnight, and one more.
  expect(minutesSince(STARTS_AT, local(13, 1))).toBe(960)
})

test('a day is worked today, unless its own night is not over', () => {
  expect(workingDate(STARTS_AT, 480, local(12, 7))).toBe('2026-06-12')
  expect(workingDate(STARTS_AT, 480, local(13, 8))).toBe('2026-06-13')
  expect(workingDate(STARTS_AT, 900, local(13, 1))).toBe('2026-06-12')
  expect(workingDate(undefined, 480, local(20, 10))).toBe('2026-06-20')
})

// Minute 340 is 14:40, and minute 940 is 00:40.
test.each([
  ['14:30', 340, 330],
  ['1430', 340, 330],
  ['2:30', 340, 330],
  ['下午两点半', 340, 330],
  ['10:30', 940, 90],
  // At 21:40 it is 21:30, and not the morning's 9:30.
  ['9:30', 760, 750],
  ['23:50', 940, 890],
  ['0:20', 940, 920],
  ['14:43', 340, 340],
  ['16:00', 340, 420],
  ['08:00', 340, undefined],
  ['soon', 340, undefined],
])('a report at "%s", entered at minute %i, is of minute %s', (text, nowMin, min) => {
  expect(readPastTime(text, clock, nowMin)).toBe(min)
})

test.each([
  ['15:00', 340, 360],
  ['3:00', 340, 360],
  ['01:00', 890, 960],
  ['14:00', 340, undefined],
  ['10:00am', 110, undefined],
  ['', 340, undefined],
])('until "%s", from minute %i, is minute %s', (text, fromMin, min) => {
  expect(readComingTime(text, clock, fromMin)).toBe(min)
})
