// Draws the charts of docs/paper.md from the output of `paper --json`, given on standard input.
import { readFileSync, writeFileSync } from 'node:fs'
import { init } from 'echarts'

const AXES = {
  trucks: 'Trucks',
  units: 'Task units',
  rate: 'Harvest rate (ha/h)',
  algorithms: 'Case',
}
const PANELS = { cost: 'Cost (¥)', meanWaitH: 'Wait per harvester (h)', truckKm: 'Total km' }
const NAMES = { 'paper-a': 'A', 'paper-b': 'B', 'wait-only': 'Waiting alone' }
const SYMBOLS = [
  'circle',
  'rect',
  'triangle',
  'diamond',
  'emptyCircle',
  'emptyRect',
  'emptyTriangle',
]

function interval(_, api) {
  const [[x1, y1], [x2, y2]] = [1, 2].map((end) => api.coord([api.value(0), api.value(end)]))
  return { type: 'line', shape: { x1, y1, x2, y2 }, style: { stroke: api.visual('color') } }
}

for (const [experiment, points] of Object.entries(JSON.parse(readFileSync(0, 'utf8')))) {
  const isCases = experiment === 'algorithms'
  const groups = Map.groupBy(
    points.filter(({ values }) => !isCases || values[0]),
    ({ series }) => series,
  )
  const series = Object.keys(PANELS).flatMap((measure, panel) =>
    [...groups].flatMap(([key, own], index) => {
      const common = {
        name: NAMES[key] ?? `Optimiser, ${key.replace('-', ' ')}`,
        xAxisIndex: panel,
        yAxisIndex: panel,
      }
      const data = own.map(({ values, figures, margins }) => [
        values[0],
        figures[measure],
        margins[measure],
      ])
      const ends = data.map(([x, mean, margin]) => [x, Math.max(0, mean - margin), mean + margin])
      return [
        {
          ...common,
          type: isCases ? 'scatter' : 'line',
          symbol: SYMBOLS[index],
          symbolSize: 7,
          data,
        },
        {
          ...common,
          type: 'custom',
          renderItem: interval,
          encode: { x: 0, y: [1, 2] },
          data: ends,
        },
      ]
    }),
  )
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: 960, height: 330 })
  const titles = Object.values(PANELS)
  chart.setOption({
    animation: false,
    backgroundColor: 'white',
    legend: { top: 4 },
    grid: titles.map((_, panel) => ({ left: 60 + 315 * panel, width: 250, top: 70, bottom: 45 })),
    xAxis: titles.map((_, gridIndex) => ({
      gridIndex,
      name: AXES[experiment],
      nameLocation: 'middle',
      nameGap: 26,
      scale: true,
      splitLine: { show: false },
    })),
    yAxis: titles.map((name, gridIndex) => ({ gridIndex, name })),
    series,
  })
  writeFileSync(`docs/images/paper-${experiment}.svg`, chart.renderToSVGString())
  chart.dispose()
}
