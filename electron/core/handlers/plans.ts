import { write, type Context, type HandlersOf } from './context.ts'

export function planHandlers({ store }: Context): HandlersOf<'plans'> {
  const { plans } = store
  return {
    'plans.list': ({ scenarioId }) => plans.list(scenarioId),
    'plans.get': ({ id }) => plans.get(id),
    'plans.choose': ({ id }) => write(store, () => plans.choose(id)),
    'plans.delete': ({ id }) => write(store, () => plans.setDeleted(id, true)),
    'plans.restore': ({ id }) => write(store, () => plans.setDeleted(id, false)),
  }
}
