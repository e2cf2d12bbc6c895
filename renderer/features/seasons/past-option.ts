import { t } from '#renderer/locales/i18n.ts'
import { panels, type Option } from '#renderer/ui/chart-parts.ts'
import { inUnits, unitOf, withUnit } from '#renderer/ui/format.ts'
import type { SeasonSummary } from '#shared/contract/seasons.ts'
import { measuredYield, type SeasonFigures } from '#shared/season/results.ts'

interface Panel {
  title: string
  actual(figures: SeasonFigures): number | undefined
  planned?(figures: SeasonFigures): number
}

/** Past seasons side by side, the oldest first. */
export function pastOption(seasons: SeasonSummary[]): Option {
  const shown: Panel[] = [
    {
      title: withUnit(t('keys.areaHa'), unitOf('area')),
      actual: ({ areaHa }) => inUnits(areaHa, 'area'),
      planned: ({ totalHa }) => inUnits(totalHa, 'area'),
    },
    {
      title: withUnit(t('results.grain'), unitOf('mass')),
      actual: ({ tonnes }) => inUnits(tonnes, 'mass'),
      planned: ({ totalT }) => inUnits(totalT, 'mass'),
    },
    {
      title: withUnit(t('keys.yieldTPerHa'), unitOf('yield')),
      actual: (figures) =>
        figures.weighedHa ? inUnits(measuredYield(figures) ?? 0, 'yield') : undefined,
      planned: ({ expectedT, areaHa }) => inUnits(areaHa && expectedT / areaHa, 'yield'),
    },
    {
      title: withUnit(t('results.truckKm'), t('units.km')),
      actual: ({ truckKm }) => Math.round(truckKm),
    },
    {
      title: withUnit(t('results.waiting'), t('results.hours')),
      actual: ({ waitH }) => Number(waitH.toFixed(1)),
    },
    { title: t('whatIf.late'), actual: ({ wholeFields }) => wholeFields.cutLateCount },
  ]
  const looks = {
    planned: {
      name: t('results.planned'),
      itemStyle: { color: 'white', borderColor: '#59645b', borderWidth: 1 },
    },
    actual: { name: t('results.actual'), itemStyle: { color: '#22693f' } },
  }
  return {
    ...panels(
      shown.map(({ title }) => title),
      3,
    ),
    legend: { top: 0 },
    xAxis: shown.map((_, gridIndex) => ({
      gridIndex,
      type: 'category',
      data: seasons.map(({ name }) => name),
      axisLabel: { width: Math.max(110, 320 / seasons.length), overflow: 'truncate' },
    })),
    yAxis: shown.map((_, gridIndex) => ({
      gridIndex,
      type: 'value',
      splitNumber: 3,
      minInterval: 1,
    })),
    series: shown.flatMap((panel, index) =>
      (['planned', 'actual'] as const)
        .filter((key) => panel[key])
        .map((key) => ({
          ...looks[key],
          type: 'bar',
          barMaxWidth: 40,
          label: {
            show: seasons.length <= 3,
            position: 'top',
            color: '#1e2620',
            formatter: ({ value }: { value: number | null }) => value?.toLocaleString('en') ?? '',
          },
          xAxisIndex: index,
          yAxisIndex: index,
          data: seasons.map(({ figures }) => panel[key]?.(figures) ?? null),
        })),
    ),
  }
}
