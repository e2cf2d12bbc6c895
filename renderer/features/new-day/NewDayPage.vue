<script setup lang="ts">
import { ElButton, ElDatePicker } from 'element-plus'
import { computed, ref, shallowRef } from 'vue'
import { useRouter } from 'vue-router'
import { call } from '#renderer/api/host.ts'
import { language, t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { area, duration, inWords, today, withUnit } from '#renderer/ui/format.ts'
import { measureOf } from '#renderer/ui/grid/measure.ts'
import { Notice } from '#renderer/ui/notify.ts'
import FieldPicker from '#renderer/ui/picking/FieldPicker.vue'
import FleetPicker from '#renderer/ui/picking/FleetPicker.vue'
import MissingRoads from '#renderer/ui/picking/MissingRoads.vue'
import TextField from '#renderer/ui/TextField.vue'
import { usePlanning } from '#renderer/ui/use-planning.ts'
import { sumOf } from '#shared/domain/grain.ts'
import { newDay } from '#shared/examples/new-day.ts'
import { problem } from '#shared/problems/problem.ts'
import { cropOf } from '#shared/records/crops.ts'
import { DayMaker, lightestCrop, usualUnitHa } from '#shared/records/day-from-records.ts'
import { harvesterFigures } from '#shared/records/presets.ts'
import type { RecordLists } from '#shared/records/records.ts'

const router = useRouter()
const records = useRecords()
const settings = useSettings()
const plan = usePlanning()
const date = ref(today())
const fieldIds = shallowRef<ReadonlySet<number>>(new Set())
const leftOut = shallowRef<ReadonlySet<number>>(new Set())
const typed = ref<{ areaHa?: number; yieldTPerHa?: number }>({})

const picked = computed((): RecordLists => {
  const { fields, harvesters, trucks, stations } = records.all
  const isIn = ({ id }: { id: number }): boolean => !leftOut.value.has(id)
  return {
    ...records.all,
    fields: fields.filter(({ id }) => fieldIds.value.has(id)),
    harvesters: harvesters.filter(isIn),
    trucks: trucks.filter(isIn),
    stations: stations.filter(isIn),
  }
})
const mostUnitHa = computed(() => typed.value.areaHa ?? usualUnitHa(picked.value.harvesters))
const maker = computed(
  () =>
    new DayMaker(picked.value, {
      ...settings.estimates,
      mostUnitHa: mostUnitHa.value,
      yieldTPerHa: typed.value.yieldTPerHa,
    }),
)
const missing = computed(() => maker.value.missingRoads())
const totalHa = computed(() => sumOf(picked.value.fields, ({ areaHa = 0 }) => areaHa))
const cuttingMin = computed(
  () =>
    (60 * totalHa.value) /
    sumOf(picked.value.harvesters, (each) => harvesterFigures(each, 1).rateHaPerH),
)
const withoutYield = computed(() => picked.value.fields.filter(({ yieldTPerHa }) => !yieldTPerHa))
const dividedCount = computed(
  () => picked.value.fields.filter(({ areaHa = 0 }) => areaHa > mostUnitHa.value).length,
)
const crop = computed(() => lightestCrop(picked.value.fields))
const lack = computed(() => {
  const empty = (['fields', 'harvesters', 'trucks', 'stations'] as const).find(
    (kind) => !picked.value[kind].length,
  )
  return empty
    ? t('newDay.pickSome', { list: t(`keys.${empty}`).toLowerCase() })
    : missing.value.length
      ? t('newDay.answerRoads')
      : ''
})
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

async function create(isPlanned: boolean): Promise<void> {
  const params = await call('scenarios.create', {
    draft: maker.value.draft(newDay(language.value, date.value)),
  })
  await router.push({ name: isPlanned ? 'plan' : 'edit', params })
  if (isPlanned) await plan()
}
</script>

<template>
  <main class="halves">
    <section class="card fields">
      <h2>{{ t('newDay.title') }}</h2>
      <FieldPicker v-model="fieldIds" />
    </section>
    <aside class="card">
      <div class="choices">
        <label class="figure">
          <strong>{{ t('editor.date') }}</strong>
          <ElDatePicker
            v-model="date"
            value-format="YYYY-MM-DD"
            :clearable="false"
            style="width: 140px"
          />
        </label>
        <FleetPicker v-model="leftOut" />
        <MissingRoads :missing="missing" />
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
          :text="measures.areaHa.codec.show(mostUnitHa)"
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
      </div>
      <div role="status">
        <strong
          >{{ t('sheet.fields', { count: picked.fields.length }) }} · {{ area(totalHa) }}</strong
        >
        <div :class="lack ? 'bad' : 'muted'">
          {{ lack || t('newDay.cuttingTime', { time: duration(cuttingMin) }) }}
        </div>
      </div>
      <div class="toolbar">
        <ElButton type="primary" size="large" :disabled="Boolean(lack)" @click="create(true)">{{
          t('planning.start')
        }}</ElButton>
        <ElButton size="large" :disabled="Boolean(lack)" @click="create(false)">{{
          t('newDay.editFirst')
        }}</ElButton>
      </div>
    </aside>
  </main>
</template>

<style scoped>
.halves {
  display: flex;
  gap: 10px;
}
.card,
.choices {
  display: flex;
  flex-direction: column;
  gap: 10px;
}
.fields {
  flex: 1;
  min-width: 0;
}
aside {
  width: 400px;
}
.choices {
  flex: 1;
  overflow: auto;
}
.choices .figure {
  display: flex;
  align-items: center;
  justify-content: space-between;
}
</style>
