// What the open day was planned with that nobody has typed or confirmed.
import { defineStore } from 'pinia'
import { computed } from 'vue'
import { assumptionsOf, confirmFigures, hasUsualCosts } from '#shared/records/assumptions.ts'
import { useRecords } from './records.ts'
import { useScenario } from './scenario.ts'
import { useSettings } from './settings.ts'

export const useAssumptions = defineStore('assumptions', () => {
  const scenario = useScenario()
  const records = useRecords()
  const settings = useSettings()
  const day = computed(() => (scenario.isClosed ? undefined : scenario.draft))

  /** Those about fields, machines, stations and distances. Undefined if there is none. */
  const figures = computed(() => {
    const assumed = day.value && assumptionsOf(day.value, records.all)
    return assumed && Object.values(assumed).some((list) => list.length) ? assumed : undefined
  })
  const areCostsAssumed = computed(
    () => !settings.hasConfirmedCosts && Boolean(day.value && hasUsualCosts(day.value)),
  )

  async function confirm(): Promise<void> {
    const assumed = figures.value
    if (areCostsAssumed.value) await settings.update({ hasConfirmedCosts: true })
    if (assumed) await records.edit((edit) => confirmFigures(edit, assumed))
  }

  return { figures, areCostsAssumed, confirm }
})
