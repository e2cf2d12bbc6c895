<script setup lang="ts">
import { Download } from '@element-plus/icons-vue'
import { ElAlert, ElButton, ElRadioButton, ElRadioGroup, ElSelect } from 'element-plus'
import { computed, nextTick, onMounted, onUnmounted, useTemplateRef } from 'vue'
import { useRoute } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useAccounts } from '#renderer/stores/accounts.ts'
import { useSeason } from '#renderer/stores/season.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import FileButton from '#renderer/ui/FileButton.vue'
import { saveTables } from '#renderer/ui/files.ts'
import DataGrid from '#renderer/ui/grid/DataGrid.vue'
import { onOneLine } from '#renderer/ui/grid/measure.ts'
import type { CellRange } from '#renderer/ui/grid/use-grid-selection.ts'
import { ask, showError } from '#renderer/ui/notify.ts'
import SearchBox from '#renderer/ui/SearchBox.vue'
import { weightInWords } from '#renderer/ui/tickets/ticket-text.ts'
import { IMPORT_EXTENSIONS, useImporting } from '#renderer/ui/use-importing.ts'
import { nowMatched } from '#shared/accounts/placing.ts'
import { countedNetT } from '#shared/accounts/ticket.ts'
import { sumTonnes } from '#shared/accounts/weights.ts'
import { LIMITS } from '#shared/model/limits.ts'
import HistoryButton from './HistoryButton.vue'
import { ticketColumns } from './ticket-columns.ts'
import { ticketGrid, type TicketRow } from './ticket-grid.ts'
import TicketWorking from './TicketWorking.vue'
import { FILTERS, useTicketList } from './use-ticket-list.ts'

const UNITS = ['kg', 'jin', 't'] as const

const route = useRoute()
const store = useAccounts()
const season = useSeason()
const settings = useSettings()
const startImport = useImporting()
const grid = useTemplateRef('grid')
const columns = computed(ticketColumns)
const { filter, search, counts, rows, save } = useTicketList(
  () => columns.value,
  FILTERS.find((name) => name === route.query.show) ?? 'all',
)
/** Most seasons have no ticket that is too heavy, and the row is short of room. */
const filters = computed(() =>
  FILTERS.filter((name) => name !== 'heavy' || counts.value.heavy || filter.value === name),
)
const model = computed(() => ticketGrid(rows.value, columns.value, { save, startImport }))
const chosen = computed((): TicketRow | undefined => rows.value[grid.value?.active.row ?? 0])
const totalT = computed(() => sumTonnes(rows.value, ([, ticket]) => countedNetT(ticket) ?? 0))

/** Once one ticket is placed, others with the same name or plate can follow. */
const matchable = computed(() => {
  if (store.isLocked || (filter.value !== 'owner' && filter.value !== 'truck')) return []
  const { tickets, directory, sharing, expected } = store
  const ids = [...tickets.keys()]
  const matched = nowMatched([...tickets.values()], directory, sharing, expected.loads)
  return [...matched].map(([at, ticket]): TicketRow => [ids[at], ticket])
})

onMounted(store.loadExpected)
// The season's other tabs show the tonnes that the tickets give its fields.
onUnmounted(() => store.inTurn(season.refresh).catch(showError))

async function add(): Promise<void> {
  filter.value = 'all'
  search.value = ''
  await nextTick()
  grid.value?.focus({ row: rows.value.length, column: 0 })
}

async function setVoid({ top, bottom }: CellRange, isVoid: boolean): Promise<void> {
  const picked = rows.value
    .slice(top, bottom + 1)
    .filter(([, each]) => Boolean(each.isVoid) !== isVoid)
  const reason = isVoid
    ? await ask(t('tickets.makeVoid'), t('tickets.whyVoid', { count: picked.length }))
    : ''
  if (reason === undefined) return
  const marks = {
    isVoid: isVoid || undefined,
    voidReason: reason.slice(0, LIMITS.textLength) || undefined,
  }
  save(new Map(picked.map(([id, ticket]) => [id, { ...ticket, ...marks }])))
}

function exportRows(): Promise<void> {
  const titles = columns.value.map(({ title }) => onOneLine(title))
  const cells = rows.value.map(([, ticket]) =>
    columns.value.map(({ read, isNumeric }) => {
      const text = read(ticket)
      return isNumeric && /^\d+(\.\d+)?$/.test(text) ? Number(text) : text
    }),
  )
  const name = t('tickets.title')
  const tables = [{ name, rows: [titles, ...cells], textColumns: [0] }]
  return saveTables({ title: `${season.season.name} ${name}`, format: 'xlsx', tables })
}
</script>

<template>
  <div class="toolbar">
    <template v-if="!store.isLocked">
      <FileButton type="primary" :accept="IMPORT_EXTENSIONS" multiple @pick="startImport">{{
        t('tickets.import')
      }}</FileButton>
      <ElButton @click="add">{{ t('tickets.add') }}</ElButton>
    </template>
    <ElRadioGroup v-model="filter" :aria-label="t('tickets.show')">
      <ElRadioButton v-for="name in filters" :key="name" :value="name"
        >{{ t(`tickets.filters.${name}`) }} {{ counts[name] }}</ElRadioButton
      >
    </ElRadioGroup>
    <SearchBox v-model="search" style="width: 160px" />
    <ElSelect
      class="push"
      style="width: 78px"
      :model-value="settings.ticketUnit"
      :options="UNITS.map((value) => ({ value, label: t(`tickets.units.${value}`) }))"
      :aria-label="t('tickets.unit')"
      @change="settings.update({ ticketUnit: $event })"
    />
    <ElButton :icon="Download" @click="exportRows">{{ t('exports.xlsx') }}</ElButton>
  </div>
  <ElAlert v-if="store.looseCount && !store.isLocked" class="notice" :closable="false" show-icon>
    {{ t('tickets.loose', { count: store.looseCount }) }}
    <ElButton size="small" @click="store.adopt()">{{ t('tickets.adopt') }}</ElButton>
  </ElAlert>
  <DataGrid ref="grid" v-slot="{ range }" style="flex: 1" :model="model">
    <strong class="sum" role="status">{{
      t('tickets.sum', { weight: weightInWords(totalT) })
    }}</strong>
    <ElButton
      v-if="matchable.length"
      size="small"
      type="primary"
      @click="save(new Map(matchable))"
      >{{ t('tickets.matchRest', { count: matchable.length }) }}</ElButton
    >
    <ElButton
      size="small"
      :disabled="!chosen || store.isLocked"
      @click="setVoid(range, !chosen?.[1].isVoid)"
      >{{ t(chosen?.[1].isVoid ? 'tickets.restore' : 'tickets.makeVoid') }}</ElButton
    >
    <HistoryButton :id="chosen?.[0]" :columns="columns" />
  </DataGrid>
  <TicketWorking :ticket="chosen?.[1]" />
</template>

<style scoped>
.notice {
  flex: none;
  padding-block: 4px;
}
.sum {
  margin-right: 12px;
}
</style>
