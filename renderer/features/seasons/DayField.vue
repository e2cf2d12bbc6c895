<!-- One field of a day: to tick off, pin or move. -->
<script setup lang="ts">
import { Lock, Unlock } from '@element-plus/icons-vue'
import { ElButton, ElCheckbox } from 'element-plus'
import { computed, ref } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { useSeason } from '#renderer/stores/season.ts'
import { area, bare, mass, shortDate, unitOf, withUnit } from '#renderer/ui/format.ts'
import TextField from '#renderer/ui/TextField.vue'
import { farmLabel } from '#shared/records/records.ts'
import { cutHaOf, isLate, type Season, type SeasonField } from '#shared/season/season.ts'
import type { DayView } from './day-view.ts'
import { fieldIn, moveTo, OUTCOMES, outcomeText, setDone, setOutcome } from './field-edits.ts'
import { ticketedT, weightDoubt } from './season-columns.ts'

const props = defineProps<{ field: SeasonField; days: DayView[]; hasEnded: boolean }>()
const store = useSeason()
const farm = computed(() => store.season.farms.find(({ id }) => id === props.field.farmId))
/** Listed only once they are wanted, since every row has its own. */
const isMoving = ref(false)
const targets = computed(() =>
  props.days.filter(
    ({ date, isOpen }) =>
      isMoving.value && isOpen && date >= props.field.ripeDate && date !== props.field.date,
  ),
)
const entries = computed(() => ({
  weighedT: {
    unit: unitOf('mass'),
    usual: `≈ ${bare(cutHaOf(props.field) * props.field.yieldTPerHa, 'mass')}`,
    width: 84,
  },
  finishMin: { unit: '', usual: '', width: 62 },
  areaHa: { unit: unitOf('area'), usual: t('calendar.all'), width: 54 },
}))
const fromTickets = computed(() => ticketedT(props.field))
const asked = computed(() =>
  OUTCOMES.filter((each) =>
    each === 'weighedT' ? fromTickets.value === undefined : each !== 'areaHa' || !props.hasEnded,
  ),
)

function edit(change: (field: SeasonField, season: Season) => unknown): void {
  store.edit((season) => change(fieldIn(season, props.field.id), season))
}

function move(event: Event): void {
  const { value } = event.target as HTMLSelectElement
  edit((field, season) => moveTo(season, field, value))
}
</script>

<template>
  <li
    :draggable="!field.done && !store.isLocked"
    @dragstart="$event.dataTransfer?.setData('application/x-season-field', String(field.id))"
  >
    <div class="line">
      <ElCheckbox
        v-if="!store.stored.copyOf"
        :model-value="Boolean(field.done)"
        :disabled="store.isLocked"
        :aria-label="t('calendar.tick', { name: field.name })"
        @change="(isDone) => edit((own) => setDone(own, Boolean(isDone)))"
      />
      <span class="name" :title="`${field.name} ${farmLabel(farm ?? {})}`">
        {{ field.name }}
        <span v-if="field.plannedHa !== undefined && !hasEnded" class="bad small">{{
          t(field.plannedHa ? 'calendar.partDropped' : 'calendar.dropped')
        }}</span>
        <span v-if="isLate(field)" class="bad small">{{
          t('calendar.due', { date: shortDate(field.latestDate) })
        }}</span>
        <span class="muted small"> {{ farmLabel(farm ?? {}) }}</span>
      </span>
      <span class="small">{{ area(field.areaHa) }}</span>
      <template v-if="!field.done && !store.isLocked">
        <ElButton
          size="small"
          circle
          :type="field.isPinned ? 'primary' : ''"
          :icon="field.isPinned ? Lock : Unlock"
          :title="t('calendar.pinHint')"
          :aria-label="t('calendar.pin', { name: field.name })"
          :aria-pressed="Boolean(field.isPinned)"
          @click="edit((own) => (own.isPinned = !own.isPinned || undefined))"
        />
        <select
          :aria-label="t('calendar.moveName', { name: field.name })"
          @focus="isMoving = true"
          @pointerenter="isMoving = true"
          @change="move"
        >
          <option value="" hidden selected>{{ t('calendar.move') }}</option>
          <option v-for="{ date, status } in targets" :key="date" :value="date">
            {{ shortDate(date) }} · {{ status }}
          </option>
        </select>
      </template>
    </div>
    <fieldset v-if="field.done" class="line small" :disabled="store.isLocked">
      <span v-if="fromTickets !== undefined">{{
        t('tickets.ticketed', { weight: mass(fromTickets) })
      }}</span>
      <TextField
        v-for="outcome in asked"
        :key="outcome"
        :label="withUnit(t(`calendar.${outcome}`), entries[outcome].unit)"
        :text="outcomeText(field, outcome)"
        :placeholder="entries[outcome].usual"
        :width="entries[outcome].width"
        :error="outcome === 'weighedT' ? weightDoubt(field) : undefined"
        @commit="(text) => edit((own, season) => setOutcome(season, own, outcome, text))"
      />
    </fieldset>
    <div v-if="weightDoubt(field)" class="bad small">{{ weightDoubt(field) }}</div>
  </li>
</template>

<style scoped>
li {
  padding: 1px 4px 1px 2px;
  border-bottom: 1px solid var(--line);
}
li[draggable='true'] {
  cursor: grab;
}
.line {
  display: flex;
  align-items: center;
  gap: 6px;
  min-height: 32px;
  white-space: nowrap;
}
.name {
  flex: 1;
  overflow: hidden;
  text-overflow: ellipsis;
}
.name > span {
  margin-left: 4px;
}
select {
  width: 64px;
  height: 24px;
  border: 1px solid var(--el-border-color);
  border-radius: 4px;
  background: white;
  font: 12px var(--el-font-family);
}
fieldset {
  flex-wrap: wrap;
  margin-bottom: 3px;
  --el-component-size: 26px;
}
</style>
