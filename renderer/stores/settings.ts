import { defineStore } from 'pinia'
import { computed, ref, watchEffect } from 'vue'
import { call } from '#renderer/api/host.ts'
import { language as shownLanguage } from '#renderer/locales/i18n.ts'
import { languageOf, type Settings } from '#shared/model/settings.ts'
import type { UnitSystem } from '#shared/model/units.ts'
import { USUAL_ESTIMATES, type Estimates } from '#shared/records/road-network.ts'

export const useSettings = defineStore('settings', () => {
  const chosen = ref<Settings>({})
  const systemLanguage = languageOf(navigator.language)
  const language = computed(() => chosen.value.language ?? systemLanguage)
  const units = computed<UnitSystem>(
    () => chosen.value.units ?? (language.value === 'zh' ? 'mu' : 'metric'),
  )

  const estimates = computed((): Estimates => {
    const { detourFactor, villageKm, groupKm } = { ...USUAL_ESTIMATES, ...chosen.value }
    return { detourFactor, villageKm, groupKm }
  })

  /** Nearly every weighbridge shows kg, whatever the other screens do. */
  const ticketUnit = computed(() => chosen.value.ticketUnit ?? 'kg')

  /** Both are empty until the user has entered them. */
  const centreName = computed(() => chosen.value.centreName ?? '')
  const dispatcherPhone = computed(() => chosen.value.dispatcherPhone ?? '')
  const printsBothSides = computed(() => chosen.value.printsBothSides ?? false)
  const omitsSheetMaps = computed(() => chosen.value.omitsSheetMaps ?? false)
  const hasConfirmedCosts = computed(() => chosen.value.hasConfirmedCosts ?? false)

  watchEffect(
    () => {
      shownLanguage.value = language.value
      document.documentElement.lang = language.value === 'zh' ? 'zh-CN' : 'en'
    },
    { flush: 'sync' },
  )

  async function load(): Promise<void> {
    chosen.value = await call('settings.get', {})
  }

  async function update(changes: Settings): Promise<void> {
    chosen.value = await call('settings.update', changes)
  }

  return {
    language,
    units,
    ticketUnit,
    estimates,
    centreName,
    dispatcherPhone,
    printsBothSides,
    omitsSheetMaps,
    hasConfirmedCosts,
    load,
    update,
  }
})
