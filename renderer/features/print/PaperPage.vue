<!-- One A4 page, the same in the preview and on paper. -->
<script setup lang="ts">
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { calendarDate, moment } from '#renderer/ui/format.ts'
import { revisionMark } from './sheet.ts'

defineProps<{
  kind: string
  title: string
  summary: string
  date?: string
  page: number
  pages: number
}>()
const scenario = useScenario()
const plans = usePlans()
const revision = computed(() => plans.shown && revisionMark(plans.shown))
</script>

<template>
  <article class="paper">
    <header>
      <div class="heading">
        <h2>{{ title }}</h2>
        <div class="about">
          <div>
            <strong v-if="revision" class="revision">{{ revision }}</strong> {{ kind }}
          </div>
          <strong>{{ date ? calendarDate(date) : t('sheet.blankDate') }}</strong>
        </div>
      </div>
      <p>{{ summary }}</p>
    </header>
    <div class="body"><slot /></div>
    <footer>
      <span class="name">{{ scenario.draft?.name }}</span>
      <span v-if="plans.chosen">{{
        t('sheet.madeAt', { when: moment(plans.chosen.createdAt) })
      }}</span>
      <strong v-if="!plans.chosen?.isCurrent">{{ t('sheet.outdated') }}</strong>
      <strong>{{ t('sheet.page', { page, pages }) }}</strong>
    </footer>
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
  padding: 12mm 12mm 10mm;
  background: white;
  box-shadow: 0 1px 5px #0003;
  color: black;
  font-size: 11.5pt;
  line-height: 1.25;
  break-inside: avoid;
  print-color-adjust: exact;
}
.heading {
  display: flex;
  align-items: flex-end;
  justify-content: space-between;
  gap: 6mm;
}
h2 {
  max-height: 2.5em;
  overflow: hidden;
  font-size: 22pt;
  overflow-wrap: anywhere;
}
.about {
  flex: none;
  text-align: right;
}
.revision {
  padding: 0 1.5mm;
  border: 2px solid black;
}
.about strong {
  font-size: 13pt;
}
p {
  margin: 2mm 0 3mm;
  font-size: 10.5pt;
}
.body {
  flex: 1;
  min-height: 0;
  overflow: hidden;
}
footer {
  display: flex;
  gap: 6mm;
  padding-top: 2mm;
  font-size: 9pt;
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
