import { defineStore } from 'pinia'
import { computed, reactive, shallowRef } from 'vue'
import { call, host } from '#renderer/api/host.ts'
import type { CheckedPlan, Params, PlanSummary, Responses } from '#shared/contract/requests.ts'
import type { Draft } from '#shared/model/draft.ts'
import type { Mode } from '#shared/model/scenario.ts'
import { withLabelsOf } from '#shared/records/day-labels.ts'
import { useScenario } from './scenario.ts'

export type RunOptions = Omit<Params<'solve.run'>, 'scenarioId'>

export interface Run {
  startedAt: number
  /** From 0 to 1. */
  share: number
  isRevision: boolean
  /** The optimiser's best cost over time. */
  curve: { seconds: number; cost: number; mode: Mode }[]
}

/** The open scenario's plans, and the runs that make them. */
export const usePlans = defineStore('plans', () => {
  const scenario = useScenario()
  const loaded = shallowRef<{ scenarioId: number; list: PlanSummary[]; shown?: CheckedPlan }>()
  const runs = reactive(new Map<number, Run>())
  /** What each revision replaced, for as long as the window is open. */
  const revisions = shallowRef<{ planId: number; before: CheckedPlan; draft?: Draft }[]>([])
  let latestLoad = 0
  let loading = Promise.resolve()
  let labelsFrom: Draft | undefined

  const isLoaded = computed(() => loaded.value?.scenarioId === scenario.id)
  const list = computed(() => (isLoaded.value && loaded.value?.list) || [])
  const shown = computed(() => (isLoaded.value ? loaded.value?.shown : undefined))
  const chosen = computed(() => list.value.find((plan) => plan.isChosen))
  const lastRevision = computed(() =>
    revisions.value.findLast(({ planId }) => planId === shown.value?.id),
  )
  const running = computed(() => runs.get(scenario.id))
  /** Whether the plan in use can be worked on. */
  const isIdle = computed(
    () => !running.value && Boolean(chosen.value?.isCurrent) && !scenario.isClosed,
  )

  host.onEvent((event) => {
    if (event.name === 'plans.changed' && event.scenarioId === scenario.id) void load()
    const run = event.name === 'solve.progress' ? runs.get(event.scenarioId) : undefined
    if (!run || event.name !== 'solve.progress') return
    run.share = event.share
    if (event.best) run.curve.push({ ...event.best, seconds: (Date.now() - run.startedAt) / 1000 })
  })

  /** Ends once the plans are up to date, even if a newer load has taken over. */
  async function load(): Promise<void> {
    let awaited = (loading = loadOnce())
    await awaited
    // Its own caller hears if it fails.
    while (awaited !== loading) await (awaited = loading).catch(() => undefined)
  }

  async function loadOnce(): Promise<void> {
    const thisLoad = ++latestLoad
    const scenarioId = scenario.id
    const plans = await call('plans.list', { scenarioId })
    if (thisLoad !== latestLoad) return
    const id = plans.find((plan) => plan.isChosen)?.id
    // Any new draft may have new labels, which the plan shows too.
    const { draft } = scenario
    const isLoadedAlready = id === shown.value?.id && draft === labelsFrom
    let checked = isLoadedAlready ? shown.value : undefined
    try {
      if (id !== undefined) checked ??= await call('plans.get', { id })
    } catch (error) {
      // A running search may have replaced the plan meanwhile, and a newer load is then under way.
      if (thisLoad === latestLoad && !running.value) throw error
    } finally {
      // A plan that fails its check is not shown, but the others stay within reach.
      if (thisLoad === latestLoad) {
        loaded.value = { scenarioId, list: plans, shown: checked }
        labelsFrom = draft
      }
    }
  }

  async function whileRunning<T>(
    request: (scenarioId: number) => Promise<T>,
    isRevision = false,
  ): Promise<T> {
    const scenarioId = scenario.id
    runs.set(scenarioId, { startedAt: Date.now(), share: 0, curve: [], isRevision })
    try {
      return await request(scenarioId)
    } finally {
      await load().finally(() => runs.delete(scenarioId))
    }
  }

  function run(options: RunOptions): Promise<Responses['solve.run']> {
    return whileRunning((scenarioId) => call('solve.run', { scenarioId, ...options }))
  }

  /** Re-plans, or carries out pins. */
  function revise(options: Omit<Params<'solve.revise'>, 'scenarioId'>): Promise<void> {
    const [{ draft }, before] = [scenario, shown.value]
    return whileRunning(async (scenarioId) => {
      const { planId } = await call('solve.revise', { scenarioId, ...options })
      if (!planId || !before || planId === before.id) return
      revisions.value = [...revisions.value, { planId, before, draft }]
      // The day itself may have changed too.
      if (scenario.id === scenarioId) await scenario.open(scenarioId)
    }, true)
  }

  async function undoRevision(): Promise<void> {
    const last = lastRevision.value
    if (!last) return
    const { planId, before, draft } = last
    // A phone that was typed since the revision is not part of it.
    if (draft) scenario.replace(withLabelsOf(scenario.draft ?? draft, draft, false))
    if (!(await scenario.save())) return
    await call('plans.restore', { id: before.id })
    await call('plans.choose', { id: before.id })
    revisions.value = revisions.value.filter((each) => each !== last)
    await change('delete', planId)
    await scenario.open(scenario.id)
  }

  async function stop(): Promise<void> {
    await call('solve.stop', { scenarioId: scenario.id })
  }

  async function change(action: 'choose' | 'delete' | 'restore', id: number): Promise<void> {
    await call(`plans.${action}`, { id })
    await load()
  }

  return {
    isLoaded,
    list,
    shown,
    chosen,
    running,
    isIdle,
    lastRevision,
    load,
    run,
    revise,
    undoRevision,
    stop,
    change,
  }
})
