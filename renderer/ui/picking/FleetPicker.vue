<!-- Picks machines and stations. Its model holds those left out, so that new ones are in by default. -->
<script setup lang="ts">
import { ElCheckbox } from 'element-plus'
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import FleetForm from './FleetForm.vue'

const KINDS = ['harvesters', 'trucks', 'stations'] as const

const leftOut = defineModel<ReadonlySet<number>>({ required: true })
const records = useRecords()
const isIncomplete = computed(() => KINDS.some((kind) => !records.all[kind].length))

function toggle(id: number): void {
  const next = new Set(leftOut.value)
  if (!next.delete(id)) next.add(id)
  leftOut.value = next
}
</script>

<template>
  <FleetForm v-if="isIncomplete" />
  <fieldset v-for="kind in KINDS.filter((each) => records.all[each].length)" :key="kind">
    <legend>{{ t(`keys.${kind}`) }}</legend>
    <ElCheckbox
      v-for="{ id, name } in records.all[kind]"
      :key="id"
      size="small"
      :model-value="!leftOut.has(id)"
      @change="toggle(id)"
      >{{ name }}</ElCheckbox
    >
  </fieldset>
</template>

<style scoped>
legend {
  font-weight: 600;
}
.el-checkbox {
  margin-right: 14px;
}
</style>
