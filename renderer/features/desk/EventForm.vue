<!-- Rain, a paused station, or a field or machine that joins or leaves. The last choice saves it. -->
<script setup lang="ts">
import { ElInput } from 'element-plus'
import { onMounted, reactive, shallowRef, useTemplateRef } from 'vue'
import { call } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { area, shortDate, unitOf, withUnit } from '#renderer/ui/format.ts'
import { measureOf } from '#renderer/ui/grid/measure.ts'
import type { JoinableField } from '#shared/contract/days.ts'
import { LIMITS } from '#shared/model/limits.ts'
import type { DayEvent } from '#shared/model/report.ts'
import ChoiceList from './ChoiceList.vue'
import { choicesFor, hasLength, untilMinIn, type EventKind } from './event-form.ts'
import { atMinOf, FormFault, timeText, untilMinOf, useFormFault } from './form-times.ts'
import LengthPicker from './LengthPicker.vue'
import PadFoot from './PadFoot.vue'
import { useDesk } from './use-desk.ts'

/** No field of a service centre is larger, so more is a slip. */
const LARGEST_FIELD_HA = 100

const { kind } = defineProps<{ kind: EventKind }>()
const desk = useDesk()
const { view, source } = desk
const { fault, attempt } = useFormFault()
const root = useTemplateRef('root')
const old = desk.entry.value?.line?.report
const oldEvent = old?.kind === 'event' ? old.event : undefined

const isSavedByChoice = kind === 'fieldJoins' || kind === 'fieldDropped'
const hasName = kind === 'joins' || kind === 'fieldAdded'

const choices = shallowRef(choicesFor(kind, view.value, desk.briefing.value?.outlook))
let joinable: JoinableField[] = []
const form = reactive({
  time: timeText(desk, old?.atMin),
  subject:
    oldEvent && 'id' in oldEvent
      ? oldEvent.id
      : kind === 'stationPaused' || kind === 'joins'
        ? choices.value.at(0)?.value
        : undefined,
  until: timeText(desk, old && untilMinIn(old)),
  name: '',
  area: '',
  owner: '',
})

onMounted(async () => {
  if (kind !== 'fieldJoins' || !source.scenarioId) return
  joinable = await call('scenarios.joinableFields', { id: source.scenarioId })
  joinable.sort((a, b) => (a.date ?? '9').localeCompare(b.date ?? '9'))
  choices.value = joinable.map(({ name, owner, areaHa, date }, at) => ({
    value: String(at),
    label: [name, owner, area(areaHa), date && shortDate(date)].filter(Boolean).join(' · '),
  }))
})

function typedAreaHa(): number {
  const value = form.area.trim()
  const areaHa = measureOf('areaHa', useSettings().units).codec.read(value)
  if (typeof areaHa === 'number' && areaHa >= LIMITS.smallestNumber && areaHa <= LARGEST_FIELD_HA)
    return areaHa
  throw new FormFault(t('deskPad.needsArea', { area: area(LARGEST_FIELD_HA) }))
}

function eventOf(id: string, untilMin: () => number): DayEvent {
  const name = form.name.trim()
  if (hasName && !name) throw new FormFault(t('deskPad.needsName'))
  if (kind === 'joins') return { kind, name, list: id === 'trucks' ? id : 'harvesters' }
  if (kind === 'fieldAdded')
    return { kind, name, areaHa: typedAreaHa(), beside: id, owner: form.owner.trim() || undefined }
  if (kind === 'fieldWet') return { kind, id, untilMin: untilMin() }
  if (kind !== 'stationPaused') return { kind: 'fieldDropped', id }
  return untilMin() < Infinity ? { kind, id, untilMin: untilMin() } : { kind: 'stationCloses', id }
}

function save(minutes?: number): void {
  attempt(async () => {
    const atMin = atMinOf(desk, form.time)
    const untilMin = (): number => untilMinOf(desk, form.until, atMin, minutes)
    if (kind === 'rain') return desk.save({ kind, atMin, untilMin: untilMin() })
    if (form.subject === undefined) throw new FormFault(t('deskPad.needsChoice'))
    if (kind !== 'fieldJoins')
      return desk.save({ kind: 'event', atMin, event: eventOf(form.subject, untilMin) })
    const picks = [joinable[Number(form.subject)].pick]
    await desk.change(async () => (await source.join?.(picks, atMin)) ?? desk.day.value)
    desk.entry.value = undefined
  })
}

function pick(subject: string): void {
  form.subject = subject
  if (isSavedByChoice) save()
  else root.value?.querySelector<HTMLElement>('[type=submit]')?.focus()
}
</script>

<template>
  <form ref="root" class="pad-form" @submit.prevent="save()">
    <p class="muted small">
      {{ t(`deskEventHints.${kind}`) }} {{ source.scenarioId ? '' : t('practice.events') }}
    </p>
    <label v-if="hasName" class="line"
      >{{ t('keys.name') }}<ElInput v-model="form.name" data-first :maxlength="LIMITS.textLength"
    /></label>
    <template v-if="kind === 'fieldAdded'">
      <label class="line"
        >{{ withUnit(t('keys.areaHa'), unitOf('area')) }}<ElInput v-model="form.area"
      /></label>
      <label class="line"
        >{{ t('keys.owner')
        }}<ElInput
          v-model="form.owner"
          :maxlength="LIMITS.textLength"
          :placeholder="t('deskPad.sameOwner')"
      /></label>
    </template>
    <ChoiceList
      v-if="kind !== 'rain'"
      :label="
        t(kind === 'fieldAdded' ? 'deskPad.beside' : 'deskPad.which') +
        (isSavedByChoice ? ` · ${t('deskPad.savesIt')}` : '')
      "
      :choices="choices"
      :shown-count="isSavedByChoice ? 8 : 4"
      :chosen="form.subject"
      :is-wide="kind.startsWith('field')"
      @pick="pick"
    />
    <LengthPicker
      v-if="hasLength(kind)"
      v-model:until="form.until"
      :may-last-all-day="kind === 'stationPaused' && choices.length > 1"
      @pick="save"
    />
    <PadFoot v-model:time="form.time" :fault="fault" />
  </form>
</template>
