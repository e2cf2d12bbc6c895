<!-- Gives a column one value in the selected rows or, with only one selected, in all that are in view. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { ask } from '#renderer/ui/notify.ts'
import type { GridModel } from './grid-model.ts'
import type { CellRange } from './use-grid-selection.ts'

const props = defineProps<{
  model: GridModel
  rowCount: number
  range: CellRange
  column: number
}>()
const rows = computed(() => {
  const { top, bottom } = props.range
  return [...Array(props.rowCount).keys()].filter(
    (row) => top === bottom || (row >= top && row <= bottom),
  )
})
const label = computed(() => t('records.setAll', { count: rows.value.length }))
const isPossible = computed(
  () =>
    rows.value.length > 0 &&
    !props.model.cell({ row: rows.value[0], column: props.column }).isReadOnly,
)

async function setAll(): Promise<void> {
  const { column } = props
  const title = props.model.columns[column].title.replace('\n', ', ')
  const text = await ask(label.value, t('records.setAllHint', { title }))
  if (text !== undefined) props.model.write(rows.value.map((row) => ({ row, column, text })))
}
</script>

<template>
  <ElButton size="small" :disabled="!isPossible" @click="setAll">{{ label }}</ElButton>
</template>
