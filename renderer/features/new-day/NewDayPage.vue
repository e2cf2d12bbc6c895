<script setup lang="ts">
import { ElButton } from 'element-plus'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import { language, t } from '#renderer/locales/i18n.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { createDay } from '#renderer/ui/day-names.ts'
import DateField from '#renderer/ui/DateField.vue'
import { inUnits, inWords, withUnit } from '#renderer/ui/format.ts'
import { measureOf } from '#renderer/ui/grid/measure.ts'
import { Notice } from '#renderer/ui/notify.ts'
import PickingDesk from '#renderer/ui/picking/PickingDesk.vue'
import { usePicks } from '#renderer/ui/picking/use-picks.ts'
import { useSurvey } from '#renderer/ui/picking/use-survey.ts'
import TextField from '#renderer/ui/TextField.vue'
import { usePlanning } from '#renderer/ui/use-planning.ts'
import { DayClock } from '#shared/model/clock.ts'
import type { Draft } from '#shared/model/draft.ts'
import { newDay } from '#shared/model/new-day.ts'
import { problem } from '#shared/model/problems/problem.ts'
import { cropOf } from '#shared/records/crops.ts'
import { DayMaker, usualUnitHa } from '#shared/records/day-from-records.ts'
import { lightestCrop } from '#shared/records/row-values.ts'
import { useUsualChoices } from './use-usual-choices.ts'

const router = useRouter()
const settings = useSettings()
const plan = usePlanning()
const picks = usePicks()
const { isSurveying, surveyRoads } = useSurvey()
const picked = computed(() => picks.picked)
const { date, start, costs, isPartPicked } = useUsualChoices(picks)
const typed = ref<{ areaHa?: number; yieldTPerHa?: number }>({})

const mostUnitHa = computed(() => typed.value.areaHa ?? usualUnitHa(picked.value.harvesters))
const withoutYield = computed(() => picked.value.fields.filter(({ yieldTPerHa }) => !yieldTPerHa))
const dividedCount = computed(
  () => picked.value.fields.filter(({ areaHa = 0 }) => areaHa > mostUnitHa.value).length,
)
const crop = computed(() => lightestCrop(picked.value.fields))
const measures = computed(() => ({
  areaHa: measureOf('areaHa', settings.units),
  yieldTPerHa: measureOf('yieldTPerHa', settings.units),
}))

function setFigure(key: 'areaHa' | 'yieldTPerHa', text: string): void {
  const value = measures.value[key].codec.read(text)
  if (typeof value === 'string' || (value ?? 1) <= 0)
    throw new Notice(
      inWords(
        problem(typeof value === 'string' ? 'notANumber' : 'notAboveZero', {}, { value: text }),
      ),
    )
  typed.value[key] = value
}

function setStart(text: string): void {
  const clock = new DayClock(undefined)
  const min = clock.parse(text)
  if (min === undefined || clock.daysLater(min) !== 0)
    throw new Notice(inWords(problem('notATime', {}, { value: text })))
  start.value = clock.time(min)
}

function emptyDay(): Draft {
  return {
    ...newDay(language.value, date.value),
    startsAt: `${date.value}T${start.value}`,
    costs: { ...costs.value },
  }
}

async function create(isPlanned: boolean): Promise<void> {
  const choices = {
    ...settings.estimates,
    mostUnitHa: mostUnitHa.value,
    yieldTPerHa: typed.value.yieldTPerHa,
  }
  const records = picked.value
  const survey = await surveyRoads(new DayMaker(records, choices).surveyQuestion())
  const maker = new DayMaker(records, { ...choices, survey })
  const params = await createDay(maker.draft(emptyDay()))
  await router.push({ name: isPlanned ? 'plan' : 'edit', params })
  if (isPlanned) await plan()
}
</script>

<template>
  <PickingDesk :title="t('newDay.title')" :picks="picks">
    <template #before>
      <div class="figure">
        <label>
          <span class="muted">{{ t('editor.date') }}&ensp;</span>
          <DateField v-model="date" style="width: 140px" />
        </label>
        <TextField :label="t('keys.startsAt')" :text="start" :width="90" @commit="setStart" />
      </div>
      <span v-if="isPartPicked" class="muted small">{{ t('firstDay.partPicked') }}</span>
    </template>
    <template #after>
      <TextField
        v-if="withoutYield.length"
        class="figure"
        :label="
          withUnit(t('newDay.yield', { count: withoutYield.length }), measures.yieldTPerHa.unit)
        "
        :text="measures.yieldTPerHa.codec.show(typed.yieldTPerHa)"
        :placeholder="`≈ ${measures.yieldTPerHa.codec.show(cropOf(withoutYield[0].crop).usualYieldTPerHa)}`"
        :width="90"
        @commit="(text) => setFigure('yieldTPerHa', text)"
      />
      <TextField
        class="figure"
        :label="withUnit(t('newDay.unitSize'), measures.areaHa.unit)"
        :text="String(inUnits(mostUnitHa, 'area'))"
        :width="90"
        @commit="(text) => setFigure('areaHa', text)"
      />
      <span v-if="dividedCount" class="muted small">{{
        t('newDay.divided', { count: dividedCount })
      }}</span>
      <span
        v-if="picked.fields.length && picked.harvesters.some(({ tankT }) => !tankT)"
        class="muted small"
      >
        {{ t('recordHints.tankByCrop', { crop: crop[language], density: crop.tPerM3 }) }}
      </span>
    </template>
    <template #actions>
      <ElButton
        type="primary"
        size="large"
        :disabled="Boolean(picks.lack) || isSurveying"
        @click="create(true)"
        >{{ t('planning.start') }}</ElButton
      >
      <ElButton
        size="large"
        :disabled="Boolean(picks.lack) || isSurveying"
        @click="create(false)"
        >{{ t('newDay.editFirst') }}</ElButton
      >
    </template>
  </PickingDesk>
</template>
