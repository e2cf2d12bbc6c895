<!-- Where a report is entered: the machine, what its driver says, and one more press. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, onMounted, onUpdated, useTemplateRef } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import MachineName from '#renderer/ui/MachineName.vue'
import type { Reason } from '#shared/model/report.ts'
import DriverForm from './DriverForm.vue'
import EventForm from './EventForm.vue'
import KeyCap from './KeyCap.vue'
import PadButton from './PadButton.vue'
import { REASONS_OF, reasonText } from './reasons.ts'
import { stopsText } from './report-text.ts'
import TripButtons from './TripButtons.vue'
import { useDesk, type Entry } from './use-desk.ts'
import { useKeys } from './use-keys.ts'

const props = defineProps<{ entry: Entry }>()
const desk = useDesk()
const { view, briefing } = desk
const pad = useTemplateRef('pad')
const machine = computed(() => props.entry.driver && view.value.machineOf(props.entry.driver))
const why = computed(() => props.entry.driver && props.entry.why)
const reasons = computed(() =>
  props.entry.driver && !why.value ? REASONS_OF[props.entry.driver.list] : [],
)
const formKey = computed(() => JSON.stringify({ ...props.entry, line: props.entry.line?.id }))
const trip = computed(() => {
  const { outlook, toldTrips = [] } = briefing.value ?? {}
  const at = outlook?.trucks.findIndex(({ id }) => id === machine.value?.id) ?? -1
  if (!outlook || machine.value?.kind !== 'trucks' || !toldTrips[at]?.length) return undefined
  return { truck: machine.value.id, stops: outlook.trucks[at].stops, steps: toldTrips[at] }
})

function choose(reason: Reason | undefined): void {
  const { driver, line } = props.entry
  if (driver) desk.entry.value = { driver, line, why: reason }
}

const close = (): void => void (desk.entry.value = undefined)

let focusedKey = ''
function focusFirst(): void {
  if (focusedKey === formKey.value) return
  focusedKey = formKey.value
  pad.value?.querySelector<HTMLElement>('[data-first], .reasons button')?.focus()
}
onMounted(focusFirst)
onUpdated(focusFirst)

useKeys((key) => {
  if (key === 'Escape') close()
  const reason = /^[1-9]$/.test(key) && reasons.value.at(Number(key) - 1)
  if (reason) choose(reason)
  return Boolean(reason) || key === 'Escape'
})
</script>

<template>
  <section
    ref="pad"
    class="card pad"
    :aria-label="t(entry.line ? 'deskPad.correcting' : 'desk.report')"
  >
    <div class="head">
      <h2 v-if="machine"><MachineName :machine="machine" /></h2>
      <h2 v-else-if="entry.event">{{ t(`deskEvents.${entry.event}`) }}</h2>
      <button v-if="entry.driver && why" class="bare-button reason" @click="choose(undefined)">
        {{ reasonText(entry.driver.list, why) }}
      </button>
      <span v-if="entry.line" class="muted small">{{ t('desk.correct') }}</span>
      <ElButton class="push" link aria-keyshortcuts="Escape" @click="close"
        >{{ t('deskPad.close') }}<KeyCap name="Esc"
      /></ElButton>
    </div>
    <EventForm v-if="entry.event" :key="formKey" :kind="entry.event" />
    <DriverForm v-else-if="why" :key="`driver ${formKey}`" :driver="entry.driver" :why="why" />
    <div v-else class="pad-form">
      <p v-if="machine?.machine.driver || machine?.machine.phone">
        {{ machine.machine.driver }} <strong>{{ machine.machine.phone }}</strong>
      </p>
      <fieldset class="reasons">
        <legend>{{ t('deskPad.says') }}</legend>
        <PadButton
          v-for="(reason, at) in reasons"
          :key="reason"
          :key-name="String(at + 1)"
          @click="choose(reason)"
        >
          {{ reasonText(entry.driver.list, reason) }}
        </PadButton>
      </fieldset>
      <fieldset v-if="trip">
        <legend>{{ t('deskPad.hisTrip') }}</legend>
        <p>{{ stopsText(trip.stops, view, 4) }}</p>
        <TripButtons v-bind="trip" />
      </fieldset>
    </div>
  </section>
</template>

<style scoped>
.pad {
  display: flex;
  flex: 0 1 auto;
  flex-direction: column;
  gap: 8px;
  min-height: 0;
  padding: 10px 12px;
  overflow: auto;
  border: 2px solid var(--el-color-primary);
}
.head {
  display: flex;
  align-items: center;
  gap: 10px;
  white-space: nowrap;
}
h2 {
  display: flex;
  min-width: 0;
}
.reason {
  overflow: hidden;
  color: var(--el-color-primary);
  font-size: 16px;
  font-weight: 600;
  text-decoration: underline dotted;
  text-overflow: ellipsis;
}
.reasons {
  display: grid;
  gap: 5px;
}
.reasons > .pad-button {
  min-height: 42px;
  font-size: 16px;
}
.pad :deep(.el-button kbd) {
  margin-left: 6px;
}
.pad :deep(.pad-form) {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 10px;
}
.pad :deep(.pad-form p) {
  margin: 0;
}
.pad :deep(legend) {
  padding: 0 0 2px;
  color: var(--muted);
  font-size: 13px;
}
.pad :deep(.line) {
  display: grid;
  grid-template-columns: 1fr 190px;
  align-items: center;
  gap: 8px;
}
.pad :deep(.line .el-input-number) {
  width: auto;
}
</style>
