<script setup lang="ts">
import { Download, Printer } from '@element-plus/icons-vue'
import { ElButton, ElRadioButton, ElRadioGroup, ElSelect } from 'element-plus'
import { computed, ref, watch } from 'vue'
import { host } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { useSeason } from '#renderer/stores/season.ts'
import { printPage, saveTables } from '#renderer/ui/files.ts'
import { byDay, byMachine, byOwner, sheetsOf, type Cell } from './statements.ts'
import WholeDates from './WholeDates.vue'

const MAKERS = { owners: byOwner, machines: byMachine, days: byDay }
const [OVERVIEW, EACH] = [-2, -1]
/** A Chinese heading wraps here, and not within its unit. */
const BEFORE_UNIT = /(?=（)/

const store = useSeason()
const subject = ref<keyof typeof MAKERS>('owners')
const choice = ref(OVERVIEW)
watch(subject, () => (choice.value = OVERVIEW))
const statements = computed(() => MAKERS[subject.value](store.weighed))
const choices = computed(() => [
  { value: OVERVIEW, label: t('results.overview') },
  { value: EACH, label: t('results.pageEach') },
  ...statements.value.each.map(({ name }, value) => ({ value, label: name })),
])
const shown = computed(() => {
  const { overview, each } = statements.value
  return choice.value === OVERVIEW
    ? [overview]
    : each.filter((_, index) => [EACH, index].includes(choice.value))
})
const title = computed(() => t('results.fileName', { name: store.season.name }))
const textOf = (cell: Cell): string => (typeof cell === 'string' ? cell : cell.text)
const isNumeric = (rows: Cell[][], column: number): boolean =>
  column > 2 || rows.some((row) => typeof row[column] !== 'string')

function save(): Promise<void> {
  const tables = Object.values(MAKERS).flatMap((make) => sheetsOf(make(store.weighed)))
  return saveTables({ title: title.value, format: 'xlsx', tables })
}
</script>

<template>
  <div class="toolbar no-print">
    <ElRadioGroup v-model="subject" :aria-label="t('seasonTabs.results')">
      <ElRadioButton v-for="(_, name) in MAKERS" :key="name" :value="name">{{
        t(`results.${name}`)
      }}</ElRadioButton>
    </ElRadioGroup>
    <ElSelect
      v-if="statements.each.length"
      v-model="choice"
      style="width: 220px"
      filterable
      :options="choices"
      :aria-label="t('results.which')"
    />
    <template v-if="statements.overview.rows.length">
      <ElButton class="push" :icon="Download" @click="save">{{ t('exports.xlsx') }}</ElButton>
      <ElButton v-if="host.savePdf" @click="printPage(title, true)">{{ t('print.pdf') }}</ElButton>
      <ElButton style="margin-left: 0" :icon="Printer" @click="printPage(title, false)">{{
        t('steps.print')
      }}</ElButton>
    </template>
  </div>
  <p v-if="!statements.overview.rows.length" class="muted">{{ t('results.empty') }}</p>
  <div v-else class="statements" tabindex="0" role="region" :aria-label="title">
    <article v-for="({ name, titles, rows, total }, index) in shown" :key="index">
      <h2>{{ name }}</h2>
      <p class="muted">
        <WholeDates :text="`${title} · ${store.season.firstDate} – ${store.season.lastDate}`" />
      </p>
      <table class="figures">
        <thead>
          <tr>
            <th
              v-for="(text, column) in titles"
              :key="column"
              :class="{ right: isNumeric(rows, column) }"
            >
              <span v-for="part in text.split(BEFORE_UNIT)" :key="part" class="part">{{
                part
              }}</span>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, line) in [...rows, total]" :key="line" :class="{ total: row === total }">
            <td
              v-for="(cell, column) in row"
              :key="column"
              :class="{ number: isNumeric(rows, column) }"
            >
              <WholeDates :text="textOf(cell)" />
            </td>
          </tr>
        </tbody>
      </table>
      <p class="muted small">{{ t(`results.${subject}Note`) }}</p>
      <p v-if="choice !== OVERVIEW" class="print-only signatures">{{ t('results.signatures') }}</p>
    </article>
  </div>
</template>

<style scoped>
.statements {
  overflow: auto;
}
article {
  max-width: 1000px;
  margin: 4px 0 24px;
}
p {
  margin: 4px 0;
}
/* Chinese would break between any two characters. */
.figures :is(th, td) {
  word-break: keep-all;
  overflow-wrap: break-word;
}
.part {
  display: inline-block;
}
.figures .right {
  text-align: right;
}
.total {
  font-weight: 700;
}
@media print {
  .statements {
    overflow: visible;
    outline: none;
  }
  article {
    margin: 0;
    padding: 14mm;
    box-decoration-break: clone;
    font-size: 10pt;
    --muted: black;
    --line: #777;
  }
  article + article {
    break-before: page;
  }
  tr {
    break-inside: avoid;
  }
  .signatures {
    margin-top: 16mm;
    white-space: pre;
  }
}
</style>
