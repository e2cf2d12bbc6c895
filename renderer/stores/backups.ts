import { defineStore } from 'pinia'
import { ref, shallowRef } from 'vue'
import { call, host } from '#renderer/api/host.ts'
import { today } from '#renderer/ui/format.ts'
import { base64Of } from '#renderer/ui/files.ts'
import type { BackupAlerts, BackupStatus } from '#shared/contract/requests.ts'
import { valueOrThrow } from '#shared/model/problems/problem.ts'

const PIECE_BYTES = 8 * 1024 * 1024
/** Outlives the reload that follows a restore. Holds the backup of what was replaced. */
const REPLACED = 'replaced-by-restore'
/** Set in its place when another window made the restore. */
const RESTORED_ELSEWHERE = 'restored-elsewhere'

export const useBackups = defineStore('backups', () => {
  const status = shallowRef<BackupStatus>()
  const alerts = shallowRef<BackupAlerts>()
  const isBusy = ref(false)
  const replacedName = sessionStorage.getItem(REPLACED)
  const wasRestoredElsewhere = !replacedName && !!sessionStorage.getItem(RESTORED_ELSEWHERE)
  sessionStorage.removeItem(REPLACED)
  sessionStorage.removeItem(RESTORED_ELSEWHERE)
  /** A reload waits until this window's own backup or restore has ended. */
  let isReloadDue = false

  // Whatever this window holds is of the old data.
  function reload(): void {
    location.hash = '/backups'
    location.reload()
  }
  host.onEvent((event) => {
    if (event.name === 'backups.changed') void (status.value ? load() : loadAlerts())
    if (event.name !== 'data.restored') return
    sessionStorage.setItem(RESTORED_ELSEWHERE, 'yes')
    if (isBusy.value) isReloadDue = true
    else reload()
  })

  async function load(): Promise<void> {
    status.value = await call('backups.status', {})
    alerts.value = status.value
  }

  async function loadAlerts(): Promise<void> {
    alerts.value = await call('backups.alerts', {})
  }

  async function busyWith<T>(work: () => Promise<T>): Promise<T> {
    isBusy.value = true
    return work().finally(() => {
      isBusy.value = false
      if (isReloadDue) reload()
    })
  }

  /** Returns false if the user cancelled. */
  function saveToFile(): Promise<boolean> {
    return busyWith(async () => {
      const { name } = await call('backups.make', {})
      await load()
      return valueOrThrow(await host.saveBackup(name, `GrainRelay ${today()}.sqlite`))
    })
  }

  /** From a backup of the list, by its name, or from a file. */
  function restore(source: string | File): Promise<void> {
    return busyWith(async () => {
      for (
        let offset = 0;
        typeof source !== 'string' && (!offset || offset < source.size);
        offset += PIECE_BYTES
      ) {
        await call('backups.receive', {
          offset,
          base64: await base64Of(source.slice(offset, offset + PIECE_BYTES)),
        })
      }
      const replaced = await call(
        'backups.restore',
        typeof source === 'string' ? { name: source } : {},
      )
      sessionStorage.setItem(REPLACED, replaced.name)
      isReloadDue = true
    })
  }

  async function decline(): Promise<void> {
    await call('backups.decline', {})
    await load()
  }

  return {
    status,
    alerts,
    isBusy,
    replacedName,
    wasRestoredElsewhere,
    load,
    loadAlerts,
    saveToFile,
    restore,
    decline,
  }
})
