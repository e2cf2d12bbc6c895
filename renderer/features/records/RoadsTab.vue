<script setup lang="ts">
import { Plus } from '@element-plus/icons-vue'
import { ElButton, ElInputNumber } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import DataGrid from '#renderer/ui/grid/DataGrid.vue'
import { ask } from '#renderer/ui/notify.ts'
import { roadGrid } from './road-grid.ts'

const RANGES = { detourFactor: { min: 1, max: 10 }, villageKm: { min: 0, max: 100 } }

const records = useRecords()
const settings = useSettings()
const added = shallowRef<string[]>([])
const model = computed(() => roadGrid(records.all, added.value, settings.estimates))

async function addPlace(): Promise<void> {
  const name = await ask(t('roads.addPlace'), t('roads.addPlaceHint'), '', /^.{1,200}$/)
  if (name) added.value = [...added.value, name]
}
</script>

<template>
  <div class="toolbar">
    <ElButton :icon="Plus" @click="addPlace">{{ t('roads.addPlace') }}</ElButton>
    <label v-for="(range, key) in RANGES" :key="key" :title="t(`roads.${key}Hint`)">
      <span class="muted">{{ t(`roads.${key}`) }}</span>
      <ElInputNumber
        :model-value="settings.estimates[key]"
        v-bind="range"
        :step="0.1"
        :controls="false"
        @change="(value) => settings.update({ [key]: value ?? undefined })"
      />
    </label>
    <span class="push muted small">{{ t('roads.intro') }}</span>
  </div>
  <DataGrid v-if="model.rowCount" class="grid" :model="model" />
  <p v-else class="muted">{{ t('roads.empty') }}</p>
</template>

<style scoped>
.grid {
  flex: 1;
}
.el-input-number {
  width: 70px;
  margin-left: 6px;
}
</style>
