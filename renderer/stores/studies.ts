import { defineStore } from 'pinia'
import { reactive, shallowRef } from 'vue'
import { call, host } from '#renderer/api/host.ts'
import { showError } from '#renderer/ui/notify.ts'
import type { Study, StudySummary } from '#shared/contract/studies.ts'
import { pointKey, type Question } from '#shared/studies/study.ts'

/** The studies of one scenario, or the paper's, and the one that is on screen. */
export const useStudies = defineStore('studies', () => {
  const list = shallowRef<StudySummary[]>([])
  const shown = shallowRef<Study>()
  /** The share that is done, by the id of each running study. */
  const progress = reactive(new Map<number, number>())
  let scenarioId: number | undefined
  let latestShow = 0

  host.onEvent((event) => {
    if (event.name === 'study.ended') {
      progress.delete(event.id)
      void refresh().catch(showError)
    }
    if (event.name !== 'study.progress') return
    const { id, share, point } = event
    const isNew = !progress.has(id)
    progress.set(id, share)
    if (isNew && event.scenarioId === scenarioId && !list.value.some((each) => each.id === id))
      void refresh(id).catch(showError)
    if (!point || shown.value?.id !== id) return
    const points = new Map([...shown.value.points, point].map((each) => [pointKey(each), each]))
    shown.value = { ...shown.value, points: [...points.values()] }
  })

  async function show(id: number | undefined): Promise<void> {
    const turn = ++latestShow
    const study = id ? await call('studies.get', { id }) : undefined
    if (turn === latestShow) shown.value = study
  }

  /** Shows the study asked for or, if that is not among this scenario's, the newest. */
  async function refresh(id = shown.value?.id): Promise<void> {
    list.value = await call('studies.list', { scenarioId })
    await show((list.value.find((each) => each.id === id) ?? list.value.at(0))?.id)
  }

  function open(id: number | undefined): Promise<void> {
    scenarioId = id
    return refresh()
  }

  async function run(question: Question): Promise<void> {
    await call('studies.run', { scenarioId, question })
  }

  async function change(action: 'stop' | 'delete' | 'restore', id: number): Promise<void> {
    await call(`studies.${action}`, { id })
    await refresh(action === 'delete' ? undefined : id)
  }

  return { list, shown, progress, open, show, run, change }
})
