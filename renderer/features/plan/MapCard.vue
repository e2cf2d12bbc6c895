<script setup lang="ts">
import type { ECElementEvent } from 'echarts/core'
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import type { PlanView } from '#renderer/ui/plan-view.ts'
import { mapLayout } from './map-layout.ts'
import { harvesterOfField, mapOption, type Size } from './map-option.ts'
import { toggled, type Selection } from './selection.ts'
import ZoomChart from './ZoomChart.vue'

const props = defineProps<{ view: PlanView }>()
const selection = defineModel<Selection>('selection')
const box = useTemplateRef<HTMLElement>('box')
const size = shallowRef<Size>()
const layout = computed(() => mapLayout(props.view.scenario))
const option = computed(
  () => size.value && mapOption(props.view, layout.value, selection.value, size.value),
)

const observer = new ResizeObserver(([{ contentRect }]) => {
  size.value = { width: contentRect.width, height: contentRect.height }
})
onMounted(() => box.value && observer.observe(box.value))
onBeforeUnmount(() => observer.disconnect())

function pick({ seriesId, dataIndex }: ECElementEvent): void {
  if (seriesId !== 'fields') return
  const { id } = props.view.scenario.fields[dataIndex]
  selection.value = toggled(selection.value, harvesterOfField(props.view).get(id))
}
</script>

<template>
  <section class="card">
    <div class="toolbar">
      <h2>{{ t('plan.map') }}</h2>
      <span class="muted note">
        {{ selection ? t('plan.routeOf', { name: selection.label }) : t('plan.mapKey') }}
        {{ layout.isSketch ? t('plan.sketch') : '' }}
      </span>
    </div>
    <div ref="box" class="box">
      <ZoomChart
        v-if="option"
        :key="view.id"
        class="chart"
        :option="option"
        :zoom-ids="['east', 'north']"
        :label="t('plan.map')"
        @pick="pick"
      />
    </div>
  </section>
</template>

<style scoped>
.card {
  display: flex;
  flex-direction: column;
}
.note {
  flex: 1;
  font-size: 13px;
}
.box {
  flex: 1;
  min-height: 0;
}
.chart {
  height: 100%;
}
.box :deep(.map-tooltip) {
  white-space: pre-line;
}
</style>
