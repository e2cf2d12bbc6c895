<script setup lang="ts">
import type { MachineView } from './plan-view.ts'

defineProps<{ machine: MachineView }>()
</script>

<template>
  <span class="machine">
    <span
      class="mark"
      :class="machine.kind"
      :style="{ background: machine.colour }"
      aria-hidden="true"
    >
      {{ machine.kind === 'trucks' ? machine.tag : '' }}
    </span>
    <span class="label">{{ machine.label }}</span>
  </span>
</template>

<style scoped>
.machine {
  display: inline-flex;
  align-items: center;
  gap: 6px;
  max-width: 100%;
}
.mark {
  flex: none;
  min-width: 18px;
  padding: 0 3px;
  border-radius: 4px;
  color: white;
  font-size: 12px;
  font-weight: 600;
  line-height: 18px;
  text-align: center;
}
.mark.harvesters {
  min-width: 14px;
  height: 14px;
  margin: 0 2px;
  border-radius: 50%;
}
.label {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
