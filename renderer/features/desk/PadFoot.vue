<!-- The last line of a report's form: what is wrong, when it happened, and Save. -->
<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus'
import { t } from '#renderer/locales/i18n.ts'
import KeyCap from './KeyCap.vue'

defineProps<{ fault?: string }>()
const time = defineModel<string>('time', { required: true })
</script>

<template>
  <div class="foot">
    <p v-if="fault" class="bad" role="alert">{{ fault }}</p>
    <label>{{ t('deskPad.time') }}<ElInput v-model="time" :placeholder="t('deskPad.now')" /></label>
    <ElButton type="primary" native-type="submit" data-first
      >{{ t('deskPad.save') }}<KeyCap name="↵"
    /></ElButton>
  </div>
</template>

<style scoped>
.foot {
  display: grid;
  grid-template-columns: auto 1fr;
  gap: 6px 16px;
}
p {
  grid-column: 1 / -1;
}
label {
  display: grid;
  grid-template-columns: auto 84px;
  align-items: center;
  gap: 8px;
}
.el-button {
  height: 38px;
  font-size: 15px;
}
</style>
