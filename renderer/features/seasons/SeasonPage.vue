<script setup lang="ts">
import { ElButton, ElProgress, ElTabPane, ElTabs, ElTag } from 'element-plus'
import { computed, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useAccounts } from '#renderer/stores/accounts.ts'
import { useSeason } from '#renderer/stores/season.ts'
import { area } from '#renderer/ui/format.ts'
import { confirm } from '#renderer/ui/notify.ts'
import RecordChanges from '#renderer/ui/RecordChanges.vue'
import UndoButtons from '#renderer/ui/UndoButtons.vue'
import { queriesOf } from '#shared/accounts/ticket.ts'
import { seasonFigures } from '#shared/season/results.ts'
import AccountsTab from './accounts/AccountsTab.vue'
import TermsTab from './accounts/TermsTab.vue'
import CalendarTab from './CalendarTab.vue'
import FieldsTab from './FieldsTab.vue'
import ResultsTab from './ResultsTab.vue'
import SetupTab from './SetupTab.vue'
import TicketsTab from './tickets/TicketsTab.vue'
import { MIDNIGHT } from './typed.ts'
import WhatIfTab from './WhatIfTab.vue'

const TABS = {
  calendar: CalendarTab,
  fields: FieldsTab,
  setup: SetupTab,
  whatIf: WhatIfTab,
  tickets: TicketsTab,
  terms: TermsTab,
  accounts: AccountsTab,
  results: ResultsTab,
}
const ACCOUNT_TABS = ['tickets', 'terms', 'accounts']

const route = useRoute()
const router = useRouter()
const store = useSeason()
const accounts = useAccounts()
const names = computed(() =>
  (Object.keys(TABS) as (keyof typeof TABS)[]).filter(
    (name) => !store.stored.copyOf || ![...ACCOUNT_TABS, 'results'].includes(name),
  ),
)
const tab = computed(() => names.value.find((name) => name === route.params.tab) ?? 'calendar')
const figures = computed(() => seasonFigures(store.season))
/** Then there is nothing left to plan, and closing is the next step. */
const isAllCut = computed(() => {
  const { doneCount, fieldCount } = figures.value.wholeFields
  return doneCount > 0 && doneCount === fieldCount
})
const showsAccounts = computed(() => ACCOUNT_TABS.includes(tab.value))
/** Undo takes back what was done on the tabs that are in view. */
const edits = computed(() => (showsAccounts.value ? accounts : store))
// Fetched with the season, so that a long list opens at once, and again in case the desk has added to it.
watch(
  [(): number => store.stored.id, showsAccounts],
  ([id, isShown], [formerId]) =>
    !store.stored.copyOf && (isShown || id !== formerId) && accounts.load(),
  { immediate: true },
)

async function plan(): Promise<void> {
  await Promise.all([store.plan(), router.replace({ params: { tab: 'calendar' } })])
}

async function close(): Promise<void> {
  const count = figures.value.wholeFields.fieldCount - figures.value.wholeFields.doneCount
  await accounts.load()
  const leftOut = [...accounts.tickets.values()].filter(
    (ticket) => !ticket.isVoid && (queriesOf(ticket).length || !accounts.sharing.hasOrigin(ticket)),
  ).length
  const question = [
    count && t('seasons.notDone', { count }),
    leftOut && t('accounts.closeLeftOut', { count: leftOut }),
    t('seasons.closeQuestion'),
  ]
    .filter(Boolean)
    .join(' ')
  if (!(await confirm(t('seasons.close'), question, t('seasons.close')))) return
  await store.setClosed(true)
  await router.replace({ params: { tab: 'results' } })
}
</script>

<template>
  <main class="fill">
    <div class="toolbar top no-print">
      <h2 :title="store.season.name">{{ store.season.name }}</h2>
      <ElTag v-if="store.stored.copyOf" type="warning">{{ t('whatIf.isCopy') }}</ElTag>
      <ElTag v-if="store.stored.isClosed" type="info">{{ t('seasons.closed') }}</ElTag>
      <span class="muted">{{
        t('seasons.progress', {
          done: figures.wholeFields.doneCount,
          all: figures.wholeFields.fieldCount,
          cut: area(figures.areaHa),
          area: area(figures.totalHa),
        })
      }}</span>
      <span class="push" />
      <ElButton v-if="store.stored.isClosed" @click="store.setClosed(false)">{{
        t('seasons.reopen')
      }}</ElButton>
      <template v-else-if="store.share !== undefined">
        <ElProgress
          style="width: 260px"
          :percentage="Math.round(100 * store.share)"
          :aria-label="t('planning.running')"
        />
        <ElButton @click="store.stop()">{{ t('planning.stop') }}</ElButton>
      </template>
      <template v-else>
        <UndoButtons
          :can-undo="edits.canUndo"
          :can-redo="edits.canRedo"
          @undo="edits.reverse('undo')"
          @redo="edits.reverse('redo')"
        />
        <ElButton
          v-if="!store.stored.copyOf"
          :type="isAllCut ? 'primary' : 'default'"
          @click="close"
          >{{ t('seasons.close') }}</ElButton
        >
        <ElButton :type="isAllCut ? 'default' : 'primary'" @click="plan">{{
          t('seasons.plan')
        }}</ElButton>
      </template>
    </div>
    <RecordChanges
      v-if="store.stored.recordChanges"
      class="no-print"
      :changes="store.stored.recordChanges"
      :clock="MIDNIGHT"
    >
      <ElButton
        type="primary"
        size="small"
        :disabled="store.isLocked"
        @click="store.settleChanges('take')"
      >
        {{ t('changes.take', { count: store.stored.recordChanges.length }) }}
      </ElButton>
      <ElButton
        size="small"
        style="margin: 0"
        :disabled="store.isLocked"
        @click="store.settleChanges('keep')"
      >
        {{ t('changes.keep') }}
      </ElButton>
    </RecordChanges>
    <section class="card tabbed">
      <ElTabs
        class="no-print"
        :model-value="tab"
        @tab-change="router.replace({ params: { tab: $event }, query: route.query })"
      >
        <ElTabPane
          v-for="name in names"
          :key="name"
          :name="name"
          :label="t(`seasonTabs.${name}`)"
        />
      </ElTabs>
      <p v-if="showsAccounts && !accounts.isLoaded" class="muted">{{ t('accounts.loading') }}</p>
      <component :is="TABS[tab]" v-else :key="store.stored.id" />
    </section>
  </main>
</template>

<style scoped>
.top {
  flex-wrap: nowrap;
  min-height: 32px;
  white-space: nowrap;
}
h2 {
  overflow: hidden;
  text-overflow: ellipsis;
}
@media print {
  .tabbed {
    display: block;
    padding: 0;
    border: 0;
  }
}
</style>
