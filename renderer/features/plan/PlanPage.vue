<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { RouterLink } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { calendarDate } from '#renderer/ui/format.ts'
import { headlineFigures, savingFigure } from '#renderer/ui/headline.ts'
import { usePlanView } from '#renderer/ui/plan-view.ts'
import PlanGate from '#renderer/ui/PlanGate.vue'
import { usePlanning } from '#renderer/ui/use-planning.ts'
import CompareCard from './CompareCard.vue'
import CostCard from './CostCard.vue'
import GanttCard from './GanttCard.vue'
import MapCard from './MapCard.vue'
import ModesCard from './ModesCard.vue'
import SearchCard from './SearchCard.vue'
import type { Selection } from './selection.ts'
import VisitsCard from './VisitsCard.vue'

const LONGER_SECONDS = 60

const plans = usePlans()
const plan = usePlanning()
const page = useTemplateRef<HTMLElement>('page')
// A run may be started from the foot of the page, and its curve is at the top.
watch(
  () => plans.running,
  (run) => run && page.value?.scrollTo({ top: 0 }),
)
const view = usePlanView()
const selection = shallowRef<Selection>()
watch(view, () => (selection.value = undefined))

const figures = computed(() =>
  view.value && plans.chosen
    ? [...headlineFigures(view.value), savingFigure(plans.chosen, plans.list)]
    : [],
)
</script>

<template>
  <main ref="page">
    <SearchCard v-if="plans.running" :run="plans.running" />
    <PlanGate />
    <template v-if="view && plans.chosen">
      <p class="toolbar muted">
        <span v-if="view.clock.date">{{ calendarDate(view.clock.date) }}</span>
        <RouterLink v-else :to="{ name: 'edit' }">{{
          t('plan.noDate', { time: view.clock.time(0) })
        }}</RouterLink>
        <span>{{ t('plan.madeBy', { solver: t(`solvers.${plans.chosen.solver}`) }) }}</span>
        <span class="good">✓ {{ t('plan.checked') }}</span>
        <ElButton
          v-if="!plans.running && plans.chosen.isCurrent"
          class="push"
          link
          type="primary"
          @click="plan({ seconds: LONGER_SECONDS })"
          >{{ t('planning.longer') }}</ElButton
        >
      </p>
      <dl class="headline">
        <div v-for="figure in figures" :key="figure.title" class="card">
          <dt class="muted">{{ figure.title }}</dt>
          <dd class="value" :class="figure.tone">{{ figure.value }}</dd>
          <dd class="note" :class="figure.tone ?? 'muted'">{{ figure.note }}</dd>
        </div>
      </dl>
      <GanttCard v-model:selection="selection" :view="view" />
      <div class="pair">
        <MapCard v-model:selection="selection" :view="view" />
        <VisitsCard v-model:selection="selection" :view="view" />
      </div>
    </template>
    <CompareCard v-if="plans.list.length" />
    <ModesCard v-if="view" />
    <CostCard v-if="view" v-model:selection="selection" :view="view" />
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
  gap: 10px;
}
p {
  margin: -4px 0;
  font-size: 13px;
}
.headline {
  display: grid;
  grid-template-columns: repeat(5, 1fr);
  gap: 10px;
  margin: 0;
}
.headline .card {
  padding-block: 8px;
}
dd {
  margin: 0;
}
.value {
  font-size: 24px;
  font-weight: 650;
  line-height: 1.35;
}
.note {
  font-size: 13px;
}
.pair {
  display: grid;
  grid-template: 480px / repeat(2, minmax(0, 1fr));
  gap: 10px;
}
</style>
