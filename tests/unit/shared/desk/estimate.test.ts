// On the small day, H1's tanks are full at 20 and 42, and T1 has tipped 4 t at 55.
import { expect, test } from 'vitest'
import { field, harvester, smallDay, truck } from '../../../support/days.ts'
import { deskOn, said, told } from '../../../support/desk-engine.ts'

const near = (value: number, within: number) =>
  expect.toSatisfy((actual: number) => Math.abs(actual - value) <= within)

test('between reports, machines are where their lists take them', async () => {
  const { at } = deskOn(smallDay())
  const early = (await at(3)).outlook
  expect(early.trucks[0]).toMatchObject({ activity: 'driving', place: 'F1', untilMin: 6 })
  // One tank went at 20–22, and a tonne has been cut since.
  const { harvesters, trucks, fields, expected } = (await at(32)).outlook
  expect(harvesters[0]).toMatchObject({ activity: 'cutting', fullShare: 0.5, untilMin: 42 })
  expect(trucks[0]).toMatchObject({ activity: 'waiting', place: 'F1', tonnes: 2 })
  expect(fields[0]).toMatchObject({ status: 'begun', cutShare: 0.75 })
  expect(expected).toMatchObject({ finishMin: 55, truckKm: 6 })
})

test('a harvester that has not called is not waiting', async () => {
  // With no truck on its way, it would have phoned at 22. So it must be slower than was thought.
  const { outlook } = await deskOn(smallDay()).at(25, [told(0, 'T1', [])])
  expect(outlook.harvesters[0].untilMin ?? 25).toBeGreaterThan(22)
  expect(outlook.past.harvesters[0].steps.at(-1).endMin).toBeGreaterThan(22)
})

const twoFields = smallDay({
  fields: [field('F1', 3, 3), field('F2', 10, 3)],
  harvesters: [harvester('H1', ['F1', 'F2'])],
  trucks: [truck('T1'), truck('T2')],
})
const lists = [told(0, 'T1', ['F1', 'F1', 'S1']), told(0, 'T2', ['F2', 'F2', 'S1'])]

test('a ticket gives its field’s tonnes, and raises the yield of those still standing', async () => {
  // 3.6 t in the time of 3: the field is done at 30 + 3.6, and tipped 11 min later.
  const reports = [
    ...lists,
    said(33.6, 'H1', 'finished', { place: 'F1' }),
    said(44.6, 'T1', 'tipped', { place: 'S1', tippedT: 3.6 }),
  ]
  const { outlook, doubts } = await deskOn(twoFields).at(44.6, reports)
  expect(doubts).toEqual([])
  expect(outlook.fields[0]).toMatchObject({ isWeighed: true, tonnes: near(3.6, 0.06) })
  // One field counts for 1 ÷ (1 + (0.09 ÷ 0.07)²) = 0.377 of the day, and 1.2 ^ 0.377 = 1.071.
  expect(outlook.yieldFactor).toEqual(near(1.071, 0.01))
  expect(outlook.fields[1].tonnes).toBeGreaterThan(10.4)
  expect(outlook.stations[0].takenT).toBeCloseTo(3.6)
})

test('when reports stop coming, what they showed is kept and nothing is added', async () => {
  const reports = [
    ...lists,
    said(33.6, 'H1', 'finished', { place: 'F1' }),
    said(44.6, 'T1', 'tipped', { place: 'S1', tippedT: 3.6 }),
  ]
  const { at } = deskOn(twoFields)
  for (const min of [44.6, 70, 100]) await at(min, reports)
  const { outlook } = await at(110, reports)
  // As above: F1 had 3.6 t, so F2 is expected to have 10 × 1.071 t.
  expect(outlook.fields.map(({ tonnes }) => tonnes)).toEqual([near(3.6, 0.06), near(10.71, 0.1)])
})

