<!-- Asks for the fewest road lengths without which some distances are only guessed. -->
<script setup lang="ts">
import { computed, shallowRef, watchEffect } from 'vue'
import { t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { inWords } from '#renderer/ui/format.ts'
import { kmCodec } from '#renderer/ui/grid/cell-text.ts'
import { unusualRoad } from '#renderer/ui/grid/unusual.ts'
import { Notice, notify } from '#renderer/ui/notify.ts'
import TextField from '#renderer/ui/TextField.vue'
import { isDistance } from '#shared/model/scenario.ts'
import { problem } from '#shared/model/problems/problem.ts'
import { GUESSED_KM } from '#shared/records/road-network.ts'
import { setRoads } from '#shared/records/sites.ts'

type Ends = { from: string; to: string }

const MOST_SHOWN = 30

const props = defineProps<{ missing: Ends[] }>()
const records = useRecords()
/** An answered question stays in its place, so that Tab goes on to the next. */
const asked = shallowRef<Ends[]>([])
const isSame = (a: Ends, b: Ends): boolean => a.from === b.from && a.to === b.to
const kmOf = (ends: Ends): number | undefined =>
  records.all.roads.find((road) => isSame(road, ends))?.km
watchEffect(() => {
  const open = props.missing.slice(0, MOST_SHOWN)
  const kept = asked.value.filter(
    (ends) => kmOf(ends) !== undefined || open.some((each) => isSame(each, ends)),
  )
  asked.value = [...kept, ...open.filter((ends) => !kept.some((each) => isSame(each, ends)))]
})
const hidden = computed(() => Math.max(0, props.missing.length - MOST_SHOWN))

function answer(ends: Ends, text: string): Promise<void> {
  const km = kmCodec.read(text)
  if (km !== undefined && !isDistance(km))
    throw new Notice(
      inWords(problem(typeof km === 'number' ? 'negative' : 'notANumber', {}, { value: text })),
    )
  const doubt = unusualRoad(km)
  if (doubt) notify(doubt, 'warning')
  return records.edit((edit) => setRoads(edit, [{ ...ends, km }]))
}
</script>

<template>
  <div v-if="asked.length" class="roads">
    <strong>{{ t('newDay.missingRoads') }}</strong>
    <TextField
      v-for="ends in asked"
      :key="ends.from + ends.to"
      :label="`${ends.from} – ${ends.to}`"
      :text="kmCodec.show(kmOf(ends))"
      :width="90"
      :error="unusualRoad(kmOf(ends))"
      :placeholder="`≈ ${GUESSED_KM} ${t('units.km')}`"
      @commit="(text) => answer(ends, text)"
    />
    <span v-if="hidden" class="muted">{{ t('common.more', { count: hidden }) }}</span>
    <span class="muted small">{{ t('newDay.missingRoadsHint', { km: GUESSED_KM }) }}</span>
  </div>
</template>

<style scoped>
.roads {
  display: grid;
  gap: 4px;
  padding: 10px;
  border-radius: 6px;
  background: #fdf3d8;
}
.roads label {
  justify-content: space-between;
}
</style>
