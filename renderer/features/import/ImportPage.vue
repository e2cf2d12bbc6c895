<script setup lang="ts">
import { ElAlert, ElButton, ElCheckbox, ElOption, ElSelect } from 'element-plus'
import { computed, onUnmounted, ref, watch, watchEffect } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import FileButton from '#renderer/ui/FileButton.vue'
import { inWords } from '#renderer/ui/format.ts'
import TextField from '#renderer/ui/TextField.vue'
import {
  IMPORT_EXTENSIONS,
  incomingFiles,
  isPreviewingTickets,
  useImporting,
} from '#renderer/ui/use-importing.ts'
import type { Corrections } from '#shared/import/layout.ts'
import { entriesOf } from '#shared/import/read-source.ts'
import { ENCODINGS, IMPORT_LIMITS } from '#shared/import/source.ts'
import { sheetTitle } from './preview-grid.ts'
import ReportSeason from './ReportSeason.vue'
import SheetPreview from './SheetPreview.vue'
import SheetSettings from './SheetSettings.vue'
import { useMerge } from './use-merge.ts'
import { useSource } from './use-source.ts'

const startImport = useImporting()
const { isBusy, refusal, options, sheets, corrections, readings } = useSource()
const shown = ref(0)
watch(
  isBusy,
  () =>
    (shown.value = Math.max(
      0,
      readings.value.findIndex(({ isUsed }) => isUsed),
    )),
)

const fileName = computed(() => incomingFiles.value.map(({ name }) => name).join(', '))
const entries = computed(() => entriesOf(readings.value))
const { outcomes, report, counts, isReady, isSaving, save, cancel } = useMerge(entries, fileName)
const { ticketCount, seasons, seasonId } = report
watchEffect(() => (isPreviewingTickets.value = ticketCount.value > 0))
onUnmounted(() => (isPreviewingTickets.value = false))
const unanswered = computed(() =>
  readings.value.find(({ isUsed, questions }) => isUsed && questions.length),
)
const asksForCrs = computed(
  () =>
    options.value.crs ??
    (refusal.value?.code.startsWith('crs') ||
      sheets.value[shown.value]?.remarks?.some(({ code }) => code === 'gridUnknown') ||
      sheets.value[shown.value]?.shapes),
)
const mayHaveEncoding = computed(() => /\.(csv|tsv|txt|zip|dbf)\b/i.test(fileName.value))

function correct(index: number, changes: Corrections): void {
  corrections.value = sheets.value.map((_, at) => ({
    ...corrections.value[at],
    ...(at === index && changes),
  }))
}
</script>

<template>
  <main class="fill">
    <div class="toolbar">
      <h2>{{ fileName || t('importing.button') }}</h2>
      <FileButton :accept="IMPORT_EXTENSIONS" multiple @pick="startImport">{{
        t(fileName ? 'importing.another' : 'importing.choose')
      }}</FileButton>
      <span class="push" :class="{ bad: unanswered }" role="status">
        {{
          unanswered
            ? t('importing.answerFirst', { sheet: sheetTitle(unanswered) })
            : isReady
              ? t('importing.counts', counts)
              : ''
        }}
      </span>
      <ElButton @click="cancel">{{ t('common.cancel') }}</ElButton>
      <ElButton
        type="primary"
        :loading="isSaving"
        :disabled="!isReady || Boolean(unanswered)"
        @click="save"
        >{{ t('importing.confirm') }}</ElButton
      >
    </div>
    <ReportSeason
      v-if="ticketCount && seasons"
      v-model="seasonId"
      :seasons="seasons"
      :outside="report.counts.value.outside"
      :unplaced="report.counts.value.unplaced"
    />
    <div class="halves">
      <aside
        v-if="fileName && !isBusy && (sheets.length || asksForCrs || mayHaveEncoding)"
        class="card"
      >
        <template v-if="readings.length > 1">
          <h3>{{ t('importing.sheets') }}</h3>
          <div
            v-for="(reading, index) in readings"
            :key="index"
            class="sheet"
            :class="{ shown: index === shown }"
          >
            <ElCheckbox
              :model-value="reading.isUsed"
              size="small"
              :aria-label="sheetTitle(reading)"
              @change="correct(index, { isUsed: Boolean($event) })"
            />
            <button class="bare-button" @click="shown = index">{{ sheetTitle(reading) }}</button>
          </div>
        </template>
        <SheetSettings
          v-if="sheets[shown]"
          :sheet="sheets[shown]"
          :reading="readings[shown]"
          :corrections="corrections[shown] ?? {}"
          @correct="correct(shown, $event)"
        />
        <label v-if="mayHaveEncoding" class="option">
          {{ t('importing.encoding') }}
          <ElSelect
            :model-value="options.encoding"
            size="small"
            clearable
            :placeholder="t('importing.automatic')"
            @change="options = { ...options, encoding: $event }"
          >
            <ElOption v-for="name in ENCODINGS" :key="name" :value="name" />
          </ElSelect>
        </label>
        <TextField
          v-if="asksForCrs"
          class="option"
          :label="t('importing.crs')"
          :text="options.crs ?? ''"
          :width="150"
          :placeholder="refusal ? 'EPSG:4549' : t('importing.automatic')"
          @commit="options = { ...options, crs: $event || undefined }"
        />
      </aside>
      <section class="card tabbed preview">
        <p v-if="isBusy" role="status">{{ t('importing.reading') }}</p>
        <SheetPreview
          v-else-if="sheets[shown]"
          :key="shown"
          :sheet="sheets[shown]"
          :reading="readings[shown]"
          :corrections="corrections[shown] ?? {}"
          :outcomes="outcomes"
          :ticket-verdict="report.verdictOf"
          @correct="correct(shown, $event)"
          @replace="sheets = sheets.with(shown, $event)"
        />
        <template v-else>
          <ElAlert
            v-if="refusal"
            type="error"
            show-icon
            :closable="false"
            :title="inWords(refusal)"
          />
          <p>{{ t('importing.how') }}</p>
          <p class="muted">{{ t('importing.formats', IMPORT_LIMITS) }}</p>
        </template>
      </section>
    </div>
  </main>
</template>

<style scoped>
h2 {
  max-width: 40%;
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.halves {
  display: flex;
  flex: 1;
  gap: 10px;
  min-height: 0;
}
aside {
  flex: none;
  width: 320px;
  overflow: auto;
}
h3 {
  margin: 0 0 4px;
  font-size: 14px;
}
.sheet {
  display: flex;
  gap: 8px;
  padding: 0 6px;
}
.sheet button {
  flex: 1;
}
.shown {
  background: var(--el-color-primary-light-9);
  font-weight: 600;
}
.sheet + .settings {
  margin-top: 10px;
}
.option {
  display: grid;
  grid-template-columns: 1fr 150px;
  align-items: center;
  margin-top: 12px;
  font-size: 13px;
}
.preview {
  min-width: 0;
  padding-top: 10px;
}
p {
  margin: 4px 0;
}
</style>
