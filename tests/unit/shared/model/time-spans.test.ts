import { expect, test } from 'vitest'
import { readPauses } from '#shared/import/pauses.ts'
import { DayClock } from '#shared/model/clock.ts'
import { readTimeSpans } from '#shared/model/time-spans.ts'

// Minute 0 is 09:00, so 12:00 is minute 180 and 23:00 is minute 840.
const clock = new DayClock('2026-06-12T09:00')

test.each([
  ['12:00-1:00', 180, 240],
  ['23:00 to 01:00', 840, 960],
  ['23:00-01:00+1', 840, 960],
  // 13 hours, until 07:00 the next morning.
  ['18:00~7:00', 540, 1320],
  // Not 23 hours: it stays backwards, and is marked.
  ['13:00-12:00', 240, 180],
])('“%s” lasts from minute %i to %i', (text, startMin, endMin) => {
  expect(readTimeSpans(text, clock)).toEqual([{ startMin, endMin }])
})

test.each(['13:00-12:00', '12:00-12:00', '12:00-13:00-lunch', '12:00'])(
  '“%s” is no daily pause',
  (text) => expect(readPauses(text)).toBeUndefined(),
)