test('a field that is finished late lowers its harvester’s pace', async () => {
  // 36 min of cutting instead of 30. The ticket shows that it was not the yield.
  const reports = [
    ...lists,
    said(39, 'H1', 'finished', { place: 'F1' }),
    said(50, 'T1', 'tipped', { place: 'S1', tippedT: 3 }),
  ]
  const { outlook } = await deskOn(twoFields).at(50, reports)
  // As above, 1.5 ha/h ÷ 1.2 ^ 0.377 = 1.40.
  expect(outlook.harvesters[0].rateHaPerH).toEqual(near(1.4, 0.03))
  expect(outlook.yieldFactor).toEqual(near(1, 0.01))
})

test('a field may turn out to have a tank more', async () => {
  const reports = [
    told(0, 'T1', ['F1', 'F1', 'S1']),
    said(50, 'H1', 'waiting', { place: 'F1', tankShare: 0.2, cutShare: 1 }),
  ]
  const { outlook } = await deskOn(smallDay()).at(50, reports)
  expect(outlook.harvesters[0]).toMatchObject({ activity: 'waiting', tonnes: near(0.4, 0.15) })
  expect(outlook.rest.trucks[0].steps.filter(({ kind }) => kind === 'transfer')).toHaveLength(1)
})

test('reports are read in the order of their times, however they were entered', async () => {
  const reports = [
    ...lists,
    said(35, 'H1', 'finished', { place: 'F1' }),
    said(46, 'T1', 'tipped', { place: 'S1', tippedT: 3.3 }),
  ]
  const [inOrder, reversed] = await Promise.all(
    [reports, reports.toReversed()].map((log) => deskOn(twoFields).at(50, log)),
  )
  expect(reversed.outlook).toEqual(inOrder.outlook)
})

test('a report that is taken back or corrected leaves no trace', async () => {
  const finished = said(33, 'H1', 'finished', { place: 'F1' })
  const ticket = (tippedT) => said(44, 'T1', 'tipped', { place: 'S1', tippedT })
  const { at } = deskOn(twoFields)
  expect((await at(44, [...lists, finished, ticket(3.9)])).outlook.yieldFactor).toBeGreaterThan(
    1.05,
  )
  const corrected = (await at(45, [...lists, finished, ticket(3)])).outlook
  expect(corrected.yieldFactor).toEqual(near(1, 0.005))
  expect(corrected.stations[0].takenT).toBeCloseTo(3)
  expect((await at(45, lists)).outlook.fields[0].isWeighed).toBe(false)
})

test('reports that look wrong are pointed out, and the day goes on', async () => {
  const ticket = said(55, 'T1', 'tipped', { place: 'S1', tippedT: 4 })
  const doubtsOf = async (...reports) => (await deskOn(smallDay()).at(60, reports)).doubts
  expect(await doubtsOf(ticket)).toEqual([])
  expect(await doubtsOf(ticket, { ...ticket, atMin: 56 })).toEqual([[1, 'repeated']])
  expect(await doubtsOf({ ...ticket, tippedT: 4000 })).toEqual([[0, 'overweight']])
  expect(await doubtsOf({ ...ticket, atMin: 550 })).toEqual([[0, 'future']])
  expect(await doubtsOf({ ...ticket, machine: 'T9' })).toEqual([[0, 'unknown']])
  expect(await doubtsOf(said(1, 'H1', 'finished', { place: 'F1' }))).toEqual([[0, 'unexpected']])
})

test('a field wrongly said to be finished is cut once its harvester says that it is not', async () => {
  const reports = [
    said(1, 'H1', 'finished', { place: 'F1' }),
    said(2, 'H1', 'asked', { place: 'F1', tankShare: 0, cutShare: 0 }),
  ]
  const { outlook } = await deskOn(smallDay()).at(2, reports)
  expect(outlook.fields[0].status).toBe('begun')
  expect(outlook.rest.harvesters[0].steps[0]).toMatchObject({ kind: 'cut', field: 'F1' })
})
