// A station's daily pauses in one cell: "12:00-13:00; 18:00-18:30".
import { DayClock } from '../model/clock.ts'
import type { TimeOff } from '../model/scenario.ts'
import { inTimeOrder } from '../model/time-off.ts'
import { readTimeSpans } from '../model/time-spans.ts'
import { RECORD_SCHEMAS } from '../records/records.ts'

const fromMidnight = new DayClock('2000-01-01T00:00')

export function pausesText(pauses: TimeOff[]): string {
  return pauses
    .map(
      ({ startMin, endMin }) => `${fromMidnight.format(startMin)}-${fromMidnight.format(endMin)}`,
    )
    .join('; ')
}

/** In time order. Undefined if a part is no span of time that a station's record can hold. */
export function readPauses(text: string): TimeOff[] | undefined {
  const spans = readTimeSpans(text, fromMidnight)
  return spans && RECORD_SCHEMAS.stations.shape.off.safeParse(inTimeOrder(spans)).data
}
