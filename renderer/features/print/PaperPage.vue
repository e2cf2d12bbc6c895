<!-- One A4 page, the same in the preview and on paper. Without a head it is a blank back. -->
<script setup lang="ts">
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { useAssumptions } from '#renderer/stores/assumptions.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { moment } from '#renderer/ui/format.ts'
import { sheetStyle } from '#renderer/ui/sheets/sheet-style.ts'
import SheetHeader from '#renderer/ui/sheets/SheetHeader.vue'
import { editionTitle } from '#shared/sheets/phrases.ts'
import type { SheetHead } from '#shared/sheets/sheet.ts'

const { page = 1, pages = 1 } = defineProps<{
  head?: SheetHead
  page?: number
  pages?: number
  showsCost?: boolean
}>()
const scenario = useScenario()
const plans = usePlans()
const assumed = useAssumptions()
const style = computed(() => sheetStyle(plans.shown?.scenario.startsAt))
const edition = computed(() => {
  const revision = plans.shown?.plan.revision
  return revision && editionTitle(revision, style.value)
})
</script>

<template>
  <article class="paper">
    <template v-if="head">
      <SheetHeader :head="head" :edition="edition" :sheet-style="style" />
      <div class="body"><slot /></div>
      <footer>
        <span class="name">{{ scenario.draft?.name }}</span>
        <span v-if="plans.chosen">{{
          t('sheet.madeAt', { when: moment(plans.chosen.createdAt) })
        }}</span>
        <strong v-if="style.isAssumed || (showsCost && assumed.areCostsAssumed)">{{
          style.words.assumed
        }}</strong>
        <strong v-if="!plans.chosen?.isCurrent">{{ t('sheet.outdated') }}</strong>
        <strong>{{ t('sheet.page', { page, pages }) }}</strong>
      </footer>
    </template>
  </article>
</template>

<style scoped>
.paper {
  display: flex;
  flex-direction: column;
  width: 210mm;
  /* A hair under A4, so that rounding never spills onto a blank page. */
  height: 296.5mm;
  margin: 0 auto 16px;
  padding: 10mm 12mm 9mm;
  background: white;
  box-shadow: 0 1px 5px #0003;
  color: black;
  /* The smallest type on a driver's sheet, which is read in a cab. */
  font-size: 11pt;
  line-height: 1.2;
  break-inside: avoid;
  print-color-adjust: exact;
}
.body {
  flex: 1;
  min-height: 0;
  overflow: hidden;
}
footer {
  display: flex;
  gap: 5mm;
  padding-top: 1.5mm;
  white-space: nowrap;
}
.name {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
}
@media print {
  .paper {
    margin: 0;
    box-shadow: none;
  }
  .paper + .paper {
    break-before: page;
  }
}
</style>
