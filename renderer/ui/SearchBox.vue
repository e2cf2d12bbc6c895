<script setup lang="ts">
import { Search } from '@element-plus/icons-vue'
import { ElInput } from 'element-plus'
import { t } from '#renderer/locales/i18n.ts'

const search = defineModel<string>({ required: true })
</script>

<template>
  <ElInput
    v-model="search"
    style="width: 210px"
    :prefix-icon="Search"
    clearable
    :placeholder="t('records.search')"
    :aria-label="t('records.search')"
  />
</template>
