<!-- Picks a season's fields and machines from the records: for a new one, or for the one that is open. -->
<script setup lang="ts">
import { ElButton, ElCheckbox, ElSelect } from 'element-plus'
import { computed, onMounted, ref, shallowRef } from 'vue'
import { useRoute, useRouter } from 'vue-router'
import { call } from '#renderer/api/host.ts'
import { language, t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { remarkOn, useSeason } from '#renderer/stores/season.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { createSeason } from '#renderer/ui/day-names.ts'
import DateField from '#renderer/ui/DateField.vue'
import { today } from '#renderer/ui/format.ts'
import PickingDesk from '#renderer/ui/picking/PickingDesk.vue'
import { usePicks } from '#renderer/ui/picking/use-picks.ts'
import { useSurvey } from '#renderer/ui/picking/use-survey.ts'
import TextField from '#renderer/ui/TextField.vue'
import { cropOf, CROPS } from '#shared/records/crops.ts'
import { consistent } from '#shared/season/consistency.ts'
import { addDays } from '#shared/model/clock.ts'
import { daysBetween } from '#shared/season/dates.ts'
import {
  carriedOver,
  emptySeason,
  measuredYields,
  withPicked,
} from '#shared/season/from-records.ts'
import { withTicketedTonnes } from '#shared/accounts/sharing.ts'
import { SeasonDays } from '#shared/season/season-days.ts'
import type { Season } from '#shared/season/season.ts'

const USUAL_DAYS = 14

const route = useRoute()
const router = useRouter()
const records = useRecords()
const settings = useSettings()
const store = useSeason()
const picks = usePicks()
const { isSurveying, surveyRoads } = useSurvey()
const isNew = computed(() => !route.params.seasonId)
const earlier = shallowRef<Season>()
const typed = ref({
  name: '',
  crop: '',
  firstDate: today(),
  lastDate: addDays(today(), USUAL_DAYS - 1),
})
const withYields = ref(true)
const crop = computed(
  () =>
    typed.value.crop ||
    cropOf(picks.picked.fields.find((field) => field.crop)?.crop)[language.value],
)
const name = computed(
  () => typed.value.name || `${crop.value} ${typed.value.firstDate.slice(0, 4)}`,
)
const yieldCount = computed(() => {
  const measured = earlier.value && measuredYields(earlier.value)
  return picks.picked.fields.filter(({ id }) => measured?.has(id)).length
})

function pickAsIn({ fields, harvesters, trucks, stations }: Season): void {
  const used = new Set([...harvesters, ...trucks, ...stations].map(({ id }) => id))
  const all = [...records.all.harvesters, ...records.all.trucks, ...records.all.stations]
  picks.fieldIds = new Set(fields.map(({ recordId }) => recordId))
  picks.leftOut = new Set(all.map(({ id }) => id).filter((id) => !used.has(id)))
}

function startOn(firstDate: string): void {
  const days = daysBetween(typed.value.firstDate, typed.value.lastDate)
  Object.assign(typed.value, { firstDate, lastDate: addDays(firstDate, days) })
}

onMounted(async () => {
  if (!isNew.value) return pickAsIn(store.season)
  picks.fieldIds = new Set(records.all.fields.map(({ id }) => id))
  if (!route.query.from) return
  const { season, ticketedT = {} } = await call('seasons.get', { id: Number(route.query.from) })
  earlier.value = withTicketedTonnes(season, ticketedT)
  pickAsIn(season)
  Object.assign(typed.value, {
    crop: season.crop,
    firstDate: season.firstDate,
    lastDate: season.lastDate,
  })
  // 52 weeks keep clear of 29 February.
  const inAYear = addDays(season.firstDate, 52 * 7)
  startOn(inAYear > today() ? inAYear : today())
})

/** Prices and rules hold for one crop. Payments stay with their season. */
async function carryTermsOver(seasonId: number): Promise<void> {
  if (earlier.value?.crop !== crop.value) return
  const { terms } = await call('accounts.terms', { seasonId: Number(route.query.from) })
  if (terms)
    await call('accounts.saveTerms', { seasonId, revision: 0, terms: { ...terms, payments: [] } })
}

async function surveyed(season: Season): Promise<Season> {
  return { ...season, survey: await surveyRoads(new SeasonDays(season).surveyQuestion()) }
}

async function finish(): Promise<void> {
  if (!isNew.value) {
    const changed = await surveyed(
      remarkOn(() => withPicked(store.season, records.all, picks.picked)),
    )
    store.edit((season) => Object.assign(season, changed))
    return void (await router.push({ name: 'season', params: { ...route.params, tab: 'fields' } }))
  }
  const heading = { ...typed.value, name: name.value, crop: crop.value }
  const figures = earlier.value && carriedOver(earlier.value, heading, withYields.value)
  // Stations keep the daily intake that they had.
  const stations =
    earlier.value?.stations.filter(({ id }) =>
      picks.picked.stations.some((each) => each.id === id),
    ) ?? []
  const empty = { ...emptySeason(heading, settings.estimates, earlier.value), stations }
  const season = remarkOn(() => consistent(withPicked(empty, records.all, picks.picked, figures)))
  const { id } = await createSeason(await surveyed(season))
  await carryTermsOver(id)
  await router.push({ name: 'season', params: { seasonId: id, tab: 'fields' } })
}
</script>

<template>
  <PickingDesk
    :title="isNew ? t('seasons.new') : t('seasons.pickFor', { name: store.season.name })"
    :picks="picks"
  >
    <template v-if="isNew" #before>
      <div class="figure">
        <TextField
          :label="t('keys.name')"
          :text="name"
          :width="140"
          @commit="typed.name = $event"
        />
        <label class="crop">
          <span class="muted">{{ t('keys.crop') }}</span>
          <ElSelect
            style="width: 120px"
            :model-value="crop"
            :options="CROPS.map((each) => ({ value: each[language], label: each[language] }))"
            @change="typed.crop = $event"
          />
        </label>
      </div>
      <label class="figure">
        <span class="muted">{{ t('seasonSetup.firstDate') }}</span>
        <DateField
          style="width: 200px"
          :model-value="typed.firstDate"
          @update:model-value="startOn"
        />
      </label>
      <label class="figure">
        <span class="muted">{{ t('seasonSetup.lastDate') }}</span>
        <DateField v-model="typed.lastDate" style="width: 200px" />
      </label>
      <ElCheckbox v-if="yieldCount" v-model="withYields">{{
        t('seasons.useYields', { count: yieldCount })
      }}</ElCheckbox>
    </template>
    <template #actions>
      <ElButton
        type="primary"
        size="large"
        :disabled="Boolean(picks.lack) || isSurveying"
        @click="finish"
        >{{ t(isNew ? 'seasons.create' : 'common.ok') }}</ElButton
      >
      <ElButton size="large" @click="router.back()">{{ t('common.cancel') }}</ElButton>
    </template>
  </PickingDesk>
</template>

<style scoped>
.crop {
  display: flex;
  align-items: center;
  gap: 6px;
}
</style>
