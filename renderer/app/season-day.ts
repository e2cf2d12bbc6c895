import { call } from '#renderer/api/host.ts'
import { usePlans } from '#renderer/stores/plans.ts'
import { useScenario } from '#renderer/stores/scenario.ts'
import { today } from '#renderer/ui/format.ts'
import { showError } from '#renderer/ui/notify.ts'
import { hasEnded } from '#shared/season/season.ts'
import { USUAL_SPREAD } from '#shared/simulation/disturbance.ts'

/** Not so if the dispatcher has changed the plan, or has chosen it over a sturdy one. */
function isOnlyOnPaper(): boolean {
  const { isIdle, chosen, list } = usePlans()
  const hasSturdy = list.some(({ isCurrent, solver }) => isCurrent && solver === 'sturdy')
  return isIdle && chosen?.solver === 'optimise' && !hasSturdy
}

async function isSeasonDayAhead(): Promise<boolean> {
  const { season: link, status } = useScenario()
  if (!link || link.date < today() || status.isUnderWay || status.desk) return false
  const { season } = await call('seasons.get', { id: link.id })
  return !hasEnded(season, link.date)
}

/**
 * A season plans its days on paper. If the open day is one that has yet to start, this begins the
 * search for its sturdy plan, and does not wait for the end.
 */
export async function makeSeasonDaySturdy(): Promise<void> {
  const { id } = useScenario()
  if (!isOnlyOnPaper() || !(await isSeasonDayAhead())) return
  // Another day may have been opened while the season was loading.
  if (useScenario().id === id && isOnlyOnPaper())
    usePlans().run({ sturdySpread: USUAL_SPREAD }).catch(showError)
}
