import { expect, test } from 'vitest'
import { atMinOf, FormFault, untilMinOf } from '#renderer/features/desk/form-times.ts'
import { DayClock } from '#shared/model/clock.ts'

/** A day from 09:00, at `clockMin`. `report` is one that is being corrected. */
const deskAt = (clockMin: number, report?: object) => ({
  view: { value: { clock: new DayClock('2026-06-12T09:00') } },
  entry: { value: report && { line: { report } } },
  clockMin: { value: clockMin },
  readClock: () => Math.max(0, clockMin),
})

test('a report is of now, unless an earlier time is typed', () => {
  // 10:30 is 90 min after the start.
  expect([atMinOf(deskAt(120), ' '), atMinOf(deskAt(120), '10:30')]).toEqual([120, 90])
  expect(() => atMinOf(deskAt(120), 'soon')).toThrow(FormFault)
})

test('a correction that leaves the time alone keeps its seconds', () => {
  // 90.25 min show as 10:30.
  expect(atMinOf(deskAt(120, { atMin: 90.25 }), '10:30')).toBe(90.25)
})

test('a stop lasts a pressed length, or until a typed time', () => {
  expect(untilMinOf(deskAt(120), '13:00', 120, 30)).toBe(150)
  // 13:00 is 240 min after the start.
  expect(untilMinOf(deskAt(120), '13:00', 120)).toBe(240)
  expect(() => untilMinOf(deskAt(120), '', 120)).toThrow(FormFault)
})

test('before the day starts, a stop’s length counts from the clock', () => {
  // At 08:20, an hour ends at 09:20, and half an hour is over before the start.
  expect([60, 30].map((minutes) => untilMinOf(deskAt(-40), '', 0, minutes))).toEqual([20, 0])
})
