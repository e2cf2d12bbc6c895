// These run the core's jobs in real processes.
// @module-tag slow
import { expect, test } from 'vitest'
import { ownerStatements } from '#shared/season/results.ts'
import { openCentre } from '../../../support/centre.ts'
import { FIRST, june } from '../../../support/seasons.ts'

const fieldsOf = ({ season }) => season.fields.map(({ name, date }) => `${name} ${date?.slice(-1)}`)
const firstCut = ({ plan, scenario }) =>
  scenario.fields.find(
    ({ id }) => id === plan.harvesters[0].steps.find(({ kind }) => kind === 'cut').field,
  )

test('a phone typed after a re-plan keeps the plan, the added field and the day under way', async () => {
  const { call, editDay, planInUse, records, startSeason } = await openCentre()
  const { id, scenarioId } = await startSeason()
  const events = [
    { kind: 'fieldAdded', name: 'New', owner: 'Ma', areaHa: 0.3, beside: 'F1' },
    { kind: 'joins', list: 'trucks', name: 'Hired' },
  ]
  await call('solve.revise', { scenarioId, nowMin: 60, events })
  await editDay(scenarioId, ({ trucks }) =>
    trucks.forEach((truck, at) => (truck.phone = `13${at}`)),
  )

  const stored = await call('seasons.get', { id })
  expect(fieldsOf(stored)).toEqual(['Pond 1', 'Ditch 1', 'Hill 2', 'New 1'])
  expect(stored.days).toMatchObject([{ scenarioId, isUnderWay: true }])
  expect((await records()).trucks).toMatchObject([{ name: 'Truck', phone: '130' }])
  expect(await planInUse(scenarioId)).toMatchObject({
    solver: 'replan',
    isCurrent: true,
    scenario: {
      trucks: [{ phone: '130' }, { name: 'Hired', phone: '131' }],
    },
  })
  // Even an edit that outdates the plan leaves the day under way.
  await editDay(scenarioId, ({ costs }) => (costs.waitPerH += 1))
  expect(fieldsOf(await call('seasons.get', { id }))).toContain('New 1')
})

test('a day under way takes fields of the season and the records, for their true owner', async () => {
  const { call, editSeason, planInUse, startSeason } = await openCentre()
  const { id, scenarioId } = await startSeason()
  const before = await call('scenarios.get', { id: scenarioId })
  const offered = await call('scenarios.joinableFields', { id: scenarioId })
  expect(offered).toMatchObject([
    { name: 'Hill', owner: 'Li (West)', date: june(2) },
    { name: 'Spare' },
  ])
  await call('solve.revise', { scenarioId, nowMin: 30, picks: offered.map(({ pick }) => pick) })
  const { scenario } = await planInUse(scenarioId)
  expect(scenario.fields.map(({ lot }) => lot)).toEqual(['Wang', 'Wang', 'Li', 'Li'])
  // From the dryer: 2 km to East, 3 km to West.
  expect(scenario.distances.km[0]).toEqual([0, 2, 2, 3, 3])
  expect(fieldsOf(await call('seasons.get', { id }))).toEqual([
    'Pond 1',
    'Ditch 1',
    'Hill 1',
    'Spare 1',
  ])

  const revised = await call('scenarios.get', { id: scenarioId })
  expect(revised.recordChanges).toBeUndefined()
  await editSeason(id, () => undefined)
  const { revision } = await call('scenarios.save', {
    id: scenarioId,
    revision: revised.revision,
    draft: before.draft,
  })
  const undone = await call('seasons.get', { id })
  expect([fieldsOf(undone), undone.days[0].isUnderWay]).toEqual([
    ['Pond 1', 'Ditch 1', 'Hill 2'],
    false,
  ])

  await call('scenarios.save', { id: scenarioId, revision, draft: revised.draft })
  await editSeason(id, ({ fields }) => fields.forEach((field) => (field.done = {})))
  const { season } = await call('seasons.endDay', { id, date: FIRST })
  expect(ownerStatements(season)[1]).toMatchObject({
    farm: { owner: 'Li' },
    fields: [{ name: 'Hill' }, { name: 'Spare' }],
  })
  expect(season.endedDays[0].machines[0].shares).toHaveLength(4)
})

test('a day of no season takes a field of the records', async () => {
  const { call, correct, planInUse, startDay } = await openCentre()
  const scenarioId = await startDay()
  await call('solve.revise', { scenarioId, nowMin: 30, picks: [{ recordId: 5 }] })
  await correct('farms', 2, { phone: '555' })
  expect((await planInUse(scenarioId)).scenario.fields[2]).toMatchObject({
    name: 'Hill',
    phone: '555',
  })
})

