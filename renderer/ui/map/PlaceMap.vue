<!-- Fields and stations to scale. There is no background: the application never goes online. -->
<script setup lang="ts">
import L from 'leaflet'
import 'leaflet/dist/leaflet.css'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import type { LonLat } from '#shared/records/records.ts'
import { latLngOf, layersOf, onBox, styleOf, type MapPlace } from './place-layers.ts'

/** With more, the names would cover each other, and show only on pointing. */
const MOST_NAMED = 30

const props = defineProps<{
  places: MapPlace[]
  picked: ReadonlySet<number>
  /** Gets a handle to drag it by. */
  movable?: MapPlace
}>()
const emit = defineEmits<{ press: [id: number]; box: [ids: number[]]; move: [position: LonLat] }>()
const element = useTemplateRef<HTMLElement>('element')
const drawn = L.featureGroup()
const handle = L.marker([0, 0], {
  draggable: true,
  autoPan: true,
  icon: L.divIcon({ className: 'map-handle', html: '✥', iconSize: [28, 28] }),
})
const resizing = new ResizeObserver(() => map?.invalidateSize())
let layers = new Map<MapPlace, L.Path[]>()
let map: L.Map | undefined

function restyle(): void {
  for (const [place, own] of layers)
    own.forEach((layer) => layer.setStyle(styleOf(place, props.picked.has(place.id))))
  if (props.movable && map) handle.setLatLng(latLngOf(props.movable.position)).addTo(map)
  else handle.remove()
}

function draw(): void {
  drawn.clearLayers()
  layers = new Map(
    props.places.map((place) => [place, layersOf(place, props.places.length <= MOST_NAMED)]),
  )
  for (const [{ id }, own] of layers)
    own.forEach((layer) => layer.on('click', () => emit('press', id)).addTo(drawn))
  restyle()
}

onMounted(() => {
  if (!element.value) return
  map = L.map(element.value, {
    preferCanvas: true,
    attributionControl: false,
    zoomControl: false,
    boxZoom: false,
    zoomSnap: 0.25,
    maxZoom: 20,
    zoomAnimation: false,
  })
  const points = props.places.flatMap(({ position, outline }) => [
    position,
    ...(outline?.flat(2).map(([lon, lat]) => ({ lon, lat })) ?? []),
  ])
  if (points.length)
    map.fitBounds(L.latLngBounds(points.map(latLngOf)), { padding: [40, 40], maxZoom: 17 })
  else map.setView([0, 0], 2)
  L.control.zoom({ zoomInTitle: t('plan.zoomIn'), zoomOutTitle: t('plan.zoomOut') }).addTo(map)
  L.control.scale({ imperial: false, maxWidth: 160 }).addTo(map)
  drawn.addTo(map)
  onBox(map, (box) =>
    emit(
      'box',
      props.places.filter(({ position }) => box.contains(latLngOf(position))).map(({ id }) => id),
    ),
  )
  handle.on('dragend', () => {
    const { lng, lat } = handle.getLatLng().wrap()
    emit('move', { lon: Number(lng.toFixed(6)), lat: Number(lat.toFixed(6)) })
  })
  resizing.observe(element.value)
  draw()
})
onBeforeUnmount(() => {
  resizing.disconnect()
  map?.remove()
})
watch(() => props.places, draw)
watch([(): unknown => props.picked, (): unknown => props.movable], restyle)
</script>

<template>
  <div ref="element" class="map" role="application" :aria-label="t('records.map')" />
</template>

<style scoped>
.map {
  flex: 1;
  min-height: 200px;
  border: 1px solid var(--line);
  background: #fafbf8;
  font: inherit;
  isolation: isolate;
}
.map :deep(.map-name) {
  padding: 0 4px;
  box-shadow: none;
  font-size: 12px;
}
.map :deep(.map-handle) {
  border: 2px solid white;
  border-radius: 50%;
  background: var(--el-color-primary);
  box-shadow: 0 1px 4px #0006;
  color: white;
  font-size: 17px;
  line-height: 23px;
  text-align: center;
  cursor: move;
}
</style>
