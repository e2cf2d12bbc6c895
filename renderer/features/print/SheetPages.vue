<!-- Lays all rows on one page first, measures them, and then deals them out over real pages. -->
<script setup lang="ts">
import { computed, onMounted, shallowRef, useTemplateRef } from 'vue'
import { pageStarts } from './paginate.ts'
import PaperPage from './PaperPage.vue'
import type { Sheet } from './sheet.ts'

/** A printer's text may set a fraction taller than the screen's. */
const SPARE_PX = 8

const props = defineProps<{ sheet: Sheet; date?: string }>()
const tables = useTemplateRef<HTMLTableElement[]>('tables')
const starts = shallowRef([0])
const pages = computed(() =>
  starts.value.map((start, page) => props.sheet.rows.slice(start, starts.value[page + 1])),
)

onMounted(() => {
  const table = tables.value?.[0]
  if (!table?.parentElement) return
  const [head, ...heights] = [...table.rows].map((row) => row.getBoundingClientRect().height)
  const rows = props.sheet.rows.map((row, index) => ({ ...row, height: heights[index] }))
  starts.value = pageStarts(rows, table.parentElement.clientHeight - head - SPARE_PX)
})
</script>

<template>
  <PaperPage
    v-for="(rows, page) in pages"
    :key="page"
    :kind="sheet.kind"
    :title="sheet.title"
    :summary="sheet.summary"
    :date="date"
    :page="page + 1"
    :pages="pages.length"
  >
    <table ref="tables">
      <thead>
        <tr>
          <th class="tick">✓</th>
          <th
            v-for="(column, index) in sheet.columns"
            :key="index"
            :class="column.align"
            :style="column.widthMm ? { width: `${column.widthMm}mm` } : {}"
          >
            {{ column.title }}
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(row, line) in rows" :key="line" :class="row.kind">
          <td v-if="row.kind === 'banner'" :colspan="sheet.columns.length + 1">{{ row.text }}</td>
          <template v-else>
            <td class="tick"><span class="box" /></td>
            <td
              v-for="(cell, index) in row.cells"
              :key="index"
              :class="[sheet.columns[index].align, { strong: cell.isStrong }]"
            >
              {{ cell.text }}<small v-if="cell.note">{{ cell.note }}</small>
            </td>
          </template>
        </tr>
      </tbody>
    </table>
  </PaperPage>
</template>

<style scoped>
table {
  width: 100%;
  border: solid black;
  border-width: 1px 0 0 1px;
  /* Fixed columns and separate borders keep a row's height the same on whichever page it lands. */
  table-layout: fixed;
  border-spacing: 0;
}
th,
td {
  height: 8.6mm;
  padding: 0.5mm 1.5mm;
  border: solid black;
  border-width: 0 1px 1px 0;
  text-align: left;
  overflow-wrap: anywhere;
}
th {
  padding-inline: 1mm;
  border-bottom-width: 2px;
  font-size: 9.5pt;
  white-space: pre-line;
}
.tick {
  width: 9mm;
}
.tick,
.center {
  padding-inline: 0;
  text-align: center;
}
.right {
  text-align: right;
}
td.right,
td.center {
  white-space: nowrap;
}
.box {
  display: block;
  width: 4.6mm;
  height: 4.6mm;
  margin: auto;
  border: 1.5px solid black;
  background: white;
}
.strong,
.tip,
.banner {
  font-weight: 700;
}
.tip td {
  border-bottom-width: 3px;
  background: #e9e9e9;
}
.tip td:last-child {
  background: white;
}
.banner td {
  padding-left: 3mm;
  background: #e9e9e9;
}
small {
  display: block;
  font-size: 8pt;
  font-weight: 400;
  line-height: 1.1;
}
</style>
