<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import ExportButton, { type ExportChoice } from '#renderer/ui/ExportButton.vue'
import { calendarDate } from '#renderer/ui/format.ts'
import { headlineFigures } from '#renderer/ui/headline.ts'
import { usePlanView } from '#renderer/ui/plan-view.ts'
import PlanGate from '#renderer/ui/PlanGate.vue'
import { planFileTitle } from '#renderer/ui/sheets/sheet-style.ts'
import { useAfterPaint } from '#renderer/ui/use-after-paint.ts'
import { usePlanSaving } from '#renderer/ui/use-plan-saving.ts'
import { usePlanning } from '#renderer/ui/use-planning.ts'
import { TABLE_FORMATS } from '#shared/export/table.ts'
import CompareCard from './CompareCard.vue'
import CostCard from './CostCard.vue'
import DistanceNote from './DistanceNote.vue'
import GanttCard from './GanttCard.vue'
import MapCard from './MapCard.vue'
import ModesCard from './ModesCard.vue'
import { planTables } from './plan-tables.ts'
import HandOverDialog from './HandOverDialog.vue'
import PlanWarnings from './PlanWarnings.vue'
import RevisionCard from './RevisionCard.vue'
import SearchCard from './SearchCard.vue'
import type { Selection, TransferRef } from './selection.ts'
import VisitsCard from './VisitsCard.vue'

const LONGER_SECONDS = 60

const router = useRouter()
const scenario = useScenario()
const plans = usePlans()
const plan = usePlanning()
const page = useTemplateRef<HTMLElement>('page')
// A run may be started from the foot of the page, and its curve is at the top.
watch(
  () => plans.running,
  (run) => run && page.value?.scrollTo({ top: 0 }),
)
const view = usePlanView()
/** The figures and the timetable are painted first, and then the cards below them. */
const viewBelow = useAfterPaint(view)
const selection = shallowRef<Selection>()
watch(view, () => (selection.value = undefined))

/** A search from scratch would undo the pins, and rewrite what has happened. */
const isRevised = computed(() => Boolean(view.value?.plan.revision ?? view.value?.plan.pins))
const isSturdy = computed(() => plans.chosen?.solver === 'sturdy')
const handedOver = shallowRef<TransferRef>()

function handOver(transfer: TransferRef): void {
  if (plans.isIdle) handedOver.value = transfer
}

const saving = usePlanSaving()
const figures = computed(() =>
  view.value ? [...headlineFigures(view.value), saving.figure.value] : [],
)

const exports = computed((): ExportChoice[] => {
  const shown = view.value
  return (shown ? TABLE_FORMATS : []).map((format) => ({
    label: t(`exports.${format}`),
    make: () => ({
      title: shown ? planFileTitle(shown) : '',
      format,
      tables: shown ? planTables(shown) : [],
      planId: shown?.id,
    }),
  }))
})
</script>

<template>
  <main ref="page" :aria-busy="viewBelow !== view">
    <SearchCard v-if="plans.running && !plans.running.isRevision" :run="plans.running" />
    <PlanGate />
    <template v-if="view && plans.chosen">
      <div class="toolbar muted about">
        <span v-if="view.clock.date">{{ calendarDate(view.clock.date) }}</span>
        <RouterLink v-else :to="{ name: 'edit' }">{{
          t('plan.noDate', { time: view.clock.time(0) })
        }}</RouterLink>
        <span>{{ t('plan.madeBy', { solver: t(`solvers.${plans.chosen.solver}`) }) }}</span>
        <span class="good">✓ {{ t('plan.checked') }}</span>
        <ExportButton class="push" :choices="exports" is-link />
        <ElButton
          v-if="plans.isIdle && !isRevised"
          link
          type="primary"
          @click="plan({ seconds: LONGER_SECONDS, isOnPaper: plans.chosen.solver === 'optimise' })"
          >{{ t('planning.longer') }}</ElButton
        >
        <ElButton
          v-if="plans.isIdle && !isRevised"
          link
          type="primary"
          :title="t(isSturdy ? 'solverHints.optimise' : 'solverHints.sturdy')"
          @click="plan({ isOnPaper: isSturdy })"
          >{{ t(isSturdy ? 'savings.planOnPaper' : 'stress.makeSturdy') }}</ElButton
        >
        <ElButton v-if="plans.isIdle" type="primary" plain @click="router.push({ name: 'desk' })">{{
          t(scenario.status.desk ? 'desk.back' : 'desk.run')
        }}</ElButton>
        <!-- After a re-plan, the box below prints the changed sheets. -->
        <ElButton
          v-if="!plans.running?.isRevision && !view.plan.revision"
          type="primary"
          @click="router.push({ name: 'print', query: { now: 1 } })"
          >{{ t('print.sheets') }}</ElButton
        >
      </div>
      <PlanWarnings :view="view" />
      <RevisionCard :view="view" />
      <HandOverDialog
        v-if="handedOver"
        :view="view"
        :transfer="handedOver"
        @close="handedOver = undefined"
      />
      <dl class="headline">
        <div v-for="figure in figures" :key="figure.title" class="card">
          <dt class="muted">{{ figure.title }}</dt>
          <dd class="value" :class="figure.tone">{{ figure.value }}</dd>
          <dd class="note" :class="figure.tone ?? 'muted'">{{ figure.note }}</dd>
          <dd v-if="figure.aside" class="note muted">{{ figure.aside }}</dd>
        </div>
      </dl>
      <DistanceNote :view="view" />
      <GanttCard v-model:selection="selection" :view="view" @hand-over="handOver" />
      <div class="pair">
        <template v-if="viewBelow">
          <MapCard v-model:selection="selection" :view="viewBelow" />
          <VisitsCard v-model:selection="selection" :view="viewBelow" @hand-over="handOver" />
        </template>
      </div>
    </template>
    <CompareCard v-if="plans.list.length && (viewBelow || !view)" />
    <ModesCard v-if="view && viewBelow" />
    <CostCard v-if="view && viewBelow" v-model:selection="selection" :view="viewBelow" />
  </main>
</template>

<style scoped>
main {
  display: flex;
  flex-direction: column;
  gap: 10px;
}
.about {
  margin: -4px 0;
  font-size: 13px;
}
.headline {
  display: grid;
  grid-template-columns: repeat(4, 1fr) 1.7fr;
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
