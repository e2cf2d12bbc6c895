<!-- Opens the drivers' work as messages for WeChat: trip by trip, or the whole day. -->
<script setup lang="ts">
import { Iphone } from '@element-plus/icons-vue'
import { ElButton, ElDialog, ElRadioButton, ElRadioGroup, ElSelect } from 'element-plus'
import { computed, ref, watch } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import type { DriverDay } from '#shared/sheets/driver-day.ts'
import { shortMessages, wholeDayMessage } from '#shared/sheets/phone-messages.ts'
import type { SheetStyle } from '#shared/sheets/style.ts'
import MessageBox from './MessageBox.vue'
import SlipButton from './SlipButton.vue'

const props = defineProps<{ days: DriverDay[]; sheetStyle: SheetStyle }>()
const isOpen = ref(false)
const driver = ref(0)
const part = ref(0)
const day = computed(() => props.days.at(driver.value))
const messages = computed(() =>
  day.value
    ? [...shortMessages(day.value, props.sheetStyle), wholeDayMessage(day.value, props.sheetStyle)]
    : [],
)
const message = computed(() => messages.value.at(part.value))

watch(driver, () => (part.value = 0))
watch(
  () => props.days,
  () => ([driver.value, part.value] = [0, 0]),
)
</script>

<template>
  <ElButton :icon="Iphone" :disabled="!days.length" @click="isOpen = true">{{
    t('phone.title')
  }}</ElButton>
  <ElDialog v-model="isOpen" :title="t('phone.title')" width="680" top="5vh" append-to-body>
    <div class="form">
      <ElSelect
        v-model="driver"
        :aria-label="t('phone.driver')"
        :options="days.map(({ machine }, value) => ({ value, label: machine.name }))"
      />
      <ElRadioGroup v-model="part" class="parts" :aria-label="t('phone.part')">
        <ElRadioButton v-for="({ label }, index) in messages" :key="index" :value="index">{{
          label
        }}</ElRadioButton>
      </ElRadioGroup>
      <MessageBox v-if="message" :message="message" :rows="14">
        <SlipButton v-if="message.trip" :trip="message.trip" :sheet-style="sheetStyle" />
      </MessageBox>
    </div>
  </ElDialog>
</template>

<style scoped>
.parts {
  row-gap: 4px;
  max-height: 110px;
  padding: 2px;
  overflow: auto;
}
</style>
