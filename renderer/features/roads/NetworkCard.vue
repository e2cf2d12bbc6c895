<!-- What was joined and what is still cut off. Each entry leads to its spot on the map. -->
<script setup lang="ts">
import { ElButton } from 'element-plus'
import { t } from '#renderer/locales/i18n.ts'
import { useRoadMap } from '#renderer/stores/road-map.ts'
import { km } from '#renderer/ui/format.ts'
import { Notice, offerUndo } from '#renderer/ui/notify.ts'
import TextField from '#renderer/ui/TextField.vue'
import type { JoinSummary } from '#shared/roads/network-report.ts'
import type { Piece } from '#shared/roads/road-graph.ts'
import { ROAD_LIMITS, type Point } from '#shared/roads/road-map.ts'
import SpotList from './SpotList.vue'
import type { RoadEditor, Selected } from './use-road-editor.ts'

const props = defineProps<{ editor: RoadEditor }>()
const emit = defineEmits<{ focus: [points: Point[]] }>()
const roads = useRoadMap()
const { report, selected } = props.editor

function show(points: Point[], selection?: Selected): void {
  selected.value = selection
  emit('focus', points)
}

function joinLabel({ kind, gapM }: JoinSummary, number: number): string {
  return t(`roadData.${kind}`, { number, metres: Math.round(gapM) })
}

function pieceLabel(piece: Piece): string {
  return piece.km < 1 ? t('roadData.metres', { metres: Math.ceil(1000 * piece.km) }) : km(piece.km)
}

function setTolerance(text: string): Promise<void> {
  const toleranceM = parseFloat(text.normalize('NFKC'))
  if (!(toleranceM >= 0 && toleranceM <= ROAD_LIMITS.toleranceM))
    throw new Notice(t('roadData.badTolerance', { most: ROAD_LIMITS.toleranceM }))
  return roads.edit({ kind: 'tolerance', toleranceM })
}

async function clear(): Promise<void> {
  await roads.edit({ kind: 'clear' })
  offerUndo(t('roadData.cleared'), () => roads.reverse('undo'))
}
</script>

<template>
  <section v-if="!roads.map.lines.length" class="card form">
    <h2>{{ t('roadData.noRoads') }}</h2>
    <p class="muted">{{ t('roadData.noRoadsHint') }}</p>
  </section>
  <section v-else-if="report" class="card form">
    <h2>{{ t('roadData.network', { length: km(report.totalKm) }) }}</h2>
    <SpotList
      v-for="[key, places] in [
        ['closedOff', report.closedOff],
        ['far', report.farPlaces],
      ] as const"
      :key="key"
      :title="'⚠ ' + t(`roadData.${key}`, { count: places.length })"
      :hint="t(`roadData.${key}Hint`)"
      :items="places"
      :label="({ name }) => name"
      @show="show([$event.point], { kind: 'place', id: $event.recordId ?? 0 })"
    />
    <SpotList
      :title="t('roadData.cutOff', { count: report.cutOff.length })"
      :hint="t('roadData.cutOffHint')"
      :items="report.cutOff"
      :label="pieceLabel"
      @show="show($event.stretches.flat())"
    />
    <span v-if="!report.cutOff.length" class="good">✓ {{ t('roadData.allJoined') }}</span>
    <SpotList
      :title="t('roadData.joins', { count: report.joins.length })"
      :items="report.joins"
      :label="joinLabel"
      @show="show([$event.point], { kind: 'join', join: $event })"
    />
    <SpotList
      :title="t('roadData.unjoined', { count: roads.map.unjoined.length })"
      :items="roads.map.unjoined"
      :label="(_, number) => t('roadData.place', { number })"
      @show="show([$event.point], { kind: 'unjoined', ...$event })"
    />
    <TextField
      :label="t('roadData.tolerance')"
      :text="String(roads.map.toleranceM)"
      :width="70"
      @commit="setTolerance"
    />
    <ElButton link type="danger" style="justify-self: start" @click="clear">{{
      t('roadData.clear')
    }}</ElButton>
  </section>
</template>
