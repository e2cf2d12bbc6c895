import { Command, Option } from 'commander'
import { reproduce } from '#shared/studies/paper.ts'
import { EXPERIMENTS, type Experiment, type Point } from '#shared/studies/study.ts'
import { STUDY_LIMITS } from '#shared/studies/values.ts'
import { countUpTo, languageOption, seedOption, type CommonOptions } from './options.ts'
import { printJson, printLines } from './output.ts'
import { pointLines, pointsOf } from './study-output.ts'

interface PaperOptions extends CommonOptions {
  experiment?: Experiment
  draws: number
  seed: number
}

async function run({ experiment: only, draws, seed, json, lang }: PaperOptions): Promise<void> {
  const results: Partial<Record<Experiment, Point[]>> = {}
  for (const experiment of only ? [only] : EXPERIMENTS) {
    const points = await pointsOf((lanesFor) =>
      reproduce({ kind: 'paper', experiment, draws }, { seed, lanesFor }),
    )
    results[experiment] = [...Map.groupBy(points, ({ series }) => series).values()].flat()
    if (!json) printLines([...pointLines([experiment], results[experiment], lang), ''])
  }
  if (json) printJson(results)
}

export function paperCommand(): Command {
  return new Command('paper')
    .description('run the paper’s experiments on drawn cases, with 95% confidence intervals')
    .addOption(new Option('--experiment <name>', 'only this one').choices(EXPERIMENTS))
    .option(
      '--draws <n>',
      'cases for each of the optimiser’s points',
      countUpTo(2, STUDY_LIMITS.draws),
      30,
    )
    .addOption(seedOption())
    .option('--json', 'print each experiment’s points, and nothing else')
    .addOption(languageOption())
    .action(run)
}
