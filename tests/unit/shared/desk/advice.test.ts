import { expect, test } from 'vitest'
import { at as position, field, harvester, smallDay, truck } from '../../../support/days.ts'
import { deskOn, happened, MOVES, placesOf, said, told } from '../../../support/desk-engine.ts'

const callsOf = ({ calls }) => calls.map((call) => [call.machine, ...placesOf(call)])
const twoTrucks = smallDay({ trucks: [truck('T1'), truck('T2')] })
const breakdown = said(10, 'T1', 'out', { place: 'F1', backMin: 200 })

test('on a day that goes as planned, nobody is phoned', async () => {
  const { at } = deskOn(twoTrucks)
  for (const nowMin of [0, 10, 20, 30, 40, 50]) expect((await at(nowMin)).calls).toEqual([])
})

test('a driver on the line hears his stops, and whether they are news', async () => {
  const { answers } = await deskOn(smallDay()).at(10, [said(10, 'T1', 'asked')], ['T1'])
  expect(answers.map(placesOf)).toEqual([['F1', 'F1', 'S1']])
  expect(answers[0].isNews).toBe(false)
})

test('after a breakdown the spare truck is phoned, until he has been told', async () => {
  const { at, desk } = deskOn(twoTrucks)
  const reports = [breakdown, told(10, 'T1', [])]
  const advice = await at(10, reports)
  expect(callsOf(advice)).toEqual([['T2', 'F1', 'F1', 'S1']])
  // Left alone, the harvester waits from 20 until 200 at ¥1 a minute. T2's way costs 6 km × ¥4, but
  // then T1 need not drive its 3 km to the station.
  expect(await desk.savingOfCall(advice.calls[0], MOVES)).toBeCloseTo(180 - 24 + 12, 0)
  expect(callsOf(await at(11, reports))).toHaveLength(1)
  expect(callsOf(await at(12, [...reports, told(12, 'T2', ['F1', 'F1', 'S1'])]))).toEqual([])
})

test('a driver who has just been told is left alone, until there is news or five minutes have passed', async () => {
  // T2 is needed, but at minute 11 he is told to stay where he is.
  const reports = [breakdown, told(10, 'T1', []), told(11, 'T2', [])]
  const calledAt = async (nowMin: number, ...news) =>
    (await deskOn(twoTrucks).at(nowMin, [...reports, ...news])).calls.map(({ machine }) => machine)
  expect(await calledAt(15)).toEqual([])
  expect(await calledAt(16)).toEqual(['T2'])
  expect(await calledAt(15, said(14, 'H1', 'asked'))).toEqual(['T2'])
})

test('a driver who cannot be reached is not counted on', async () => {
  const day = smallDay({ trucks: [truck('T1'), truck('T2'), truck('T3')] })
  const { at } = deskOn(day)
  const reports = [breakdown, told(10, 'T1', [])]
  const [{ machine }] = (await at(10, reports)).calls
  const unreachable = { kind: 'unreachable', atMin: 11, list: 'trucks', machine }
  const other = machine === 'T2' ? 'T3' : 'T2'
  expect(callsOf(await at(11, [...reports, unreachable]))).toEqual([[other, 'F1', 'F1', 'S1']])
})

test('a driver who has just been turned round is not turned back for a small saving', async () => {
  // F1's tank is full at 10 and F2's at 20, so going to F1 first saves 14 minutes of waiting.
  const day = smallDay({
    fields: [field('F1', 1, 3), field('F2', 2, 3.5)],
    harvesters: [harvester('H1', ['F1']), harvester('H2', ['F2'])],
  })
  const nextStopAfter = async (...lists) =>
    placesOf((await deskOn(day).at(8, lists, ['T1'])).answers[0])[0]
  const toF2 = ['F2', 'F1', 'S1']
  expect(await nextStopAfter(told(0, 'T1', toF2))).toBe('F1')
  expect(await nextStopAfter(told(7, 'T1', toF2))).toBe('F2')
})

