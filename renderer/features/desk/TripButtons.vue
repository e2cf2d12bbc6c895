<!-- A truck's next trip in one press: on paper, or as text or a picture for WeChat. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { copyPicture, copyText } from '#renderer/ui/sheets/copy-message.ts'
import { sheetStyle } from '#renderer/ui/sheets/sheet-style.ts'
import SlipButton from '#renderer/ui/sheets/SlipButton.vue'
import { stepsOf, type TruckStep } from '#shared/model/plan.ts'
import type { ListedStop } from '#shared/model/report.ts'
import { Directory } from '#shared/sheets/directory.ts'
import { tripMessages, type PhoneMessage } from '#shared/sheets/phone-messages.ts'
import { tripsOf, type Trip } from '#shared/sheets/trips.ts'
import { useDesk } from './use-desk.ts'

const props = defineProps<{ truck: string; stops: ListedStop[]; steps: TruckStep[] }>()
const { day, briefing, source } = useDesk()

const style = computed(() => {
  const usual = sheetStyle(day.value.scenario.startsAt)
  // A practice day is not the open day, whose figures may be assumed.
  return source.scenarioId ? usual : { ...usual, isAssumed: false }
})

const trip = computed((): Trip | undefined => {
  const past = stepsOf(briefing.value?.outlook.past.trucks ?? [], props.truck)
  const firstNumber = 1 + past.filter(({ kind }) => kind === 'tip').length
  const [next] = tripsOf(new Directory(day.value.scenario), props.truck, props.steps, {
    firstNumber,
  })
  if (!next) return undefined
  const stops = next.stops.map((stop) => {
    if (!props.stops.some(({ place, isSpare }) => isSpare && place === stop.place.id)) return stop
    const notes = [t('deskSay.spareNote'), stop.place.notes].filter(Boolean).join(t('deskSay.stop'))
    return { ...stop, place: { ...stop.place, notes } }
  })
  // These steps end with the trip, which is seldom the day's last.
  return { ...next, stops, finishMin: undefined }
})

/** As one message, even where it takes more than a phone's screen. */
function messageOf(given: Trip): PhoneMessage {
  const messages = tripMessages(given, style.value)
  return { ...messages[0], lines: messages.flatMap(({ lines }) => lines) }
}
</script>

<template>
  <span v-if="trip" class="trip">
    <SlipButton :trip="trip" :sheet-style="style" />
    <ElButton @click="copyText(messageOf(trip))">{{ t('phone.copy') }}</ElButton>
    <ElButton @click="copyPicture(messageOf(trip))">{{ t('phone.copyPicture') }}</ElButton>
  </span>
</template>

<style scoped>
.trip {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
.trip :deep(.el-button) {
  height: 26px;
  margin: 0;
  padding: 0 8px;
  font-size: 13px;
}
</style>
