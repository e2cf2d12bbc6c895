<!-- Prints one trip in one press, from whichever page. While it prints, the slip is all there is. -->
<script setup lang="ts">
import { Printer } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { computed, nextTick, ref } from 'vue'
import { host } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { valueOrThrow } from '#shared/model/problems/problem.ts'
import type { SheetStyle } from '#shared/sheets/style.ts'
import type { Trip } from '#shared/sheets/trips.ts'
import { tripSlip } from '#shared/sheets/truck-sheet.ts'
import SheetHeader from './SheetHeader.vue'
import SheetTable from './SheetTable.vue'

const props = defineProps<{ trip: Trip; sheetStyle: SheetStyle }>()
const isPrinting = ref(false)
const slip = computed(() => tripSlip(props.trip, props.sheetStyle))

async function print(): Promise<void> {
  isPrinting.value = true
  await nextTick()
  valueOrThrow(await host.print().finally(() => (isPrinting.value = false)))
}
</script>

<template>
  <ElButton :icon="Printer" @click="print">{{ t('phone.slip') }}</ElButton>
  <Teleport v-if="isPrinting" to="body">
    <article id="slip">
      <SheetHeader :head="slip" :sheet-style="sheetStyle" />
      <SheetTable :sheet="slip" />
      <p v-for="line in slip.advice" :key="line">{{ line }}</p>
      <p v-if="sheetStyle.isAssumed">{{ sheetStyle.words.assumed }}</p>
    </article>
  </Teleport>
</template>

<style>
#slip {
  display: none;
  width: 210mm;
  padding: 10mm 12mm;
  color: black;
  font-size: 11pt;
  line-height: 1.2;
  print-color-adjust: exact;
}
@media print {
  body:has(> #slip) > #app {
    display: none !important;
  }
  html body > #slip {
    display: block !important;
  }
}
</style>
