<!-- A season and its copies, side by side. -->
<script setup lang="ts">
import { ElButton, ElProgress } from 'element-plus'
import { computed, shallowRef, watch } from 'vue'
import { RouterLink, useRouter } from 'vue-router'
import { call } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { remarkOn, useSeason } from '#renderer/stores/season.ts'
import { ask, notify, offerUndo, showError } from '#renderer/ui/notify.ts'
import type { StoredSeason } from '#shared/contract/seasons.ts'
import { LIMITS } from '#shared/model/limits.ts'
import type { MachineKind } from '#shared/model/scenario.ts'
import { consistent } from '#shared/season/consistency.ts'
import { showDates } from '#shared/season/dates.ts'
import { openDates, type Season } from '#shared/season/season.ts'
import { withOneMore } from '#shared/season/what-if.ts'
import { comparisonOf, isPlanned } from './comparison.ts'
import SeasonSaving from './SeasonSaving.vue'
import { readDates } from './typed.ts'

const USUAL_RAIN_DAYS = 3

const router = useRouter()
const store = useSeason()
const family = shallowRef<StoredSeason[]>([])
const columns = computed(() => family.value.map(comparisonOf))
const isClosed = computed(() => family.value.at(0)?.isClosed)
const isBusy = computed(() => family.value.some(({ id }) => store.progress.has(id)))
const fitting = (name: string): string => name.slice(0, LIMITS.textLength)

async function load(): Promise<void> {
  const mainId = store.stored.copyOf ?? store.stored.id
  const copies = (await call('seasons.list', {})).filter(
    ({ copyOf, isDeleted }) => copyOf === mainId && !isDeleted,
  )
  const ids = [mainId, ...copies.map(({ id }) => id).sort((a, b) => a - b)]
  family.value = await Promise.all(ids.map((id) => call('seasons.get', { id })))
}
watch(
  [(): number => store.progress.size, (): number => store.stored.revision],
  () => load().catch(showError),
  { immediate: true },
)

async function copy(season: Season, name: string): Promise<number> {
  const changed = remarkOn(() => consistent({ ...season, name: fitting(name) }))
  return (await call('seasons.copy', { id: store.stored.id, season: changed })).id
}

async function tryMachine(kind: MachineKind): Promise<void> {
  const name = t(`recordNames.${kind}`, { number: store.season[kind].length + 1 })
  await store.plan(
    undefined,
    await copy(withOneMore(store.season, kind, name), t(`whatIf.${kind}`)),
  )
}

async function tryRain(): Promise<void> {
  const { season } = store
  const open = openDates(season)
  const usual = open.slice(Math.floor(open.length / 3)).slice(0, USUAL_RAIN_DAYS)
  const text = await ask(t('whatIf.rain'), t('seasonSetup.datesHint'), showDates(usual))
  if (!text) return
  const dates = readDates(text, season)
  const rainDates = [...new Set([...season.rainDates, ...dates])]
  await store.plan(
    undefined,
    await copy({ ...season, rainDates }, t('whatIf.rainOn', { dates: showDates(dates) })),
  )
}

async function tryOther(): Promise<void> {
  const name = await ask(t('whatIf.other'), t('whatIf.otherHint'))
  if (name)
    await router.push({
      name: 'season',
      params: { seasonId: await copy(store.season, name), tab: 'setup' },
    })
}

async function adopt({ id, season: { name } }: StoredSeason): Promise<void> {
  const main = await call('seasons.adopt', {
    id,
    formerName: fitting(t('whatIf.before', { name })),
  })
  await store.open(main.id)
  await router.replace({ params: { seasonId: main.id } })
  notify(t('whatIf.adopted', { name }))
}

async function remove({ id, season: { name } }: StoredSeason): Promise<void> {
  await call('seasons.delete', { id })
  offerUndo(t('scenarios.deleted', { name }), () => call('seasons.restore', { id }).then(load))
  if (id === store.stored.id) await router.replace({ params: { seasonId: family.value[0].id } })
  await load()
}
</script>

<template>
  <div v-if="!isClosed" class="toolbar">
    <span>{{ t('whatIf.try') }}</span>
    <ElButton :disabled="isBusy" @click="tryMachine('harvesters')">{{
      t('whatIf.harvesters')
    }}</ElButton>
    <ElButton :disabled="isBusy" @click="tryMachine('trucks')">{{ t('whatIf.trucks') }}</ElButton>
    <ElButton :disabled="isBusy" @click="tryRain">{{ t('whatIf.rain') }}</ElButton>
    <ElButton :disabled="isBusy" @click="tryOther">{{ t('whatIf.other') }}</ElButton>
    <span class="push muted small">{{ t('whatIf.intro') }}</span>
  </div>
  <SeasonSaving />
  <div v-if="family.length" class="scroll">
    <table class="figures">
      <thead>
        <tr>
          <td />
          <th v-for="{ id, season, copyOf } in family" :key="id" class="number">
            <RouterLink :to="{ name: 'season', params: { seasonId: id, tab: 'calendar' } }">{{
              copyOf ? season.name : t('whatIf.inUse')
            }}</RouterLink>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="([title], row) in columns[0]" :key="title">
          <th>{{ title }}</th>
          <td
            v-for="(column, index) in columns"
            :key="index"
            class="number"
            :class="{ differs: column[row][1] !== columns[0][row][1] }"
          >
            {{ row > 1 && store.progress.has(family[index].id) ? '…' : column[row][1] }}
          </td>
        </tr>
        <tr v-if="!isClosed" class="actions">
          <td />
          <td v-for="each in family" :key="each.id" class="number">
            <template v-if="store.progress.has(each.id)">
              <ElProgress
                :percentage="Math.round(100 * (store.progress.get(each.id) ?? 0))"
                :aria-label="t('planning.running')"
              />
              <ElButton size="small" @click="store.stop(each.id)">{{
                t('planning.stop')
              }}</ElButton>
            </template>
            <ElButton
              v-else-if="!isPlanned(each)"
              size="small"
              :disabled="isBusy"
              @click="store.plan(undefined, each.id)"
              >{{ t('whatIf.planFirst') }}</ElButton
            >
            <template v-if="each.copyOf && !store.progress.has(each.id)">
              <ElButton link @click="remove(each)">{{ t('scenarios.delete') }}</ElButton>
              <ElButton type="primary" plain size="small" :disabled="isBusy" @click="adopt(each)">{{
                t('whatIf.adopt')
              }}</ElButton>
            </template>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.scroll {
  overflow: auto;
}
.figures {
  width: auto;
}
.figures :is(th, td) {
  min-width: 200px;
}
.figures thead th {
  font-size: 15px;
  font-weight: 600;
}
.actions td {
  border-bottom: 0;
}
tbody th {
  color: var(--muted);
  font-weight: 400;
}
.differs {
  font-weight: 700;
}
</style>
