<script setup lang="ts">
import { ElButton } from 'element-plus'
import { nextTick, useTemplateRef, watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { usePlanView } from '#renderer/ui/plan-view.ts'
import PlanGate from '#renderer/ui/PlanGate.vue'
import PrintDesk from './PrintDesk.vue'

const route = useRoute()
const router = useRouter()
const plans = usePlans()
const view = usePlanView()
const searching = useTemplateRef('searching')
const desk = useTemplateRef('desk')

// The search's button goes when it ends, and a key that was meant for it should still print.
watch(
  () => plans.running,
  async () => {
    if (!searching.value?.contains(document.activeElement)) return
    await nextTick()
    desk.value?.focus()
  },
)

async function stopAndPrint(): Promise<void> {
  await router.replace({ query: { now: 1 } })
  await plans.stop()
}
</script>

<template>
  <main>
    <PlanGate />
    <!-- Sheets printed now would be out of date in seconds. -->
    <div v-if="view && plans.running" ref="searching" class="card welcome">
      <h2>{{ t('print.searching') }}</h2>
      <p class="muted">{{ t(route.query.now ? 'firstDay.printsAfter' : 'print.searchingHint') }}</p>
      <ElButton type="primary" size="large" @click="stopAndPrint">{{
        t('print.stopAndPrint')
      }}</ElButton>
    </div>
    <PrintDesk v-else-if="view" ref="desk" :key="view.id" :view="view" />
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
  gap: 8px;
}
</style>
