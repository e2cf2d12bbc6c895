<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink, useRoute } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { isPreviewingTickets } from '#renderer/ui/use-importing.ts'
import AppMenu from './AppMenu.vue'
import PlanButton from './PlanButton.vue'

/** Today, and then the order of the year: set up, plan the season and its days, settle. */
const SECTIONS = [
  'home',
  'records',
  'roadEditor',
  'seasons',
  'scenarios',
  'accounts',
  'backups',
] as const
const ACCOUNT_TABS = ['tickets', 'terms', 'accounts']
const STEPS = ['edit', 'plan', 'print', 'desk'] as const

const route = useRoute()
const scenario = useScenario()
const section = computed(() =>
  ACCOUNT_TABS.includes(String(route.params.tab)) || isPreviewingTickets.value
    ? 'accounts'
    : route.meta.section,
)
</script>

<template>
  <header class="no-print">
    <div class="where">
      <img src="./logo.svg" alt="" width="28" height="28" />
      <template v-if="route.params.id">
        <RouterLink :to="{ name: 'home' }">{{ t('home.title') }}</RouterLink>
        <span class="muted" aria-hidden="true">›</span>
        <RouterLink
          v-if="scenario.season"
          :to="{
            name: 'season',
            params: { seasonId: scenario.season.id },
            query: { date: scenario.season.date },
          }"
          >{{ t('seasonTabs.calendar') }}</RouterLink
        >
        <RouterLink v-else :to="{ name: 'scenarios' }">{{ t('scenarios.title') }}</RouterLink>
        <span class="muted" aria-hidden="true">›</span>
        <h1 :title="scenario.draft?.name">{{ scenario.draft?.name || t('scenarios.unnamed') }}</h1>
      </template>
      <template v-else>
        <h1>{{ t('app.name') }}</h1>
        <nav class="sections">
          <RouterLink
            v-for="name in SECTIONS"
            :key="name"
            :to="{ name }"
            :aria-current="section === name ? 'page' : undefined"
          >
            {{ t(name === 'accounts' ? 'home.accounts' : `${name}.title`) }}
          </RouterLink>
        </nav>
      </template>
    </div>
    <template v-if="route.params.id">
      <nav>
        <RouterLink v-for="(name, index) in STEPS" :key="name" :to="{ name, params: route.params }">
          <span class="number" aria-hidden="true">{{ index + 1 }}</span>
          {{ t(`steps.${name}`) }}
        </RouterLink>
        <RouterLink :to="{ name: 'studies', params: route.params }">{{
          t('studies.title')
        }}</RouterLink>
      </nav>
      <span v-if="scenario.isClosed" class="muted">{{ t('seasons.closed') }}</span>
      <PlanButton v-else :class="{ unseen: route.name === 'desk' }" />
    </template>
    <AppMenu />
  </header>
</template>

<style scoped>
header {
  display: flex;
  flex: none;
  align-items: center;
  gap: 20px;
  height: 52px;
  padding: 0 16px;
  border-bottom: 1px solid var(--line);
  background: white;
}
.where {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 10px;
  min-width: 0;
  height: 100%;
  white-space: nowrap;
}
h1 {
  margin: 0;
  overflow: hidden;
  font-size: 16px;
  text-overflow: ellipsis;
}
nav {
  display: flex;
  align-self: stretch;
}
.sections {
  margin-left: 24px;
}
nav a {
  display: flex;
  align-items: center;
  gap: 7px;
  padding: 3px 16px 0;
  border-bottom: 3px solid transparent;
  color: var(--muted);
  font-size: 15px;
  white-space: nowrap;
}
nav a:hover,
nav a[aria-current] {
  color: var(--el-color-primary);
}
nav a[aria-current] {
  border-color: currentcolor;
  font-weight: 600;
}
/* It keeps its room, so that the steps do not move. */
.unseen {
  visibility: hidden;
}
.number {
  width: 20px;
  border: 1px solid;
  border-radius: 50%;
  font-size: 12px;
  line-height: 18px;
  text-align: center;
}
</style>
