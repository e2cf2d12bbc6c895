import type { Bar, BarKind, GanttRow } from './gantt-row.ts'

/** A row's place on the page and the stretch of time that it shows. */
export interface RowFrame {
  left: number
  width: number
  top: number
  height: number
  fromMin: number
  toMin: number
  fontSize: number
}

export interface RowText {
  text: string
  x: number
  y: number
  /** The transfer that it labels; absent for a field's name. */
  bar?: Bar
}

/** Each kind has its own thickness, as a share of the row, so colour never tells them apart alone. */
export const THICKNESS: Record<BarKind, number> = {
  cut: 0.38,
  off: 0.38,
  wait: 0.22,
  drive: 0.12,
  truckWait: 0.03,
  tip: 0.38,
  transfer: 0.56,
}

const MIDDLE = 0.66
/** As a share of the font size, which scales it for the screen and for paper. */
const NARROWEST_EVENT = 0.13

/** A rough width is enough to keep labels apart: Chinese characters are square, others narrower. */
export function textWidth(text: string, fontSize: number): number {
  return [...text].reduce((sum, char) => sum + (char > '\u2e7f' ? 1 : 0.6) * fontSize, 0)
}

function xOf(min: number, { left, width, fromMin, toMin }: RowFrame): number {
  return left + width * Math.min(1, Math.max(0, (min - fromMin) / (toMin - fromMin)))
}

/** Includes bars that only reach into the view. */
function visibleBars(row: GanttRow, frame: RowFrame): Bar[] {
  return row.bars.filter(
    ({ activity }) => activity.endMin >= frame.fromMin && activity.startMin <= frame.toMin,
  )
}

/**
 * A row's bars as SVG paths, one for each style that `styleOf` names, transfers and tips on top.
 * Drawing a few long paths instead of thousands of shapes is what keeps zooming smooth.
 */
export function rowPaths<Style>(
  row: GanttRow,
  frame: RowFrame,
  styleOf: (bar: Bar) => Style,
): [Style, string][] {
  const spells = new Map<Style, string>()
  const events = new Map<Style, string>()
  for (const bar of visibleBars(row, frame)) {
    const isEvent = bar.kind === 'transfer' || bar.kind === 'tip'
    const x = xOf(bar.activity.startMin, frame)
    const width = Math.max(
      xOf(bar.activity.endMin, frame) - x,
      isEvent ? NARROWEST_EVENT * frame.fontSize : 0,
    )
    const height = frame.height * THICKNESS[bar.kind]
    const y = frame.top + frame.height * MIDDLE - height / 2
    const [left, top, right, bottom] = [x, y, x + width, y + height].map((at) => at.toFixed(2))
    const paths = isEvent ? events : spells
    const style = styleOf(bar)
    paths.set(style, `${paths.get(style) ?? ''}M${left} ${top}H${right}V${bottom}H${left}Z`)
  }
  return [...spells, ...events]
}

/** Labels above the transfers and field names on the bars, centred, as many as have room. */
export function rowTexts(
  row: GanttRow,
  frame: RowFrame,
  labelOf: (bar: Bar) => string | undefined,
): RowText[] {
  const { top, height, fontSize } = frame
  const texts: RowText[] = []
  let freeFromX = -Infinity
  for (const bar of visibleBars(row, frame)) {
    const text = labelOf(bar)
    if (!text) continue
    const half = textWidth(text, fontSize) / 2
    const wantedX = (xOf(bar.activity.startMin, frame) + xOf(bar.activity.endMin, frame)) / 2
    // A label may step aside a little, so that two trucks at one tank are both named.
    const x = Math.max(wantedX, freeFromX + half)
    if (x - wantedX > 0.7 * fontSize) continue
    texts.push({ text, x, y: top + height * 0.22, bar })
    freeFromX = x + half + (text.length > 1 ? 0.6 : 0.3) * fontSize
  }
  for (const { text, startMin, endMin } of row.captions) {
    const spot = widestCut(row, frame, startMin, endMin)
    if (spot.width < textWidth(text, fontSize)) continue
    texts.push({ text, x: spot.x, y: top + height * MIDDLE })
  }
  return texts
}

function widestCut(
  row: GanttRow,
  frame: RowFrame,
  fromMin: number,
  toMin: number,
): { x: number; width: number } {
  let widest = { x: 0, width: 0 }
  if (toMin < frame.fromMin || fromMin > frame.toMin) return widest
  for (const { kind, activity } of row.bars) {
    if (activity.startMin >= toMin) break
    if (kind !== 'cut' || activity.startMin < fromMin) continue
    const left = xOf(activity.startMin, frame)
    const width = xOf(activity.endMin, frame) - left
    if (width > widest.width + 1) widest = { x: left + width / 2, width }
  }
  return widest
}
