<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, onMounted, shallowRef } from 'vue'
import { RouterLink } from 'vue-router'
import { call } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { calendarDate, today } from '#renderer/ui/format.ts'
import { usePlanView } from '#renderer/ui/plan-view.ts'
import PlanGate from '#renderer/ui/PlanGate.vue'
import type { DeskDay } from '#shared/contract/desk.ts'
import { workingDate } from '#shared/desk/screen/desk-time.ts'
import RunningDay from './RunningDay.vue'

const [scenario, plans, view] = [useScenario(), usePlans(), usePlanView()]
/** Null until the day is started. */
const day = shallowRef<DeskDay | null>()
const date = computed(() =>
  view.value
    ? workingDate(view.value.scenario.startsAt, view.value.plan.totals.finishMin, new Date())
    : today(),
)

onMounted(async () => (day.value = await call('desk.get', { scenarioId: scenario.id })))

async function show(started: DeskDay | null): Promise<void> {
  if (!started) day.value = null
  await scenario.open(scenario.id)
  day.value = started
}

const start = async (): Promise<void> =>
  show(await call('desk.start', { scenarioId: scenario.id, date: date.value }))
</script>

<template>
  <main class="fill">
    <RunningDay v-if="day" :day="day" @discarded="show(null)" />
    <template v-else-if="day === null">
      <PlanGate />
      <section v-if="view" class="card welcome">
        <h2>{{ t('desk.run') }}</h2>
        <p>{{ t('desk.startHint', { time: view.clock.time(0) }) }}</p>
        <p class="muted">{{ t('desk.startLate') }}</p>
        <p v-if="view.clock.date && view.clock.date !== date" class="bad">
          {{ t('desk.otherDate', { date: calendarDate(view.clock.date) }) }}
        </p>
        <p v-if="plans.running" role="status">
          {{ t('planning.running') }}
          <ElButton size="small" @click="plans.stop">{{ t('planning.stop') }}</ElButton>
        </p>
        <ElButton type="primary" size="large" :disabled="!plans.isIdle" @click="start">{{
          t('desk.start')
        }}</ElButton>
        <p>
          <RouterLink :to="{ name: 'practice' }">{{ t('practice.open') }}</RouterLink>
        </p>
      </section>
    </template>
  </main>
</template>

<style scoped>
main.fill {
  gap: 6px;
  padding: 6px 12px 8px;
}
p {
  max-width: 620px;
  margin: 14px auto;
}
</style>
