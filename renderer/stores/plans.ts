import { defineStore } from 'pinia'
import { computed, reactive, shallowRef } from 'vue'
import { call, host } from '#renderer/api/host.ts'
import type { CheckedPlan, PlanSummary, Responses } from '#shared/contract/requests.ts'
import { useScenario } from './scenario.ts'

/** The open scenario's plans, and the runs that make them. */
export const usePlans = defineStore('plans', () => {
  const scenario = useScenario()
  const loaded = shallowRef<{ scenarioId: number; list: PlanSummary[]; shown?: CheckedPlan }>()
  /** How far each running scenario is, from 0 to 1. */
  const runs = reactive(new Map<number, number>())
  let latestLoad = 0

  const isLoaded = computed(() => loaded.value?.scenarioId === scenario.id)
  const list = computed(() => (isLoaded.value && loaded.value?.list) || [])
  const shown = computed(() => (isLoaded.value ? loaded.value?.shown : undefined))
  const chosen = computed(() => list.value.find((plan) => plan.isChosen))
  const progress = computed(() => runs.get(scenario.id))

  host.onEvent((event) => {
    if (event.name === 'solve.progress' && runs.has(event.scenarioId)) {
      runs.set(event.scenarioId, event.share)
    }
  })

  async function load(): Promise<void> {
    const thisLoad = ++latestLoad
    const scenarioId = scenario.id
    const plans = await call('plans.list', { scenarioId })
    const id = plans.find((plan) => plan.isChosen)?.id
    let checked = id === shown.value?.id ? shown.value : undefined
    try {
      if (id !== undefined) checked ??= await call('plans.get', { id })
    } finally {
      // A plan that fails its check is not shown, but the others stay within reach.
      if (thisLoad === latestLoad) loaded.value = { scenarioId, list: plans, shown: checked }
    }
  }

  async function run(): Promise<Responses['solve.run']> {
    const scenarioId = scenario.id
    runs.set(scenarioId, 0)
    try {
      return await call('solve.run', { scenarioId })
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

  return { isLoaded, list, shown, chosen, progress, load, run, stop, change }
})