test('a driver who is tipping is not phoned, since his ticket is about to come', async () => {
  const day = smallDay({ fields: [field('F1', 8, 3)] })
  // He takes two tanks, and tips from 50 to 55. The third is full at 64.
  const reports = [told(0, 'T1', ['F1', 'F1', 'S1'])]
  const { at } = deskOn(day)
  expect((await at(52, reports)).calls).toEqual([])
  const ticket = said(55, 'T1', 'tipped', { place: 'S1', tippedT: 4 })
  const { answers } = await at(55, [...reports, ticket], ['T1'])
  expect(answers.map(placesOf)).toEqual([['F1', 'F1', 'S1']])
})

test('a paused dryer sends the load to the other one', async () => {
  const stations = [
    { id: 'S1', ...position(0), tipMin: 5 },
    { id: 'S2', ...position(7), tipMin: 5 },
  ]
  const day = smallDay({ stations, fields: [field('F1', 8, 3)] })
  const paused = happened(40, { kind: 'stationPaused', id: 'S1', untilMin: 200 })
  const advice = await deskOn(day).at(40, [paused])
  expect(callsOf(advice)).toEqual([['T1', 'F1', 'S2']])
})

test('rain puts the rest of the day off', async () => {
  const rain = { kind: 'rain', atMin: 10, untilMin: 70 }
  const { outlook } = await deskOn(smallDay()).at(10, [rain])
  expect(outlook.harvesters[0]).toMatchObject({ activity: 'stopped', untilMin: 70, tonnes: 1 })
  expect(outlook.expected.finishMin).toBeCloseTo(55 + 60)
})

test('the fields of a harvester that leaves go to another', async () => {
  const day = smallDay({
    fields: [field('F1', 4, 3), field('F2', 2, 3), field('F3', 2, 4)],
    harvesters: [harvester('H1', ['F1', 'F3']), harvester('H2', ['F2'])],
  })
  const leaves = happened(10, { kind: 'retires', list: 'harvesters', id: 'H1' })
  const { at } = deskOn(day)
  expect((await at(10, [leaves])).outlook.fields[0].cutShare).toBe(0.25)
  const { outlook } = await at(12, [leaves])
  const cutsOf = ({ steps }) => steps.flatMap((step) => (step.kind === 'cut' ? [step.field] : []))
  expect(cutsOf(outlook.rest.harvesters[0])).toEqual([])
  expect(new Set(cutsOf(outlook.rest.harvesters[1]))).toEqual(new Set(['F1', 'F2', 'F3']))
  // The tonne in its tank has been fetched.
  expect(outlook.stations[0].expectedT).toBeCloseTo(8)
})

test('an added field is cut, and a dropped one is not', async () => {
  const day = smallDay({
    fields: [field('F1', 4, 3), field('F2', 2, 4)],
    harvesters: [harvester('H1', ['F1', 'F2'])],
  })
  const reports = [
    happened(5, { kind: 'fieldDropped', id: 'F2' }),
    happened(6, { kind: 'fieldAdded', name: 'Extra', areaHa: 0.25, beside: 'F1' }),
  ]
  const { outlook } = await deskOn(day).at(6, reports)
  expect(outlook.fields.map(({ status }) => status)).toEqual(['begun', 'dropped', 'standing'])
  expect(outlook.stations[0].expectedT).toBeCloseTo(4 + 1)
})

test('when the dryers cannot take all the grain, the trucks still get their stops', async () => {
  const day = smallDay({ stations: [{ id: 'S1', ...position(0), tipMin: 5, capacityT: 4 }] })
  const reports = [said(30, 'H1', 'asked', { place: 'F1', tankShare: 0.4, cutShare: 0.4 })]
  const { outlook, answers } = await deskOn(day).at(30, reports, ['T1'])
  expect(outlook.stations[0].expectedT).toBeGreaterThan(4)
  expect(placesOf(answers[0]).at(-1)).toBe('S1')
})
