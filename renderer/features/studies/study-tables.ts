import { t } from '#renderer/locales/i18n.ts'
import { fixed, inWords } from '#renderer/ui/format.ts'
import type { Study } from '#shared/contract/studies.ts'
import { DayClock } from '#shared/model/clock.ts'
import { fleetCost } from '#shared/studies/advice.ts'
import type { StoredStress } from '#shared/studies/stress.ts'
import { MEASURED, type Measured, type Point } from '#shared/studies/study.ts'
import { axesOf, measureTitle, seriesName } from './study-words.ts'

/** For the screen and for Excel alike. */
export interface StudyTable {
  name: string
  titles: string[]
  /** A row that is shorter than the titles runs on across the rest. */
  rows: { cells: (string | number)[]; point?: Point }[]
}

const DIGITS: Record<Measured, number> = {
  cost: 2,
  waitH: 2,
  meanWaitH: 3,
  truckKm: 1,
  meanKm: 1,
  finishMin: 0,
}
const rounded = (value: number, digits: number): number => Number(value.toFixed(digits))

function pointsTable(study: Study): StudyTable {
  const { question, basis } = study
  const axes = axesOf(question)
  const clock = new DayClock(basis.startsAt)
  const figuresOf = (point: Point): (string | number)[] => {
    const { figures, margins, problem } = point
    if (!figures) return [`${t('studies.noPlan')}: ${problem ? inWords(problem) : ''}`]
    const cells = MEASURED.flatMap((key) => {
      const value =
        key === 'finishMin' && question.kind !== 'paper'
          ? clock.format(figures[key])
          : rounded(figures[key], DIGITS[key])
      return margins ? [value, rounded(margins[key], DIGITS[key])] : [value]
    })
    return question.kind === 'advice'
      ? [rounded(fleetCost(point, question), 0), ...cells]
      : point.draws
        ? [point.draws, ...cells]
        : cells
  }
  const extraTitles = {
    advice: [t('advice.total')],
    paper: [t('paper.draws')],
    sweep: [],
    stress: [],
  }[question.kind]
  return {
    name: t('studies.figures'),
    titles: [
      t('plan.method'),
      ...axes.map(({ title }) => title),
      ...extraTitles,
      ...MEASURED.flatMap((key) => [
        measureTitle(key, study),
        ...(question.kind === 'paper' ? ['±'] : []),
      ]),
    ],
    rows: study.points
      .toSorted(
        (a, b) =>
          a.series.localeCompare(b.series) ||
          a.values[0] - b.values[0] ||
          a.values[1] - b.values[1],
      )
      .map((point) => ({
        point,
        cells: [
          seriesName(point.series),
          ...axes.map((axis, at) => (axis.isCategory ? axis.label : axis.number)(point.values[at])),
          ...figuresOf(point),
        ],
      })),
  }
}

function stressTables({ basis }: Study, result: StoredStress): StudyTable[] {
  const clock = new DayClock(basis.startsAt)
  const players = [
    [`${t('stress.thisPlan')} (${seriesName(basis.solver ?? 'optimise')})`, result.plan] as const,
    ...('cheapest' in result ? [[t('solvers.cheapest'), result.cheapest] as const] : []),
    [t('solvers.nearest'), result.nearest] as const,
  ]
  const spreads = players.map(([name, spread]) => {
    const { plannedCost, meanCost, p90Cost, plannedFinishMin, meanFinishMin, p90FinishMin } = spread
    const costs = [plannedCost, meanCost, p90Cost].map((cost) => rounded(cost, 2))
    const times = [plannedFinishMin, meanFinishMin, p90FinishMin].map((min) => clock.format(min))
    return { cells: [name, ...costs, ...times] }
  })
  const titles = (['cost', 'finishMin'] as const).flatMap((measure) =>
    (['onPaper', 'mean', 'p90'] as const).map(
      (which) => `${t(`measures.${measure}`)}\n${t(`stress.${which}`)}`,
    ),
  )
  const delays = result.delays.map((stop) => ({
    cells: [
      clock.format(stop.plannedMin),
      stop.field,
      stop.harvester,
      stop.truck,
      `${fixed(100 * stop.share, 0)}%`,
      rounded(stop.meanDelayMin, 1),
    ],
  }))
  const delayTitles = [
    t('sheet.unloadAt'),
    t('sheet.field'),
    t('keys.harvester'),
    t('sheet.truckComing'),
    t('stress.shareOfDays'),
    t('stress.extraWait'),
  ]
  return [
    { name: t('studies.figures'), titles: [t('plan.method'), ...titles], rows: spreads },
    ...(delays.length ? [{ name: t('stress.delays'), titles: delayTitles, rows: delays }] : []),
  ]
}

export function studyTables(study: Study): StudyTable[] {
  return study.stress
    ? stressTables(study, study.stress)
    : study.points.length
      ? [pointsTable(study)]
      : []
}

/** The cells as text. A column's numbers all get its most decimals, so that their points line up. */
export function cellTexts({ titles, rows }: StudyTable): string[][] {
  const decimalsOf = (cell: string | number | undefined): number =>
    typeof cell === 'number' ? (String(cell).split('.').at(1)?.length ?? 0) : 0
  const formats = titles.map((_, column) => {
    const digits = Math.max(0, ...rows.map(({ cells }) => decimalsOf(cells.at(column))))
    return new Intl.NumberFormat('en', { minimumFractionDigits: digits })
  })
  return rows.map(({ cells }) =>
    cells.map((cell, column) => (typeof cell === 'number' ? formats[column].format(cell) : cell)),
  )
}
