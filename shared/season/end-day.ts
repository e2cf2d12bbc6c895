import { sumOf, tonnesOf } from '../model/grain.ts'
import { nextIdAmong } from '../model/ids.ts'
import { nameOf } from '../model/labels.ts'
import { stepsOf, type Plan, type Step } from '../model/plan.ts'
import type { MachineKind, Scenario } from '../model/scenario.ts'
import { rowsByField } from './follow-day.ts'
import { cutHaOf, datesOf, fieldsOn, hasEnded, movedTo, openDates } from './season.ts'
import { restOf } from './season.ts'
import type { EndedDay, MachineDay, Season, SeasonField } from './season.ts'

export interface DayPlan {
  scenario: Scenario
  plan: Plan
  breakdown: Record<MachineKind, { id: string; km: number; waitH?: number }[]>
}

const LEAST_REST_HA = 1e-4

/** By the id of the season's field. `fieldIds` gives that for each of the day's rows. */
function tonnesByField(steps: Step[], fieldIds: Map<string, number>): Map<number, number> {
  const transfers = steps.filter((step) => step.kind === 'transfer')
  const byField = Map.groupBy(transfers, ({ field }) => fieldIds.get(field) ?? 0)
  return new Map([...byField].map(([id, own]) => [id, sumOf(own, ({ tonnes }) => tonnes)]))
}

/** Each machine's figures count by the share of its planned grain that was really cut. */
function machineDays(fields: SeasonField[], date: string, dayPlan: DayPlan): MachineDay[] {
  const { scenario, plan, breakdown } = dayPlan
  const fieldIds = new Map(
    [...rowsByField(fields, date, scenario.fields)].flatMap(([field, rows]) =>
      rows.map(({ id }) => [id, field?.id ?? 0] as const),
    ),
  )
  const totalsT = tonnesByField(
    plan.trucks.flatMap(({ steps }) => steps),
    fieldIds,
  )
  const cutShares = new Map(
    fields.map((field) => [
      field.id,
      Math.min(1, cutHaOf(field) / (field.plannedHa || field.areaHa)),
    ]),
  )
  const ofKind = (kind: MachineKind): MachineDay[] =>
    breakdown[kind].flatMap((costs, index) => {
      const own = [...tonnesByField(stepsOf<Step>(plan[kind], costs.id), fieldIds)]
      const done = own.filter(([id]) => cutShares.get(id))
      if (!done.length) return []
      const share =
        sumOf(done, ([id, tonnes]) => tonnes * (cutShares.get(id) ?? 0)) /
        sumOf(own, ([, tonnes]) => tonnes)
      return {
        kind,
        id: costs.id,
        recordId: scenario[kind][index].recordId,
        name: nameOf(scenario[kind][index]),
        km: share * costs.km,
        waitH: Math.max(0, share * (costs.waitH ?? 0)),
        shares: done.map(([id, tonnes]): [number, number] => [
          id,
          tonnes / (totalsT.get(id) ?? tonnes),
        ]),
      }
    })
  return [...ofKind('harvesters'), ...ofKind('trucks')]
}

function recordOf(season: Season, date: string, planned: DayPlan | undefined): EndedDay {
  const fields = fieldsOn(season, date)
  const plannedHa = sumOf(fields, ({ areaHa }) => areaHa)
  const own = fields.length ? planned : undefined
  return {
    date,
    plannedHa,
    plannedT: sumOf(fields, tonnesOf),
    plannedFinishMin: own && season.startMin + own.plan.totals.finishMin,
    cost: own ? (own.plan.totals.cost * sumOf(fields, cutHaOf)) / plannedHa : 0,
    machines: own ? machineDays(fields, date, own) : [],
  }
}

/** Ends this day and any before it. What was not cut moves to the next working day. */
export function endDays(
  season: Season,
  lastDate: string,
  planOn: (date: string) => DayPlan | undefined,
): Season {
  const dates = datesOf(season).filter((date) => date <= lastDate && !hasEnded(season, date))
  const date = openDates(season).find((each) => each > lastDate)
  let nextId = nextIdAmong(season.fields)
  const fields = season.fields.flatMap((field): SeasonField[] => {
    if (!field.date || !dates.includes(field.date)) return [field]
    if (!field.done) return [movedTo(field, date)]
    const [cutHa, done] = [cutHaOf(field), { ...field.done, areaHa: undefined }]
    if (field.areaHa - cutHa < LEAST_REST_HA) return [{ ...field, done }]
    const rest = {
      ...restOf(movedTo(field, date), nextId++, field.areaHa - cutHa),
      // A field that is begun should not be left half cut.
      isPinned: Boolean(date),
    }
    return [{ ...field, areaHa: cutHa, done }, rest]
  })
  const ended = dates.map((each) => recordOf(season, each, planOn(each)))
  return { ...season, fields, endedDays: [...season.endedDays, ...ended] }
}
