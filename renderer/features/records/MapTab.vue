<script setup lang="ts">
import { ElSelectV2 } from 'element-plus'
import { computed, ref } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { mapPlaces } from '#renderer/ui/map/map-places.ts'
import PlaceMap from '#renderer/ui/map/PlaceMap.vue'
import { positionOf, type LonLat } from '#shared/records/records.ts'
import { centreOf } from '#shared/records/road-network.ts'

const records = useRecords()
const selectedId = ref<number>()
const places = computed(() => mapPlaces(records.all.fields, records.all.stations, records.farms))
const selected = computed(() => places.value.find(({ id }) => id === selectedId.value))
const picked = computed(() => new Set(selected.value ? [selected.value.id] : []))
const unplaced = computed(() =>
  [...records.all.stations, ...records.all.fields]
    .filter((record) => !positionOf(record))
    .map(({ id, name }) => ({ value: id, label: name })),
)

function move(id: number | undefined, position: LonLat | undefined): Promise<void> {
  selectedId.value = id
  return records.edit(
    (edit) =>
      id && position && edit.update(edit.get('fields', id) ? 'fields' : 'stations', id, position),
  )
}
</script>

<template>
  <template v-if="places.length">
    <div class="toolbar">
      <strong v-if="selected">{{ selected.label }}</strong>
      <span class="muted">{{ t(selected ? 'records.dragHint' : 'records.mapHint') }}</span>
      <ElSelectV2
        v-if="unplaced.length"
        class="push unplaced"
        filterable
        :model-value="undefined"
        :options="unplaced"
        :placeholder="t('records.unplaced', { count: unplaced.length })"
        :aria-label="t('records.unplaced', { count: unplaced.length })"
        @change="(id: number) => move(id, centreOf(places.map(({ position }) => position)))"
      />
    </div>
    <PlaceMap
      class="map"
      :places="places"
      :picked="picked"
      :movable="selected"
      @press="selectedId = $event"
      @move="move(selectedId, $event)"
    />
  </template>
  <p v-else class="muted">{{ t('records.noPositions') }}</p>
</template>

<style scoped>
.toolbar {
  min-height: 32px;
}
.unplaced {
  width: 320px;
}
.map {
  margin-bottom: 12px;
}
</style>
