<script setup lang="ts">
import { Picture, Printer } from '@element-plus/icons-vue'
import type { ECElementEvent } from 'echarts/core'
import { ElAlert, ElButton, ElProgress, ElSelect } from 'element-plus'
import { computed, nextTick, ref, useTemplateRef } from 'vue'
import VChart from 'vue-echarts'
import { useRouter } from 'vue-router'
import { call, host } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { useStudies } from '#renderer/stores/studies.ts'
import ExportButton, { type ExportChoice } from '#renderer/ui/ExportButton.vue'
import { printPage } from '#renderer/ui/files.ts'
import { moment } from '#renderer/ui/format.ts'
import { usePlanning } from '#renderer/ui/use-planning.ts'
import { useWindowEvent } from '#renderer/ui/window-events.ts'
import type { Study } from '#shared/contract/studies.ts'
import { fileNameFor } from '#shared/model/file-name.ts'
import { LIMITS } from '#shared/model/limits.ts'
import { TABLE_FORMATS } from '#shared/export/table.ts'
import { valueOrThrow } from '#shared/model/problems/problem.ts'
import { MEASURED, pointKey, type Measured, type Point } from '#shared/studies/study.ts'
import FiguresTable from './FiguresTable.vue'
import { stressOption } from './stress-option.ts'
import { adviceSentences, stressSentences } from './study-sentences.ts'
import { studyTables } from './study-tables.ts'
import { placeOf, titleOf } from './study-words.ts'
import { heatOption, linesOption, type Datum } from './sweep-options.ts'

const props = defineProps<{ study: Study; subject: string }>()
const router = useRouter()
const studies = useStudies()
const plan = usePlanning()
const chart = useTemplateRef('chart')
const measure = ref<Measured>('cost')
/** A canvas keeps its width on paper, so a picture of it is printed instead. */
const printedPicture = ref('')

const question = computed(() => props.study.question)
const title = computed(() => `${props.subject} · ${titleOf(question.value)}`)
const share = computed(() => studies.progress.get(props.study.id))
const isHeatMap = computed(
  () => question.value.kind === 'sweep' && question.value.axes.length === 2,
)
const canOpen = computed(() => question.value.kind !== 'paper')
const tables = computed(() => studyTables(props.study))
const sentences = computed(() => {
  const {
    study,
    study: { stress, question: asked },
  } = props
  if (asked.kind === 'advice') return adviceSentences(study, asked)
  return asked.kind === 'stress' && stress ? stressSentences(study, asked, stress) : []
})
const option = computed(() => {
  const {
    study,
    study: { stress, points, question: asked },
  } = props
  if (!points.length) return stress ? stressOption(study, stress) : undefined
  return isHeatMap.value || asked.kind === 'advice'
    ? heatOption(study, measure.value)
    : linesOption(study)
})
const exports = computed(() =>
  TABLE_FORMATS.map((format): ExportChoice => ({
    label: t(`exports.${format}`),
    make: () => ({
      title: title.value,
      format,
      tables: tables.value.map(({ name, titles, rows }) => ({
        name,
        rows: [titles, ...rows.map(({ cells }) => cells)],
      })),
    }),
  })),
)

async function open(point: Point | undefined): Promise<void> {
  if (!point?.figures || !canOpen.value) return
  const name = `${props.subject.slice(0, LIMITS.textLength / 2)} · ${placeOf(point, question.value)}`
  const params = await call('studies.open', { id: props.study.id, key: pointKey(point), name })
  await router.push({ name: 'plan', params })
}

function openClicked({ data }: ECElementEvent): Promise<void> {
  return open(props.study.points.find((point) => pointKey(point) === (data as Partial<Datum>).key))
}

const picture = (): string => chart.value?.getDataURL({ pixelRatio: 2 }) ?? ''
useWindowEvent('beforeprint', () => (printedPicture.value = picture()))

