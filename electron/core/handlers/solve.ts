import type { Responses } from '#shared/contract/requests.ts'
import { ProblemError, valueOrThrow } from '#shared/problems/problem.ts'
import { cheapest, SOLVER_NAMES } from '#shared/solver/solver-names.ts'
import { validateScenario } from '#shared/validation/validate.ts'
import type { Context, HandlersOf } from './context.ts'

export function solveHandlers({ store, jobs, emit }: Context): HandlersOf<'solve'> {
  return {
    'solve.run': async ({ scenarioId }): Promise<Responses['solve.run']> => {
      const { draft } = store.scenarios.get(scenarioId)
      const task = { scenario: valueOrThrow(validateScenario(draft)), solvers: SOLVER_NAMES }
      const { plans, wasStopped, problems } = await jobs.run(scenarioId, task, (share) =>
        emit({ name: 'solve.progress', scenarioId, share }),
      )
      const planIds = store.transaction(() => {
        const saved = [...plans].map(([solver, plan]) => ({
          id: store.plans.add(scenarioId, draft, solver, plan),
          totals: plan.totals,
        }))
        const best = cheapest(saved)
        if (best) store.plans.choose(best.id)
        return saved.map(({ id }) => id)
      })
      if (problems.length) throw new ProblemError(...problems)
      return { planIds, wasStopped }
    },
    'solve.stop': ({ scenarioId }): null => {
      jobs.stop(scenarioId)
      return null
    },
  }
}
