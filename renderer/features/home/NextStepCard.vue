<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useSeason } from '#renderer/stores/season.ts'
import FileButton from '#renderer/ui/FileButton.vue'
import { calendarDate, shortDate } from '#renderer/ui/format.ts'
import { IMPORT_EXTENSIONS, useImporting } from '#renderer/ui/use-importing.ts'
import { usePlanning } from '#renderer/ui/use-planning.ts'
import { dayText } from './day-text.ts'
import { preparing, type NextStep, type WorkDay } from './next-step.ts'

const props = defineProps<{ step: NextStep; today: string; hasFields: boolean }>()
const router = useRouter()
const season = useSeason()
const plan = usePlanning()
const startImport = useImporting()
const isBusy = ref(false)

const subject = computed(() => {
  const { step } = props
  if ('day' in step) return `${step.day.name} · ${dayText(step.day)}`
  if ('season' in step) return step.season.name
  return step.kind === 'desk' ? step.name : ''
})
const date = computed(() => ('day' in props.step ? shortDate(props.step.day.date) : ''))
const percent = computed(() =>
  'day' in props.step ? Math.round(100 * (props.step.day.load ?? 0)) : 0,
)

async function replanFrom({ seasonId, date }: WorkDay): Promise<void> {
  if (!seasonId) return
  await season.open(seasonId)
  await router.push({ name: 'season', params: { seasonId, tab: 'calendar' }, query: { date } })
  await season.plan(date, seasonId)
}

/** A season plans its day on the way, if it must. */
async function openDay(day: WorkDay, name: 'plan' | 'print' | 'desk'): Promise<void> {
  if (day.seasonId) await season.open(day.seasonId)
  const id = day.seasonId ? await season.openDay(day.date) : day.scenarioId
  if (!id) return
  await router.push({ name, params: { id }, query: name === 'print' ? { now: 1 } : {} })
  if (!day.seasonId && day.finishMin === undefined) await plan()
}

function go(step: NextStep): Promise<unknown> {
  if (step.kind === 'desk') return router.push({ name: 'desk', params: { id: step.scenarioId } })
  if ('season' in step) {
    const tab = step.kind === 'settle' ? 'accounts' : 'calendar'
    return router.push({ name: 'season', params: { seasonId: step.season.id, tab } })
  }
  if (!('day' in step)) return router.push({ name: 'newDay' })
  const { kind, day } = step
  if (kind === 'overfull') return replanFrom(day)
  if (kind === 'end') {
    const params = { seasonId: day.seasonId }
    return router.push({ name: 'season', params, query: { date: day.date } })
  }
  return openDay(day, kind === 'run' ? 'desk' : kind === 'print' ? 'print' : 'plan')
}

async function take(step: NextStep): Promise<void> {
  isBusy.value = true
  await go(step).finally(() => (isBusy.value = false))
}
</script>

<template>
  <section class="card next">
    <p class="muted">{{ calendarDate(today) }}</p>
    <h2>{{ t(`home.steps.${step.kind}.title`, { date }) }}</h2>
    <p v-if="subject" class="subject">{{ subject }}</p>
    <p class="muted">{{ t(`home.steps.${step.kind}.hint`, { percent }) }}</p>
    <div v-if="step.kind === 'import'" class="toolbar">
      <FileButton
        type="primary"
        size="large"
        :accept="IMPORT_EXTENSIONS"
        multiple
        @pick="startImport"
        >{{ t('importing.button') }}</FileButton
      >
      <ElButton size="large" @click="router.push({ name: 'records' })">{{
        t('home.typeFields')
      }}</ElButton>
    </div>
    <div v-else class="toolbar">
      <ElButton type="primary" size="large" :loading="isBusy" @click="take(step)">{{
        step.kind === 'makeDay' ? t('newDay.title') : t(`home.steps.${step.kind}.action`)
      }}</ElButton>
      <ElButton
        v-if="step.kind === 'run'"
        size="large"
        :disabled="isBusy"
        @click="take({ kind: 'print', day: step.day })"
        >{{ t('print.sheets') }}</ElButton
      >
      <ElButton
        v-if="step.kind === 'overfull'"
        size="large"
        :disabled="isBusy"
        @click="take(preparing(step.day))"
        >{{
          t(step.day.finishMin === undefined ? 'home.planAnyway' : 'home.printAnyway')
        }}</ElButton
      >
      <!-- Whoever has only tried an example still needs the way to his own fields. -->
      <FileButton
        v-if="!hasFields"
        size="large"
        :accept="IMPORT_EXTENSIONS"
        multiple
        @pick="startImport"
        >{{ t('importing.button') }}</FileButton
      >
    </div>
  </section>
</template>

<style scoped>
.next {
  display: grid;
  justify-items: center;
  gap: 8px;
  padding: 32px 16px 36px;
  text-align: center;
}
h2 {
  font-size: 26px;
}
p {
  max-width: 760px;
  margin: 0;
  overflow-wrap: anywhere;
}
.subject {
  font-size: 16px;
}
.toolbar {
  margin-top: 10px;
}
</style>
