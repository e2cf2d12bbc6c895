// The rows of a day that is run at the desk. Its reports add to them, and never change the draft.
import type { DayEvent, Report, ReportOf } from '../../model/report.ts'
import type { Scenario } from '../../model/scenario.ts'
import { withEvent } from '../../replanning/changed-day.ts'
import { scenarioAfter, scenarioChangesIn } from '../day-log.ts'

export type FieldJoins = Extract<DayEvent, { kind: 'fieldJoins' }>

/** The morning's scenario with all that has joined. Dropped fields are still in it. */
export function scenarioOfLog(morning: Scenario, log: readonly Report[]): Scenario {
  return scenarioAfter(morning, scenarioChangesIn(log, Infinity))
}

export function withoutDropped(scenario: Scenario, log: readonly Report[]): Scenario {
  const droppedIds = log.flatMap((report) =>
    report.kind === 'event' && report.event.kind === 'fieldDropped' ? report.event.id : [],
  )
  return { ...scenario, fields: scenario.fields.filter(({ id }) => !droppedIds.includes(id)) }
}

export function addsField(report: Report): report is ReportOf<'event'> {
  return report.kind === 'event' && ['fieldJoins', 'fieldAdded'].includes(report.event.kind)
}

/** The event that adds this field of `scenario`, with its distances if the day has a table. */
export function joiningOf({ fields, distances }: Scenario, fieldId: string): FieldJoins {
  const field = fields[fields.findIndex(({ id }) => id === fieldId)]
  if (!distances) return { kind: 'fieldJoins', field }
  const { places, km } = distances
  const own = places.indexOf(fieldId)
  const lengths = places.map((id, at) => [id, { to: km[own][at], from: km[at][own] }] as const)
  return { kind: 'fieldJoins', field, km: Object.fromEntries(lengths) }
}

/**
 * A field that is added beside another gets its id by counting. Storing the whole field instead
 * keeps that id, and the reports that name it, when an earlier one is taken back.
 */
export function asJoining(scenario: Scenario, event: DayEvent, atMin: number): DayEvent {
  if (event.kind !== 'fieldAdded') return event
  const after = withEvent(scenario, event, atMin)
  return joiningOf(after, after.fields[after.fields.length - 1].id)
}

/** The morning's scenario with the part of a later distance table that covers its own places. */
export function withTableOf(morning: Scenario, { distances }: Scenario): Scenario {
  if (!distances) return morning
  const places = [...morning.stations, ...morning.fields].map(({ id }) => id)
  const rows = places.map((id) => distances.places.indexOf(id))
  const km = rows.map((from) => rows.map((to) => distances.km[from][to]))
  return { ...morning, distances: { ...distances, places, km } }
}
