import { Command } from 'commander'
import { DayClock } from '#shared/model/clock.ts'
import type { Mode } from '#shared/model/scenario.ts'
import { stress, type StressResult } from '#shared/studies/stress.ts'
import { STUDY_LIMITS } from '#shared/studies/values.ts'
import { validatePlan } from '#shared/model/validation/validate.ts'
import { planWarnings } from '#shared/model/warnings.ts'
import { load, loadScenario, printWarnings, repricedOrRefused } from './input.ts'
import {
  countUpTo,
  languageOption,
  modeOption,
  seedOption,
  spreadOption,
  type CommonOptions,
} from './options.ts'
import { printJson, printLines } from './output.ts'
import { savingLines } from './saving-output.ts'
import { aligned } from './study-output.ts'

interface StressOptions extends CommonOptions {
  spread: number
  runs: number
  seed: number
  yields?: boolean
  mode?: Mode
}

const WORDS = {
  en: {
    spread: ['', 'On paper ¥', 'Mean ¥', '9 in 10 under ¥', '9 in 10 done by'],
    delays: ['Delays begin at', 'Field', 'Harvester', 'Truck', 'Days', 'Extra wait min'],
    mends: [
      'Mended each day',
      'Stops called off',
      'Extra stops',
      'Unloaded early',
      'Handed over',
      'Calls',
    ],
  },
  zh: {
    spread: ['', '纸面(元)', '平均(元)', '十天有九天不超过(元)', '十天有九天收工不晚于'],
    delays: ['延误起点', '地块', '收割机', '运粮车', '出现比例', '多等(分)'],
    mends: ['每天的临时调整', '取消的停靠', '加派的停靠', '提前入库', '改派的停靠', '电话'],
  },
}

function resultLines(result: StressResult, clock: DayClock, { lang }: StressOptions): string[] {
  const words = WORDS[lang]
  const spreads = (['plan', 'cheapest', 'nearest'] as const).map((who) => {
    const { plannedCost, meanCost, p90Cost, p90FinishMin } = result[who]
    return [
      who,
      ...[plannedCost, meanCost, p90Cost].map((cost) => cost.toFixed(2)),
      clock.format(p90FinishMin),
    ]
  })
  const delays = result.delays.map((stop) => [
    clock.format(stop.plannedMin),
    stop.field,
    stop.harvester,
    stop.truck,
    `${Math.round(100 * stop.share)}%`,
    stop.meanDelayMin.toFixed(1),
  ])
  const { droppedStops, extraStops, extraTips, handedOverStops, calls } = result.mends
  const counts = [droppedStops, extraStops, extraTips, handedOverStops, calls]
  return [
    ...savingLines(result.saving, lang),
    '',
    ...aligned([words.spread, ...spreads]),
    ...(delays.length ? ['', ...aligned([words.delays, ...delays])] : []),
    '',
    ...aligned([words.mends, ['', ...counts.map((count) => count.toFixed(1))]]),
  ]
}

async function run(scenarioFile: string, planFile: string, options: StressOptions): Promise<void> {
  const scenario = await loadScenario(scenarioFile, options)
  const loaded = await load(planFile, validatePlan)
  printWarnings(planFile, planWarnings(scenario, loaded), options.lang)
  const plan = repricedOrRefused(planFile, scenario, loaded)
  const result = stress(scenario, plan, { ...options, withYields: options.yields ?? false })
  if (options.json) printJson({ ...result, days: undefined })
  else printLines(resultLines(result, new DayClock(scenario.startsAt), options))
}

export function stressCommand(): Command {
  return new Command('stress')
    .description(
      'play a plan from its sheets, and two dispatchers without one, on the same disturbed days',
    )
    .argument('<scenario>', 'a scenario file (JSON)')
    .argument('<plan>', 'a plan file (JSON)')
    .addOption(spreadOption())
    .option('--runs <n>', 'the number of days', countUpTo(1, STUDY_LIMITS.runs), 200)
    .option('--yields', 'disturb the yields too')
    .addOption(seedOption())
    .addOption(modeOption())
    .option(
      '--json',
      'print { plan, cheapest, nearest, saving, delays, mends, … }, and nothing else',
    )
    .addOption(languageOption())
    .action(run)
}
