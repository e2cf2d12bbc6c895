<script setup lang="ts">
import { ElButton, ElRadioButton, ElRadioGroup, ElSelect } from 'element-plus'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useSeason } from '#renderer/stores/season.ts'
import DataGrid from '#renderer/ui/grid/DataGrid.vue'
import TextField from '#renderer/ui/TextField.vue'
import { MODES, type Mode } from '#shared/model/scenario.ts'
import { withOneMore } from '#shared/season/what-if.ts'
import { machineColumns, stationColumns } from './season-columns.ts'
import { seasonGrid } from './season-grid.ts'
import { calendarEntries, priceEntries } from './setup-entries.ts'

const LISTS = ['harvesters', 'trucks', 'stations'] as const

const router = useRouter()
const store = useSeason()
const list = ref<(typeof LISTS)[number]>('harvesters')
const entries = computed(() => [...calendarEntries(store.season), ...priceEntries(store.season)])
const model = computed(() =>
  list.value === 'stations'
    ? seasonGrid(list.value, store.season.stations, stationColumns())
    : seasonGrid(list.value, store.season[list.value], machineColumns()),
)

function addMachine(): void {
  const kind = list.value
  if (kind === 'stations') return
  const name = t(`recordNames.${kind}`, { number: store.season[kind].length + 1 })
  store.edit((season) => Object.assign(season, withOneMore(season, kind, name)))
}
</script>

<template>
  <div class="setup">
    <fieldset :disabled="store.isLocked">
      <TextField
        v-for="entry in entries"
        :key="entry.label"
        :label="entry.label"
        :text="entry.text"
        :placeholder="entry.placeholder"
        :width="220"
        @commit="(text) => store.edit((season) => entry.write(season, text))"
      />
      <label>
        <span class="muted">{{ t('keys.mode') }}</span>
        <ElSelect
          style="width: 220px; flex: none"
          :model-value="store.season.rules.mode"
          :disabled="store.isLocked"
          :options="MODES.map((value) => ({ value, label: t(`modes.short${value}`) }))"
          @change="(mode: Mode) => store.edit((season) => (season.rules.mode = mode))"
        />
      </label>
    </fieldset>
    <div class="fleet">
      <div class="toolbar">
        <ElRadioGroup v-model="list" :aria-label="t('keys.machines')">
          <ElRadioButton v-for="name in LISTS" :key="name" :value="name"
            >{{ t(`keys.${name}`) }} {{ store.season[name].length }}</ElRadioButton
          >
        </ElRadioGroup>
        <ElButton v-if="list !== 'stations'" :disabled="store.isLocked" @click="addMachine">{{
          t(`whatIf.${list}`)
        }}</ElButton>
        <ElButton
          class="push"
          :disabled="store.isLocked"
          @click="router.push({ name: 'seasonPicks' })"
          >{{ t('seasons.pick') }}</ElButton
        >
      </div>
      <DataGrid :key="list" style="flex: 1" :model="model" />
    </div>
  </div>
</template>

<style scoped>
.setup {
  display: flex;
  flex: 1;
  gap: 24px;
  min-height: 0;
  padding-bottom: 8px;
}
fieldset {
  display: grid;
  align-content: start;
  gap: 6px;
  width: 440px;
  padding: 2px;
  overflow: auto;
}
fieldset > label {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
.fleet {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
  min-width: 0;
}
</style>
