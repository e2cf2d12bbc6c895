import { randomInt } from 'node:crypto'
import type { Params, Responses } from '#shared/contract/requests.ts'
import { MODES } from '#shared/model/scenario.ts'
import { problem, ProblemError, valueOrThrow } from '#shared/model/problems/problem.ts'
import { cheapestOf, RULE_NAMES } from '#shared/solver/solver-names.ts'
import { validateScenario } from '#shared/model/validation/validate.ts'
import { scenarioKey } from '../jobs/jobs.ts'
import type { SolvedPlan } from '../jobs/protocol.ts'
import type { Context, HandlersOf } from './context.ts'
import { firstPlans } from './first-plans.ts'
import { FoundPlans } from './found-plans.ts'
import { revise } from './revise.ts'

/** A search without a time limit leaves the processor to the window while that draws the first plan. */
const DRAWING_MS = 300

async function run(
  { store, jobs, emit }: Context,
  params: Params<'solve.run'>,
): Promise<Responses['solve.run']> {
  const { scenarioId, seconds, allModes, sturdySpread } = params
  const { draft, season } = store.days.labelled(scenarioId)
  if (season?.isClosed) throw new ProblemError(problem('seasonClosed', {}))
  const scenario = valueOrThrow(validateScenario(draft))
  const earlier = store.plans
    .list(scenarioId)
    .filter(
      ({ solver, isForPresentData }) =>
        !RULE_NAMES.some((rule) => rule === solver) && isForPresentData,
    )
    .map(({ id, mode }) => ({
      mode,
      plan: { ...store.plans.get(id).plan, pins: undefined, revision: undefined },
    }))
  const modes = allModes ? MODES : [scenario.rules.mode]
  // A new seed each time, so that planning again can find something new.
  const task = { scenario, modes, earlier, seconds, sturdySpread, seed: randomInt(2 ** 30) }

  // Only a search for the cheapest on paper displaces a sturdy plan. Comparing the modes is a study.
  const inUse = store.plans.chosen(scenarioId)
  const keepsChoice =
    Boolean(allModes || sturdySpread) && inUse?.solver === 'sturdy' && inUse.isCurrent
  const found = new FoundPlans(store, { scenarioId, draft, scenario, keepsChoice })
  const show = (plans?: SolvedPlan[]): void => {
    found.save(plans)
    emit({ name: 'plans.changed', scenarioId })
  }
  // A day that has been optimised before has a plan to show already.
  const first =
    earlier.length || jobs.isRunning(scenarioKey(scenarioId)) ? [] : firstPlans(scenario)
  for (const solved of first) found.take(solved)
  // Only one is shown, so the others are stored later.
  if (first.length) show([cheapestOf(first.map((solved) => ({ ...solved.plan, solved }))).solved])
  const { wasStopped, problems } = await jobs.run(
    scenarioKey(scenarioId),
    { kind: 'solve', task },
    (update) => {
      if (update.kind === 'milestone') show()
      else if (update.kind === 'progress')
        emit({ name: 'solve.progress', scenarioId, share: update.share, best: update.best })
      // A rule makes the same plan in the job as it did here.
      else if (!first.some(({ solver }) => solver === update.solver)) found.take(update)
    },
    first.length && seconds === undefined ? DRAWING_MS : 0,
  )
  // They are kept however the job has ended.
  const planIds = found.save()
  if (problems.length) throw new ProblemError(...problems)
  return { planIds, wasStopped }
}

export function solveHandlers(context: Context): HandlersOf<'solve'> {
  return {
    'solve.run': (params) => run(context, params),
    'solve.revise': (params) => revise(context, params),
    'solve.stop': ({ scenarioId }): null => {
      context.jobs.stop(scenarioKey(scenarioId))
      return null
    },
  }
}
