<script setup lang="ts">
import { Printer } from '@element-plus/icons-vue'
import { ElButton, ElCheckbox } from 'element-plus'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useSeason } from '#renderer/stores/season.ts'
import { calendarDate, mass, shortDate } from '#renderer/ui/format.ts'
import { confirm } from '#renderer/ui/notify.ts'
import { showDates } from '#shared/season/dates.ts'
import { wholeFieldCounts } from '#shared/season/results.ts'
import { hasEnded } from '#shared/season/season.ts'
import type { DayView } from './day-view.ts'
import DayField from './DayField.vue'
import { setDone } from './field-edits.ts'
import { weightDoubt } from './season-columns.ts'

const props = defineProps<{ day: DayView; days: DayView[] }>()
const router = useRouter()
const store = useSeason()
const hasScenario = computed(() => store.stored.days.some(({ date }) => date === props.day.date))
const canOpen = computed(
  () =>
    store.share === undefined &&
    (hasScenario.value || (props.day.isOpen && props.day.fields.length > 0 && !store.isLocked)),
)
const canRecord = computed(() => !store.stored.copyOf && !store.isLocked && !props.day.hasEnded)
const counts = computed(() => wholeFieldCounts(props.day.fields))

async function open(name: 'plan' | 'print'): Promise<void> {
  const id = await store.openDay(props.day.date)
  if (id) await router.push({ name, params: { id }, query: name === 'print' ? { now: 1 } : {} })
}

async function setRain(isRain: unknown): Promise<void> {
  const { date } = props.day
  store.edit((season) => {
    season.rainDates = [
      ...season.rainDates.filter((each) => each !== date),
      ...(isRain ? [date] : []),
    ]
  })
  await router.replace({ query: { date } })
}

function tickAll(): void {
  store.edit(({ fields }) =>
    fields
      .filter(({ date, plannedHa }) => date === props.day.date && plannedHa !== 0)
      .forEach((field) => setDone(field, true)),
  )
}

async function endDay(): Promise<void> {
  const { season } = store
  const ending = season.fields.filter(
    ({ date }) => date && date <= props.day.date && !hasEnded(season, date),
  )
  const count = ending.filter(
    ({ done, areaHa }) => !done || (done.areaHa ?? areaHa) < areaHa,
  ).length
  const title = t('calendar.endUpTo', { date: shortDate(props.day.date) })
  const earlier = [
    ...new Set(ending.flatMap(({ date = '' }) => (date < props.day.date ? date : []))),
  ]
  const doubts = [
    earlier.length ? t('calendar.endsEarlier', { dates: showDates(earlier) }) : '',
    count ? t('calendar.endQuestion', { count }) : '',
    ...ending.filter(weightDoubt).map(({ name }) => t('calendar.oddWeight', { name })),
  ].filter(Boolean)
  if (doubts.length && !(await confirm(title, doubts.join(' '), t('calendar.end')))) return
  await store.endDay(props.day.date)
  await router.replace({ query: {} })
}
</script>

<template>
  <section class="panel" :aria-label="calendarDate(day.date)">
    <div class="toolbar">
      <h2>{{ calendarDate(day.date) }}</h2>
      <ElCheckbox
        class="push"
        :model-value="day.isRain"
        :disabled="store.isLocked || day.hasEnded"
        @change="setRain"
        >{{ t('calendar.rainDay') }}</ElCheckbox
      >
    </div>
    <div>
      <template v-if="day.fields.length"
        >{{ day.count }} · {{ day.area }} · {{ mass(day.tonnes) }} ·
      </template>
      <span :class="day.isBad ? 'bad' : 'muted'">{{ day.status }}</span>
    </div>
    <div v-if="day.hasCalendarMoves" class="bad" role="status">{{ t('changes.pending') }}</div>
    <div class="toolbar tight">
      <ElButton type="primary" :icon="Printer" :disabled="!canOpen" @click="open('print')">{{
        t('calendar.print')
      }}</ElButton>
      <ElButton :disabled="!canOpen" @click="open('plan')">{{ t('calendar.open') }}</ElButton>
      <ElButton
        v-if="!day.hasEnded && !store.stored.isClosed"
        :disabled="store.isLocked"
        :title="t('calendar.replanHint')"
        @click="store.plan(day.date)"
        >{{ t('calendar.replan') }}</ElButton
      >
    </div>
    <ul v-if="day.fields.length" tabindex="0" :aria-label="t('keys.fields')">
      <DayField
        v-for="field in day.fields"
        :key="field.id"
        :field="field"
        :days="days"
        :has-ended="day.hasEnded"
      />
    </ul>
    <p v-else class="muted">{{ t(day.isOpen ? 'calendar.emptyHint' : 'calendar.empty') }}</p>
    <div v-if="canRecord" class="toolbar tight">
      <span v-if="counts.fieldCount" class="muted">{{
        t('calendar.doneOf', { done: counts.doneCount, all: counts.fieldCount })
      }}</span>
      <ElButton class="push" :disabled="counts.doneCount === counts.fieldCount" @click="tickAll">{{
        t('calendar.tickAll')
      }}</ElButton>
      <ElButton style="margin-left: 0" @click="endDay">{{ t('calendar.end') }}</ElButton>
    </div>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  gap: 6px;
  width: 430px;
  padding-left: 12px;
  border-left: 1px solid var(--line);
}
.tight {
  gap: 8px;
}
ul,
p {
  flex: 1;
  margin: 0;
  padding: 0;
  overflow: auto;
  border-top: 1px solid var(--line);
  list-style: none;
}
p {
  padding-top: 24px;
  text-align: center;
}
</style>
