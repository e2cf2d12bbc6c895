import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { brokenRulesOf, checkPlan, repriced } from '#shared/checker/check-plan.ts'
import { MAX_FILE_BYTES } from '#shared/model/limits.ts'
import type { Plan } from '#shared/model/plan.ts'
import {
  failure,
  problem,
  ProblemError,
  reasonOf,
  success,
} from '#shared/model/problems/problem.ts'
import type { Problem, Result } from '#shared/model/problems/problem.ts'
import { describeInFile } from '#shared/model/problems/describe.ts'
import { withMode, type Mode, type Scenario } from '#shared/model/scenario.ts'
import type { Language } from '#shared/model/settings.ts'
import { readJson, sizeProblem } from '#shared/model/validation/read-json.ts'
import { validateScenario } from '#shared/model/validation/validate.ts'
import { scenarioWarnings } from '#shared/model/warnings.ts'
import { printLines } from './output.ts'

const MOST_WARNINGS_SHOWN = 20
const WORDS = {
  en: { warning: 'warning', more: 'More warnings, not shown' },
  zh: { warning: '请核对', more: '其余未显示的提示' },
}

/** Problems that belong to a file, which their messages then name. */
export class FileError extends ProblemError {
  readonly file: string

  constructor(file: string, problems: Problem[]) {
    super(...problems)
    this.file = file
  }
}

/** `npm run cli` moves to the project's root, but a path means what it meant where it was typed. */
export function userPath(path: string): string {
  const { npm_lifecycle_event: script, npm_package_name: project, INIT_CWD: typedIn } = process.env
  return resolve(script === 'cli' && project === 'grainrelay' && typedIn ? typedIn : '.', path)
}

export async function readBytes(path: string): Promise<Result<Uint8Array>> {
  try {
    const tooLarge = sizeProblem((await stat(path)).size)
    if (tooLarge) return failure(tooLarge)
    // A pipe has no size, so the read is bounded as well.
    return success(await buffer(createReadStream(path, { end: MAX_FILE_BYTES })))
  } catch (error) {
    return failure(problem('fileUnreadable', { reason: reasonOf(error).split(',')[0] }))
  }
}

export async function load<T>(
  file: string,
  validate: (document: unknown) => Result<T>,
): Promise<T> {
  const bytes = await readBytes(userPath(file))
  const document = bytes.ok ? readJson(bytes.value) : bytes
  const result = document.ok ? validate(document.value) : document
  if (!result.ok) throw new FileError(file, result.problems)
  return result.value
}

/** Warnings go to standard error, so that standard output stays one JSON document. */
export function printWarnings(file: string, warnings: Problem[], language: Language): void {
  const words = WORDS[language]
  const lines = warnings
    .slice(0, MOST_WARNINGS_SHOWN)
    .map((warning) => `${file}: ${words.warning}: ${describeInFile(warning, language)}`)
  if (warnings.length > lines.length) lines.push(`${words.more}: ${warnings.length - lines.length}`)
  printLines(lines, process.stderr)
}

/** Every command reads its scenario with this, so that all give the same warnings. */
export async function loadScenario(
  file: string,
  options: { lang: Language; mode?: Mode },
): Promise<Scenario> {
  const scenario = withMode(await load(file, validateScenario), options.mode)
  printWarnings(file, scenarioWarnings(scenario), options.lang)
  return scenario
}

/** The plan of this file with its totals at the scenario's prices. Throws if it breaks a rule. */
export function repricedOrRefused(file: string, scenario: Scenario, plan: Plan): Plan {
  const valid = repriced(scenario, plan)
  if (valid) return valid
  const rules = brokenRulesOf(checkPlan(scenario, plan))
  throw new FileError(file, [problem('planInvalid', { rules })])
}
