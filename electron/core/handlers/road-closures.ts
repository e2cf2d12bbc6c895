// Tells the days that run at the desk that a road has been closed, reopened or limited.
import { minutesSince } from '#shared/desk/screen/desk-time.ts'
import { MIN_PER_DAY } from '#shared/model/clock.ts'
import { LIMITS } from '#shared/model/limits.ts'
import type { Report } from '#shared/model/report.ts'
import type { Scenario } from '#shared/model/scenario.ts'
import { sitesOfDay, surveyQuestionFor } from '#shared/records/day-distances.ts'
import { roadEvent } from '#shared/records/road-change.ts'
import { makeSurvey } from '#shared/roads/make-survey.ts'
import type { RoadMap } from '#shared/roads/road-map.ts'
import { found } from '../storage/database.ts'
import type { Store } from '../storage/store.ts'

/** While a road is closed any edit counts, since it may draw the way round. */
function concernsClosures(before: RoadMap, after: RoadMap): boolean {
  const limitsOf = ({ lines }: RoadMap): string =>
    lines.flatMap(({ id, maxTruckT }) => (maxTruckT ? [id, maxTruckT] : [])).join()
  const hasClosed = ({ lines }: RoadMap): boolean => lines.some(({ isClosed }) => isClosed)
  return hasClosed(before) || hasClosed(after) || limitsOf(before) !== limitsOf(after)
}

/** By the computer's clock if that is within the day, and otherwise the time of the last report. */
function presentMin({ startsAt }: Scenario, log: Report[]): number {
  const clockMin = startsAt ? Math.floor(minutesSince(startsAt, new Date())) : -1
  return clockMin >= 0 && clockMin < MIN_PER_DAY ? clockMin : (log.at(-1)?.atMin ?? 0)
}

/** Call it in the transaction that changed the map. Returns the ids of the days that were told. */
export function reportRoadChange(store: Store, before: RoadMap): number[] {
  const after = store.roadMap.get()
  if (!concernsClosures(before, after)) return []
  const records = store.records.reader()
  const runningIds = store.desks.running().map(({ scenarioId }) => scenarioId)
  return runningIds.filter((id) => {
    if (store.seasonFollower.hasEnded(id)) return false
    const { scenario: day, log } = found(store.days.atDesk(id))
    if (day.exampleMap) return false
    const sites = sitesOfDay(day, records)
    if (sites.size > LIMITS.tablePlaces) return false
    const question = surveyQuestionFor(sites.values(), day.trucks)
    const surveys = [makeSurvey(before, question), makeSurvey(after, question)] as const
    const event = roadEvent(day, sites, [...surveys], records)
    if (event) store.reports.append(id, { kind: 'event', atMin: presentMin(day, log), event })
    return event !== undefined
  })
}
