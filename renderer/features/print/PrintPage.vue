<script setup lang="ts">
import { usePlanView } from '#renderer/ui/plan-view.ts'
import PlanGate from '#renderer/ui/PlanGate.vue'
import PrintDesk from './PrintDesk.vue'

const view = usePlanView()
</script>

<template>
  <main>
    <PlanGate />
    <PrintDesk v-if="view" :key="view.id" :view="view" />
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
  gap: 8px;
}
</style>
