<script setup lang="ts">
import { ElCheckbox, ElCheckboxGroup } from 'element-plus'
import type { SheetMachine } from '#shared/sheets/directory.ts'

defineProps<{ title: string; machines: SheetMachine[] }>()
const ids = defineModel<string[]>({ required: true })
</script>

<template>
  <div v-if="machines.length">
    <ElCheckbox
      :model-value="ids.length === machines.length"
      :indeterminate="ids.length > 0 && ids.length < machines.length"
      @change="(isOn) => (ids = isOn ? machines.map(({ id }) => id) : [])"
    >
      <strong>{{ title }}</strong>
    </ElCheckbox>
    <ElCheckboxGroup v-model="ids" :aria-label="title">
      <ElCheckbox v-for="{ id, name } in machines" :key="id" :value="id" :title="name">{{
        name
      }}</ElCheckbox>
    </ElCheckboxGroup>
  </div>
</template>

<style scoped>
.el-checkbox-group {
  display: flex;
  flex-wrap: wrap;
  padding-left: 22px;
}
.el-checkbox-group .el-checkbox {
  min-width: 33%;
  max-width: 100%;
  margin: 0;
  padding-right: 10px;
  overflow: hidden;
}
</style>
