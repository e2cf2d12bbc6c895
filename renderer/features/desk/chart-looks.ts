// How the desk's chart and its legend paint a bar.
import type { ActivityKind } from '#shared/sheets/activities.ts'
import type { Certainty } from './chart-bars.ts'

/** Each kind has its own thickness too, as a share of the row. */
export const LOOKS = {
  cut: { colour: '#4f9150', thickness: 0.55 },
  wait: { colour: '#d92d20', thickness: 0.38 },
  drive: { colour: '#6b7280', thickness: 0.25 },
  transfer: { colour: '#1f5fbf', thickness: 0.85 },
  tip: { colour: '#1e2620', thickness: 0.55 },
}
export type Kind = Exclude<ActivityKind, 'off'>
export const KINDS = Object.keys(LOOKS) as Kind[]

export function paintOf(kind: Kind, certainty: Certainty): Record<string, string> {
  const { colour } = LOOKS[kind]
  const fills = { reported: colour, estimated: `url(#hatch-${kind})`, planned: 'white' }
  return {
    fill: fills[certainty],
    stroke: colour,
    'stroke-opacity': certainty === 'planned' ? '0.7' : '1',
  }
}

export const REPORT_MARK = { fill: '#ffc933', stroke: 'black' }
