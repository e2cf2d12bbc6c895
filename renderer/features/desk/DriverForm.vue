<!-- The details of a driver's report. All are optional, and the likely place is chosen already. -->
<script setup lang="ts">
import { ElButton, ElInput, ElInputNumber, ElSelectV2 } from 'element-plus'
import { computed, nextTick, reactive, ref, shallowRef, useTemplateRef } from 'vue'
import { call } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { weightDoubt, weightText, weightUnit, withTyped } from '#renderer/ui/tickets/ticket-text.ts'
import TicketForm from '#renderer/ui/tickets/TicketForm.vue'
import { ticketIdOfReport, type StoredTicket, type Weighing } from '#shared/contract/accounts.ts'
import type { MachineRef } from '#shared/desk/desk.ts'
import type { MachineOutlook } from '#shared/desk/outlook.ts'
import { likelyPlaces } from '#shared/desk/screen/likely-places.ts'
import type { DriverReport, Reason } from '#shared/model/report.ts'
import ChoiceList from './ChoiceList.vue'
import { atMinOf, FormFault, timeText, untilMinOf, useFormFault } from './form-times.ts'
import LengthPicker from './LengthPicker.vue'
import PadFoot from './PadFoot.vue'
import { impliesPlace, sharesOf, type ShareKey } from './reasons.ts'
import ShareStrip from './ShareStrip.vue'
import { useDesk } from './use-desk.ts'
import { useKeys } from './use-keys.ts'

const MOST_LIKELY_PLACES = 4

const props = defineProps<{ driver: MachineRef; why: Reason }>()
const desk = useDesk()
const { view, source } = desk
const { fault, attempt } = useFormFault()
const { list, machine } = props.driver
const line = desk.entry.value?.line
const old = line?.report.kind === 'driver' ? line.report : undefined

// Worked out once: the choices must not change places while the form is open.
const outlook = desk.briefing.value?.outlook
const likely = outlook ? likelyPlaces(outlook, props.driver, props.why) : []
const { fields, stations } = view.value.scenario
const possible =
  props.why === 'tipped'
    ? stations
    : list === 'harvesters' || impliesPlace(props.why)
      ? fields
      : [...fields, ...stations]
const places = [...new Set([...likely, ...possible.map(({ id }) => id)])].map((value) => ({
  value,
  label: view.value.place(value),
}))

const machines: MachineOutlook[] = outlook?.[list] ?? []
const isDriving = machines.some(({ id, activity }) => id === machine && activity === 'driving')
/** On a drive, a place without a time of arrival would say that he is there already. */
const isPlaceLikely = impliesPlace(props.why) || (props.why !== 'out' && !isDriving)

const form = reactive({
  time: timeText(desk, old?.atMin),
  place: old ? old.place : isPlaceLikely ? likely.at(0) : undefined,
  weight: old?.tippedT === undefined ? '' : weightText(old.tippedT),
  until: timeText(desk, old?.backMin),
  arrives: props.why === 'asked' ? timeText(desk, old?.arrivesMin) : '',
  loadedAt: [...(old?.loadedAt ?? [])],
  stopsLeft: old?.stopsLeft,
  loadShare: old?.loadShare,
  tankShare: old?.tankShare,
  cutShare: old?.cutShare,
})
const shares = sharesOf(list, props.why)
const typedT = computed(() => withTyped({}, 'netT', form.weight.trim()).netT)
const payloadT = view.value.scenario.trucks.find(({ id }) => id === machine)?.capacityT

const hasTicket = ref(false)
const storedTicket = shallowRef<StoredTicket>()
const ticketForm = useTemplateRef('ticketForm')

async function openTicket(scenarioId: number): Promise<void> {
  const tickets = line ? await call('tickets.ofDay', { scenarioId }) : []
  const ticket = typedT.value ? { netT: typedT.value } : {}
  storedTicket.value = tickets.find(({ id }) => line && id === ticketIdOfReport(line.id)) ?? {
    id: '',
    version: 0,
    ticket,
  }
  hasTicket.value = true
  // The button that had the focus is gone, and the figures typed next would be lost.
  await nextTick()
  root.value?.querySelector('input')?.focus()
}

function weighed(): { tippedT?: number; weighing?: Weighing } {
  const ticket = ticketForm.value
  if (ticket && !ticket.check()) throw new FormFault('')
  if (ticket) return ticket.isEmpty ? {} : { tippedT: ticket.netT, weighing: ticket.weighing }
  if (form.weight.trim() && typedT.value === undefined)
    throw new FormFault(t('deskPad.notAWeight', { text: form.weight }))
  return { tippedT: typedT.value }
}

