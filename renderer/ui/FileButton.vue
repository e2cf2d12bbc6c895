<script setup lang="ts">
import { Upload } from '@element-plus/icons-vue'
import { ElButton } from 'element-plus'
import { useTemplateRef } from 'vue'

defineOptions({ inheritAttrs: false })
defineProps<{ accept: string; multiple?: boolean }>()
const emit = defineEmits<{ pick: [files: File[]] }>()
const picker = useTemplateRef<HTMLInputElement>('picker')

function onPicked(): void {
  const files = [...(picker.value?.files ?? [])]
  // Cleared, so that picking the same file again after mending it counts as a change.
  if (picker.value) picker.value.value = ''
  if (files.length) emit('pick', files)
}
</script>

<template>
  <ElButton v-bind="$attrs" :icon="Upload" @click="picker?.click()"><slot /></ElButton>
  <input ref="picker" type="file" :accept="accept" :multiple="multiple" hidden @change="onPicked" />
</template>
