<!-- What an ended day leaves: planned against actual, the calls, and what was learnt. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import { host } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { area, calendarDate, duration, km, mass, money } from '#renderer/ui/format.ts'
import type { DeskDay } from '#shared/contract/desk.ts'
import type { DayFigures } from '#shared/desk/screen/summary.ts'
import { valueOrThrow } from '#shared/model/problems/problem.ts'
import DayChart from './DayChart.vue'
import LearntCard from './LearntCard.vue'
import { useDesk } from './use-desk.ts'

const props = defineProps<{ ending: NonNullable<DeskDay['ending']> }>()
const router = useRouter()
const desk = useDesk()
const { view } = desk
const summary = computed(() => props.ending.summary)
/** The name of a season's day has the date already. */
const heading = computed(() => {
  const [{ name = '' }, { date }] = [view.value.scenario, view.value.clock]
  return date && !name.includes(date) ? `${name} · ${calendarDate(date)}` : name
})

const FIGURES: [keyof DayFigures, (value: number) => string][] = [
  ['finishMin', (min): string => view.value.time(min)],
  ['areaHa', area],
  ['tonnes', mass],
  ['loads', String],
  ['waitH', (hours): string => duration(Math.round(60 * hours))],
  ['truckKm', km],
  ['harvesterKm', km],
  ['cost', money],
]

const print = async (): Promise<void> => void valueOrThrow(await host.print())
</script>

<template>
  <div class="summary">
    <div class="toolbar">
      <h2>{{ t('deskSummary.title') }}</h2>
      <span>{{ heading }}</span>
      <span v-if="ending.season" class="muted no-print">{{
        t(`deskSummary.${ending.season}`)
      }}</span>
      <ElButton class="push no-print" @click="print">{{ t('deskSummary.print') }}</ElButton>
      <ElButton
        v-if="ending.canReopen"
        class="no-print"
        @click="desk.change((source) => source.reopen())"
        >{{ t('deskSummary.reopen') }}</ElButton
      >
      <ElButton class="no-print" type="primary" @click="router.push({ name: 'home' })">{{
        t('deskSummary.next')
      }}</ElButton>
    </div>
    <div class="pair">
      <section class="card">
        <table class="figures">
          <thead>
            <tr>
              <td />
              <th class="number">{{ t('deskSummary.planned') }}</th>
              <th class="number">{{ t('deskSummary.actual') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="[key, show] in FIGURES" :key="key">
              <th scope="row">{{ t(`deskSummary.${key}`) }}</th>
              <td class="number">{{ show(summary.planned[key]) }}</td>
              <td class="number">
                <strong>{{
                  key === 'finishMin' && !summary.actual.loads ? '–' : show(summary.actual[key])
                }}</strong>
              </td>
            </tr>
          </tbody>
        </table>
        <p>
          {{
            t('deskSummary.weighed', {
              count: summary.weighed.loads,
              mass: mass(summary.weighed.tonnes),
            })
          }}
          {{ t('deskSummary.calls', summary.calls) }}
        </p>
        <p class="muted small">{{ t('deskSummary.estimated') }}</p>
      </section>
      <LearntCard :learnt="summary.learnt" />
    </div>
    <DayChart class="no-print" />
  </div>
</template>

<style scoped>
.summary {
  display: flex;
  flex: 1;
  flex-direction: column;
  gap: 8px;
}
.pair {
  display: grid;
  grid-template: 350px / 1fr 1fr;
  gap: 8px;
}
.figures :is(th, td) {
  padding-block: 3px;
}
tbody th {
  font-weight: 400;
}
p {
  margin: 6px 0 0;
}
@media print {
  .summary {
    display: block;
    padding: 12mm;
  }
  .pair {
    display: block;
  }
  .pair > * {
    margin-top: 4mm;
    border: 0;
  }
}
</style>
