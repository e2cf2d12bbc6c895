import { expect, test } from 'vitest'
import { Desk, toldReport } from '#shared/desk/desk.ts'
import { briefingOf, driversOnLine, steadyActions } from '#shared/desk/screen/briefing.ts'
import { likelyPlaces } from '#shared/desk/screen/likely-places.ts'
import { fieldsOfLoad } from '#shared/desk/screen/loads.ts'
import { PracticeDay } from '#shared/desk/screen/practice.ts'
import { callsIn, summaryOf } from '#shared/desk/screen/summary.ts'
import { warningsOf } from '#shared/desk/screen/warnings.ts'
import { villageExample } from '#shared/examples/village-example.ts'
import { sumOf } from '#shared/model/grain.ts'
import { scenarioSchema } from '#shared/model/scenario.ts'
import { morningOf } from '#shared/simulation/day-state.ts'
import { planByRule } from '#shared/solver/solve.ts'

const BUDGET = { unit: 'moves', amount: 200 }
const truck = (machine: string) => ({ list: 'trucks', machine })
const heard = (machine: string, atMin: number, why = 'idle') => ({
  kind: 'driver',
  ...truck(machine),
  atMin,
  why,
})
const told = (machine: string, atMin: number) => ({
  kind: 'told',
  ...truck(machine),
  atMin,
  stops: [],
})
const missed = (machine: string, atMin: number) => ({
  kind: 'unreachable',
  ...truck(machine),
  atMin,
})

/** Eastbank's six fields, with two harvesters and two trucks. */
function smallDay(changes = {}) {
  const { fields, harvesters, trucks, ...rest } = villageExample('en', '2026-06-12')
  const scenario = scenarioSchema.parse({
    ...rest,
    fields: fields.slice(0, 6),
    harvesters: [harvesters[0], harvesters[3]],
    trucks: trucks.slice(0, 2),
    ...changes,
  })
  return { scenario, plan: planByRule(morningOf(scenario), 'cheapest') }
}

test('a driver is on the line from his report until his answer, for five minutes at most', () => {
  const log = [
    heard('A', 10),
    heard('B', 16),
    heard('C', 17),
    told('C', 17),
    heard('D', 18),
    heard('E', 30),
  ]
  expect(driversOnLine(log, 19)).toEqual([truck('D'), truck('B')])
})

test('only a list for a driver who was not on the line counts as a call', () => {
  const log = [
    told('A', 0),
    heard('A', 10),
    told('A', 11),
    told('B', 12),
    missed('C', 13),
    heard('C', 30, 'asked'),
    told('C', 30),
  ]
  // B's list, the try at C, and asking C.
  expect(callsIn(log)).toEqual({ heard: 1, made: 3, unanswered: 1 })
})

test('an action keeps its words and its place while it may be being read out', () => {
  const call = (machine: string, madeMin: number) => ({
    ...truck(machine),
    madeMin,
    isOnLine: false,
  })
  const shown = [call('A', 10), call('B', 6), call('C', 6)]
  const fresh = [call('D', 11), call('B', 11), call('A', 11)]
  // B's and C's are over three minutes old: B's is renewed, and C's is no longer needed.
  expect(steadyActions(shown, fresh, 11)).toEqual([call('A', 10), call('B', 11), call('D', 11)])
})

test('it warns of a late finish, and of a station that cannot take its grain', async () => {
  const { scenario, plan } = smallDay()
  const { sheets } = new PracticeDay(scenario, plan, 1)
  const outlookAfter = async (day, ...reports) =>
    (await briefingOf(new Desk(day, plan), [...sheets, ...reports], 10, BUDGET)).outlook
  expect(warningsOf(scenario, await outlookAfter(scenario))).toEqual([])

  const rain = { kind: 'rain', atMin: 5, untilMin: scenario.endMin }
  expect(warningsOf(scenario, await outlookAfter(scenario, rain))).toMatchObject([{ kind: 'late' }])

  const stranded = {
    ...scenario,
    trucks: scenario.trucks.map((each) => ({ ...each, outFromMin: 5 })),
  }
  expect(warningsOf(stranded, await outlookAfter(stranded)).at(-1).kind).toBe('leftStanding')

  // 59.5 mu at 840 jin each are 24.99 t.
  const small = {
    ...scenario,
    stations: scenario.stations.with(0, { ...scenario.stations[0], capacityT: 20 }),
  }
  expect(warningsOf(small, await outlookAfter(small))).toEqual([
    { kind: 'stationOver', id: 'S1', overT: expect.closeTo(5, 0) },
  ])
})

test('a practice day is played to its end from the briefings alone, and summed up', async () => {
  const { scenario, plan } = smallDay()
  const [day, desk] = [new PracticeDay(scenario, plan, 3), new Desk(scenario, plan)]
  const log = [...day.sheets]
  const guesses = []
  let briefing = await briefingOf(desk, log, 0.01, BUDGET)
  while (!day.isOver && day.nowMin < 1000) {
    day.play(10)
    const { ringing, nowMin } = day
    if (ringing) log.push(ringing)
    if (ringing?.why === 'tipped' || ringing?.why === 'finished')
      guesses.push(likelyPlaces(briefing.outlook, ringing, ringing.why).indexOf(ringing.place))
    day.hangUp()
    briefing = await briefingOf(desk, log, nowMin, BUDGET)
    for (const action of briefing.actions) {
      // A slip has the stops that are read out.
      const slipped = action.steps?.flatMap((step) => step.field ?? step.station ?? [])
      if (slipped)
        expect(slipped).toEqual(
          action.stops.filter(({ isSpare }) => !isSpare).map(({ place }) => place),
        )
      log.push(toldReport(action, nowMin))
      day.tell(log.at(-1))
    }
  }
  expect(day.isOver).toBe(true)
  expect(guesses.filter((rank) => rank === 0).length).toBeGreaterThan(0.8 * guesses.length)

  const { outlook } = briefing
  const { actual, weighed, learnt } = summaryOf({
    morning: scenario,
    scenario,
    plan,
    log,
    outlook,
    cutShares: {},
  })
  expect(actual.areaHa).toBeCloseTo(59.5 / 15)
  expect(actual.loads).toBe(weighed.loads)
  expect(actual.tonnes / weighed.tonnes).toBeCloseTo(1, 1)
  expect(new Set(learnt.map(({ list }) => list))).toEqual(
    new Set(['fields', 'harvesters', 'trucks']),
  )

  const { machine, atMin, tippedT } = log.find(({ why }) => why === 'tipped')
  const parts = fieldsOfLoad(outlook.past, machine, atMin)
  expect(sumOf(parts, ({ estimatedT }) => estimatedT)).toBeCloseTo(tippedT, 0)
})