/** `minutes` is how long he is stopped, if that was pressed. */
function save(minutes?: number): void {
  attempt(async () => {
    const { why } = props
    const atMin = atMinOf(desk, form.time)
    if (minutes === Infinity)
      return desk.save({ kind: 'event', atMin, event: { kind: 'retires', list, id: machine } })
    const { tippedT, weighing } = why === 'tipped' ? weighed() : {}
    const report: DriverReport = {
      ...Object.fromEntries(shares.map((key) => [key, form[key]])),
      ...(list === 'harvesters' && why === 'waiting' && { tankShare: 1 }),
      kind: 'driver',
      atMin,
      list,
      machine,
      why,
      tippedT,
      place: form.place,
      backMin: why !== 'out' ? undefined : untilMinOf(desk, form.until, atMin, minutes),
      arrivesMin: form.arrives.trim() ? untilMinOf(desk, form.arrives, atMin) : undefined,
      loadedAt: form.loadedAt.length ? [...form.loadedAt] : undefined,
      stopsLeft: form.stopsLeft ?? undefined,
    }
    await desk.save(report, weighing)
  })
}

function pickShare(key: ShareKey, share: number): void {
  const isLast = key === shares.at(-1)
  form[key] = !isLast && form[key] === share ? undefined : share
  if (isLast) save()
}

function pickPlace(place: string): void {
  form.place = form.place === place && !impliesPlace(props.why) ? undefined : place
  // Enter then saves, instead of pressing the same place again.
  root.value?.querySelector<HTMLElement>('[data-first]')?.focus()
}

const root = useTemplateRef('root')
useKeys((key) => {
  const last = shares.at(-1)
  if (!last || !/^[\dF]$/.test(key)) return false
  pickShare(last, key === 'F' ? 1 : Number(key) / 10)
  return true
})
</script>

<template>
  <form ref="root" class="pad-form" @submit.prevent="save()">
    <template v-if="why === 'tipped'">
      <TicketForm
        v-if="hasTicket && source.scenarioId"
        ref="ticketForm"
        :scenario-id="source.scenarioId"
        :truck="machine"
        :stored="storedTicket"
        :payload-t="payloadT"
      />
      <template v-else>
        <label class="line weight">
          {{ t('deskPad.weight', { unit: weightUnit() }) }}
          <ElInput
            v-model="form.weight"
            data-first
            size="large"
            inputmode="decimal"
            maxlength="30"
          />
        </label>
        <div class="toolbar small">
          <span class="bad" role="status">{{ weightDoubt(typedT, payloadT) }}</span>
          <ElButton
            v-if="source.scenarioId"
            class="push"
            link
            type="primary"
            @click="openTicket(source.scenarioId)"
            >{{ t('deskPad.ticket') }}</ElButton
          >
        </div>
      </template>
    </template>
    <LengthPicker v-if="why === 'out'" v-model:until="form.until" may-last-all-day @pick="save" />
    <ChoiceList
      :label="t('deskPad.where')"
      :choices="places"
      :shown-count="MOST_LIKELY_PLACES"
      :chosen="form.place"
      @pick="pickPlace"
    />
    <label v-if="why === 'asked'" class="line"
      >{{ t('deskPad.arrives') }}<ElInput v-model="form.arrives"
    /></label>
    <ShareStrip
      v-for="key in shares"
      :key="key"
      :label="t(`deskPad.${key}`) + (key === shares.at(-1) ? ` · ${t('deskPad.sharesSave')}` : '')"
      :share="form[key]"
      @pick="pickShare(key, $event)"
    />
    <details v-if="list === 'trucks'" :open="Boolean(old?.loadedAt?.length ?? old?.stopsLeft)">
      <summary class="muted small">{{ t('deskPad.more') }}</summary>
      <label class="line">
        {{ t('deskPad.loadedAt') }}
        <ElSelectV2
          v-model="form.loadedAt"
          multiple
          filterable
          :options="fields.map(({ id }) => ({ value: id, label: view.place(id) }))"
        />
      </label>
      <label class="line">
        {{ t('deskPad.stopsLeft') }}
        <ElInputNumber
          v-model="form.stopsLeft"
          :min="0"
          :max="999"
          :precision="0"
          :controls="false"
        />
      </label>
    </details>
    <PadFoot v-model:time="form.time" :fault="fault" />
  </form>
</template>

<style scoped>
.weight {
  font-size: 16px;
  font-weight: 600;
}
.weight .el-input {
  font-size: 20px;
}
.weight + .toolbar {
  margin-top: -6px;
}
details .line {
  margin-top: 6px;
}
summary {
  cursor: pointer;
}
</style>
