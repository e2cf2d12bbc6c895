// What the rows of a file would change in the records and the tickets, and the making of that change.
import { computed, ref, type ComputedRef, type Ref } from 'vue'
import { useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useAccounts } from '#renderer/stores/accounts.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { offerUndo } from '#renderer/ui/notify.ts'
import { incomingFiles } from '#renderer/ui/use-importing.ts'
import type { Entry } from '#shared/import/entries.ts'
import { mergeEntries } from '#shared/import/merge.ts'
import { RecordEdit } from '#shared/records/record-edit.ts'
import { useReport, type Report } from './use-report.ts'

export interface Merge {
  outcomes: ComputedRef<ReturnType<typeof mergeEntries>>
  report: Report
  counts: ComputedRef<Record<'added' | 'updated' | 'unchanged', number>>
  isReady: ComputedRef<boolean>
  isSaving: Ref<boolean>
  /** Both lead to the list that the rows belong in. */
  save: () => Promise<void>
  cancel: () => Promise<unknown>
}

export function useMerge(entries: Ref<Entry[]>, fileName: Ref<string>): Merge {
  const router = useRouter()
  const records = useRecords()
  const isSaving = ref(false)
  const outcomes = computed(() => mergeEntries(new RecordEdit(records.all), entries.value))
  const report = useReport(() => entries.value)
  const { ticketCount, seasonId } = report
  const recordCounts = computed(() => {
    const {
      added = [],
      updated = [],
      unchanged = [],
    } = Object.groupBy(outcomes.value.values(), ({ kind }) => kind)
    return { added: added.length, updated: updated.length, unchanged: unchanged.length }
  })
  const counts = computed(() => {
    const sum = (key: keyof typeof recordCounts.value): number =>
      recordCounts.value[key] + report.counts.value[key]
    return { added: sum('added'), updated: sum('updated'), unchanged: sum('unchanged') }
  })
  const isReady = computed(
    () => entries.value.length > 0 && (!ticketCount.value || report.isReady.value),
  )

  async function save(): Promise<void> {
    const [summary, taken] = [t('importing.done', counts.value), entries.value]
    const [changesRecords, changesTickets] = [recordCounts.value, report.counts.value].map(
      ({ added, updated }) => added + updated > 0,
    )
    const query = report.counts.value.unplaced ? { show: 'owner' } : {}
    const next = ticketCount.value
      ? { name: 'season', params: { seasonId: seasonId.value, tab: 'tickets' }, query }
      : { name: 'records', params: { tab: taken[0].kind } }
    isSaving.value = true
    try {
      if (changesTickets) await report.save()
      await records.edit((edit) => mergeEntries(edit, taken), fileName.value)
    } finally {
      isSaving.value = false
    }
    await router.replace(next)
    incomingFiles.value = []
    if (!changesRecords && !changesTickets) return
    offerUndo(summary, async () => {
      if (changesTickets) await useAccounts().reverse('undo')
      if (changesRecords) await records.reverse('undo')
    })
  }

  function cancel(): Promise<unknown> {
    const params = { seasonId: seasonId.value, tab: 'tickets' }
    return router.push(
      ticketCount.value && seasonId.value ? { name: 'season', params } : { name: 'records' },
    )
  }

  return { outcomes, report, counts, isReady, isSaving, save, cancel }
}
