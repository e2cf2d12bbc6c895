import type { SeasonField } from './season.ts'
import { USUAL_FILL, type Workload } from './workload.ts'

interface LoadedDay {
  date: string
  fields: SeasonField[]
  hoursMin: number
  /** By its plan, if it has one for these fields. */
  finishMin?: number
}

/** The share of the working hours that a day takes, by its plan or else roughly. */
export function dayLoad(
  workload: Workload,
  { date, fields, hoursMin, finishMin }: LoadedDay,
): number {
  return finishMin === undefined ? workload.loadOf(fields, date) / USUAL_FILL : finishMin / hoursMin
}
