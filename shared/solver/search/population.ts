import type { Random } from '../../model/random.ts'
import type { Lane, Work } from '../lane.ts'
import type { StageResult } from './annealer.ts'
import { clockMs, type Budget } from './budget.ts'
import type { Incumbent } from './incumbent.ts'
import { MOVES_PER_MS } from './rounds.ts'
import type { Task } from './task.ts'
import type { Solution } from './visit.ts'

/** With a count of moves the plan must be the same on any computer, so the search assumes this many. */
const LANES_FOR_MOVES = 2
const MOST_CHAINS = 64
/** No stage runs longer, so that progress shows and Stop is felt. */
const LONGEST_STAGE_MS = 400
/** A stage begins by playing its whole list, which must not be all that it does. */
const LEAST_MOVES_PER_VISIT = 15

export interface Search {
  task: Task
  incumbent: Incumbent
  lanes: Lane[]
  random: Random
}

export type Job = Omit<Work, 'seed' | 'budget' | 'unitCost'>

/** Several searches side by side, called chains, that share one round's budget stage by stage. */
export class Population {
  readonly search: Search
  /** Cheapest first, after a stage. */
  chains: Solution[] = []
  /** The cheapest chain overfills a station. */
  isLeadOverfilled = false
  /** The share of the budget that has been handed out. */
  done = 0
  /** How many chains can run at once. */
  readonly width: number
  /** About how many moves the whole budget is good for. */
  readonly moves: number
  private readonly budget: Budget
  private readonly startedAt = clockMs()

  constructor(search: Search, budget: Budget) {
    const { length } = search.lanes
    this.search = search
    this.budget = budget
    this.width = budget.unit === 'ms' ? length : LANES_FOR_MOVES
    this.moves = budget.unit === 'ms' ? budget.amount * MOVES_PER_MS * length : budget.amount
  }

  /** About how long the whole budget takes. */
  get ms(): number {
    return this.moves / (MOVES_PER_MS * this.width)
  }

  /** On a very large day, the set-up of each stage can use up the time of later ones. */
  get isOutOfTime(): boolean {
    return this.budget.unit === 'ms' && clockMs() >= this.startedAt + this.budget.amount
  }

  /** How many chains get about `movesEach` from this share of the budget, with no lane left idle. */
  chainCount(share: number, movesEach: number): number {
    const wanted = Math.min(MOST_CHAINS, (share * this.moves) / movesEach)
    const least = this.budget.unit === 'ms' ? this.width : 1
    return Math.max(least, this.width * Math.floor(wanted / this.width + 0.4))
  }

  /** So many stages, unless they would be too long, or too short to be worth playing the day anew. */
  stageCount(share: number, wanted: number): number {
    const visits = this.search.incumbent.solution.length
    const most = (share * this.moves) / (LEAST_MOVES_PER_VISIT * visits * this.chains.length)
    const least = (share * this.moves) / (MOVES_PER_MS * this.width * LONGEST_STAGE_MS)
    return Math.max(1, Math.floor(Math.min(most, Math.max(least, wanted))))
  }

  /** Keeps the best chains, or repeats them, to make this many. */
  resize(count: number): void {
    this.chains = Array.from(
      { length: count },
      (_, index) => this.chains[index % this.chains.length],
    )
  }

  /** Replaces this share of the chains, the dearest, by copies of the cheapest. */
  cull(share: number): void {
    const { chains } = this
    const count = Math.floor(chains.length * share + this.search.random.next())
    chains.copyWithin(chains.length - count, 0, count)
  }

  /** Runs one job for each chain, which then goes on from where its job ended. */
  async runStage(share: number, jobFor: (start: Solution) => Job): Promise<StageResult[]> {
    const { incumbent, lanes, random } = this.search
    const { unit, amount } = this.budget
    const { chains } = this
    this.done += share
    const ready = lanes.filter((lane) => lane.isReady)
    // By the clock, so that the time for starting and copying does not add up.
    const leftMs = this.startedAt + this.done * amount - clockMs()
    const each =
      unit === 'ms'
        ? leftMs / Math.ceil(chains.length / ready.length)
        : (share * amount) / chains.length
    const common = { budget: { unit, amount: each }, unitCost: incumbent.unitCost }
    const results = await Promise.all(
      chains.map((start, index) =>
        ready[index % ready.length].run({
          ...common,
          ...jobFor(start),
          seed: random.below(2 ** 30),
        }),
      ),
    )
    results.sort((a, b) => a.last.cost - b.last.cost)
    this.chains = results.map(({ last }) => last.solution)
    this.isLeadOverfilled = results[0].isOverfilled === true
    const bests = results.flatMap(({ best }) => best ?? []).sort((a, b) => a.cost - b.cost)
    if (bests.length) incumbent.offer(bests[0])
    return results
  }
}
