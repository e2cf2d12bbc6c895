// Writes a running day's reports, and keeps its tickets and its season in step. Call in a transaction.
import type { Weighing } from '#shared/contract/accounts.ts'
import type { FieldPick } from '#shared/contract/days.ts'
import type { DeskDay, LogLine } from '#shared/contract/desk.ts'
import { addsField, asJoining, joiningOf, withTableOf } from '#shared/desk/screen/day-so-far.ts'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import { withCopiedRows } from '#shared/model/references.ts'
import type { Report } from '#shared/model/report.ts'
import { calendarMoves } from '#shared/season/follow-day.ts'
import { hasEnded } from '#shared/season/season.ts'
import { found } from '../storage/database.ts'
import type { DayAtDesk } from '../storage/day-store.ts'
import type { Store } from '../storage/store.ts'
import { keepTicket, voidTicket } from './desk-tickets.ts'
import { eventsForPicks } from './joining-fields.ts'

export function runningDay(store: Store, id: number): DayAtDesk {
  const day = found(store.days.atDesk(id))
  if (day.summary) throw new ProblemError(problem('dayEnded', {}))
  return day
}

export function deskDayOf(store: Store, id: number, day = found(store.days.atDesk(id))): DeskDay {
  const { scenario, plan, lines, summary, formerSeason } = day
  // The table may be large, and the map needs it only to sketch places that have no position.
  const hasPositions = [...scenario.fields, ...scenario.stations].every(({ position }) => position)
  const shown = {
    scenario: hasPositions ? { ...scenario, distances: undefined } : scenario,
    planned: plan.totals,
    log: lines,
  }
  if (!summary) return shown
  const link = store.scenarios.seasonOf(id)
  // Its season may have ended the day first, in the calendar.
  if (!link || !formerSeason) return { ...shown, ending: { summary, canReopen: !link?.isClosed } }
  const { season, revision } = store.seasons.get(link.id)
  const isEnded = hasEnded(season, link.date)
  const canReopen = !link.isClosed && (!isEnded || formerSeason.revision === revision)
  return { ...shown, ending: { summary, season: isEnded ? 'ended' : 'ticked', canReopen } }
}

/** Changes the log, and then tells the season of the fields that have joined or left. */
export function changeLog(store: Store, id: number, change: (day: DayAtDesk) => void): DeskDay {
  const before = runningDay(store, id)
  change(before)
  const after = runningDay(store, id)
  const idsOf = ({ followed }: DayAtDesk): string => followed.fields.map((row) => row.id).join('\n')
  if (idsOf(before) !== idsOf(after))
    store.seasonFollower.follow(id, { before: before.followed, after: after.followed })
  return deskDayOf(store, id, after)
}

/** A field that joins knows the way only to the places before it, so it joins after all of them. */
function joiningMin({ log }: DayAtDesk, atMin: number): number {
  return Math.max(atMin, ...log.filter(addsField).map((report) => report.atMin))
}

export function addReport(
  store: Store,
  id: number,
  day: DayAtDesk,
  given: Report,
  weighing?: Weighing,
): void {
  let report = given
  if (addsField(given)) {
    const atMin = joiningMin(day, given.atMin)
    report = { kind: 'event', atMin, event: asJoining(day.scenario, given.event, atMin) }
  }
  keepTicket(store, id, { id: store.reports.append(id, report), report }, weighing)
}

export function lineOf({ lines }: DayAtDesk, reportId: number): LogLine {
  return found(lines.find(({ id }) => id === reportId))
}

/** Later fields' distances depend on an added field, so it can only be taken back and added anew. */
function refuseAddedField(...reports: Report[]): void {
  if (reports.some(addsField))
    throw new ProblemError(problem('badRequest', { detail: 'add the field again instead' }))
}

export function correctReport(
  store: Store,
  id: number,
  line: LogLine,
  report: Report,
  weighing?: Weighing,
): void {
  refuseAddedField(line.report, report)
  store.reports.correct(line.id, report)
  if (!line.isTakenBack) keepTicket(store, id, { id: line.id, report }, weighing)
}

export function setTakenBack(store: Store, id: number, line: LogLine, isTakenBack: boolean): void {
  if (line.isTakenBack === isTakenBack) return
  if (isTakenBack) {
    store.reports.takeBack(line.id)
    return voidTicket(store, line.id)
  }
  refuseAddedField(line.report)
  store.reports.restore(line.id)
  keepTicket(store, id, line)
}

export function joinFields(
  store: Store,
  id: number,
  day: DayAtDesk,
  picks: FieldPick[],
  nowMin: number,
): void {
  const { scenario, events } = eventsForPicks(
    store,
    store.days.withDeskRows(id),
    day.scenario,
    picks,
  )
  if (scenario.distances && !day.morning.distances) {
    // The day gets a distance table, and so must the fields that joined it without one.
    store.desks.save(id, { ...day, morning: withTableOf(day.morning, scenario) })
    for (const { id: reportId, report, isTakenBack } of day.lines) {
      if (!isTakenBack && report.kind === 'event' && report.event.kind === 'fieldJoins')
        store.reports.correct(reportId, {
          ...report,
          event: joiningOf(scenario, report.event.field.id),
        })
    }
  }
  const atMin = joiningMin(day, nowMin)
  for (const event of events) store.reports.append(id, { kind: 'event', atMin, event })
}

/** The estimate is made anew from the log, so even a begun field can take a corrected figure. */
export function takeRecordChanges(store: Store, id: number): void {
  const day = runningDay(store, id)
  const morning = withCopiedRows(day.morning)
  const changes = store.days.changedFacts(id, morning)
  for (const fact of changes) fact.take()
  store.desks.save(id, { ...day, morning })
  store.seasonFollower.takeFacts(id, changes)
  // The draft keeps its figures, or the plan whose sheets the drivers hold would be outdated.
  store.days.settleChanges(id, 'keep')
}

export function takeCalendarMoves(store: Store, id: number, day: DayAtDesk, nowMin: number): void {
  const link = store.scenarios.seasonOf(id)
  if (!link) return
  const { joining, leaving } = calendarMoves(
    store.seasons.get(link.id).season,
    link.date,
    day.followed,
  )
  joinFields(
    store,
    id,
    day,
    joining.map((field) => ({ seasonFieldId: field.id })),
    nowMin,
  )
  for (const rowId of leaving.flatMap(({ rowIds }) => rowIds))
    store.reports.append(id, {
      kind: 'event',
      atMin: nowMin,
      event: { kind: 'fieldDropped', id: rowId },
    })
}
