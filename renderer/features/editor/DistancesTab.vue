<script setup lang="ts">
import { ElCheckbox, ElRadio, ElRadioGroup } from 'element-plus'
import { computed, ref, useTemplateRef } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import DataGrid from '#renderer/ui/grid/DataGrid.vue'
import { numberCodec } from '#renderer/ui/grid/cell-text.ts'
import { distanceGrid } from './distance-grid.ts'
import { fittedTable, isSymmetric, tableFromPositions } from './distance-table.ts'
import { put } from './draft-edits.ts'
import type { EditorContext } from './editor-context.ts'
import { errorAt, type Spot } from './problem-text.ts'
import TextField from '#renderer/ui/TextField.vue'
import { requireRoomForTable } from './use-editor.ts'

const factor = numberCodec()

const props = defineProps<{ context: EditorContext }>()
const grid = useTemplateRef('grid')
const table = computed(() => {
  const { draft } = props.context
  return draft.distances && fittedTable(draft.distances, draft)
})
const isBothWays = ref(!table.value || isSymmetric(table.value))
const model = computed(() =>
  table.value?.places.length
    ? distanceGrid(table.value, isBothWays.value, props.context)
    : undefined,
)

function useTable(isWanted: unknown): void {
  props.context.edit((draft) => {
    if (isWanted) requireRoomForTable(draft)
    put(draft, 'distances', isWanted ? tableFromPositions(draft) : undefined)
  })
}

defineExpose({
  reveal: ({ row = 0, column = 0 }: Spot): void => grid.value?.focus({ row, column }),
})
</script>

<template>
  <div class="toolbar">
    <ElRadioGroup
      :model-value="Boolean(table)"
      :aria-label="t('keys.distances')"
      @update:model-value="useTable"
    >
      <ElRadio :value="false">{{ t('distances.fromPositions') }}</ElRadio>
      <ElRadio :value="true">{{ t('distances.fromTable') }}</ElRadio>
    </ElRadioGroup>
    <ElCheckbox v-if="table" v-model="isBothWays" class="push">{{
      t('distances.bothWays')
    }}</ElCheckbox>
  </div>
  <DataGrid v-if="model" ref="grid" class="grid" :model="model" />
  <div v-if="!table || errorAt('detourFactor', context)" class="estimate">
    <TextField
      :label="t('keys.detourFactor')"
      :text="factor.show(context.draft.detourFactor)"
      :width="80"
      placeholder="1"
      :error="errorAt('detourFactor', context)"
      @commit="(text) => context.edit((draft) => put(draft, 'detourFactor', factor.read(text)))"
    />
    <p class="muted">{{ t('distances.detourHint') }}</p>
    <p class="muted">{{ t('distances.tableHint') }}</p>
  </div>
</template>

<style scoped>
.grid {
  flex: 1;
}
.estimate {
  max-width: 720px;
  padding-top: 12px;
}
</style>
