<script setup lang="ts">
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { area, mass } from '#renderer/ui/format.ts'
import { sumOf } from '#shared/domain/grain.ts'
import type { Problem } from '#shared/problems/problem.ts'
import type { EditorContext } from './editor-context.ts'
import { grainOf } from './list-columns.ts'
import { placeText, problemText } from './problem-text.ts'

const MOST_SHOWN = 50

const props = defineProps<{ context: EditorContext }>()
defineEmits<{ reveal: [problem: Problem] }>()

const summary = computed(() => {
  const { fields } = props.context.draft
  return t('editor.ready', {
    count: fields.length,
    area: area(sumOf(fields, (field) => Number(field.areaHa))),
    mass: mass(sumOf(fields, (field) => grainOf(field) ?? 0)),
  })
})
</script>

<template>
  <section class="card panel" :aria-label="t('editor.checks')">
    <strong v-if="!context.problems.length" class="good">✓ {{ summary }}</strong>
    <template v-else>
      <strong class="bad">{{ t('editor.problems', { count: context.problems.length }) }}</strong>
      <ul>
        <li v-for="(problem, index) in context.problems.slice(0, MOST_SHOWN)" :key="index">
          <button class="bare-button" @click="$emit('reveal', problem)">
            <span class="place">{{ placeText(problem, context) }}</span>
            {{ problemText(problem, context) }}
          </button>
        </li>
        <li v-if="context.problems.length > MOST_SHOWN" class="muted">
          {{ t('common.more', { count: context.problems.length - MOST_SHOWN }) }}
        </li>
      </ul>
    </template>
  </section>
</template>

<style scoped>
.panel {
  display: flex;
  flex: none;
  gap: 20px;
  /* Fixed, so that the table above does not jump as problems come and go. */
  height: 62px;
  padding-block: 8px;
}
strong {
  align-self: center;
  white-space: nowrap;
}
ul {
  flex: 1;
  margin: auto 0;
  max-height: 100%;
  padding: 0;
  overflow: auto;
  font-size: 13px;
  list-style: none;
}
.place {
  margin-right: 6px;
  color: var(--el-color-primary);
  text-decoration: underline;
}
</style>
