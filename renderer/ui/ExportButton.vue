<script lang="ts">
import type { Params } from '#shared/contract/requests.ts'

export interface ExportChoice {
  label: string
  make(): Params<'export.tables'>
  startsGroup?: boolean
}
</script>

<script setup lang="ts">
import { Download } from '@element-plus/icons-vue'
import { ElButton, ElDropdown, ElDropdownItem, ElDropdownMenu } from 'element-plus'
import { ref } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { saveTables } from './files.ts'

defineProps<{ choices: ExportChoice[]; isLink?: boolean }>()
const isBusy = ref(false)

async function save(choice: ExportChoice): Promise<void> {
  isBusy.value = true
  await saveTables(choice.make()).finally(() => (isBusy.value = false))
}
</script>

<template>
  <ElDropdown trigger="click">
    <ElButton :icon="Download" :loading="isBusy" :link="isLink" :type="isLink ? 'primary' : ''">{{
      t('scenarios.export')
    }}</ElButton>
    <template #dropdown>
      <ElDropdownMenu>
        <ElDropdownItem
          v-for="choice in choices"
          :key="choice.label"
          :divided="choice.startsGroup"
          @click="save(choice)"
        >
          {{ choice.label }}
        </ElDropdownItem>
      </ElDropdownMenu>
    </template>
  </ElDropdown>
</template>
