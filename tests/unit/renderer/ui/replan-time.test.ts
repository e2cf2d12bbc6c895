import { expect, test } from 'vitest'
import { readReplanTime } from '#renderer/ui/replan-time.ts'
import { DayClock } from '#shared/model/clock.ts'

// The day starts at 09:00, was re-planned 60 min later, and ends after 300 min, at 14:00.
const clock = new DayClock('2026-06-12T09:00')
const plan = { revision: { nowMin: 60 }, totals: { finishMin: 300 } }
const read = (text: string) => readReplanTime(text, clock, plan)

test('a day is re-planned from its last re-plan up to its finish', () => {
  expect(['10:00', '11:30', '14:00'].map(read)).toEqual([60, 150, 300])
})

test('any other time is answered with that span, and other text is quoted', () => {
  for (const text of ['09:59', '14:01', '']) expect(read(text)).toMatch(/10:00.*14:00/)
  expect(read('soon')).toContain('soon')
})
