<!-- Before a day ends, the dispatcher confirms what was cut. -->
<script setup lang="ts">
import { ElButton, ElDialog, ElInput } from 'element-plus'
import { computed, reactive } from 'vue'
import { call } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { area, inUnits, unitOf } from '#renderer/ui/format.ts'
import { measureOf } from '#renderer/ui/grid/measure.ts'
import { confirm } from '#renderer/ui/notify.ts'
import type { DayOutlook } from '#shared/desk/screen/briefing.ts'
import { believedShares } from '#shared/desk/screen/summary.ts'
import { FormFault, useFormFault } from './form-times.ts'
import { percent, proposedShare } from './machine-rows.ts'
import { useDesk } from './use-desk.ts'

const props = defineProps<{ outlook: DayOutlook }>()
const emit = defineEmits<{ close: []; discarded: [] }>()
const desk = useDesk()
const { view, source } = desk
const { fault, attempt } = useFormFault()
const isInSeason = Boolean(source.scenarioId && useScenario().season)

const areaOf = (id: string): number => view.value.field(id)?.areaHa ?? 0
const textOf = (id: string, share: number): string => String(inUnits(share * areaOf(id), 'area'))
const believed = believedShares(props.outlook)
/** Those that need a look come first. */
const rows = reactive(
  props.outlook.fields
    .map(({ id, status }) => ({ id, status, text: textOf(id, proposedShare(believed[id])) }))
    .sort((a, b) => Number(a.status === 'finished') - Number(b.status === 'finished')),
)
const loaded = computed(() =>
  props.outlook.trucks
    .filter(({ tonnes }) => tonnes > 0)
    .map(({ id }) => view.value.nameOf({ list: 'trucks', machine: id })),
)

function shareOf({ id, text }: { id: string; text: string }): number {
  // The area is shown rounded, and must not leave a sliver for tomorrow.
  if (text.trim() === textOf(id, 1)) return 1
  const cutHa = measureOf('areaHa', useSettings().units).codec.read(text.trim() || '0')
  if (
    typeof cutHa === 'number' &&
    cutHa >= 0 &&
    inUnits(cutHa, 'area') <= inUnits(areaOf(id), 'area')
  )
    return Math.min(1, cutHa / areaOf(id))
  throw new FormFault(t('deskEnd.badArea', { name: view.value.place(id), area: area(areaOf(id)) }))
}

function end(): void {
  attempt(async () => {
    const cutShares = Object.fromEntries(rows.map((row) => [row.id, shareOf(row)]))
    await desk.change(() => source.end(desk.readClock(), cutShares))
  })
}

async function discard(scenarioId: number): Promise<void> {
  if (!(await confirm(t('deskEnd.discard'), t('deskEnd.discardQuestion'), t('deskEnd.discardIt'))))
    return
  await call('desk.discard', { scenarioId })
  emit('discarded')
}
</script>

<template>
  <ElDialog
    model-value
    :title="t('desk.end')"
    width="680"
    top="5vh"
    append-to-body
    @closed="emit('close')"
  >
    <form class="form" @submit.prevent="end">
      <p>{{ t('deskEnd.hint') }} {{ isInSeason ? t('deskEnd.seasonHint') : '' }}</p>
      <p v-if="loaded.length" class="bad">
        {{ t('deskEnd.onBoard', { names: loaded.join(t('deskLog.comma')) }) }}
      </p>
      <div class="rows">
        <table class="figures long">
          <thead>
            <tr>
              <th>{{ t('deskEnd.field') }}</th>
              <th>{{ t('deskEnd.believed') }}</th>
              <th colspan="2">{{ t('deskEnd.cut', { unit: unitOf('area') }) }}</th>
            </tr>
          </thead>
          <tbody>
            <tr v-for="row in rows" :key="row.id">
              <td>
                {{ view.place(row.id) }} <span class="muted">· {{ area(areaOf(row.id)) }}</span>
              </td>
              <td>{{ t(`deskFields.${row.status}`, { share: percent(believed[row.id]) }) }}</td>
              <td>
                <ElInput
                  v-model="row.text"
                  size="small"
                  :aria-label="t('deskEnd.cutOf', { name: view.place(row.id) })"
                />
              </td>
              <td class="number">
                <ElButton size="small" @click="row.text = textOf(row.id, 1)">{{
                  t('deskEnd.all')
                }}</ElButton>
                <ElButton size="small" @click="row.text = '0'">{{ t('deskEnd.none') }}</ElButton>
              </td>
            </tr>
          </tbody>
        </table>
      </div>
      <div class="toolbar">
        <ElButton
          v-if="source.scenarioId"
          link
          type="primary"
          @click="discard(source.scenarioId)"
          >{{ t('deskEnd.discard') }}</ElButton
        >
        <span class="bad" role="alert">{{ fault }}</span>
        <ElButton class="push" @click="emit('close')">{{ t('common.cancel') }}</ElButton>
        <ElButton type="primary" native-type="submit" :loading="desk.isSaving.value">{{
          t('desk.end')
        }}</ElButton>
      </div>
    </form>
  </ElDialog>
</template>

<style scoped>
.rows {
  max-height: 56vh;
  overflow: auto;
}
thead th {
  z-index: 2;
}
.figures td {
  padding-block: 3px;
}
.el-input {
  width: 80px;
}
</style>
