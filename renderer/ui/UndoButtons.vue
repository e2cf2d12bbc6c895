<!-- Undo and Redo, with their keys for as long as the buttons are on screen. -->
<script setup lang="ts">
import { RefreshLeft, RefreshRight } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { t } from '#renderer/locales/i18n.ts'
import { isTyping, useWindowEvent } from './window-events.ts'

const props = defineProps<{ canUndo: boolean; canRedo: boolean; undoLabel?: string }>()
const emit = defineEmits<{ undo: []; redo: [] }>()

useWindowEvent('keydown', (event) => {
  const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : ''
  if ((key !== 'z' && key !== 'y') || isTyping(event.target)) return
  event.preventDefault()
  const isRedo = key === 'y' || event.shiftKey
  if (isRedo && props.canRedo) emit('redo')
  else if (!isRedo && props.canUndo) emit('undo')
})
</script>

<template>
  <ElButton :icon="RefreshLeft" :disabled="!canUndo" title="Ctrl+Z" @click="emit('undo')">
    {{ undoLabel ?? t('common.undo') }}
  </ElButton>
  <ElButton :icon="RefreshRight" :disabled="!canRedo" title="Ctrl+Y" @click="emit('redo')">
    {{ t('common.redo') }}
  </ElButton>
</template>
