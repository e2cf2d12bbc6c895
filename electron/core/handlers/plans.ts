import { write, type Context, type HandlersOf } from './context.ts'

export function planHandlers({ store }: Context): HandlersOf<'plans'> {
  const { plans, days } = store
  const setDeleted = (id: number, isDeleted: boolean): null =>
    write(store, () => {
      plans.setDeleted(id, isDeleted)
      store.seasonFollower.afterPlansChange(plans.originOf(id).scenarioId)
    })
  return {
    'plans.list': ({ scenarioId }) => plans.list(scenarioId),
    'plans.get': ({ id }) => days.plan(id),
    'plans.choose': ({ id }) => write(store, () => plans.choose(id)),
    'plans.delete': ({ id }) => setDeleted(id, true),
    'plans.restore': ({ id }) => setDeleted(id, false),
  }
}
