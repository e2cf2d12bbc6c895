import { defineStore } from 'pinia'
import { computed, reactive, shallowRef } from 'vue'
import { call, host } from '#renderer/api/host.ts'
import type { CheckedPlan, Params, PlanSummary, Responses } from '#shared/contract/requests.ts'
import type { Mode } from '#shared/domain/scenario.ts'
import { useScenario } from './scenario.ts'

export type RunOptions = Omit<Params<'solve.run'>, 'scenarioId'>

export interface Run {
  startedAt: number
  /** From 0 to 1. */
  share: number
  /** The optimiser's best cost over time. */
  curve: { seconds: number; cost: number; mode: Mode }[]
}

/** The open scenario's plans, and the runs that make them. */
export const usePlans = defineStore('plans', () => {
  const scenario = useScenario()
  const loaded = shallowRef<{ scenarioId: number; list: PlanSummary[]; shown?: CheckedPlan }>()
  const runs = reactive(new Map<number, Run>())
  let latestLoad = 0

  const isLoaded = computed(() => loaded.value?.scenarioId === scenario.id)
  const list = computed(() => (isLoaded.value && loaded.value?.list) || [])
  const shown = computed(() => (isLoaded.value ? loaded.value?.shown : undefined))
  const chosen = computed(() => list.value.find((plan) => plan.isChosen))
  const running = computed(() => runs.get(scenario.id))

  host.onEvent((event) => {
    if (event.name === 'plans.changed' && event.scenarioId === scenario.id) void load()
    const run = event.name === 'solve.progress' ? runs.get(event.scenarioId) : undefined
    if (!run || event.name !== 'solve.progress') return
    run.share = event.share
    if (event.best) run.curve.push({ ...event.best, seconds: (Date.now() - run.startedAt) / 1000 })
  })

  async function load(): Promise<void> {
    const thisLoad = ++latestLoad
    const scenarioId = scenario.id
    const plans = await call('plans.list', { scenarioId })
    const id = plans.find((plan) => plan.isChosen)?.id
    let checked = id === shown.value?.id ? shown.value : undefined
    try {
      if (id !== undefined) checked ??= await call('plans.get', { id })
    } catch (error) {
      // A running search may have replaced the plan meanwhile, and a newer load is then under way.
      if (thisLoad === latestLoad && !running.value) throw error
    } finally {
      // A plan that fails its check is not shown, but the others stay within reach.
      if (thisLoad === latestLoad) loaded.value = { scenarioId, list: plans, shown: checked }
    }
  }

  async function run(options: RunOptions): Promise<Responses['solve.run']> {
    const scenarioId = scenario.id
    runs.set(scenarioId, { startedAt: Date.now(), share: 0, curve: [] })
    try {
      return await call('solve.run', { scenarioId, ...options })
    } finally {
      await load().finally(() => runs.delete(scenarioId))
    }
  }

  async function stop(): Promise<void> {
    await call('solve.stop', { scenarioId: scenario.id })
  }

  async function change(action: 'choose' | 'delete' | 'restore', id: number): Promise<void> {
    await call(`plans.${action}`, { id })
    await load()
  }

  return { isLoaded, list, shown, chosen, running, load, run, stop, change }
})