async function savePicture(): Promise<void> {
  valueOrThrow(
    await host.saveFile({
      fileName: fileNameFor(title.value, 'png'),
      base64: picture().split(',')[1],
    }),
  )
}

async function print(asPdf: boolean): Promise<void> {
  printedPicture.value = picture()
  await nextTick()
  await document.querySelector<HTMLImageElement>('.printed')?.decode()
  await printPage(title.value, asPdf)
}
</script>

<template>
  <article class="card report">
    <div class="toolbar">
      <h2>
        <span class="print-only">{{ subject }} · </span>{{ titleOf(question) }}
      </h2>
      <span class="muted small">{{ moment(study.createdAt) }}</span>
      <template v-if="share !== undefined">
        <ElProgress
          class="push progress"
          :percentage="Math.round(100 * share)"
          :aria-label="t('planning.running')"
        />
        <ElButton @click="studies.change('stop', study.id)">{{ t('planning.stop') }}</ElButton>
      </template>
      <div v-else-if="option" class="push toolbar no-print">
        <ElButton :icon="Picture" @click="savePicture">{{ t('studies.picture') }}</ElButton>
        <ExportButton :choices="exports" />
        <ElButton v-if="host.savePdf" @click="print(true)">{{ t('print.pdf') }}</ElButton>
        <ElButton :icon="Printer" @click="print(false)">{{ t('steps.print') }}</ElButton>
      </div>
    </div>
    <ElAlert
      v-if="study.isOutdated"
      type="warning"
      show-icon
      :closable="false"
      :title="t('studies.outdated')"
    />
    <ElAlert
      v-if="!study.isFinished && share === undefined"
      type="info"
      show-icon
      :closable="false"
      :title="t('studies.stopped')"
    />
    <p v-if="question.kind === 'paper'" class="muted">
      {{ t(`experimentClaims.${question.experiment}`) }}
    </p>
    <div v-if="sentences.length">
      <p class="answer">{{ sentences[0] }}</p>
      <p v-for="sentence in sentences.slice(1)" :key="sentence">{{ sentence }}</p>
      <ElButton
        v-if="
          question.kind === 'stress' &&
          question.spread &&
          !study.isOutdated &&
          study.basis.solver !== 'sturdy'
        "
        class="no-print"
        type="primary"
        plain
        @click="plan({ sturdySpread: question.spread })"
      >
        {{ t('stress.makeSturdy') }}
      </ElButton>
    </div>
    <div v-if="option && !study.stress && canOpen" class="toolbar no-print">
      <ElSelect
        v-if="isHeatMap"
        v-model="measure"
        class="measure"
        :aria-label="t('studies.figures')"
        :options="MEASURED.map((value) => ({ value, label: t(`measures.${value}`) }))"
      />
      <span class="muted small">{{
        t(question.kind === 'advice' ? 'studies.fleetHint' : 'studies.clickHint')
      }}</span>
    </div>
    <VChart
      v-if="option"
      ref="chart"
      class="chart no-print"
      :class="{ low: sentences.length }"
      role="img"
      :aria-label="title"
      :option="option"
      :update-options="{ notMerge: true }"
      autoresize
      @click="openClicked"
    />
    <img v-if="printedPicture" class="printed print-only" :src="printedPicture" alt="" />
    <FiguresTable
      v-for="table in tables"
      :key="table.name"
      :table="table"
      :can-open="canOpen"
      @open="open"
    />
  </article>
</template>

<style scoped>
.report {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 8px;
}
.progress {
  width: 220px;
}
p {
  margin: 2px 0 4px;
}
.answer {
  font-size: 17px;
  font-weight: 600;
}
.measure {
  width: 240px;
}
.chart {
  height: 500px;
}
.low {
  height: 290px;
}
.printed {
  width: 100%;
}
@media print {
  .report {
    display: block;
    padding: 12mm;
    border: 0;
    box-decoration-break: clone;
    font-size: 10pt;
  }
}
</style>
