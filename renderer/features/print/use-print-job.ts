// Sends the ticked sheets to the printer or to a PDF, once they are complete.
import {
  computed,
  nextTick,
  onBeforeUnmount,
  onMounted,
  ref,
  watch,
  watchEffect,
  type Ref,
} from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { host } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { notify } from '#renderer/ui/notify.ts'
import type { PlanView } from '#renderer/ui/plan-view.ts'
import { planFileTitle } from '#renderer/ui/sheets/sheet-style.ts'
import { fileNameFor } from '#shared/model/file-name.ts'
import { valueOrThrow } from '#shared/model/problems/problem.ts'
import type { PrintSet } from './use-print-set.ts'

export interface PrintJob {
  isWaiting: Ref<boolean>
  print: () => Promise<void>
  savePdf: () => Promise<void>
}

export function usePrintJob(
  view: () => PlanView,
  set: PrintSet,
  whenComplete: () => Promise<void>,
): PrintJob {
  const route = useRoute()
  const router = useRouter()
  const isWaiting = ref(false)

  const fileName = computed(() => {
    const titles = set.items.map(({ sheet }) => sheet?.title ?? t('print.overview'))
    return fileNameFor(planFileTitle(view(), titles.length === 1 ? titles[0] : ''), 'pdf')
  })

  // A browser names its PDF after the page.
  const usualTitle = document.title
  watchEffect(() => (document.title = fileName.value.replace(/\.pdf$/, '')))
  onBeforeUnmount(() => (document.title = usualTitle))

  async function finishPages(): Promise<void> {
    isWaiting.value = true
    await whenComplete()
    isWaiting.value = false
    await nextTick()
  }

  async function print(): Promise<void> {
    await finishPages()
    valueOrThrow(await host.print())
  }

  async function savePdf(): Promise<void> {
    if (!host.savePdf) return print()
    await finishPages()
    if (valueOrThrow(await host.savePdf(fileName.value))) notify(t('print.saved'))
  }

  // Other pages print in one press by coming here with `now`. Going back must not print again.
  async function printIfAsked(): Promise<void> {
    if (!route.query.now || set.isLarge) return
    await router.replace({ query: {} })
    await nextTick()
    if (set.pageCount) await print()
  }
  onMounted(printIfAsked)
  // The search may end, and the sheets appear, just before "stop and print" has asked.
  watch(() => route.query.now, printIfAsked)

  return { isWaiting, print, savePdf }
}
