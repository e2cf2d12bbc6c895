import { expect, test } from 'vitest'
import { stagesOf } from '#renderer/features/home/stages.ts'

const SITUATION = {
  today: '2026-06-12',
  tomorrow: '2026-06-13',
  fieldCount: 9,
  machineCount: 5,
  days: [],
  seasons: [],
}
const lastClosed = { id: 1, name: 'Wheat' }
const stages = (changes: object) =>
  Object.fromEntries(stagesOf({ ...SITUATION, ...changes }).map((stage) => [stage.name, stage]))

test('without a season, the accounts ask for one', () => {
  expect(stages({}).accounts).toMatchObject({ state: 'Needs a season', to: { name: 'accounts' } })
})

test('a closed season is still named, and its accounts are a click away', () => {
  expect(stages({ lastClosed })).toMatchObject({
    season: { state: 'Wheat: closed', to: { name: 'seasons' } },
    accounts: { state: 'Wheat: closed', to: { params: { seasonId: 1, tab: 'accounts' } } },
  })
})

test('an open season comes before a closed one, and tomorrow is prepared in its calendar', () => {
  const seasons = [{ id: 2, name: 'Rice', lastDate: '2026-06-20', fieldCount: 9, doneCount: 3 }]
  expect(stages({ lastClosed, seasons })).toMatchObject({
    season: { state: 'Rice: 3 of 9 fields cut' },
    tomorrow: { to: { params: { seasonId: 2 }, query: { date: '2026-06-13' } } },
    accounts: { state: 'Rice', to: { params: { seasonId: 2 } } },
  })
})
