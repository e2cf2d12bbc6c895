<!-- One message for WeChat, to copy as text or as a picture. The slot takes more buttons. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { host } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { fileNameFor } from '#shared/model/file-name.ts'
import { valueOrThrow } from '#shared/model/problems/problem.ts'
import { messageText, type PhoneMessage } from '#shared/sheets/phone-messages.ts'
import { base64Of } from '../files.ts'
import { copyPicture, copyText } from './copy-message.ts'
import { messagePicture } from './message-picture.ts'

const props = defineProps<{ message: PhoneMessage; rows: number }>()

async function savePicture(): Promise<void> {
  const fileName = fileNameFor(props.message.fileTitle, 'png')
  const base64 = await base64Of(await messagePicture(props.message))
  valueOrThrow(await host.saveFile({ fileName, base64 }))
}
</script>

<template>
  <div class="message">
    <textarea readonly :rows="rows" :aria-label="t('phone.text')" :value="messageText(message)" />
    <div class="toolbar">
      <ElButton type="primary" @click="copyText(message)">{{ t('phone.copy') }}</ElButton>
      <ElButton @click="copyPicture(message)">{{ t('phone.copyPicture') }}</ElButton>
      <ElButton @click="savePicture">{{ t('phone.picture') }}</ElButton>
      <slot />
    </div>
  </div>
</template>

<style scoped>
.message {
  display: grid;
  gap: 8px;
}
textarea {
  padding: 8px;
  border: 1px solid var(--line);
  font: inherit;
  resize: none;
}
.toolbar :deep(.el-button) {
  margin: 0;
}
</style>
