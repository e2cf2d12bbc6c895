<script setup lang="ts">
import { ElTabPane, ElTabs } from 'element-plus'
import { computed, nextTick, onMounted, ref, useTemplateRef, watch } from 'vue'
import { useRoute } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import DayBar from './DayBar.vue'
import DistancesTab from './DistancesTab.vue'
import ListTab from './ListTab.vue'
import { spotOf, TABS, type Spot, type Tab } from './problem-text.ts'
import ProblemPanel from './ProblemPanel.vue'
import RulesTab from './RulesTab.vue'
import { useEditor } from './use-editor.ts'

const route = useRoute()
const { context, choosePositionKind } = useEditor()
const tab = ref<Tab>(TABS.find((name) => name === route.query.tab) ?? 'fields')
const content = useTemplateRef<{ reveal(spot: Spot): void }>('content')

const tabs = computed(() => {
  const current = context.value
  if (!current) return []
  const problems = Map.groupBy(current.problems, (problem) => spotOf(problem, current).tab)
  return TABS.map((name) => ({
    name,
    rows: name === 'distances' || name === 'rules' ? undefined : current.draft[name].length,
    problems: problems.get(name)?.length,
  }))
})

async function reveal(spot: Spot): Promise<void> {
  if (!spot.tab) return document.querySelector<HTMLElement>('input[aria-invalid=true]')?.focus()
  tab.value = spot.tab
  await nextTick()
  content.value?.reveal(spot)
}

// "Plan" on a day that has problems comes here, to the first of them.
function revealAsked(): Promise<void> {
  const first = route.query.problem ? context.value?.problems[0] : undefined
  return reveal(first && context.value ? spotOf(first, context.value) : { tab: tab.value, row: 0 })
}
watch(() => route.query.problem, revealAsked)
onMounted(revealAsked)
</script>

<template>
  <main v-if="context" class="fill">
    <DayBar :context="context" />
    <section class="card tabbed">
      <ElTabs v-model="tab">
        <ElTabPane v-for="{ name, rows, problems } in tabs" :key="name" :name="name">
          <template #label>
            {{ t(`keys.${name}`) }}
            <span v-if="rows !== undefined" class="count">{{ rows }}</span>
            <span
              v-if="problems"
              class="count wrong"
              :title="t('editor.problems', { count: problems })"
              >!</span
            >
          </template>
        </ElTabPane>
      </ElTabs>
      <DistancesTab v-if="tab === 'distances'" ref="content" :context="context" />
      <RulesTab v-else-if="tab === 'rules'" ref="content" :context="context" />
      <ListTab
        v-else
        ref="content"
        :list="tab"
        :context="context"
        @position-kind="choosePositionKind"
      />
    </section>
    <ProblemPanel :context="context" @reveal="reveal" />
  </main>
</template>

<style scoped>
.wrong {
  background: var(--bad);
  color: white;
  font-weight: 700;
}
</style>
