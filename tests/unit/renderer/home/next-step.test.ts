import { expect, test } from 'vitest'
import { nextStep } from '#renderer/features/home/next-step.ts'

const [YESTERDAY, TODAY, TOMORROW, LATER] = [11, 12, 13, 15].map((day) => `2026-06-${day}`)
const SEASON = { id: 1, name: 'Wheat', lastDate: '2026-06-20', fieldCount: 9, doneCount: 3 }
const EVENING = 19 * 60
/** Planned to end at 17:00. */
const day = (date: string, more = {}) => ({ date, finishMin: 17 * 60, hasEnded: false, ...more })
const inSeason = (date: string, more = {}) => day(date, { seasonId: 1, ...more })
const UNPLANNED = { finishMin: undefined }

test.each([
  ['import', 'with nothing stored', { fieldCount: 0 }],
  ['makeDay', 'with fields alone', {}],
  ['desk', 'while a day runs', { running: [{ scenarioId: 4 }], days: [inSeason(YESTERDAY)] }],
  ['planToday', 'without a plan', { days: [day(TODAY, UNPLANNED), day(TOMORROW)] }],
  ['run', 'in the morning', { days: [day(TODAY), day(TOMORROW)] }],
  ['print', 'in the evening', { nowMin: EVENING, days: [day(TODAY), day(TOMORROW)] }],
  [
    'end',
    'in a season’s evening',
    { nowMin: EVENING, days: [inSeason(TODAY), inSeason(TOMORROW)] },
  ],
  ['end', 'if yesterday is still open', { days: [inSeason(YESTERDAY), inSeason(TODAY)] }],
  [
    'planTomorrow',
    'once today has ended',
    { days: [inSeason(TODAY, { hasEnded: true }), inSeason(TOMORROW, UNPLANNED)] },
  ],
  ['overfull', 'at 134% of tomorrow’s hours', { days: [inSeason(TOMORROW, { load: 1.34 })] }],
  ['print', 'with a little overtime', { days: [inSeason(TOMORROW, { load: 1.05 })] }],
  ['calendar', 'in a pause', { seasons: [SEASON], days: [inSeason(LATER)] }],
  ['planSeason', 'if no field has a day', { seasons: [SEASON] }],
  ['settle', 'when all is cut', { seasons: [{ ...SEASON, doneCount: 9 }] }],
  ['settle', 'after the last day', { seasons: [{ ...SEASON, lastDate: YESTERDAY }] }],
])('the next step is %s %s', (kind, _, changes) => {
  const morning = { today: TODAY, tomorrow: TOMORROW, nowMin: 7 * 60, fieldCount: 9 }
  expect(nextStep({ ...morning, running: [], days: [], seasons: [], ...changes }).kind).toBe(kind)
})
