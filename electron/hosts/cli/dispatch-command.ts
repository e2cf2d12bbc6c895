import { createInterface } from 'node:readline'
import { Command } from 'commander'
import { Threads } from '#core/jobs/threads.ts'
import { Dispatcher } from '#shared/desk/protocol.ts'
import type { Plan } from '#shared/model/plan.ts'
import type { Scenario } from '#shared/model/scenario.ts'
import { validatePlan } from '#shared/model/validation/validate.ts'
import { morningOf } from '#shared/simulation/day-state.ts'
import { solve } from '#shared/solver/solve.ts'
import { load, loadScenario, repricedOrRefused } from './input.ts'
import { aboveZero, languageOption, seedOption, type CommonOptions } from './options.ts'

interface DispatchOptions extends CommonOptions {
  from?: string
  seconds: number
  seed: number
}

/** The first reply may take ten seconds, which includes starting and reading. */
const MORNING_MS = 8500
/** A small day needs less: this many replies' time. */
const MORNING_REPLIES = 100
/** Of a reply's time. The rest is for reading, writing and the search's last stage. */
const WORKING_SHARE = 0.92

async function morningPlan(
  scenario: Scenario,
  { from, seconds, seed }: DispatchOptions,
): Promise<Plan> {
  if (from !== undefined) return repricedOrRefused(from, scenario, await load(from, validatePlan))
  const threads = new Threads()
  const amount = Math.max(
    50,
    Math.min(MORNING_MS - performance.now(), MORNING_REPLIES * 1000 * seconds),
  )
  const options = { seed, lanesFor: threads.lanesFor.bind(threads) }
  return solve(morningOf(scenario), { unit: 'ms', amount }, {}, options).finally(() =>
    threads.close(),
  )
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line.replace(/^\uFEFF/, ''))
  } catch {
    return undefined
  }
}

async function run(file: string, options: DispatchOptions): Promise<void> {
  const scenario = await loadScenario(file, options)
  const dispatcher = new Dispatcher(scenario, await morningPlan(scenario, options))
  const budget = { unit: 'ms' as const, amount: 1000 * options.seconds * WORKING_SHARE }
  for await (const line of createInterface({ input: process.stdin })) {
    if (line.trim())
      process.stdout.write(`${JSON.stringify(await dispatcher.reply(parsed(line), budget))}\n`)
  }
}

export function dispatchCommand(): Command {
  return new Command('dispatch')
    .description('run a day from drivers’ reports: a line of JSON in, and a line out')
    .argument('<scenario>', 'a scenario file (JSON)')
    .option('--from <plan>', 'the morning’s plan (default: make one, in under ten seconds)')
    .option('--seconds <n>', 'think this long about each report', aboveZero, 0.1)
    .addOption(seedOption())
    .addOption(languageOption())
    .action(run)
}
