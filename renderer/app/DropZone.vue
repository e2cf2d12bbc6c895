<!-- A file that is dropped or pasted anywhere is imported. So is a pasted table with headings. -->
<script setup lang="ts">
import { ref } from 'vue'
import { useRoute } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { parseBlock } from '#renderer/ui/grid/clipboard.ts'
import { hasHeadings, useImporting } from '#renderer/ui/use-importing.ts'
import { isTyping, useWindowEvent } from '#renderer/ui/window-events.ts'

const route = useRoute()
const startImport = useImporting()
const isOver = ref(false)

useWindowEvent('dragover', (event) => {
  isOver.value = Boolean(event.dataTransfer?.types.includes('Files'))
  if (isOver.value) event.preventDefault()
})
useWindowEvent('dragleave', (event) => (isOver.value &&= event.relatedTarget !== null))
useWindowEvent('drop', (event) => {
  isOver.value = false
  if (!event.dataTransfer?.files.length) return
  event.preventDefault()
  void startImport([...event.dataTransfer.files])
})
useWindowEvent('paste', ({ clipboardData, target, defaultPrevented }) => {
  if (!clipboardData || defaultPrevented || isTyping(target)) return
  // Excel puts a picture of the cells beside their text.
  const text = clipboardData.getData('text/plain')
  const isTable = text.trim().includes('\n')
  if (isTable && (route.name === 'import' || hasHeadings(parseBlock(text)))) void startImport(text)
  else if (!isTable && clipboardData.files.length) void startImport([...clipboardData.files])
})
</script>

<template>
  <div v-if="isOver" class="drop">{{ t('importing.drop') }}</div>
</template>

<style scoped>
.drop {
  position: fixed;
  inset: 12px;
  z-index: 5000;
  display: grid;
  place-items: center;
  border: 3px dashed var(--el-color-primary);
  border-radius: 12px;
  background: #e8f2ebe6;
  font-size: 22px;
  pointer-events: none;
}
</style>
