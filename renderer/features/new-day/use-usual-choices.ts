import { computed, onMounted, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { useRoute } from 'vue-router'
import { call } from '#renderer/api/host.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { today } from '#renderer/ui/format.ts'
import type { Picks } from '#renderer/ui/picking/use-picks.ts'
import { addDays, DayClock, DEFAULT_START, isWallClock } from '#shared/model/clock.ts'
import type { Draft } from '#shared/model/draft.ts'
import { USUAL_COSTS } from '#shared/model/new-day.ts'
import { dayOfFields, usualDate } from './usual-choices.ts'

/** A field that was on a day longer ago than this has a new crop. */
const HARVEST_DAYS = 45

export interface UsualChoices {
  date: Ref<string>
  /** "07:30" */
  start: Ref<string>
  /** Those of the last day, so that they are typed once. */
  costs: Ref<Draft['costs']>
  /** Whether only some fields are ticked, and not by the user. */
  isPartPicked: ComputedRef<boolean>
}

/** Fills in the date and the last day's start, and ticks a day's worth of the fields on no other day. */
export function useUsualChoices(picks: Picks): UsualChoices {
  const records = useRecords()
  const asked = String(useRoute().query.date)
  const isAsked = isWallClock(`${asked}T${DEFAULT_START}`)
  const date = ref(isAsked ? asked : usualDate(today(), new Date().getHours()))
  const start = ref(DEFAULT_START)
  const costs = shallowRef<Draft['costs']>(USUAL_COSTS)
  const taken = shallowRef<Set<number | undefined>>()
  const suggested = shallowRef(picks.fieldIds)

  onMounted(async () => {
    const since = addDays(today(), -HARVEST_DAYS)
    const recent = (await call('scenarios.list', {})).filter(
      ({ isDeleted, startsAt }) => !isDeleted && (startsAt ?? '') >= since,
    )
    const days = await Promise.all(recent.map(({ id }) => call('scenarios.get', { id })))
    const own = days.filter(({ draft }) => draft.fields.some(({ recordId }) => recordId))
    if (start.value === DEFAULT_START) start.value = new DayClock(own.at(0)?.draft.startsAt).time(0)
    costs.value = own.at(0)?.draft.costs ?? USUAL_COSTS
    taken.value = new Set(own.flatMap(({ draft }) => draft.fields.map(({ recordId }) => recordId)))
  })

  watch([taken, (): number => records.all.harvesters.length], () => {
    if (!taken.value || picks.fieldIds !== suggested.value) return
    const free = records.all.fields.filter(({ id }) => !taken.value?.has(id))
    suggested.value = new Set(dayOfFields(free, records.all.harvesters).map(({ id }) => id))
    picks.fieldIds = suggested.value
  })

  const isPartPicked = computed(() => {
    const { size } = suggested.value
    return picks.fieldIds === suggested.value && size > 0 && size < records.all.fields.length
  })
  return { date, start, costs, isPartPicked }
}
