<!-- Says how much of a plan's driving is measured, and which places the roads do not serve well. -->
<script setup lang="ts">
import { computed } from 'vue'
import { RouterLink } from 'vue-router'
import { language, t } from '#renderer/locales/i18n.ts'
import { km } from '#renderer/ui/format.ts'
import type { PlanView } from '#renderer/ui/plan-view.ts'
import { labelsOf } from '#shared/model/labels.ts'
import { planKm } from '#shared/roads/plan-km.ts'

const MOST_NAMES = 5

const props = defineProps<{ view: PlanView }>()
const lengths = computed(() => planKm(props.view.scenario, props.view.plan))
const listOf = (items: string[]): string => items.join(language.value === 'zh' ? '、' : ', ')

const summary = computed(() => {
  const parts = (['measured', 'typed', 'estimated'] as const)
    .filter((origin) => lengths.value[origin] > 0)
    .map((origin) => t(`roadData.${origin}`, { length: km(lengths.value[origin]) }))
  return parts.length ? t('roadData.planKm', { parts: listOf(parts) }) : ''
})

const remarks = computed(() => {
  const { stations, fields, trucks, distances } = props.view.scenario
  const { far = [], closed = [], limitsT = [] } = distances?.origins ?? {}
  const labels = labelsOf([...stations, ...fields])
  const largestT = Math.max(...trucks.map(({ capacityT }) => capacityT))
  const limited = limitsT.filter(([, limitT]) => limitT < largestT).map(([id]) => id)
  const lists = [
    ['closedPlaces', closed],
    ['farPlaces', far],
    ['limited', limited],
  ] as const
  return lists.flatMap(([key, ids]) => {
    const names = ids.flatMap((id) => labels.get(id) ?? [])
    const rest =
      names.length > MOST_NAMES ? [t('common.more', { count: names.length - MOST_NAMES })] : []
    const text = t(`roadData.${key}`, { names: listOf([...names.slice(0, MOST_NAMES), ...rest]) })
    return names.length ? [{ text, isWarning: key !== 'limited' }] : []
  })
})
const mayAddRoads = computed(
  () =>
    lengths.value.estimated > 0 &&
    props.view.scenario.fields.some(({ position }) => position && 'lon' in position),
)
</script>

<template>
  <p class="distance-note small muted">
    <span>{{ summary }}</span>
    <span v-for="{ text, isWarning } in remarks" :key="text" :class="{ bad: isWarning }">
      {{ isWarning ? `⚠ ${text}` : text }}
    </span>
    <RouterLink v-if="mayAddRoads" :to="{ name: 'roadEditor' }">{{
      t('roadData.toMap')
    }}</RouterLink>
  </p>
</template>

<style scoped>
.distance-note {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 2px 14px;
  margin: 0;
}
</style>
