import { setImmediate } from 'node:timers/promises'
import { Command, Option } from 'commander'
import { defaultThreadCount, Threads } from '#core/jobs/threads.ts'
import type { Plan } from '#shared/model/plan.ts'
import type { Mode, Scenario } from '#shared/model/scenario.ts'
import { brokenRulesOf, checkPlan, repriced, requireValid } from '#shared/checker/check-plan.ts'
import { ProblemError } from '#shared/model/problems/problem.ts'
import { morningOf } from '#shared/simulation/day-state.ts'
import { planByRule, solve, type Budget, type Progress } from '#shared/solver/solve.ts'
import {
  BASELINE_SOLVER,
  cheapestOf,
  SOLVER_NAMES,
  type SolverName,
} from '#shared/solver/solver-names.ts'
import { validatePlan } from '#shared/model/validation/validate.ts'
import { planWarnings } from '#shared/model/warnings.ts'
import { FileError, load, loadScenario, printWarnings } from './input.ts'
import {
  aboveZero,
  languageOption,
  modeOption,
  numberWhere,
  countUpTo,
  seedOption,
  spreadOption,
  type CommonOptions,
} from './options.ts'
import { expectedSavingLines } from './saving-output.ts'
import { costLines, printJson, printLines, visitLines, WORDS } from './output.ts'

interface SolveOptions extends CommonOptions {
  solver: SolverName
  seconds?: number
  iterations?: number
  seed: number
  threads: number
  mode?: Mode
  from?: string
  now?: number
  sturdy?: boolean
  spread: number
}

/** However late the search starts, it gets this long. */
const LEAST_MS = 50
/** Starting Node is not searching, and would be a large part of one second. */
const START_UP_MS = 150
/** Up to this, a second thread takes more to start and warm up than it gives. */
const LONGEST_ONE_THREAD_SECONDS = 1

/** The plan to start from, if it is still valid. New prices alone do not make it invalid. */
async function startingPlans(scenario: Scenario, { from, lang }: SolveOptions): Promise<Plan[]> {
  if (from === undefined) return []
  const plan = await load(from, validatePlan)
  const valid = repriced(scenario, plan)
  if (valid) return [valid]
  const broken = brokenRulesOf(checkPlan(scenario, plan))
  printLines([`${from}: ${WORDS[lang].notAStart} (${broken.join(', ')})`], process.stderr)
  return []
}

function budgetOf({ seconds, iterations }: SolveOptions): Budget | undefined {
  if (iterations !== undefined) return { unit: 'moves', amount: iterations }
  if (seconds === undefined) return undefined
  // Reading a large file counts against the limit, as it does on the user's clock.
  const spentMs = Math.max(0, performance.now() - START_UP_MS)
  return { unit: 'ms', amount: Math.max(LEAST_MS, 1000 * seconds - spentMs) }
}

async function search(scenario: Scenario, plans: Plan[], options: SolveOptions): Promise<Plan> {
  const threads = new Threads(options.threads)
  const { isTTY } = process.stderr
  let isStopped = false
  process.once('SIGINT', () => (isStopped = true))
  const showProgress = ({ plan }: Progress): void => {
    const seconds = (performance.now() / 1000).toFixed(1)
    const line = `${seconds} s  ¥${plan.totals.cost.toFixed(2)}  ${WORDS[options.lang].stopHint}`
    process.stderr.write(`\r${line}\u001b[K`)
  }
  try {
    const start = { plans, sturdySpread: options.sturdy ? options.spread : undefined }
    return await solve(morningOf(scenario), budgetOf(options), start, {
      seed: options.seed,
      lanesFor: (task) => threads.lanesFor(task),
      async onProgress(progress) {
        if (isTTY) showProgress(progress)
        // Ctrl+C is heard only in a pause, and a sturdy search's sweeps make none of their own.
        if (options.sturdy) await setImmediate()
      },
      shouldStop: () => isStopped,
    })
  } finally {
    if (isTTY) process.stderr.write('\r\u001b[K')
    threads.close()
  }
}

async function fromNow(scenario: Scenario, nowMin: number, options: SolveOptions): Promise<Plan> {
  const { solver, seed, from = '' } = options
  const { replan, REPLAN_SECONDS } = await import('#shared/replanning/replan.ts')
  const old = await load(from, validatePlan)
  const threads = new Threads(options.threads)
  const budget = budgetOf({ ...options, seconds: options.seconds ?? REPLAN_SECONDS })
  const rule = solver === 'optimise' ? undefined : solver
  return replan(scenario, old, {
    nowMin,
    pins: old.pins,
    budget,
    rule,
    seed,
    lanesFor: (task) => threads.lanesFor(task),
  }).finally(() => threads.close())
}

async function planned(scenario: Scenario, options: SolveOptions): Promise<Plan> {
  const { solver, now } = options
  if (now !== undefined) return fromNow(scenario, now, options)
  const from = await startingPlans(scenario, options)
  return solver === 'optimise'
    ? search(scenario, from, options)
    : cheapestOf([planByRule(morningOf(scenario), solver), ...from])
}

async function run(file: string, options: SolveOptions, command: Command): Promise<void> {
  if (options.now !== undefined && !options.from)
    command.error('error: --now needs --from, the plan that was being followed')
  const isBrief = (options.seconds ?? Infinity) <= LONGEST_ONE_THREAD_SECONDS
  if (isBrief && command.getOptionValueSource('threads') === 'default') options.threads = 1
  const { solver, lang } = options
  const scenario = await loadScenario(file, options)
  try {
    const plan = await planned(scenario, options)
    const verdict = requireValid(scenario, plan)
    printWarnings(file, planWarnings(scenario, plan), lang)
    if (options.json) return printJson(plan)
    const isCompared = solver !== BASELINE_SOLVER && options.now === undefined
    printLines([
      `${WORDS[lang].solver}: ${solver}`,
      ...costLines(scenario, verdict, lang),
      ...(isCompared ? ['', ...expectedSavingLines({ scenario, plan }, lang)] : []),
      '',
      ...visitLines(scenario, plan, lang),
    ])
  } catch (error) {
    throw error instanceof ProblemError && !(error instanceof FileError)
      ? new FileError(file, error.problems)
      : error
  }
}

export function solveCommand(): Command {
  return new Command('solve')
    .description('plan a day')
    .argument('<scenario>', 'a scenario file (JSON)')
    .addOption(
      new Option('--solver <name>', 'the optimiser or a dispatch rule')
        .choices(SOLVER_NAMES)
        .default('optimise'),
    )
    .option('--seconds <n>', 'search this long (default: until more time stops paying)', aboveZero)
    .addOption(
      new Option('--iterations <n>', 'search this many moves; with the same seed, the same plan')
        .argParser(aboveZero)
        .conflicts('seconds'),
    )
    .addOption(seedOption())
    .option('--threads <n>', 'search on this many threads', countUpTo(1, 64), defaultThreadCount())
    .option('--from <plan>', 'start from this plan, and end no worse if it is still valid')
    .addOption(
      new Option(
        '--sturdy',
        'give up a little on paper to do better when yields and paces are off',
      ).implies({
        solver: 'optimise',
      }),
    )
    .option(
      '--now <min>',
      'with --from: keep what has happened by this minute, and plan the rest',
      numberWhere((min) => min >= 0, 'Give minutes from the day’s start.'),
    )
    .addOption(spreadOption())
    .addOption(modeOption())
    .option('--json', 'print the plan as JSON, and nothing else')
    .addOption(languageOption())
    .action(run)
}
