// Keeps a season's days as ordinary scenarios. Call what writes in a transaction.
import type { CheckedPlan } from '#shared/contract/requests.ts'
import type { SeasonDay, StoredSeason } from '#shared/contract/seasons.ts'
import type { Plan } from '#shared/model/plan.ts'
import { scenarioSchema } from '#shared/model/scenario.ts'
import { withUnitsInOrder } from '#shared/records/unit-order.ts'
import { endsInTime } from '#shared/season/day-solver.ts'
import { calendarMoves } from '#shared/season/follow-day.ts'
import { nameOfDay, SeasonDays } from '#shared/season/season-days.ts'
import { fieldsOn, hasEnded } from '#shared/season/season.ts'
import { fingerprintWithMode } from '../storage/fingerprint.ts'
import type { DayLink } from '../storage/season-repository.ts'
import type { Store } from '../storage/store.ts'
import { ticketedIn } from './season-tickets.ts'

export function planInUse(store: Store, scenarioId: number | undefined): CheckedPlan | undefined {
  const chosen = scenarioId === undefined ? undefined : store.plans.chosen(scenarioId)
  return chosen && store.days.plan(chosen.id)
}

/** Leaves out the days whose fields, machines or hours have changed since their scenarios were made. */
export function storedSeason(store: Store, id: number): StoredSeason {
  const row = store.seasons.get(id)
  const { season, isClosed } = row
  const maker = SeasonDays.of(season)
  const days = store.seasons.days(id).flatMap(({ date, scenarioId, fingerprint }): SeasonDay[] => {
    const isPast = isClosed || hasEnded(season, date)
    const isUnderWay = !isPast && store.reports.isUnderWay(scenarioId)
    const day: SeasonDay = { date, scenarioId, isUnderWay, totals: null }
    if (isUnderWay) {
      const { joining, leaving } = calendarMoves(season, date, store.days.presentRows(scenarioId))
      if (joining.length || leaving.length) day.hasCalendarMoves = true
    } else if (!fieldsOn(season, date).length) return []
    else if (!isPast && fingerprint !== fingerprintWithMode(maker.draft(date))) return []
    const chosen = store.plans.chosen(scenarioId)
    return [{ ...day, totals: chosen && (chosen.isCurrent || isPast) ? chosen.totals : null }]
  })
  const recordChanges = store.seasons.recordChanges(row)
  const ticketedT = ticketedIn(store, row)
  return {
    ...row,
    days,
    ...(recordChanges.length > 0 && { recordChanges }),
    ...(Object.keys(ticketedT).length > 0 && { ticketedT }),
  }
}

export const datesUnderWay = ({ days }: StoredSeason): string[] =>
  days.filter((day) => day.isUnderWay).map(({ date }) => date)

/** After a season has taken over another's days. */
export function renameDays(store: Store, id: number): void {
  const { name } = store.seasons.get(id).season
  for (const { scenarioId, date } of store.seasons.days(id)) {
    const stored = store.scenarios.get(scenarioId)
    store.scenarios.save({ ...stored, draft: { ...stored.draft, name: nameOfDay(name, date) } })
  }
}

function isRevised(store: Store, { scenarioId, fingerprint }: DayLink): boolean {
  const chosen = store.plans.chosen(scenarioId)
  const { revision, pins } = chosen ? store.plans.get(chosen.id).plan : {}
  return (
    Boolean(revision ?? pins) ||
    fingerprintWithMode(store.scenarios.get(scenarioId).draft) !== fingerprint
  )
}

/** Drivers may hold its sheets, so it gives way only to a plan that brings the day within its hours. */
function keepsSturdyPlan(store: Store, scenarioId: number, solved: Plan): boolean {
  const current = store.plans.current(scenarioId)
  if (current?.solver !== 'sturdy') return false
  return endsInTime(current.scenario, current.plan) || !endsInTime(current.scenario, solved)
}

/** A day that had a scenario keeps it, with its earlier plans. */
export function saveDay(
  store: Store,
  id: number,
  days: SeasonDays,
  date: string,
  solved: Plan,
): number {
  const draft = days.draft(date)
  const earlier = store.seasons.days(id).find((day) => day.date === date)
  const fingerprint = fingerprintWithMode(draft)
  // A report may have come in while the season was being planned.
  if (earlier && store.reports.isUnderWay(earlier.scenarioId)) return earlier.scenarioId
  // The dispatcher's own changes to a day hold until the season changes that day.
  if (
    earlier?.fingerprint === fingerprint &&
    (isRevised(store, earlier) || keepsSturdyPlan(store, earlier.scenarioId, solved))
  )
    return earlier.scenarioId
  const scenarioId = earlier?.scenarioId ?? store.scenarios.create(draft)
  // A day that is the same as before keeps the labels that were typed in it.
  if (earlier && earlier.fingerprint !== fingerprint) {
    store.scenarios.save({ ...store.scenarios.get(scenarioId), draft })
    store.scenarios.setOverrides(scenarioId, {})
  }
  const plan = withUnitsInOrder(scenarioSchema.parse(draft), solved)
  const { mode } = days.season.rules
  store.plans.choose(store.plans.add(scenarioId, draft, { solver: 'optimise', mode, plan }))
  store.seasons.link(id, { date, scenarioId, fingerprint })
  return scenarioId
}

/** Copies each day with its log and, unless that is outdated, its plan in use. */
export function copyDays(store: Store, fromId: number, toId: number): void {
  for (const day of store.seasons.days(fromId)) {
    const { draft } = store.scenarios.get(day.scenarioId)
    const scenarioId = store.scenarios.create(draft)
    store.scenarios.setOverrides(scenarioId, store.scenarios.overrides(day.scenarioId))
    for (const { report, isInDraft } of store.reports.list(day.scenarioId))
      store.reports.append(scenarioId, report, { isInDraft })
    const current = store.plans.current(day.scenarioId)
    if (current) {
      const { mode } = current.scenario.rules
      store.plans.choose(store.plans.add(scenarioId, draft, { ...current, mode }))
    }
    store.seasons.link(toId, { ...day, scenarioId })
  }
}
