<script setup lang="ts">
import { Document, Printer } from '@element-plus/icons-vue'
import { ElButton, ElCheckbox } from 'element-plus'
import { computed, useTemplateRef, watch } from 'vue'
import { host } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import CentreFields from '#renderer/ui/CentreFields.vue'
import type { PlanView } from '#renderer/ui/plan-view.ts'
import PhoneButton from '#renderer/ui/sheets/PhoneButton.vue'
import { usePlanSaving } from '#renderer/ui/use-plan-saving.ts'
import CallsButton from './CallsButton.vue'
import { driverGuide, type GuideStrip } from './driver-guide.ts'
import MachinePicker from './MachinePicker.vue'
import OverviewPage from './OverviewPage.vue'
import PaperPage from './PaperPage.vue'
import SheetPages from './SheetPages.vue'
import { useLand } from './use-land.ts'
import { usePrintJob } from './use-print-job.ts'
import { usePrintSet } from './use-print-set.ts'

const props = defineProps<{ view: PlanView }>()
const settings = useSettings()
const saving = usePlanSaving()
const set = usePrintSet(() => props.view)

const land = useLand(
  () => props.view.scenario,
  () => set.items.flatMap(({ day }) => day ?? []),
)
const guides = computed(() => {
  const known = settings.omitsSheetMaps ? undefined : land.value
  return set.items.map(
    ({ day }) =>
      day &&
      known &&
      ((roomMm: number): GuideStrip[] => driverGuide(day, known, set.style, roomMm)),
  )
})

/** The overview's saving and the ways on the maps take a second or two to work out. */
async function whenComplete(): Promise<void> {
  if (set.picked.overview && !set.isLarge) await saving.settled()
  if (!land.value) await new Promise((resolve) => watch(land, resolve, { once: true }))
}

const { isWaiting, print, savePdf } = usePrintJob(() => props.view, set, whenComplete)

const printButton = useTemplateRef('printButton')
defineExpose({ focus: (): void => printButton.value?.ref?.focus() })
</script>

<template>
  <div class="desk">
    <aside class="card no-print">
      <div class="actions">
        <ElButton
          ref="printButton"
          type="primary"
          :icon="Printer"
          :loading="isWaiting"
          :disabled="!set.pageCount"
          @click="print"
        >
          {{ t('print.print', { count: set.pageCount }) }}
        </ElButton>
        <ElButton :icon="Document" :disabled="!set.pageCount" @click="savePdf">{{
          t('print.pdf')
        }}</ElButton>
        <PhoneButton :days="set.offered" :sheet-style="set.style" />
        <CallsButton :calls="set.calls" :sheet-style="set.style" />
      </div>
      <p v-if="!host.savePdf" class="muted">{{ t('print.pdfInBrowser') }}</p>
      <p v-if="!settings.dispatcherPhone" class="missing">{{ t('centre.missing') }}</p>
      <CentreFields />
      <p v-if="set.isLarge">{{ t('print.large') }}</p>
      <p v-if="!set.offersAll">
        {{ t(set.offered.length ? 'print.onlyChanged' : 'replan.nothingChanged') }}
        <ElButton link type="primary" @click="set.offersAll = true">{{
          t('print.showAll')
        }}</ElButton>
      </p>
      <div class="choices">
        <ElCheckbox v-model="set.picked.overview"
          ><strong>{{ t('print.overview') }}</strong></ElCheckbox
        >
        <MachinePicker
          v-model="set.picked.trucks"
          :title="t('print.trucks')"
          :machines="set.machinesOf('trucks')"
        />
        <MachinePicker
          v-model="set.picked.harvesters"
          :title="t('print.harvesters')"
          :machines="set.machinesOf('harvesters')"
        />
        <ElCheckbox v-if="set.calls.length" v-model="set.picked.calls"
          ><strong>{{ t('print.calls') }}</strong></ElCheckbox
        >
      </div>
      <ElCheckbox
        :model-value="!settings.omitsSheetMaps"
        @change="(isOn) => settings.update({ omitsSheetMaps: !isOn })"
        >{{ t('map.onSheets') }}</ElCheckbox
      >
      <ElCheckbox
        :model-value="settings.printsBothSides"
        @change="(isOn) => settings.update({ printsBothSides: Boolean(isOn) })"
        >{{ t('print.bothSides') }}</ElCheckbox
      >
      <p v-if="settings.printsBothSides" class="muted">
        {{ t('print.papers', { count: Math.ceil(set.pageCount / 2) }) }}
      </p>
    </aside>
    <div class="preview" tabindex="0" role="region" :aria-label="t('print.preview')">
      <template v-for="({ key, sheet }, index) in set.items" :key="key">
        <SheetPages
          v-if="sheet"
          :sheet="sheet"
          :guide="guides[index]"
          @measured="(pages) => set.pagesOf.set(key, pages)"
        />
        <OverviewPage
          v-else
          :view="view"
          :saving="saving.isKnown.value ? saving.figure.value : undefined"
        />
        <PaperPage v-if="set.hasBlankBack[index]" />
      </template>
      <p v-if="!set.items.length" class="nothing muted no-print">{{ t('print.nothing') }}</p>
    </div>
  </div>
</template>

<style scoped>
.desk {
  display: flex;
  flex: 1;
  gap: 12px;
  min-height: 0;
}
aside {
  display: flex;
  flex: none;
  flex-direction: column;
  gap: 6px;
  width: 420px;
}
.actions {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 6px;
}
.actions > :deep(.el-button) {
  height: 36px;
  margin: 0;
}
aside > .el-checkbox,
aside p {
  flex: none;
  margin: 0;
}
aside p {
  font-size: 13px;
}
.missing {
  color: var(--el-color-warning);
}
.choices {
  flex: 1;
  overflow: auto;
  border-block: 1px solid var(--line);
}
.choices :deep(.el-checkbox),
aside > .el-checkbox {
  height: 24px;
}
.preview {
  flex: 1;
  padding: 16px;
  overflow: auto;
  border-radius: 8px;
  background: #dfe3de;
}
.nothing {
  text-align: center;
}
@media print {
  .desk,
  .preview {
    display: block;
    padding: 0;
    overflow: visible;
    outline: none;
    background: none;
  }
}
</style>
