import { BarChart, CustomChart, HeatmapChart, LineChart } from 'echarts/charts'
import {
  GridComponent,
  LegendComponent,
  TitleComponent,
  TooltipComponent,
  VisualMapComponent,
} from 'echarts/components'
import { use } from 'echarts/core'
import { CanvasRenderer } from 'echarts/renderers'

use([
  BarChart,
  CustomChart,
  HeatmapChart,
  LineChart,
  GridComponent,
  LegendComponent,
  TitleComponent,
  TooltipComponent,
  VisualMapComponent,
  CanvasRenderer,
])

export type Option = Record<string, unknown>

const COLOURS = ['#22693f', '#b35900', '#1f5fbf', '#7b3fb5', '#00777a', '#b02a7c', '#33415c']
const SYMBOLS = [
  'circle',
  'rect',
  'triangle',
  'diamond',
  'emptyCircle',
  'emptyRect',
  'emptyTriangle',
]
const DASHES = ['solid', 'dashed', 'dotted']

/** Each series differs in shape too, for paper in black and white. */
export function lookOf(index: number): Option {
  return {
    color: COLOURS[index % COLOURS.length],
    symbol: SYMBOLS[index % SYMBOLS.length],
    lineStyle: { type: DASHES[index % DASHES.length] },
  }
}

/** Several panels in one chart, so that it saves as one picture. Below the legend, in percent. */
export function panels(titles: string[], columns: number): Option {
  const rows = Math.ceil(titles.length / columns)
  const [top, width, height] = [10, 100 / columns, 90 / rows]
  const corners = titles.map((_, index) => ({
    left: (index % columns) * width,
    top: top + Math.floor(index / columns) * height,
  }))
  return {
    animation: false,
    backgroundColor: 'white',
    // Drawn as text on the canvas, so that no name is ever taken for HTML.
    tooltip: { renderMode: 'richText', confine: true },
    title: corners.map((corner, index) => ({
      text: titles[index],
      left: `${corner.left}%`,
      top: `${corner.top - 1}%`,
      textStyle: { fontSize: 13 },
    })),
    grid: corners.map((corner) => {
      const box = {
        left: `${corner.left + 1}%`,
        top: `${corner.top + 6}%`,
        width: `${width - 3}%`,
        height: `${height - 9}%`,
      }
      return { ...box, outerBounds: box }
    }),
  }
}

export function axisName(name: string): Option {
  return { name, nameLocation: 'middle', nameGap: 24 }
}
