<!-- Shown while the optimiser runs: what the best plan costs, second by second. -->
<script setup lang="ts">
import { LineChart } from 'echarts/charts'
import { GridComponent } from 'echarts/components'
import { use } from 'echarts/core'
import { CanvasRenderer } from 'echarts/renderers'
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import VChart from 'vue-echarts'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans, type Run } from '#renderer/stores/plans.ts'
import { money, wholeYuan } from '#renderer/ui/format.ts'

use([LineChart, GridComponent, CanvasRenderer])

const props = defineProps<{ run: Run }>()
const plans = usePlans()
const latest = computed(() => props.run.curve.at(-1))
const hasSeveralModes = computed(() => latest.value?.mode !== props.run.curve[0]?.mode)

const option = computed(() => ({
  animation: false,
  grid: { left: 8, right: 16, top: 8, bottom: 4 },
  xAxis: {
    type: 'value',
    minInterval: 1,
    splitLine: { show: false },
    axisLabel: { formatter: (seconds: number): string => t('time.seconds', { seconds }) },
  },
  yAxis: {
    type: 'value',
    scale: true,
    splitNumber: 2,
    axisLabel: { formatter: wholeYuan },
  },
  series: {
    type: 'line',
    step: 'end',
    symbol: 'none',
    color: '#22693f',
    areaStyle: { opacity: 0.08 },
    data: props.run.curve.map(({ seconds, cost }) => [seconds, cost]),
  },
}))
</script>

<template>
  <section class="card search">
    <div class="words">
      <h2>
        {{ t('search.title') }}
        <template v-if="latest && hasSeveralModes">· {{ t(`modes.short${latest.mode}`) }}</template>
      </h2>
      <p v-if="latest" class="best good">{{ t('search.best', { cost: money(latest.cost) }) }}</p>
      <p class="muted">{{ t('search.hint') }}</p>
      <ElButton size="small" @click="plans.stop">{{ t('search.stop') }}</ElButton>
    </div>
    <VChart
      v-if="latest"
      class="curve"
      role="img"
      :aria-label="t('search.curve')"
      :option="option"
      autoresize
    />
  </section>
</template>

<style scoped>
.search {
  display: grid;
  flex: none;
  grid-template: 132px / 440px minmax(0, 1fr);
  gap: 24px;
  border-color: var(--el-color-primary-light-5);
}
p {
  margin: 2px 0 4px;
  font-size: 13px;
}
.best {
  font-size: 20px;
  font-weight: 650;
}
</style>
