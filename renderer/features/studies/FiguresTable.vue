<!-- One table of a study. A row that has a plan can be opened. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import type { Point } from '#shared/studies/study.ts'
import { cellTexts, type StudyTable } from './study-tables.ts'

const props = defineProps<{ table: StudyTable; canOpen: boolean }>()
const emit = defineEmits<{ open: [point: Point] }>()
const texts = computed(() => cellTexts(props.table))
</script>

<template>
  <section>
    <h3>{{ table.name }}</h3>
    <table class="figures">
      <thead>
        <tr>
          <th v-for="(text, column) in table.titles" :key="column" :class="{ right: column }">
            {{ text }}
          </th>
          <td v-if="table.rows[0].point && canOpen" class="no-print" />
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ cells, point }, row) in table.rows" :key="row">
          <td
            v-for="(cell, column) in texts[row]"
            :key="column"
            :colspan="column === cells.length - 1 ? table.titles.length - column : 1"
            :class="point?.problem && column === cells.length - 1 ? 'bad' : { right: column }"
          >
            {{ cell }}
          </td>
          <td v-if="point && canOpen" class="number no-print">
            <ElButton v-if="point.figures" link type="primary" @click="emit('open', point)">{{
              t('studies.open')
            }}</ElButton>
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
h3 {
  margin: 4px 0;
  font-size: 14px;
}
.figures .right {
  text-align: right;
  white-space: pre-line;
}
/* Chinese would otherwise break in the middle of a word. */
th,
td:first-child {
  word-break: keep-all;
}
tr {
  break-inside: avoid;
}
@media print {
  .figures :is(th, td) {
    padding: 3px 4px;
    font-size: 8.5pt;
  }
}
</style>
