import type { Draft } from '#shared/model/draft.ts'
import type { Scenario } from '#shared/model/scenario.ts'
import { withUnitsInOrder } from '#shared/records/unit-order.ts'
import type { SolvedPlan } from '../jobs/protocol.ts'
import type { Store } from '../storage/store.ts'

interface PlannedDay {
  scenarioId: number
  draft: Draft
  scenario: Scenario
  /** Leaves the plan in use, unless a sturdy one is found. */
  keepsChoice: boolean
}

/** A run's latest plan from each solver in each mode. Each is checked and stored only once. */
export class FoundPlans {
  private readonly store: Store
  private readonly day: PlannedDay
  private readonly latest = new Map<string, SolvedPlan>()
  private readonly ids = new WeakMap<SolvedPlan, number>()

  constructor(store: Store, day: PlannedDay) {
    this.store = store
    this.day = day
  }

  take(solved: SolvedPlan): void {
    this.latest.set(`${solved.solver} ${solved.mode}`, solved)
  }

  /** Stores these plans, or else all, and puts the best in use. Returns their ids. */
  save(plans = [...this.latest.values()]): number[] {
    const { store } = this
    const { scenarioId, scenario, keepsChoice } = this.day
    const { mode } = scenario.rules
    const ids = store.transaction(() => {
      // Another window may have deleted or replaced one meanwhile.
      const stored = store.plans.list(scenarioId)
      const saved = plans.map(
        (solved) => stored.find(({ id }) => id === this.ids.get(solved))?.id ?? this.add(solved),
      )
      // The search's plan was asked for: a sturdy one though it costs more, and either in a tie.
      const searches = keepsChoice ? ['sturdy'] : ['sturdy', 'optimise']
      const asked = plans.findIndex((each) => searches.includes(each.solver) && each.mode === mode)
      if (asked >= 0) store.plans.choose(saved[asked])
      else if (saved.length && !keepsChoice) store.plans.chooseBest(saved[0], mode)
      return saved
    })
    plans.forEach((solved, index) => this.ids.set(solved, ids[index]))
    return ids
  }

  private add(solved: SolvedPlan): number {
    const { scenarioId, draft, scenario } = this.day
    const plan = withUnitsInOrder(scenario, solved.plan)
    return this.store.plans.add(scenarioId, draft, { ...solved, plan })
  }
}
