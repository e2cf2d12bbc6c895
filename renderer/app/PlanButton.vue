<script setup lang="ts">
import { ElButton, ElProgress } from 'element-plus'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { usePlanning } from '#renderer/ui/use-planning.ts'

const plans = usePlans()
const plan = usePlanning()
</script>

<template>
  <div class="planning">
    <ElButton v-if="!plans.running" type="primary" @click="plan()">
      {{ t('planning.start') }}
    </ElButton>
    <template v-else>
      <ElProgress
        :percentage="Math.min(100, Math.round(plans.running.share * 100))"
        :show-text="false"
        :aria-label="t('planning.running')"
      />
      <ElButton @click="plans.stop">{{ t('planning.stop') }}</ElButton>
    </template>
  </div>
</template>

<style scoped>
.planning {
  display: flex;
  flex: none;
  align-items: center;
  gap: 10px;
  width: 150px;
}
.planning > :first-child {
  flex: 1;
}
</style>
