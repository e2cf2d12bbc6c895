import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import { call } from '#renderer/api/host.ts'
import type { RecordHistory } from '#shared/contract/requests.ts'
import { RecordEdit } from '#shared/records/record-edit.ts'
import { noRecords, type Farm, type Records } from '#shared/records/records.ts'

/** Farms, fields, machines, stations and roads. An edit shows at once, and is taken back if it cannot be saved. */
export const useRecords = defineStore('records', () => {
  const all = shallowRef<Records>(noRecords())
  const history = shallowRef<RecordHistory>({ undo: null, redo: null })
  const unsaved = shallowRef(0)
  const farms = computed(
    () => new Map<number | undefined, Farm>(all.value.farms.map((farm) => [farm.id, farm])),
  )
  let queue: Promise<unknown> = Promise.resolve()

  async function fetchAll(): Promise<void> {
    const stored = await call('records.get', {})
    all.value = stored.records
    history.value = stored.history
  }

  /** Requests go one after another, since each builds on the revision before it. */
  function inTurn(request: () => Promise<void>): Promise<void> {
    unsaved.value++
    const done = queue.then(request).catch(async (error: unknown) => {
      await fetchAll()
      throw error
    })
    queue = done.catch(() => undefined).finally(() => unsaved.value--)
    return done
  }

  /** One user action: one step to undo. If `change` throws, nothing has changed. */
  async function edit(change: (edit: RecordEdit) => unknown, importedFile?: string): Promise<void> {
    const { revision } = all.value
    const next = new RecordEdit(all.value)
    change(next)
    const changes = next.changes()
    if (!changes.length) return
    all.value = next.result()
    await inTurn(async () => {
      history.value = await call('records.apply', { revision, changes, importedFile })
    })
  }

  function reverse(action: 'undo' | 'redo'): Promise<void> {
    return inTurn(async () => {
      if (!history.value[action]) return
      await call(`records.${action}`, { revision: all.value.revision })
      await fetchAll()
    })
  }

  const isSaved = computed(() => unsaved.value === 0)
  return {
    all,
    farms,
    history,
    isSaved,
    load: (): Promise<void> => inTurn(fetchAll),
    edit,
    reverse,
  }
})
