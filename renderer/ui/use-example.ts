import { useRouter } from 'vue-router'
import { language } from '#renderer/locales/i18n.ts'
import type { Draft } from '#shared/model/draft.ts'
import type { Language } from '#shared/model/settings.ts'
import { createDay } from './day-names.ts'
import { today } from './format.ts'
import { usePlanning } from './use-planning.ts'

type Example = (language: Language, date: string) => Draft

/** Stores an example as a day that is dated today, opens it and plans it. */
export function useExample(): (example: Example) => Promise<void> {
  const router = useRouter()
  const plan = usePlanning()
  return async (example) => {
    const { id } = await createDay(example(language.value, today()))
    await router.push({ name: 'plan', params: { id } })
    await plan()
  }
}