test('the calendar moves fields onto and off a day under way, and the day catches up', async () => {
  const { call, editSeason, planInUse, startSeason } = await openCentre()
  const { id, scenarioId } = await startSeason()
  await call('solve.revise', { scenarioId, nowMin: 10 })
  const begun = firstCut(await planInUse(scenarioId))
  const moved = await editSeason(id, ({ fields }) => {
    fields.find(({ name }) => name === begun.name).date = june(3)
    fields[2].date = FIRST
  })
  expect(moved.days).toMatchObject([{ isUnderWay: true, hasCalendarMoves: true }])
  expect((await call('scenarios.get', { id: scenarioId })).calendarMoves).toEqual({
    joining: ['Hill'],
    leaving: [begun.name],
  })

  await call('solve.revise', { scenarioId, nowMin: 40, catchUp: true })
  const day = await call('scenarios.get', { id: scenarioId })
  expect([day.calendarMoves, day.recordChanges]).toEqual([undefined, undefined])
  // What was cut by minute 40 stays on this day, and only the rest moves.
  const cutHa = day.draft.fields.find(({ name }) => name === begun.name).areaHa
  const { season } = await call('seasons.get', { id })
  expect(season.fields.filter(({ recordId }) => recordId === begun.recordId)).toMatchObject([
    { date: FIRST, areaHa: cutHa },
    { date: june(3), name: `${begun.name} (2)`, areaHa: expect.closeTo(begun.areaHa - cutHa) },
  ])
  expect(day.draft.fields.at(-1).name).toBe('Hill')
})

test('a day under way takes corrected areas of the fields that are not begun', async () => {
  const { call, correct, planInUse, startSeason } = await openCentre()
  const { id, scenarioId } = await startSeason()
  await call('solve.revise', { scenarioId, nowMin: 10 })
  const begun = firstCut(await planInUse(scenarioId))
  for (const recordId of [3, 4]) await correct('fields', recordId, { areaHa: 1.1 })
  await call('solve.revise', { scenarioId, nowMin: 20, catchUp: true })
  const { scenario, isCurrent } = await planInUse(scenarioId)
  expect(isCurrent).toBe(true)
  for (const field of scenario.fields)
    expect(field.areaHa).toBe(field.id === begun.id ? begun.areaHa : 1.1)
  const stored = await call('seasons.get', { id })
  expect(stored.season.fields.map(({ areaHa, plannedHa }) => plannedHa ?? areaHa)).toEqual([
    1.1, 1.1, 0.6,
  ])
  expect((await call('scenarios.get', { id: scenarioId })).recordChanges).toBeUndefined()
})

test('the only dryer pauses for an hour, and no truck tips meanwhile', async () => {
  const { call, planInUse, startSeason } = await openCentre()
  const { scenarioId } = await startSeason()
  const tipsIn = ({ plan }) => plan.trucks[0].steps.filter(({ kind }) => kind === 'tip')
  const nowMin = tipsIn(await planInUse(scenarioId))[0].startMin - 1
  const events = [{ kind: 'stationPaused', id: 'S9', untilMin: nowMin + 60 }]
  await call('solve.revise', { scenarioId, nowMin, events })
  expect(tipsIn(await planInUse(scenarioId))[0].startMin).toBeCloseTo(nowMin + 60)
  expect((await call('scenarios.get', { id: scenarioId })).recordChanges).toBeUndefined()
})

test('the season follows a field typed into a day under way, and undoing the re-plan ends that', async () => {
  const { call, editDay, startSeason } = await openCentre()
  const { id, scenarioId } = await startSeason()
  const { draft: morning } = await call('scenarios.get', { id: scenarioId })
  const events = [{ kind: 'out', list: 'trucks', id: 'T8', untilMin: 100 }]
  await call('solve.revise', { scenarioId, nowMin: 60, events })
  const added = { id: 'X', name: 'Strip', areaHa: 0.2, yieldTPerHa: 6 }
  await editDay(scenarioId, ({ fields }) => fields.push(added))
  expect(fieldsOf(await call('seasons.get', { id }))).toContain('Strip 1')
  await editDay(scenarioId, ({ fields }) => fields.pop())

  await editDay(scenarioId, (draft) => (draft.trucks = morning.trucks))
  const stored = await call('seasons.get', { id })
  expect(fieldsOf(stored)).toEqual(['Pond 1', 'Ditch 1', 'Hill 2'])
  expect(stored.days).toMatchObject([{ scenarioId, isUnderWay: false }])
})
