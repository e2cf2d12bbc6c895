// What a study found, in words.
import { t } from '#renderer/locales/i18n.ts'
import { duration, fixed, money, timeInWords, wholeYuan } from '#renderer/ui/format.ts'
import { onPaperInWords, rangeInWords } from '#renderer/ui/saving-words.ts'
import type { Study } from '#shared/contract/studies.ts'
import { DayClock } from '#shared/model/clock.ts'
import { bestFleet, fleetCost, lateMin, STEPS } from '#shared/studies/advice.ts'
import { isSaving } from '#shared/studies/saving.ts'
import type { StoredStress } from '#shared/studies/stress.ts'
import type { Point, QuestionOf } from '#shared/studies/study.ts'

const STEP_NAMES = ['fewerTrucks', 'moreTrucks', 'fewerHarvesters', 'moreHarvesters'] as const
const percent = (share: number): string => fixed(100 * share, 0)

/** The first is the answer. */
export function adviceSentences(
  { points, basis }: Study,
  question: QuestionOf<'advice'>,
): string[] {
  const best = bestFleet(points, question)
  if (!best) return []
  const clock = new DayClock(basis.startsAt)
  const at = (fleet: number[] = []): Point | undefined =>
    points.find(({ values, figures }) => figures && values.join() === fleet.join())
  const facts = (point: Point): Record<string, string> => {
    const [extra, late] = [
      fleetCost(point, question) - fleetCost(best, question),
      lateMin(point, question),
    ]
    const finish = timeInWords(clock, point.figures?.finishMin ?? 0)
    return {
      fleet: t('advice.fleet', {
        harvesters: t('advice.harvesters', { count: point.values[0] }),
        trucks: t('advice.trucks', { count: point.values[1] }),
      }),
      cost: money(fleetCost(point, question)),
      change: t(extra < 0 ? 'advice.less' : 'advice.more', {
        amount: wholeYuan(Math.abs(extra)),
      }),
      finish: late ? t('advice.late', { finish, by: duration(late) }) : finish,
      deadline: timeInWords(clock, question.endMin),
    }
  }
  const steps = STEPS.flatMap(([harvesters, trucks], index) => {
    const point = at([best.values[0] + harvesters, best.values[1] + trucks])
    return point
      ? [t('advice.step', { step: t(`advice.${STEP_NAMES[index]}`), ...facts(point) })]
      : []
  })
  const present = at(basis.fleet)
  const { bottleneck } = present ?? best
  return [
    t(lateMin(best, question) ? 'advice.noneInTime' : 'advice.cheapest', facts(best)),
    ...steps,
    ...(present
      ? [t(present === best ? 'advice.isPresent' : 'advice.present', facts(present))]
      : []),
    ...(bottleneck
      ? [
          t(`bottlenecks.${bottleneck.kind}`, {
            station: bottleneck.station ?? '',
            percent: percent(bottleneck.share),
          }),
        ]
      : []),
  ]
}

export function stressSentences(
  { basis }: Study,
  { withYields, runs }: QuestionOf<'stress'>,
  result: StoredStress,
): string[] {
  const { plan } = result
  const spread = t('stress.spread', {
    planned: money(plan.plannedCost),
    finish: timeInWords(new DayClock(basis.startsAt), plan.p90FinishMin),
    most: money(plan.p90Cost),
  })
  if (!('saving' in result)) return [t('stress.isEarlier'), spread]
  const { saving, mends } = result
  const facts = {
    runs,
    cost: money(plan.meanCost),
    baseline: money(saving.baselineCost),
    percent: fixed((100 * saving.mean) / saving.baselineCost, 1),
    range: rangeInWords(saving),
    wins: percent(saving.winShare),
    onPaper: onPaperInWords(saving),
  }
  const mended = {
    calls: fixed(mends.calls, 0),
    dropped: fixed(mends.droppedStops, 1),
    extra: fixed(mends.extraStops, 1),
    handedOver: fixed(mends.handedOverStops, 1),
    tips: fixed(mends.extraTips, 1),
  }
  return [
    t(isSaving(saving) ? 'stress.holds' : 'stress.fails', facts),
    t('stress.range', facts),
    spread,
    t('stress.mends', mended),
    ...(withYields ? [] : [t('stress.withoutYields')]),
  ]
}
