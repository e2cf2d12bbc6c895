// The overview's Gantt chart, in millimetres.
import { rowPaths, rowTexts, textWidth, type RowText } from '#renderer/ui/gantt/gantt-layout.ts'
import { ganttRow, type BarKind } from '#renderer/ui/gantt/gantt-row.ts'
import type { PlanView } from '#renderer/ui/plan-view.ts'

export const CHART = { width: 186, height: 205, left: 24, axis: 5, gap: 4, right: 4 }

const ROW = { least: 6.5, most: 10, leastLabelled: 4.5 }
const MIN_PER_BAND = 4 * 60
const TICK_STEPS_MIN = [5, 10, 15, 30, 60, 120, 180, 360, 720, 1440]
const MOST_TICKS = 12

export interface OverviewRow {
  top: number
  /** Empty where the rows are too thin for each to have its name. */
  label: string
  isFirstTruck: boolean
  paths: [BarKind, string][]
  texts: RowText[]
}

/** A stretch of the day. A long day of a few machines runs on over several, like a score. */
export interface Band {
  top: number
  bottom: number
  ticks: { x: number; text: string }[]
  rows: OverviewRow[]
}

export interface OverviewLayout {
  bands: Band[]
  rowHeight: number
  fontSize: number
  /** Whether the rows are tall enough for the trucks' marks. */
  isLabelled: boolean
}

function shortened(text: string, fontSize: number): string {
  const characters = [...text]
  const fits = (): boolean => textWidth(characters.join(''), fontSize) <= CHART.left - 3
  if (fits()) return text
  while (!fits()) characters.pop()
  return `${characters.join('')}…`
}

export function overviewLayout(view: PlanView): OverviewLayout {
  const working = [...view.harvesters, ...view.trucks].filter((machine) => machine.steps.length)
  const rows = working.map((machine) => ganttRow(machine, view))
  const { finishMin } = view.plan.totals
  const room = Math.floor(CHART.height / (rows.length * ROW.least + CHART.axis + CHART.gap))
  const count = Math.max(1, Math.min(room, Math.ceil(finishMin / MIN_PER_BAND)))
  const rowHeight = Math.min(
    ROW.most,
    (CHART.height / count - CHART.axis - CHART.gap) / rows.length,
  )
  const fontSize = Math.min(2.6, Math.max(2, rowHeight * 0.35))
  const isLabelled = rowHeight >= ROW.leastLabelled
  const labelEvery = Math.ceil(fontSize / rowHeight)

  const roughSpanMin = finishMin / count
  const stepMin =
    TICK_STEPS_MIN.find((step) => roughSpanMin / step <= MOST_TICKS) ??
    1440 * Math.ceil(roughSpanMin / MOST_TICKS / 1440)
  const spanMin = Math.ceil(roughSpanMin / (stepMin / 2)) * (stepMin / 2)
  const width = CHART.width - CHART.left - CHART.right

  const bands = Array.from({ length: count }, (_, band): Band => {
    const fromMin = band * spanMin
    const top = band * (rows.length * rowHeight + CHART.axis + CHART.gap) + CHART.axis
    const ticks: Band['ticks'] = []
    const { startOfDayMin } = view.clock
    const firstMin = Math.ceil((startOfDayMin + fromMin) / stepMin) * stepMin - startOfDayMin
    for (let min = firstMin; min <= fromMin + spanMin; min += stepMin) {
      ticks.push({
        x: CHART.left + (width * (min - fromMin)) / spanMin,
        text: view.clock.format(min),
      })
    }
    return {
      top,
      bottom: top + rows.length * rowHeight,
      ticks,
      rows: rows.map((row, index) => {
        const box = { left: CHART.left, width, top: top + index * rowHeight, height: rowHeight }
        const frame = { ...box, fromMin, toMin: fromMin + spanMin, fontSize }
        const isTruck = row.machine.kind === 'trucks'
        return {
          top: box.top,
          label: index % labelEvery ? '' : shortened(row.machine.label, fontSize),
          isFirstTruck: isTruck && rows[index - 1].machine.kind !== 'trucks',
          paths: rowPaths(row, frame, (bar) => bar.kind),
          texts: isLabelled && !isTruck ? rowTexts(row, frame, (bar) => bar.pair?.truck.tag) : [],
        }
      }),
    }
  })
  return { bands, rowHeight, fontSize, isLabelled }
}
