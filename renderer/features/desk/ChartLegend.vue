<!-- The key to the desk's chart. The slot ends its line. -->
<script setup lang="ts">
import { t } from '#renderer/locales/i18n.ts'
import { CERTAINTIES } from './chart-bars.ts'
import { KINDS, LOOKS, paintOf, REPORT_MARK } from './chart-looks.ts'
</script>

<template>
  <div class="legend">
    <span v-for="certainty in CERTAINTIES" :key="certainty">
      <svg width="22" height="11" aria-hidden="true">
        <rect x="0.5" y="0.5" width="21" height="10" v-bind="paintOf('cut', certainty)" />
      </svg>
      <strong>{{ t(`deskChart.${certainty}`) }}</strong>
    </span>
    <span>
      <svg width="10" height="10" aria-hidden="true">
        <path v-bind="REPORT_MARK" d="M5 1l4 4-4 4-4-4z" />
      </svg>
      {{ t('deskChart.report') }}
    </span>
    <span v-for="(kind, at) in KINDS" :key="kind" :class="{ push: at === 0 }">
      <i
        :style="{
          background: LOOKS[kind].colour,
          height: `${LOOKS[kind].thickness * 16}px`,
          width: kind === 'transfer' ? '4px' : '12px',
        }"
      />
      {{ t(`activities.${kind}`) }}
    </span>
    <slot />
  </div>
</template>

<style scoped>
.legend,
.legend > span {
  display: flex;
  align-items: center;
  gap: 4px;
  font-size: 12px;
  white-space: nowrap;
}
.legend {
  gap: 10px;
}
</style>
