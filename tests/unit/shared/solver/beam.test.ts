import fc from 'fast-check'
import { expect, test } from 'vitest'
import { checkPlan } from '#shared/checker/check-plan.ts'
import { morningOf } from '#shared/simulation/day-state.ts'
import { BeamSearch, suitsBeam } from '#shared/solver/search/beam/beam-search.ts'
import { Curve } from '#shared/solver/search/beam/curve.ts'
import { Layer } from '#shared/solver/search/beam/layer.ts'
import { tanksOf } from '#shared/solver/search/beam/tanks.ts'
import { TruckMarket } from '#shared/solver/search/beam/truck-market.ts'
import { Fleet } from '#shared/solver/search/fleet.ts'
import { solutionOf } from '#shared/solver/search/from-plan.ts'
import { routesOf } from '#shared/solver/search/routing/routes.ts'
import { planOf } from '#shared/solver/search/to-plan.ts'
import {
  field,
  readCase,
  referenceCosts,
  rulePlan,
  smallDay,
  valid,
} from '../../../support/days.ts'
import { randomDay } from '../../../support/random-day.ts'

function setUp(scenario) {
  const task = { state: morningOf(scenario) }
  const fleet = new Fleet(task)
  const routes = routesOf(fleet, solutionOf(task.state, rulePlan(scenario, 'cheapest')))
  return { task, fleet, routes }
}

function beamPlan(scenario, moves: number) {
  const { task, fleet, routes } = setUp(scenario)
  const search = new BeamSearch(fleet, routes, { unitCost: 10, seed: 1 })
  return planOf(task, search.run({ unit: 'moves', amount: moves }), 'in-turn')
}

test('a field’s grain is cut into full tanks and a rest', () => {
  // 5 t in tanks of 2 t.
  const { fleet, routes } = setUp(valid(smallDay({ fields: [field('F1', 5, 1)] })))
  expect(tanksOf(fleet, routes)[0]).toMatchObject([
    { tonnes: 2, grainT: 5, tanksLeft: 2, isFirstInField: true },
    { tonnes: 2, grainT: 3, tanksLeft: 1, isFirstInField: false },
    { tonnes: 1, grainT: 1, tanksLeft: 0, isFirstInField: false },
  ])
})

test('a curve is straight between its points, and level before the first', () => {
  // Points at 100, 110, 120… A moment at 112.5 gives ¾ of 8 to 110 and ¼ to 120.
  const curve = new Curve(100, 10)
  curve.add(112.5, 8)
  expect([50, 105, 110, 115, 120].map((min) => curve.at(min))).toEqual([0, 3, 6, 4, 2])
})

test('a layer gives its plans cheapest first, and one only of those that are alike', () => {
  const layer = new Layer()
  layer.offer(30, 1, 0, 0)
  layer.offer(20, 2, 0, 1)
  layer.offer(10, 1, 0, 2)
  expect([layer.take(), layer.take(), layer.take()]).toEqual([2, 1, -1])
})

test('a truck’s minute is dearer with fewer trucks', () => {
  const priceWith = (trucks: number) => {
    const day = readCase('day-1')
    const { fleet, routes } = setUp(valid({ ...day, trucks: day.trucks.slice(0, trucks) }))
    return new TruckMarket(fleet, tanksOf(fleet, routes)).pricePerMin.at(120)
  }
  expect(priceWith(3)).toBeGreaterThan(1.5 * priceWith(6))
})

test('on random days, the beam alone makes a valid plan', () => {
  let searched = 0
  const isValid = (document) => {
    const scenario = valid(document)
    if (!suitsBeam({ state: morningOf(scenario) })) return
    searched++
    const { violations } = checkPlan(scenario, beamPlan(scenario, 2000))
    // Too much grain at a station is only charged for, and such a plan is never the answer.
    expect(violations.filter(({ rule }) => rule !== 'station-overfilled')).toEqual([])
  }
  fc.assert(fc.property(randomDay, isValid), { seed: 3, numRuns: 150 })
  expect(searched).toBeGreaterThan(75)
})

test.each(['day-1', 'short-1'])('on %s, a wide beam beats a narrow one and the rule', (name) => {
  const scenario = valid(readCase(name))
  const [narrow, wide] = [0, 300_000].map((moves) => beamPlan(scenario, moves).totals.cost)
  expect(narrow).toBeLessThan(rulePlan(scenario, 'cheapest').totals.cost)
  expect(wide).toBeLessThan(narrow)
  expect(wide).toBeLessThan(1.1 * referenceCosts(name)['best-known'])
})
