import type { Plan } from '../../domain/plan.ts'
import { hasOpenFields, type Scenario } from '../../domain/scenario.ts'
import { Day } from '../day.ts'
import { mirroredDays } from '../disturbance.ts'
import { Random } from '../random.ts'
import { cheapest } from '../solver-names.ts'
import type { Effort } from './effort.ts'
import { Incumbent } from './incumbent.ts'
import { laneInThisThread, type Lane } from './lane.ts'
import { runRound, type Search } from './population.ts'
import { fixedRounds, openEndedRounds, sturdyRounds, type Round } from './rounds.ts'

const JUDGING_DAYS = 60

export interface OptimiseOptions {
  /** The three rules' plans. */
  rulePlans: Plan[]
  /** Earlier plans that are valid for this scenario. The result is no worse than any of either. */
  from?: Plan[]
  seed?: number
  /** Without one, the search goes on until more time has stopped paying. */
  effort?: Effort
  lanes?: Lane[]
  /** Seeks the least mean cost on days disturbed by this much, instead of the least on paper. */
  sturdySpread?: number
}

export interface Progress {
  /** From 0 to 1. */
  share: number
  /** The best so far. It is the same object as last time unless it has improved. */
  plan: Plan
}

async function* follow(search: Search, rounds: Iterable<Round>): AsyncGenerator<Progress> {
  for (const round of rounds) {
    const [before, after] = round.shares
    for await (const done of runRound(search, round)) {
      yield { share: before + done * (after - before), plan: search.incumbent.plan }
    }
  }
}

/** Searches for a cheap plan, and yields as it goes. To stop early, stop asking. */
export async function* optimise(
  scenario: Scenario,
  options: OptimiseOptions,
): AsyncGenerator<Progress> {
  const {
    rulePlans,
    from = [],
    seed = 1,
    effort,
    lanes = [laneInThisThread(scenario)],
    sturdySpread,
  } = options
  const starts = [...rulePlans, ...from]
  const day = new Day(scenario)
  const incumbent = new Incumbent(day, starts)
  const search = {
    incumbent,
    lanes,
    random: new Random(seed),
    hasOpenFields: hasOpenFields(scenario),
  }
  const hasGoodStart = !rulePlans.includes(cheapest(starts))
  yield { share: 0, plan: incumbent.plan }
  if (!sturdySpread) {
    const { solution } = incumbent
    return yield* follow(
      search,
      effort
        ? fixedRounds(effort, hasGoodStart)
        : openEndedRounds(solution.length, hasGoodStart, () => incumbent.score),
    )
  }

  // Moves on many days are slow, so they begin from a plan that is good on paper.
  const [onPaper, sturdy] = sturdyRounds(effort, incumbent.solution.length)
  yield* follow(search, [onPaper()])
  // A stream of its own, so that a stress test with the same seed meets days that the search never saw.
  const judging = mirroredDays(day, sturdySpread, JUDGING_DAYS, -1 - seed)
  yield* follow(
    {
      ...search,
      sturdySpread,
      incumbent: new Incumbent(day, [incumbent.plan, ...starts], judging),
    },
    [sturdy()],
  )
}

/** The search's last plan. */
export async function optimised(scenario: Scenario, options: OptimiseOptions): Promise<Plan> {
  let best = options.rulePlans[0]
  for await (const { plan } of optimise(scenario, options)) best = plan
  return best
}
