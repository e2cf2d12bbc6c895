import { randomInt } from 'node:crypto'
import type { Params, Responses } from '#shared/contract/requests.ts'
import { draftSchema } from '#shared/model/draft.ts'
import type { Plan } from '#shared/model/plan.ts'
import { ProblemError, valueOrThrow } from '#shared/model/problems/problem.ts'
import type { DayEvent, Report } from '#shared/model/report.ts'
import { withMode, type Scenario } from '#shared/model/scenario.ts'
import { validateScenario } from '#shared/model/validation/validate.ts'
import { withLabelsOf } from '#shared/records/day-labels.ts'
import { withUnitsInOrder } from '#shared/records/unit-order.ts'
import { afterEvents } from '#shared/replanning/changed-day.ts'
import { changedSheets } from '#shared/replanning/changes.ts'
import { withHistory } from '#shared/sheets/revisions.ts'
import { scenarioKey } from '../jobs/jobs.ts'
import { found } from '../storage/database.ts'
import { catchUp } from './catch-up.ts'
import type { Context } from './context.ts'
import { eventsForPicks } from './joining-fields.ts'

/** Putting units in order renames stops, so the list of changed sheets is made again. */
function inUnitOrder(scenario: Scenario, solved: Plan, old: Plan): Plan {
  const plan = withUnitsInOrder(scenario, solved)
  if (plan === solved || !plan.revision) return plan
  const changed = changedSheets(old, plan, plan.revision.nowMin)
  return { ...plan, revision: { ...plan.revision, changed } }
}

function reportsOf(events: DayEvent[], atMin: number, isReplan: boolean): Report[] {
  if (events.length) return events.map((event) => ({ kind: 'event', atMin, event }))
  return isReplan ? [{ kind: 'replanned', atMin }] : []
}

/** Makes a new plan from the one in use. The changed day, its reports and the plan are saved together. */
export async function revise(
  { store, jobs, emit }: Context,
  params: Params<'solve.revise'>,
): Promise<Responses['solve.revise']> {
  const { scenarioId, events: given = [], picks = [], seconds } = params
  const stored = store.days.get(scenarioId)
  const old = found(store.days.currentPlan(scenarioId))
  const present = valueOrThrow(validateScenario(stored.draft))
  const { nowMin = old.plan.revision?.nowMin ?? 0, pins = old.plan.pins } = params
  const planned = withMode(old.scenario, present.rules.mode)

  const caughtUp = params.catchUp ? catchUp(store, stored, planned, old.plan, nowMin) : undefined
  const allPicks = [...(caughtUp?.picks ?? []), ...picks]
  const joining = eventsForPicks(store, stored, caughtUp?.scenario ?? planned, allPicks)
  const events = [...joining.events, ...(caughtUp?.events ?? []), ...given]
  const after = afterEvents(joining.scenario, old.plan, nowMin, events)
  const scenario = valueOrThrow(validateScenario(after))
  const isChanged = events.length > 0 || Boolean(caughtUp?.changes.length)
  const budget = seconds ? ({ unit: 'ms', amount: 1000 * seconds } as const) : undefined

  const task = {
    scenario,
    plan: old.plan,
    nowMin,
    pins,
    budget,
    seed: randomInt(2 ** 30),
  }
  const { result, problems } = await jobs.run(
    scenarioKey(scenarioId),
    { kind: 'replan', task },
    ({ share }) => emit({ name: 'solve.progress', scenarioId, share }),
  )
  if (problems.length) throw new ProblemError(...problems)
  if (!result) return { planId: null }
  const ordered = isChanged ? inUnitOrder(scenario, result, old.plan) : result
  const plan = withHistory(ordered, old, events)
  return store.transaction(() => {
    const changed = { ...scenario, name: stored.draft.name }
    // A record may have been corrected during the search.
    const before = store.days.get(scenarioId).draft
    const draft = isChanged ? draftSchema.parse(withLabelsOf(before, changed, false)) : stored.draft
    if (isChanged) store.scenarios.save({ ...stored, draft })
    const isReplan = params.nowMin !== undefined
    const solver = isReplan ? 'replan' : 'manual'
    const planId = store.plans.add(scenarioId, draft, { solver, mode: scenario.rules.mode, plan })
    store.plans.choose(planId)
    // A run of edits by hand is one plan in the list. Undo brings the hidden ones back.
    if (old.solver === 'manual' && solver === 'manual' && planId !== old.id)
      store.plans.setDeleted(old.id, true)

    for (const report of reportsOf(events, nowMin, isReplan))
      store.reports.append(scenarioId, report, { isInDraft: true, planId })
    if (caughtUp) store.seasonFollower.takeFacts(scenarioId, caughtUp.changes)
    const droppedIds = events.flatMap((event) => (event.kind === 'fieldDropped' ? event.id : []))
    store.days.afterReplan(scenarioId, { before, after: isChanged ? draft : before, droppedIds })
    if (caughtUp) store.days.settleChanges(scenarioId, 'keep')
    return { planId }
  })
}
