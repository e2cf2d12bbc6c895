// How a study's axes, series and figures are named and shown.
import { t } from '#renderer/locales/i18n.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { duration, fixed, km, money, timeInWords, withUnit } from '#renderer/ui/format.ts'
import { measureOf, scaleOfKey } from '#renderer/ui/grid/measure.ts'
import type { StudySummary } from '#shared/contract/studies.ts'
import { DayClock } from '#shared/model/clock.ts'
import { MODES } from '#shared/model/scenario.ts'
import { PLAN_SOURCES } from '#shared/solver/solver-names.ts'
import { FACTOR_SPECS, type Factor } from '#shared/studies/factors.ts'
import { ALL_CASES } from '#shared/studies/paper.ts'
import type { Measured, Point, Question } from '#shared/studies/study.ts'

export interface AxisWords {
  title: string
  /** In the user's units. */
  number(value: number): number
  label(value: number): string
  /** The values are names, and nothing lies between them. */
  isCategory?: boolean
}

export function factorWords(factor: Factor): AxisWords {
  const { units } = useSettings()
  const { key } = FACTOR_SPECS[factor]
  const number = (value: number): number => Number((value * scaleOfKey(key, units)).toPrecision(4))
  return {
    title: withUnit(t(`factors.${factor}`), measureOf(key, units).unit),
    number,
    label: (value) => String(number(value)),
    isCategory: factor === 'mode',
  }
}

export function axesOf(question: Question): AxisWords[] {
  if (question.kind === 'sweep') return question.axes.map(({ factor }) => factorWords(factor))
  if (question.kind !== 'paper') return [factorWords('harvesters'), factorWords('trucks')]
  const { experiment } = question
  if (experiment !== 'algorithms')
    return [factorWords(experiment === 'units' ? 'harvesters' : experiment)]
  return [
    {
      title: t('paper.case'),
      number: Number,
      label: (value) => (value === ALL_CASES ? t('paper.allCases') : String(value)),
      isCategory: true,
    },
  ]
}

export function seriesName(series: string): string {
  const solver = PLAN_SOURCES.find((name) => name === series)
  if (solver) return t(`solvers.${solver}`)
  const mode = MODES.find((each) => series.endsWith(String(each)))
  return mode ? t('paper.inMode', { way: t(`modes.short${mode}`) }) : t('paper.waitOnly')
}

export function titleOf(question: Question): string {
  if (question.kind === 'paper') return t(`experiments.${question.experiment}`)
  if (question.kind === 'stress')
    return `${t('studies.stress')} ±${Math.round(100 * question.spread)}%`
  if (question.kind === 'advice') return t('studies.advice')
  return question.axes.map(({ factor }) => t(`factors.${factor}`)).join(' × ')
}

export function placeOf({ values }: Point, question: Question): string {
  return axesOf(question)
    .map(({ title, label }, axis) => `${title} ${label(values[axis])}`)
    .join(', ')
}

/** A figure in words. Without a start, as in the paper's cases, a finish is the day's length. */
export function figureText(
  measure: Measured,
  value: number,
  { basis, question }: StudySummary,
): string {
  if (measure === 'cost') return money(value)
  if (measure === 'truckKm' || measure === 'meanKm') return km(value)
  if (measure !== 'finishMin') return duration(60 * value)
  return question.kind === 'paper'
    ? duration(value)
    : timeInWords(new DayClock(basis.startsAt), value)
}

/** Short, for a chart's axis or a heat map's cell. */
export function figureTick(measure: Measured, value: number, study: StudySummary): string {
  if (measure === 'finishMin' && study.question.kind !== 'paper')
    return new DayClock(study.basis.startsAt).format(value)
  return Math.abs(value) >= 100 ? fixed(value, 0) : String(Number(value.toPrecision(3)))
}

export function measureTitle(measure: Measured, { question }: StudySummary): string {
  return t(
    measure === 'finishMin' && question.kind === 'paper' ? 'paper.length' : `measures.${measure}`,
  )
}
