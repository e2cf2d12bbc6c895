<!-- The yields and paces that a day's reports suggest, to take into the records. -->
<script setup lang="ts">
import { ElButton, ElCheckbox } from 'element-plus'
import { computed, reactive } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { fixed } from '#renderer/ui/format.ts'
import { measureOf, scaleOfKey } from '#renderer/ui/grid/measure.ts'
import { offerUndo } from '#renderer/ui/notify.ts'
import type { Learnt } from '#shared/desk/screen/summary.ts'
import { takeLearnt } from '#shared/records/learnt-figures.ts'
import { useDesk } from './use-desk.ts'

const props = defineProps<{ learnt: Learnt[] }>()
const { view } = useDesk()
const [records, settings] = [useRecords(), useSettings()]

function figure(key: string, value: number): string {
  const shown = value * scaleOfKey(key, settings.units)
  return fixed(shown, shown >= 100 ? 0 : shown >= 10 ? 1 : 2)
}

const rows = computed(() =>
  props.learnt.map((each) => {
    const { list, id, key, planned, learnt } = each
    const all: { id: string; recordId?: number }[] = view.value.scenario[list]
    return {
      each,
      name: list === 'fields' ? view.value.place(id) : view.value.nameOf({ list, machine: id }),
      hasRecord: all.some((row) => row.id === id && row.recordId),
      unit: measureOf(key, settings.units).unit,
      figures: [figure(key, planned), figure(key, learnt)],
    }
  }),
)
const hasRecords = computed(() => rows.value.some(({ hasRecord }) => hasRecord))
const leftOut = reactive(new Set<string>())
const keyOf = ({ list, id }: Learnt): string => `${list} ${id}`

async function take(): Promise<void> {
  const chosen = props.learnt.filter((each) => !leftOut.has(keyOf(each)))
  let count = 0
  await records.load()
  await records.edit((edit) => (count = takeLearnt(edit, view.value.scenario, chosen)))
  offerUndo(t('deskSummary.taken', { count }), async () =>
    count ? records.reverse('undo') : undefined,
  )
}
</script>

<template>
  <section class="card learnt" :class="{ 'no-print': !rows.length }">
    <div class="toolbar">
      <h2>{{ t('deskSummary.learnt') }}</h2>
      <ElButton v-if="hasRecords" class="push no-print" type="primary" @click="take">{{
        t('deskSummary.take')
      }}</ElButton>
    </div>
    <p class="muted small no-print">
      {{
        t(`deskSummary.${!rows.length ? 'nothingLearnt' : hasRecords ? 'learntHint' : 'noRecords'}`)
      }}
    </p>
    <div
      v-if="rows.length"
      class="rows"
      tabindex="0"
      role="group"
      :aria-label="t('deskSummary.learnt')"
    >
      <table class="figures long">
        <thead>
          <tr>
            <th>{{ t('deskSummary.name') }}</th>
            <th class="number">{{ t('deskSummary.planned') }}</th>
            <th class="number">{{ t('deskSummary.actual') }}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ each, name, hasRecord, unit, figures } in rows" :key="keyOf(each)">
            <td>
              <ElCheckbox
                v-if="hasRecord"
                size="small"
                :model-value="!leftOut.has(keyOf(each))"
                @change="$event ? leftOut.delete(keyOf(each)) : leftOut.add(keyOf(each))"
                >{{ name }}</ElCheckbox
              >
              <template v-else>{{ name }}</template>
            </td>
            <td class="number">{{ figures[0] }}</td>
            <td class="number">
              <strong>{{ figures[1] }}</strong>
            </td>
            <td class="muted">{{ unit }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.learnt {
  display: flex;
  flex-direction: column;
  min-height: 0;
}
p {
  margin: 2px 0;
}
.rows {
  overflow: auto;
}
thead th {
  z-index: 2;
}
.figures td {
  padding-block: 2px;
}
</style>
