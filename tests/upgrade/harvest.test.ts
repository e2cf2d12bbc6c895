import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { DATABASE_FILE } from '#core/storage/database.ts'
import { openCore } from '../support/centre.ts'
import { tempDir } from '../support/temp.ts'

// Written by version 8 in the middle of a season, and never changed. Pond was cut at the desk on
// 1 June, which has ended. Hill's day, 2 June, is still running.
function openHarvest() {
  const dir = tempDir()
  copyFileSync('tests/fixtures/databases/version-8-harvest.sqlite', join(dir, DATABASE_FILE))
  return openCore(dir)
}

test('its desk days open with their reports, and the running one can go on', async () => {
  const { call } = openHarvest()
  const sheets = [{ report: { kind: 'told' } }, { report: { kind: 'told' } }]
  expect(await call('desk.get', { scenarioId: 1 })).toMatchObject({
    log: [...sheets, { report: { why: 'finished' } }, { report: { atMin: 92, tippedT: 3.5 } }],
    ending: { season: 'ended', summary: { weighed: { loads: 1, tonnes: 3.5 } } },
  })
  expect(await call('desk.running')).toMatchObject([{ scenarioId: 2 }])
  const report = { kind: 'rain', atMin: 30, untilMin: 60 }
  expect(await call('desk.report', { scenarioId: 2, report })).toMatchObject({
    scenario: { trucks: [{ plate: '苏K12345' }, { name: 'Hired' }] },
    log: [...sheets, { isTakenBack: true }, { report: { event: { kind: 'joins' } } }, { report }],
  })
  const stored = await call('seasons.get', { id: 1 })
  expect(stored.days).toMatchObject([
    { isUnderWay: false, totals: { cost: expect.any(Number) } },
    { isUnderWay: true, totals: { cost: expect.any(Number) } },
  ])
  expect(stored.season.endedDays).toMatchObject([{ date: '2026-06-01' }])
  expect(stored.recordChanges).toBeUndefined()
})

test('its tickets keep their history, and its accounts their sums', async () => {
  const { call } = openHarvest()
  const { tickets } = await call('tickets.list', { seasonId: 1 })
  expect(tickets).toMatchObject([
    { ticket: { netT: 3.5, owner: '王建国', parts: [{ fieldId: 3 }] } },
    { ticket: { number: 'A7', grossT: 4.1, tareT: 2.1, moisturePct: 30 } },
  ])
  expect((await call('tickets.history', { id: tickets[0].id }))[0].ticket.netT).toBe(3.4)
  expect(await call('accounts.list', { seasonId: 1 })).toMatchObject([
    // 3.5 t, settled at ¥2,400. The price has since become ¥2,500.
    { account: { name: '王建国', totalYuan: '8400.00' }, presentTotalYuan: '8750.00' },
    // 2 t less 2 × (30 − 12.5) ÷ 87.5 = 0.4 t of moisture, at ¥2,500.
    { account: { name: 'Li', totalYuan: '4000.00' } },
    { account: { name: 'Combine', days: [{ areaHa: 0.6 }] } },
    // Two trips at ¥30.
    { account: { name: 'Truck', totalYuan: '60.00' } },
  ])
  const { terms } = await call('accounts.terms', { seasonId: 1 })
  expect(terms.payments).toMatchObject([{ party: 'farms/1', yuan: '5000' }])
})

test('its roads give the days’ distances, and their last edit can be undone', async () => {
  const { call } = openHarvest()
  // At 34° N, 0.02° to the east are 1.844 km, and 0.01° to the north 1.112 km.
  const { draft } = await call('scenarios.get', { id: 1 })
  expect(draft.distances.km[0][1]).toBeCloseTo(2.956, 3)
  const { map, revision } = await call('roads.get')
  expect(map.lines).toMatchObject([{ name: 'Mill Lane', maxTruckT: 8 }])
  await call('roads.undo', { revision })
  expect((await call('roads.get')).map.lines[0].maxTruckT).toBeUndefined()
})
