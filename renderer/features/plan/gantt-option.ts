import type {
  CustomSeriesRenderItemAPI,
  CustomSeriesRenderItemParams,
  CustomSeriesRenderItemReturn,
} from 'echarts'
import type { EChartsCoreOption } from 'echarts/core'
import { rowPaths, rowTexts, type RowFrame } from '#renderer/ui/gantt/gantt-layout.ts'
import type { Bar, BarKind, GanttRow } from '#renderer/ui/gantt/gantt-row.ts'
import type { PlanView } from '#renderer/ui/plan-view.ts'
import type { Selection } from './selection.ts'

export const GANTT = { rowHeight: 38, mostRows: 16, left: 120, right: 28, top: 24, bottom: 32 }

export const BAR_COLOURS: Record<BarKind, string> = {
  cut: '#cfe3c4',
  wait: '#d92d20',
  transfer: '#1f5fbf',
  drive: '#6b7280',
  tip: '#1e2620',
  off: '#dcdcdc',
  truckWait: '#a9b0aa',
}

const DIMMED = '#b9bfc6'
const FONT_SIZE = 11
const MS_PER_MIN = 60_000

/** The time axis counts from midnight in UTC, so its ticks fall on the day's own full hours. */
function axisValueOf(min: number, view: PlanView): number {
  return (view.clock.startOfDayMin + min) * MS_PER_MIN
}

export function minOfAxisValue(value: number, view: PlanView): number {
  return value / MS_PER_MIN - view.clock.startOfDayMin
}

function colourOf(bar: Bar, selection: Selection): string {
  if (!bar.pair) return BAR_COLOURS[bar.kind]
  const { truck, harvester } = bar.pair
  return !selection || selection === truck || selection === harvester ? truck.colour : DIMMED
}

function drawRow(
  row: GanttRow,
  frame: RowFrame,
  selection: Selection,
  nowMin = 0,
): CustomSeriesRenderItemReturn {
  const labelOf = ({ pair }: Bar): string | undefined =>
    row.machine.kind === 'harvesters' ? pair?.truck.tag : pair?.harvester.label
  const band = {
    type: 'rect' as const,
    shape: { x: frame.left, y: frame.top, width: frame.width, height: frame.height },
    style: { fill: row.machine === selection ? 'rgba(242, 193, 78, 0.2)' : 'transparent' },
  }
  const pastShare = Math.min(
    1,
    Math.max(0, (nowMin - frame.fromMin) / (frame.toMin - frame.fromMin)),
  )
  // A veil over what had happened when the day was planned again.
  const past = {
    ...band,
    shape: { ...band.shape, width: pastShare * frame.width },
    style: { fill: 'rgba(241, 244, 240, 0.6)' },
  }
  const paths = rowPaths(row, frame, (bar) => colourOf(bar, selection)).map(([fill, pathData]) => ({
    type: 'path' as const,
    shape: { pathData },
    style: { fill },
  }))
  const texts = rowTexts(row, frame, labelOf).map(({ text, x, y, bar }) => ({
    type: 'text' as const,
    x,
    y,
    style: {
      text,
      fill: bar ? colourOf(bar, selection) : '#2f4a33',
      font: `${bar ? 600 : 400} ${FONT_SIZE}px sans-serif`,
      align: 'center' as const,
      verticalAlign: 'middle' as const,
    },
  }))
  return { type: 'group', silent: true, children: [band, ...paths, ...texts, past] }
}

/** One data item for each row, which draws only what is in view. */
export function ganttOption(
  view: PlanView,
  rows: GanttRow[],
  selection: Selection,
): EChartsCoreOption {
  const { finishMin } = view.plan.totals
  const timeOf = (value: number): string => view.clock.format(minOfAxisValue(value, view))

  function renderItem(
    params: CustomSeriesRenderItemParams,
    api: CustomSeriesRenderItemAPI,
  ): CustomSeriesRenderItemReturn {
    const [startX, middleY] = api.coord([axisValueOf(0, view), params.dataIndex])
    const [finishX] = api.coord([axisValueOf(finishMin, view), params.dataIndex])
    const width = api.getWidth() - GANTT.left - GANTT.right
    const minAt = (x: number): number => ((x - startX) / (finishX - startX)) * finishMin
    const frame = {
      left: GANTT.left,
      width,
      top: middleY - GANTT.rowHeight / 2,
      height: GANTT.rowHeight,
      fromMin: minAt(GANTT.left),
      toMin: minAt(GANTT.left + width),
      fontSize: FONT_SIZE,
    }
    return drawRow(rows[params.dataIndex], frame, selection, view.plan.revision?.nowMin)
  }

  // With any other filter mode, a row that starts outside the view would vanish.
  const timeZoom = { xAxisIndex: 0, filterMode: 'none', minValueSpan: 5 * MS_PER_MIN, throttle: 16 }
  const slider = { type: 'slider', brushSelect: false, showDataShadow: false, showDetail: false }
  const rowScroll = {
    ...slider,
    id: 'rows',
    yAxisIndex: 0,
    right: 4,
    width: 14,
    zoomLock: true,
    handleSize: 0,
    minValueSpan: GANTT.mostRows - 1,
    maxValueSpan: GANTT.mostRows - 1,
  }
  const { left, right, top, bottom } = GANTT
  return {
    animation: false,
    useUTC: true,
    grid: { left, right, top, bottom, outerBoundsMode: 'none' },
    xAxis: {
      type: 'time',
      position: 'top',
      min: axisValueOf(0, view),
      max: axisValueOf(finishMin * 1.005, view),
      minInterval: MS_PER_MIN,
      splitNumber: 10,
      axisLabel: { formatter: timeOf, hideOverlap: true },
      splitLine: { show: true, lineStyle: { color: '#e8ebe7' } },
    },
    yAxis: {
      type: 'category',
      inverse: true,
      data: rows.map((row) => row.machine.label),
      axisLine: { show: false },
      axisLabel: {
        interval: 0,
        width: left - 12,
        overflow: 'truncate',
        fontSize: 13,
        color: '#1e2620',
      },
      splitLine: { show: true, lineStyle: { color: '#e8ebe7' } },
    },
    dataZoom: [
      { ...timeZoom, id: 'time', type: 'inside', zoomOnMouseWheel: 'ctrl' },
      { ...timeZoom, ...slider, id: 'timeBar', left, right, bottom: 8, height: 14 },
      ...(rows.length > GANTT.mostRows ? [rowScroll] : []),
    ],
    series: [
      {
        id: 'rows',
        type: 'custom',
        renderItem,
        encode: { x: 0, y: 1 },
        data: rows.map((_, index) => [axisValueOf(0, view), index]),
      },
    ],
  }
}
