import type { Params } from '#shared/contract/requests.ts'
import type { StudyBasis } from '#shared/contract/studies.ts'
import { ProblemError, valueOrThrow } from '#shared/model/problems/problem.ts'
import { requireSweepable } from '#shared/studies/sweep.ts'
import { validateScenario } from '#shared/model/validation/validate.ts'
import type { StudyTask } from '../jobs/protocol.ts'
import { found } from '../storage/database.ts'
import { fingerprintOf } from '../storage/fingerprint.ts'
import type { Store } from '../storage/store.ts'
import { adoptPlan } from './adopt-plan.ts'
import { write, type Context, type HandlersOf } from './context.ts'

const studyKey = (id: number): string => `study ${id}`

function prepare(
  store: Store,
  { scenarioId, question }: Params<'studies.run'>,
): { task: StudyTask; basis: StudyBasis; fingerprint?: string } {
  if (question.kind === 'paper') return { task: question, basis: {} }
  if (question.kind === 'sweep') requireSweepable(question)
  const { id, draft } = store.days.labelled(found(scenarioId))
  const scenario = valueOrThrow(validateScenario(draft))
  const basis: StudyBasis = {
    startsAt: scenario.startsAt,
    fleet: [scenario.harvesters.length, scenario.trucks.length],
  }
  const fingerprint = fingerprintOf(draft)
  const inUse = store.days.currentPlan(id)
  if (question.kind !== 'stress')
    return { task: { ...question, scenario, plan: inUse?.plan }, basis, fingerprint }
  const chosen = found(inUse)
  return {
    task: { ...question, scenario: chosen.scenario, plan: chosen.plan },
    basis: { ...basis, solver: chosen.solver },
    fingerprint,
  }
}

async function run(
  { store, jobs, emit }: Context,
  params: Params<'studies.run'>,
): Promise<{ id: number }> {
  const { task, basis, fingerprint } = prepare(store, params)
  const scenarioId = task.kind === 'paper' ? undefined : params.scenarioId
  const id = store.transaction(() =>
    store.studies.create(scenarioId, fingerprint, params.question, basis),
  )
  const running = jobs.run(studyKey(id), { kind: 'study', task }, (update) => {
    if ('point' in update) store.transaction(() => store.studies.addPoint(id, update))
    emit({
      name: 'study.progress',
      scenarioId,
      id,
      share: update.share,
      point: 'point' in update ? update.point : undefined,
    })
  })
  emit({ name: 'study.progress', scenarioId, id, share: 0 })
  try {
    const { result, problems } = await running
    if (problems.length) throw new ProblemError(...problems)
    if (result !== undefined) store.transaction(() => store.studies.finish(id, result))
    return { id }
  } finally {
    emit({ name: 'study.ended', id })
  }
}

export function studyHandlers(context: Context): HandlersOf<'studies'> {
  const { store, jobs } = context
  const { studies } = store
  return {
    'studies.list': ({ scenarioId }) => studies.list(scenarioId),
    'studies.get': ({ id }) => studies.get(id),
    'studies.run': (params) => run(context, params),
    'studies.stop': ({ id }): null => {
      jobs.stop(studyKey(id))
      return null
    },
    'studies.delete': ({ id }): null => {
      jobs.stop(studyKey(id))
      return write(store, () => studies.setDeleted(id, true))
    },
    'studies.restore': ({ id }) => write(store, () => studies.setDeleted(id, false)),
    'studies.open': ({ id, key, name }) =>
      store.transaction(() => {
        const { solved, point, openedId } = studies.solvedAt(id, key)
        const scenarioId = openedId ?? adoptPlan(store, solved, point.series, name)
        studies.setOpened(id, key, scenarioId)
        return { id: scenarioId }
      }),
  }
}
