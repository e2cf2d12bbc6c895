import { expect, onTestFinished, test, vi } from 'vitest'
import { Core } from '#core/core.ts'
import { PlanRepository } from '#core/storage/plan-repository.ts'
import { scenarioSchema } from '#shared/model/scenario.ts'
import { morningOf } from '#shared/simulation/day-state.ts'
import { planByRule } from '#shared/solver/solve.ts'
import { RULE_NAMES } from '#shared/solver/solver-names.ts'
import { openCentre } from '../../../support/centre.ts'
import { gridDay, readCase } from '../../../support/days.ts'
import { FIRST } from '../../../support/seasons.ts'
import { tempDir } from '../../../support/temp.ts'

/** Plans a day with a solver that never answers, so that only the core's own plans appear. */
async function startPlanning(draft, options = {}) {
  const startJob = vi.fn(() => ({ send() {}, kill() {} }))
  const core = new Core(tempDir(), startJob)
  onTestFinished(() => core.close())
  const call = async (name: string, params: object) => (await core.request(name, params)).value
  const { id: scenarioId } = await call('scenarios.create', { draft })
  const announced = new Promise((resolve) => core.onEvent(resolve))
  const run = call('solve.run', { scenarioId, ...options })
  expect(await announced).toEqual({ name: 'plans.changed', scenarioId })
  return {
    call,
    scenarioId,
    startJob,
    /** Passes a rule's plan off as one that this solver has found. */
    hear(solver: string, rule: string) {
      const plan = planByRule(morningOf(scenarioSchema.parse(draft)), rule)
      const update = { kind: 'plan', solver, mode: draft.rules.mode, plan }
      startJob.mock.lastCall[0].onMessage({ kind: 'update', update })
    },
    list: () => call('plans.list', { scenarioId }),
    stop: () => call('solve.stop', { scenarioId }).then(() => run),
  }
}

test('a usual day shows its best rule at once, and keeps all rules after Stop', async () => {
  const add = vi.spyOn(PlanRepository.prototype, 'add')
  onTestFinished(() => add.mockRestore())
  const { list, stop } = await startPlanning(readCase('day-1'))
  const shown = await list()
  expect(shown).toMatchObject([{ isChosen: true }])

  expect((await stop()).planIds).toHaveLength(RULE_NAMES.length)
  const kept = await list()
  expect(kept.map(({ solver }) => solver)).toEqual(RULE_NAMES)
  expect(kept.find(({ isChosen }) => isChosen)).toEqual(shown[0])
  expect(shown[0].totals.cost).toBe(Math.min(...kept.map(({ totals }) => totals.cost)))
  expect(add).toHaveBeenCalledTimes(RULE_NAMES.length)
})

test('a large day has the plan of `cheapest` without its solver', async () => {
  // 700 loads and 70 machines are more than a usual day's 600 and 60.
  const { list } = await startPlanning(gridDay(140, 40, 30, 5))
  expect(await list()).toMatchObject([{ solver: 'cheapest', isChosen: true }])
})

test('a first plan that was deleted during the search is kept again at its end', async () => {
  const { call, list, stop } = await startPlanning(readCase('paper-1'))
  await call('plans.delete', { id: (await list())[0].id })
  await stop()
  expect(await list()).toHaveLength(RULE_NAMES.length)
})

test('the solver starts after the first plan is drawn, unless it has a time limit or was stopped', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const day = readCase('paper-1')
  const [usual, stopped] = [await startPlanning(day), await startPlanning(day)]
  const limited = await startPlanning(day, { seconds: 1 })
  const starts = () => [usual, stopped, limited].map(({ startJob }) => startJob.mock.calls.length)
  expect(await stopped.stop()).toMatchObject({ wasStopped: true })
  expect(starts()).toEqual([0, 0, 1])
  vi.advanceTimersByTime(300)
  expect(starts()).toEqual([1, 0, 1])
})

test('a sturdy plan stays in use when the search for another is stopped before it finds one', async () => {
  const day = readCase('day-1')
  const options = { seconds: 1, sturdySpread: 0.15 }
  const { call, scenarioId, startJob, hear, list, stop } = await startPlanning(day, options)
  hear('sturdy', 'nearest')
  await stop()

  const again = call('solve.run', { scenarioId, ...options })
  await expect.poll(() => startJob.mock.calls.length).toBe(2)
  hear('cheapest', 'cheapest')
  await stop()
  expect((await again).planIds).toHaveLength(1)
  expect((await list()).find(({ isChosen }) => isChosen).solver).toBe('sturdy')
})

test('the cheapest on paper is put in use when asked for, even if the sturdy plan costs the same', async () => {
  const options = { seconds: 1, sturdySpread: 0.15 }
  const { call, scenarioId, startJob, hear, list, stop } = await startPlanning(
    readCase('day-1'),
    options,
  )
  hear('sturdy', 'cheapest')
  await stop()

  const onPaper = call('solve.run', { scenarioId, seconds: 1 })
  await expect.poll(() => startJob.mock.calls.length).toBe(2)
  hear('optimise', 'cheapest')
  await stop()
  await onPaper
  expect((await list()).find(({ isChosen }) => isChosen).solver).toBe('optimise')
})

test('planning the season again leaves the sturdy plan of a day that stays the same', async () => {
  const { call, startSeason, planInUse } = await openCentre()
  const { id } = await startSeason()
  await call('seasons.plan', { id })
  const { scenarioId } = await call('seasons.openDay', { id, date: FIRST })
  await call('solve.run', { scenarioId, seconds: 0.05, sturdySpread: 0.15 })
  const sturdy = await planInUse(scenarioId)
  expect(sturdy.solver).toBe('sturdy')
  await call('seasons.plan', { id })
  expect(await planInUse(scenarioId)).toEqual(sturdy)
})
