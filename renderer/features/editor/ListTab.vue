<script setup lang="ts">
import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, useTemplateRef } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import DataGrid from '#renderer/ui/grid/DataGrid.vue'
import type { ListName } from '#shared/domain/scenario.ts'
import type { PositionKind } from './draft-edits.ts'
import type { EditorContext } from './editor-context.ts'
import { listGrid } from './list-grid.ts'
import type { Spot } from './problem-text.ts'

const KINDS = ['plane', 'degrees'] as const

const props = defineProps<{ list: ListName; context: EditorContext }>()
defineEmits<{ positionKind: [kind: PositionKind] }>()
const grid = useTemplateRef('grid')
const model = computed(() => listGrid(props.list, props.context))
const hasPositions = computed(() => props.list === 'fields' || props.list === 'stations')

/** Degrees pasted into the km columns would make every drive a hundred times too short. */
const looksLikeDegrees = computed(() => {
  const inChina = (value: unknown, from: number, to: number): boolean =>
    typeof value === 'number' && value > from && value < to
  const { fields } = props.context.draft
  return (
    fields.length > 0 &&
    fields.every(
      ({ position }) => inChina(position?.xKm, 73, 136) && inChina(position?.yKm, 17, 54),
    )
  )
})

defineExpose({
  reveal: ({ key, row }: Spot): void => grid.value?.focus(model.value.addressOf(key, row)),
})
</script>

<template>
  <div class="toolbar">
    <span v-if="hasPositions && looksLikeDegrees" class="bad">{{
      t('editor.looksLikeDegrees')
    }}</span>
    <span v-else class="muted">{{ t(`intros.${list}`) }}</span>
    <template v-if="hasPositions">
      <span class="push muted">{{ t('editor.positions') }}</span>
      <ElRadioGroup
        :model-value="context.positionKind"
        size="small"
        :aria-label="t('editor.positions')"
      >
        <ElRadioButton
          v-for="kind in KINDS"
          :key="kind"
          :value="kind"
          @change="$emit('positionKind', kind)"
        >
          {{ t(`editor.${kind}`) }}
        </ElRadioButton>
      </ElRadioGroup>
    </template>
  </div>
  <DataGrid ref="grid" :key="list" class="grid" :model="model" />
</template>

<style scoped>
.toolbar {
  min-height: 24px;
}
.grid {
  flex: 1;
}
</style>
