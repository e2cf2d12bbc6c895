<!-- Gives a transfer to another truck, or its field to another harvester, and pins that. -->
<script setup lang="ts">
import { ElDialog, ElSelect } from 'element-plus'
import { computed } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import type { HarvesterView, PlanView, TruckView } from '#renderer/ui/plan-view.ts'
import type { Pin } from '#shared/model/plan.ts'
import { isOutForTheDay } from '#shared/model/time-off.ts'
import { harvesterStops } from '#shared/sheets/harvester-stops.ts'
import type { TransferRef } from './selection.ts'

const props = defineProps<{ view: PlanView; transfer: TransferRef }>()
const emit = defineEmits<{ close: [] }>()
const plans = usePlans()

const facts = computed(() => {
  const { view, transfer } = props
  const { steps, machine } = view.harvester(transfer.harvester)
  const stops = harvesterStops(steps)
  const stop = stops.find(({ startMin }) => startMin >= transfer.startMin) ?? stops[0]
  const inField = stops.filter(({ field }) => field === stop.field)
  const nowMin = view.plan.revision?.nowMin ?? 0
  const isBegun = (inField[0].cut?.startMin ?? 0) < nowMin
  return {
    stop,
    tanksLeft: inField.filter(({ cut, startMin }) => cut && startMin > stop.startMin).length,
    truckBar: stop.startMin < nowMin ? t('pins.happened') : '',
    harvesterBar: isBegun
      ? t('pins.begun')
      : machine.fields.includes(stop.field)
        ? t('pins.fixed')
        : '',
  }
})
const optionsOf = (machines: (TruckView | HarvesterView)[]): object[] =>
  machines.map(({ id, label, machine }) => ({
    value: id,
    label,
    disabled: isOutForTheDay(machine),
  }))

async function pin(choice: Pin): Promise<void> {
  const slotOf = (each: Pin): string => `${each.field} ${'truck' in each ? each.tanksLeft : ''}`
  const others = (props.view.plan.pins ?? []).filter((each) => slotOf(each) !== slotOf(choice))
  emit('close')
  await plans.revise({ pins: [...others, choice] })
}
</script>

<template>
  <ElDialog
    model-value
    :title="`${view.clock.format(facts.stop.startMin)} · ${view.place(facts.stop.field)}`"
    width="520"
    append-to-body
    @closed="emit('close')"
  >
    <div class="form">
      <label class="entry">
        {{ t('pins.truck') }}
        <ElSelect
          :model-value="facts.stop.truck"
          :disabled="Boolean(facts.truckBar)"
          :options="optionsOf(view.trucks)"
          @change="pin({ field: facts.stop.field, tanksLeft: facts.tanksLeft, truck: $event })"
        />
      </label>
      <p v-if="facts.truckBar">{{ facts.truckBar }}</p>
      <label class="entry">
        {{ t('pins.harvester') }}
        <ElSelect
          :model-value="transfer.harvester"
          :disabled="Boolean(facts.harvesterBar)"
          :options="optionsOf(view.harvesters)"
          @change="pin({ field: facts.stop.field, harvester: $event })"
        />
      </label>
      <p v-if="facts.harvesterBar">{{ facts.harvesterBar }}</p>
      <p class="muted">{{ t('pins.hint') }}</p>
    </div>
  </ElDialog>
</template>

<style scoped>
.form .entry {
  grid-template-columns: 1fr 240px;
}
</style>
