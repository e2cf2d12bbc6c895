import type { Plan } from '../../domain/plan.ts'
import { hasOpenFields, type Scenario } from '../../domain/scenario.ts'
import { Day } from '../day.ts'
import { Random } from '../random.ts'
import { cheapest } from '../solver-names.ts'
import type { Effort } from './effort.ts'
import { Incumbent } from './incumbent.ts'
import { laneInThisThread, type Lane } from './lane.ts'
import { runRound } from './population.ts'
import { fixedRounds, openEndedRounds } from './rounds.ts'

export interface OptimiseOptions {
  /** The three rules' plans. */
  rulePlans: Plan[]
  /** Earlier plans that are valid for this scenario. The result is no worse than any of either. */
  from?: Plan[]
  seed?: number
  /** Without one, the search goes on until more time has stopped paying. */
  effort?: Effort
  lanes?: Lane[]
}

export interface Progress {
  /** From 0 to 1. */
  share: number
  /** The best so far. It is the same object as last time unless it has improved. */
  plan: Plan
}

/** Searches for a cheap plan, and yields as it goes. To stop early, stop asking. */
export async function* optimise(
  scenario: Scenario,
  options: OptimiseOptions,
): AsyncGenerator<Progress> {
  const { rulePlans, from = [], seed = 1, effort, lanes = [laneInThisThread(scenario)] } = options
  const start = cheapest([...rulePlans, ...from])
  const hasGoodStart = !rulePlans.includes(start)
  const incumbent = new Incumbent(new Day(scenario), start)
  yield { share: 0, plan: incumbent.plan }

  const search = {
    incumbent,
    lanes,
    random: new Random(seed),
    hasOpenFields: hasOpenFields(scenario),
  }
  const rounds = effort
    ? fixedRounds(effort, hasGoodStart)
    : openEndedRounds(incumbent.solution.length, hasGoodStart, () => incumbent.plan.totals.cost)
  for (const round of rounds) {
    const [before, after] = round.shares
    for await (const done of runRound(search, round)) {
      yield { share: before + done * (after - before), plan: incumbent.plan }
    }
  }
}
