<!-- A statement or list. On paper each begins a new page. -->
<script setup lang="ts">
import WholeDates from '../WholeDates.vue'
import { letterhead, type AccountDocument, type Section } from './document.ts'

defineProps<{ document: AccountDocument }>()
const emit = defineEmits<{ open: [party: string] }>()

const isNumeric = ({ rows }: Section, column: number): boolean =>
  rows.some((row) => typeof row[column] !== 'string')
</script>

<template>
  <article class="statement">
    <p><WholeDates :text="letterhead()" /></p>
    <h2>{{ document.title }}</h2>
    <p v-for="line in document.head" :key="line">{{ line }}</p>
    <p v-for="line in document.warnings" :key="line" class="bad">! {{ line }}</p>
    <section v-for="(section, index) in document.sections" :key="index">
      <h3 v-if="section.title">{{ section.title }}</h3>
      <table class="figures" :class="{ signed: section.isSigned }">
        <thead>
          <tr>
            <th
              v-for="(title, column) in section.titles"
              :key="column"
              :class="{ right: isNumeric(section, column) }"
            >
              {{ title }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr
            v-for="(row, at) in section.total ? [...section.rows, section.total] : section.rows"
            :key="at"
            :class="{ total: row === section.total }"
          >
            <td
              v-for="(cell, column) in row"
              :key="column"
              :class="{ number: typeof cell !== 'string' }"
            >
              <button
                v-if="!column && section.parties?.[at]"
                class="bare-button link"
                @click="emit('open', section.parties[at])"
              >
                {{ cell }}
              </button>
              <WholeDates v-else-if="typeof cell === 'string'" :text="cell" />
              <template v-else>{{ cell.text }}</template>
            </td>
          </tr>
        </tbody>
      </table>
      <p v-for="note in section.notes" :key="note" class="muted small">{{ note }}</p>
    </section>
    <footer>
      <div v-if="document.conclusion.length" class="balance">
        <p v-for="line in document.conclusion" :key="line" class="conclusion">{{ line }}</p>
      </div>
      <p v-if="document.signatures.length" class="signatures">
        <span v-for="label in document.signatures" :key="label">{{ label }}</span>
      </p>
    </footer>
  </article>
</template>

<style scoped>
.statement {
  max-width: 1000px;
  margin: 4px 0 32px;
  overflow-wrap: break-word;
}
h2 {
  font-size: 1.35em;
}
h3 {
  margin: 10px 0 0;
  font-size: 1em;
  break-after: avoid;
}
p {
  margin: 2px 0;
}
.figures :is(th, td) {
  padding-block: 3px;
}
.figures th {
  vertical-align: bottom;
  line-height: 1.25;
  white-space: pre-line;
}
.figures td {
  word-break: keep-all;
}
.figures .right {
  text-align: right;
}
.figures :is(.right, .number) + :not(.right, .number) {
  padding-left: 14px;
}
.signed td {
  height: 9mm;
}
.signed th:last-child {
  width: 32mm;
}
.total,
.conclusion {
  font-weight: 700;
}
footer {
  margin-top: 12px;
  break-inside: avoid;
}
.signatures {
  display: flex;
  gap: 8mm;
  margin-top: 12mm;
}
.signatures span {
  flex: 1;
  border-bottom: 1px solid;
}
@media screen {
  /* The balance is what an owner asks for, so it stays in view while his lines scroll. */
  footer {
    display: contents;
  }
  .balance {
    position: sticky;
    bottom: 0;
    margin-top: 8px;
    padding-block: 4px;
    border-top: 1px solid var(--line);
    background: white;
  }
  .link {
    color: var(--el-color-primary);
    text-decoration: underline;
  }
}
@media print {
  .statement {
    max-width: none;
    margin: 0;
    padding: 14mm;
    box-decoration-break: clone;
    color: black;
    font-size: 10.5pt;
    line-height: 1.3;
    --muted: black;
    --bad: black;
    --line: #777;
  }
  .statement + .statement {
    break-before: page;
  }
  .figures :is(th, td) {
    padding: 2px 4px;
  }
  tr {
    break-inside: avoid;
  }
}
</style>
