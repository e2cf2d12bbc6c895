import { z } from 'zod'
import type { BinaryFile } from '#shared/contract/requests.ts'
import { draftSchema } from '#shared/domain/draft.ts'
import { fileNameFor } from '#shared/domain/file-name.ts'
import { IMPORT_LIMITS } from '#shared/import/source.ts'
import { valueOrThrow } from '#shared/problems/problem.ts'
import { SOLVER_NAMES } from '#shared/solver/solver-names.ts'
import { valueAt } from '#shared/validation/document.ts'
import { readJson } from '#shared/validation/read-json.ts'
import { validatePlan, validateScenario } from '#shared/validation/validate.ts'
import type { Store } from '../storage/store.ts'
import type { Context, HandlersOf } from './context.ts'

/** Makes a new scenario with the plan in use. */
function importPlan(store: Store, savedPlan: string): number {
  const document = valueOrThrow(readJson(Buffer.from(savedPlan)))
  const scenario = valueOrThrow(validateScenario(valueAt(document, ['scenario'])))
  const plan = valueOrThrow(validatePlan(valueAt(document, ['plan'])))
  const solver = z
    .enum(SOLVER_NAMES)
    .catch('optimise')
    .parse(valueAt(document, ['solver']))
  const draft = draftSchema.parse(scenario)
  return store.transaction(() => {
    const id = store.scenarios.create(draft)
    store.plans.choose(store.plans.add(id, draft, { solver, mode: scenario.rules.mode, plan }))
    return id
  })
}

export function fileHandlers({ store, jobs }: Context): HandlersOf<'import' | 'export'> {
  return {
    'import.open': (task) => jobs.resultOf({ kind: 'open', task }, IMPORT_LIMITS.seconds),
    'import.plan': ({ savedPlan }) => ({ id: importPlan(store, savedPlan) }),
    async 'export.tables'({ title, format, tables, planId }): Promise<BinaryFile> {
      const checked = planId ? store.plans.get(planId) : undefined
      const savedPlan =
        checked &&
        JSON.stringify({ solver: checked.solver, scenario: checked.scenario, plan: checked.plan })
      const base64 = await jobs.resultOf(
        { kind: 'write', task: { tables, format, savedPlan } },
        IMPORT_LIMITS.seconds,
      )
      return { fileName: fileNameFor(title, format), base64 }
    },
  }
}
