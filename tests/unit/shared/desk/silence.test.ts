import fc from 'fast-check'
import { expect, test } from 'vitest'
import { morningInstructions, toldReport } from '#shared/desk/desk.ts'
import { LogFollower } from '#shared/desk/log-follower.ts'
import { rulePlan, valid } from '../../../support/days.ts'
import { randomDay } from '../../../support/random-day.ts'

test.each([20, 170])(
  'with no reports and a look every %i min, days go by their plans',
  (stepMin) => {
    for (const document of fc.sample(randomDay, { numRuns: 150, seed: 1 })) {
      const scenario = valid(document)
      const plan = rulePlan(scenario)
      const log = morningInstructions(scenario, plan).map((each) => toldReport(each, 0))
      const follower = new LogFollower(scenario)
      const endMin = plan.totals.finishMin + 120
      for (let min = 0; min < endMin; min += stepMin) follower.follow(log, min, Infinity)
      const { guess, latest } = follower.follow(log, endMin, Infinity).estimator

      // Nothing was heard, so every figure is the scenario's: the logarithm of 1 is 0.
      const figures = [...guess.fields.values()].flatMap((each) => [each.tonnes, each.cuttingTime])
      expect([...figures, ...guess.drivingTimes].filter((each) => each !== 0)).toEqual([])
      // A list does not say how much grain to leave in a tank, so such plans are not replayed exactly.
      if (scenario.rules.mode === 2 || scenario.rules.mode === 4) continue
      const lastTipMin = Math.max(...latest.notes.trucks.map(({ tipped }) => tipped?.atMin ?? 0))
      if (scenario.rules.mode === 1) expect(lastTipMin).toBeCloseTo(plan.totals.finishMin, 0)
      expect([...scenario.fields.keys()].filter((field) => !latest.isCleared(field))).toEqual([])
    }
  },
)
