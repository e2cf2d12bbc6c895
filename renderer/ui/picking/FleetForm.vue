<!-- Asks for the machines by model and count, and for the station, where the records have none. -->
<script setup lang="ts">
import { ElButton, ElInput } from 'element-plus'
import { computed, ref } from 'vue'
import { language, t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { inUnits, mass, unitOf, withUnit } from '#renderer/ui/format.ts'
import { measureOf } from '#renderer/ui/grid/measure.ts'
import { Notice } from '#renderer/ui/notify.ts'
import { LIMITS } from '#shared/model/limits.ts'
import type { MachineKind } from '#shared/model/scenario.ts'
import {
  addFleet,
  middleOfFields,
  presetFor,
  PRESETS,
  type FleetRow,
} from '#shared/records/first-fleet.ts'
import { findPreset, harvesterFigures } from '#shared/records/presets.ts'
import { lightestCrop } from '#shared/records/row-values.ts'

type TypedRow = Record<'model' | 'count' | 'payload', string>

const LONGEST_MODEL = 30
/** A payload outside this range was typed in the wrong unit. */
const PAYLOAD_T = { least: 0.2, most: 60 }
const emptyRow = (): TypedRow => ({ model: '', count: '', payload: '' })

const records = useRecords()
const settings = useSettings()
const typed = ref({ harvesters: [emptyRow()], trucks: [emptyRow()] })
const station = ref('')
const kinds = computed(() =>
  (['harvesters', 'trucks'] as const).filter((kind) => !records.all[kind].length),
)
const lacksStation = computed(() => records.all.stations.every(({ farmId }) => farmId))
const middle = computed(() => middleOfFields(records.all.fields))
const payloads = computed(() => measureOf('capacityT', settings.units).codec)

function figuresOf(kind: MachineKind, { model }: TypedRow): string {
  const preset = presetFor(kind, model)
  const like = preset[language.value]
  if (kind === 'trucks') return t('firstDay.truckLike', { like, speed: preset.figures.speedKmH })
  const { tPerM3 } = lightestCrop(records.all.fields)
  const { tankT, rateHaPerH } = harvesterFigures({ id: 0, name: '', preset: preset.key }, tPerM3)
  const rate = inUnits(rateHaPerH, 'area')
  return t('firstDay.harvesterLike', {
    like,
    tank: mass(tankT),
    rate: `${Number(rate.toFixed(2))} ${unitOf('cutRate')}`,
  })
}

function readRow(kind: MachineKind, row: TypedRow): FleetRow {
  const count = Number(row.count.normalize('NFKC').replace(/[台辆]/, ''))
  if (!Number.isInteger(count) || count < 1 || count > LIMITS[kind])
    throw new Notice(t('firstDay.badCount', { list: t(`keys.${kind}`), most: LIMITS[kind] }))
  const capacityT = payloads.value.read(row.payload)
  const { least, most } = PAYLOAD_T
  if (typeof capacityT === 'string' || (capacityT ?? least) < least || (capacityT ?? most) > most)
    throw new Notice(t('firstDay.badPayload', { least: mass(least), most: mass(most) }))
  return { kind, model: row.model.trim(), count, capacityT }
}

/** A model that is no preset is kept in the machine's name. */
function nameOf({ kind, model }: FleetRow, number: number): string {
  return model && !findPreset(PRESETS[kind], model)
    ? t('firstDay.machineName', { model, number })
    : t(`recordNames.${kind}`, { number })
}

function add(): Promise<void> {
  const rows = kinds.value.flatMap((kind) =>
    typed.value[kind]
      .filter((row, index) => index === 0 || Object.values(row).some((text) => text.trim()))
      .map((row) => readRow(kind, row)),
  )
  return records.edit((edit) => {
    addFleet(edit, rows, nameOf)
    if (!lacksStation.value) return
    const name = station.value.trim() || t('recordNames.dryer')
    edit.add('stations', { name, bays: 1, ...middle.value })
  })
}
</script>

<template>
  <form @submit.prevent="add">
    <strong>{{ t('firstDay.question') }}</strong>
    <fieldset v-for="kind in kinds" :key="kind">
      <legend>{{ t(`keys.${kind}`) }}</legend>
      <datalist :id="`models-${kind}`">
        <option v-for="preset in PRESETS[kind]" :key="preset.key" :value="preset[language]" />
      </datalist>
      <div v-for="(row, index) in typed[kind]" :key="index" class="row">
        <label class="model">
          {{ t('firstDay.model') }}
          <ElInput
            v-model="row.model"
            :list="`models-${kind}`"
            :maxlength="LONGEST_MODEL"
            :placeholder="PRESETS[kind][0][language]"
          />
        </label>
        <label v-if="kind === 'trucks'" class="payload">
          {{ withUnit(t('keys.payload'), unitOf('mass')) }}
          <ElInput
            v-model="row.payload"
            :placeholder="`≈ ${payloads.show(presetFor(kind, row.model).figures.capacityT)}`"
          />
        </label>
        <label class="how-many">
          {{ t('firstDay.count') }}
          <ElInput v-model="row.count" inputmode="numeric" />
        </label>
        <span class="muted figures-line">{{ figuresOf(kind, row) }}</span>
      </div>
      <ElButton link type="primary" size="small" @click="typed[kind].push(emptyRow())">{{
        t('firstDay.anotherModel')
      }}</ElButton>
    </fieldset>
    <label v-if="lacksStation" class="station">
      {{ t('firstDay.station') }}
      <ElInput
        v-model="station"
        :maxlength="LIMITS.textLength"
        :placeholder="t('recordNames.dryer')"
      />
    </label>
    <ElButton type="primary" native-type="submit">{{ t('firstDay.add') }}</ElButton>
  </form>
</template>

<style scoped>
form {
  display: grid;
  gap: 6px;
  padding: 10px;
  border-radius: 6px;
  background: var(--shade);
}
legend {
  font-weight: 600;
}
.row {
  display: flex;
  flex-wrap: wrap;
  gap: 2px 8px;
  font-size: 13px;
}
.model {
  flex: 1 1 0;
}
.payload {
  width: 90px;
}
.how-many {
  width: 68px;
}
.figures-line {
  width: 100%;
  font-size: 12px;
}
.station {
  display: flex;
  align-items: center;
  gap: 8px;
  font-weight: 600;
  white-space: nowrap;
}
</style>
