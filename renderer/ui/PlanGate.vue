<!-- Says why there is no plan to show, or that the plan is older than its scenario. -->
<script setup lang="ts">
import { ElAlert, ElButton } from 'element-plus'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { usePlanning } from './use-planning.ts'

const plans = usePlans()
const plan = usePlanning()
</script>

<template>
  <div v-if="!plans.shown" class="empty card">
    <p v-if="plans.running">{{ t('planning.running') }}</p>
    <template v-else-if="plans.isLoaded">
      <h2>{{ t('planning.none') }}</h2>
      <p class="muted">{{ t('planning.noneHint') }}</p>
      <ElButton type="primary" size="large" @click="plan()">{{ t('planning.now') }}</ElButton>
    </template>
  </div>
  <ElAlert
    v-else-if="!plans.chosen?.isCurrent && !plans.running"
    class="no-print outdated"
    type="warning"
    show-icon
    :closable="false"
  >
    {{ t('planning.outdated') }}
    <ElButton link type="primary" @click="plan()">{{ t('planning.again') }}</ElButton>
  </ElAlert>
</template>

<style scoped>
.empty {
  padding: 72px 24px;
  text-align: center;
}
.outdated {
  flex: none;
}
</style>
