<script setup lang="ts">
import { computed } from 'vue'
import VChart from 'vue-echarts'
import { t } from '#renderer/locales/i18n.ts'
import type { SeasonSummary } from '#shared/contract/seasons.ts'
import { pastOption } from './past-option.ts'

const props = defineProps<{ seasons: SeasonSummary[] }>()
const option = computed(() => pastOption(props.seasons.toReversed()))
</script>

<template>
  <section class="card">
    <div class="toolbar">
      <h2>{{ t('seasons.past') }}</h2>
      <span class="muted small">{{ t('results.machinesNote') }}</span>
    </div>
    <VChart
      style="height: 440px"
      role="img"
      :aria-label="t('seasons.past')"
      :option="option"
      :update-options="{ notMerge: true }"
      autoresize
    />
  </section>
</template>
