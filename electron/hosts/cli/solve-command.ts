import { Command, Option } from 'commander'
import { withMode, type Mode } from '#shared/domain/scenario.ts'
import { requireValid } from '#shared/evaluation/check-plan.ts'
import { ProblemError } from '#shared/problems/problem.ts'
import { solve } from '#shared/solver/solve.ts'
import { SOLVER_NAMES, type SolverName } from '#shared/solver/solver-names.ts'
import { validateScenario } from '#shared/validation/validate.ts'
import { FileError, load } from './input.ts'
import { languageOption, modeOption, numberWhere, type CommonOptions } from './options.ts'
import { costLines, printJson, printLines, visitLines, WORDS } from './output.ts'

interface SolveOptions extends CommonOptions {
  solver?: SolverName
  mode?: Mode
}

async function run(file: string, options: SolveOptions): Promise<void> {
  const scenario = withMode(await load(file, validateScenario), options.mode)
  try {
    const solvers = options.solver ? [options.solver] : SOLVER_NAMES
    const [{ solver, plan }] = solvers
      .map((each) => ({ solver: each, plan: solve(scenario, { solver: each }) }))
      .sort((a, b) => a.plan.totals.cost - b.plan.totals.cost)
    const verdict = requireValid(scenario, plan)
    if (options.json) return printJson(plan)
    printLines([
      `${WORDS[options.lang].solver}: ${solver}`,
      ...costLines(scenario, verdict, options.lang),
      '',
      ...visitLines(scenario, plan, options.lang),
    ])
  } catch (error) {
    throw error instanceof ProblemError ? new FileError(file, error.problems) : error
  }
}

export function solveCommand(): Command {
  return new Command('solve')
    .description('plan a day')
    .argument('<scenario>', 'a scenario file (JSON)')
    .addOption(
      new Option('--solver <name>', 'the dispatch rule; without it, the cheapest').choices(
        SOLVER_NAMES,
      ),
    )
    .option(
      '--seconds <n>',
      'time limit; the rules do not search, so they ignore it',
      numberWhere((value) => value > 0, 'Give a number above zero.'),
    )
    .option(
      '--seed <n>',
      'random seed; the rules use no chance, so they ignore it',
      numberWhere(Number.isSafeInteger, 'Give a whole number.'),
    )
    .addOption(modeOption())
    .option('--json', 'print the plan as JSON, and nothing else')
    .addOption(languageOption())
    .action(run)
}
