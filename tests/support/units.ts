import { createPinia, disposePinia, setActivePinia } from 'pinia'
import { onTestFinished } from 'vitest'
import { useSettings } from '#renderer/stores/settings.ts'

/** Gives this test the window's settings, in English and with these units. */
export function showUnits(units: 'metric' | 'mu') {
  const pinia = createPinia()
  setActivePinia(pinia)
  // The store reads the system's language and marks the page with it, both as it is made.
  const { navigator } = Object.getOwnPropertyDescriptors(globalThis)
  Object.defineProperty(globalThis, 'navigator', { value: { language: 'en' }, configurable: true })
  globalThis.document = { documentElement: {} }
  const settings = useSettings()
  delete globalThis.document
  Object.defineProperty(globalThis, 'navigator', navigator)
  Object.defineProperty(settings, 'units', { value: units })
  onTestFinished(() => disposePinia(pinia))
}
