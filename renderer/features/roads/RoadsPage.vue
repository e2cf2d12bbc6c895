<script setup lang="ts">
import { ElRadioButton, ElRadioGroup } from 'element-plus'
import { computed, shallowRef } from 'vue'
import { onBeforeRouteLeave, RouterLink } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { useRoadMap } from '#renderer/stores/road-map.ts'
import { useHalfTyped } from '#renderer/ui/half-typed.ts'
import FarmMap from '#renderer/ui/map/FarmMap.vue'
import { mapPlaces, withPicked } from '#renderer/ui/map/map-places.ts'
import UndoButtons from '#renderer/ui/UndoButtons.vue'
import { isTyping, useWindowEvent } from '#renderer/ui/window-events.ts'
import type { Point } from '#shared/roads/road-map.ts'
import BaseMapCard from './BaseMapCard.vue'
import DrawingTools from './DrawingTools.vue'
import { editorMarks, editorStrokes } from './editor-scene.ts'
import MapKey from './MapKey.vue'
import NetworkCard from './NetworkCard.vue'
import RoadImportButton from './RoadImportButton.vue'
import SelectionCard from './SelectionCard.vue'
import { TOOLS, useRoadEditor } from './use-road-editor.ts'

const records = useRecords()
const roads = useRoadMap()
const editor = useRoadEditor()
const { tool, selected, draft } = editor
/** Setting it moves the map to these points. */
const focus = shallowRef<Point[]>()
const places = computed(() =>
  mapPlaces(records.all.fields, records.all.stations, records.farms, roads.map.gates),
)
const shownPlaces = computed(() =>
  selected.value?.kind === 'place'
    ? withPicked(places.value, new Set([selected.value.id]))
    : places.value,
)
const hasMap = computed(() => places.value.length > 0 || roads.map.lines.length > 0)
const strokes = computed(() => editorStrokes(editor))
const marks = computed(() => editorMarks(editor, roads.map))

void roads.load()

function reverse(action: 'undo' | 'redo'): Promise<void> | undefined {
  if (draft.value.length) return void editor.takeBackPoint()
  if (selected.value?.kind !== 'roads') selected.value = undefined
  return roads.reverse(action)
}

useWindowEvent('keydown', async ({ key, target }) => {
  if (isTyping(target) || document.querySelector('.el-overlay:not([style*="display: none"])'))
    return
  if (key === 'Escape') editor.cancel()
  else if (key === 'Enter' && !(target instanceof HTMLButtonElement)) await editor.finish()
  else if (key !== 'Backspace' && key !== 'Delete') return
  else if (draft.value.length) editor.takeBackPoint()
  else if (key === 'Delete') await editor.removeRoads()
})
// A road that is half drawn is kept when the user leaves.
onBeforeRouteLeave(editor.finish)
useHalfTyped(() => {
  const isDrawing = draft.value.length > 1
  void editor.finish()
  return isDrawing
})
</script>

<template>
  <main class="fill">
    <div class="toolbar">
      <ElRadioGroup v-if="hasMap" v-model="tool" :aria-label="t('roadEditor.tool')">
        <ElRadioButton v-for="name in TOOLS" :key="name" :value="name">{{
          t(`roadEditor.tools.${name}`)
        }}</ElRadioButton>
      </ElRadioGroup>
      <span class="push" />
      <RoadImportButton />
      <UndoButtons
        :can-undo="draft.length > 0 || Boolean(roads.version.history.undo)"
        :can-redo="!draft.length && Boolean(roads.version.history.redo)"
        :undo-label="
          !draft.length && roads.version.history.undo?.importedFile
            ? t('importing.undo')
            : undefined
        "
        @undo="reverse('undo')"
        @redo="reverse('redo')"
      />
    </div>
    <div v-if="hasMap" class="panes">
      <section class="card drawing" :class="{ aiming: tool !== 'select' }">
        <FarmMap
          v-slot="{ map, placeAt }"
          :places="shownPlaces"
          :routes="strokes"
          :marks="marks"
          :focus="focus"
        >
          <DrawingTools :map="map" :editor="editor" :place-at="placeAt" />
        </FarmMap>
        <MapKey />
      </section>
      <aside>
        <SelectionCard :editor="editor" :places="places" />
        <NetworkCard :editor="editor" @focus="focus = $event" />
        <BaseMapCard />
      </aside>
    </div>
    <section v-else-if="roads.isLoaded" class="card welcome">
      <h2>{{ t('roadEditor.noPlaces') }}</h2>
      <p class="muted">{{ t('roadEditor.noPlacesHint') }}</p>
      <RouterLink :to="{ name: 'records' }">{{ t('records.title') }}</RouterLink>
    </section>
  </main>
</template>

<style scoped>
.panes {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 320px;
  gap: 10px;
  min-height: 300px;
}
.drawing {
  display: flex;
  flex-direction: column;
  gap: 6px;
  padding: 8px;
}
.drawing.aiming :deep(.leaflet) {
  cursor: crosshair;
}
aside {
  display: flex;
  flex-direction: column;
  gap: 10px;
  overflow: auto;
}
</style>
