import { useRouter } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { usePlans, type RunOptions } from '#renderer/stores/plans.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { confirm, notify } from './notify.ts'

/** The action behind every "Plan" button. */
export function usePlanning(): (options?: RunOptions) => Promise<void> {
  const router = useRouter()
  const scenario = useScenario()
  const plans = usePlans()

  return async (options = {}) => {
    if (!(await scenario.save()) || plans.running) return
    const params = { id: scenario.id }
    if (scenario.problems.length) {
      await router.push({ name: 'edit', params, query: { problem: Date.now() } })
      notify(t('planning.mendFirst', { count: scenario.problems.length }), 'warning')
      return
    }
    if (!plans.isLoaded) await plans.load()
    const { revision, pins } = plans.shown?.plan ?? {}
    if (
      (revision ?? pins) &&
      !(await confirm(t('planning.start'), t('replan.afresh'), t('replan.fromStart')))
    )
      return
    const [{ planIds, wasStopped }] = await Promise.all([
      plans.run(options),
      router.push({ name: 'plan', params }),
    ])
    if (wasStopped) notify(t(planIds.length ? 'planning.stoppedWithPlan' : 'planning.stopped'))
  }
}
