<!-- Above a plan and its sheets: what was assumed, until the user corrects or confirms it. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useAssumptions } from '#renderer/stores/assumptions.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { km } from '#renderer/ui/format.ts'
import { GUESSED_KM } from '#shared/records/road-network.ts'

const LISTS = ['harvesters', 'trucks', 'fields', 'stations', 'roads'] as const

const scenario = useScenario()
const assumed = useAssumptions()
const entries = computed(() =>
  LISTS.map((list) => ({ list, count: assumed.figures?.[list].length ?? 0 })).filter(
    ({ count }) => count,
  ),
)
/** A season's rates hold for all of its days. */
const costsPage = computed(() =>
  scenario.season
    ? { name: 'season', params: { seasonId: scenario.season.id, tab: 'setup' } }
    : { name: 'edit', params: { id: scenario.id }, query: { tab: 'rules' } },
)
const canConfirm = computed(
  () => assumed.areCostsAssumed || entries.value.some(({ list }) => list !== 'stations'),
)
</script>

<template>
  <section
    v-if="entries.length || assumed.areCostsAssumed"
    class="assumed toolbar no-print"
    :aria-label="t('firstDay.assumed')"
  >
    <strong>{{ t('firstDay.assumed') }}</strong>
    <RouterLink
      v-for="{ list, count } in entries"
      :key="list"
      :to="{ name: 'records', params: { tab: list === 'stations' ? 'map' : list } }"
      >{{ t(`firstDay.assumedOf.${list}`, { count, length: km(GUESSED_KM) }) }}</RouterLink
    >
    <RouterLink v-if="assumed.areCostsAssumed" :to="costsPage">{{
      t('firstDay.assumedOf.costs')
    }}</RouterLink>
    <span class="muted small">{{ t('firstDay.assumedHint') }}</span>
    <ElButton v-if="canConfirm" class="push" size="small" @click="assumed.confirm">{{
      t('assumed.confirm')
    }}</ElButton>
  </section>
</template>

<style scoped>
.assumed {
  flex: none;
  padding: 5px 16px;
  background: #fdf3d8;
}
a {
  text-decoration: underline;
}
</style>
