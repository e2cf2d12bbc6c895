import { isDeepStrictEqual } from 'node:util'
import type {
  ImportOutcome,
  Params,
  Responses,
  StoredScenario,
  TextFile,
} from '#shared/contract/requests.ts'
import { draftSchema } from '#shared/model/draft.ts'
import { fileNameFor } from '#shared/model/file-name.ts'
import { LIMITS } from '#shared/model/limits.ts'
import { parseToFirstFault } from '#shared/model/validation/bounded-parse.ts'
import { withoutReferences } from '#shared/model/references.ts'
import { readJson } from '#shared/model/validation/read-json.ts'
import { validateScenario } from '#shared/model/validation/validate.ts'
import { scenarioJson } from '../export/scenario-json.ts'
import { scenarioKey } from '../jobs/jobs.ts'
import { surveyQuestionOfDay } from '../storage/day-roads.ts'
import type { Store } from '../storage/store.ts'
import { write, type Context, type HandlersOf } from './context.ts'
import { joinableFields } from './joining-fields.ts'
import { prepareSurvey } from './road-survey.ts'

function importFile(store: Store, file: Params<'scenarios.import'>): ImportOutcome {
  const document = readJson(Buffer.from(file.base64, 'base64'))
  if (!document.ok) return { imported: false, problems: document.problems, canOpenAsDraft: false }

  const scenario = validateScenario(document.value)
  const draft = parseToFirstFault(draftSchema, document.value)
  if (!scenario.ok && !(file.asDraft && draft.success)) {
    return { imported: false, problems: scenario.problems, canOpenAsDraft: draft.success }
  }
  if (!draft.success) throw draft.error
  const name = draft.data.name || file.fileName.replace(/\.json$/i, '').slice(0, LIMITS.textLength)
  const id = store.transaction(() =>
    store.scenarios.create({ ...withoutReferences(draft.data), name }),
  )
  return { imported: true, id }
}

function save({ days }: Store, given: Params<'scenarios.save'>): Responses['scenarios.save'] {
  const revision = days.save(given)
  const { draft, isUnderWay, desk, recordChanges, calendarMoves } = days.get(given.id)
  const isAsSent = isDeepStrictEqual(draft, JSON.parse(JSON.stringify(given.draft)))
  return { revision, isUnderWay, desk, recordChanges, calendarMoves, ...(!isAsSent && { draft }) }
}

export function scenarioHandlers(context: Context): HandlersOf<'scenarios'> {
  const { store, jobs } = context
  const { scenarios, days } = store
  return {
    'scenarios.list': () => scenarios.list(),
    async 'scenarios.get'({ id }): Promise<StoredScenario> {
      const { draft, season } = scenarios.get(id)
      const question = !season && surveyQuestionOfDay(store, draft)
      if (question) await prepareSurvey(context, question)
      return days.get(id)
    },
    'scenarios.create': ({ draft }) => store.transaction(() => ({ id: days.create(draft) })),
    'scenarios.save': (given) => store.transaction(() => save(store, given)),
    'scenarios.settleChanges': ({ id, choice }) =>
      write(store, () => days.settleChanges(id, choice)),
    'scenarios.joinableFields': ({ id }) => joinableFields(store, id),
    'scenarios.rename': ({ id, name }) =>
      write(store, () => {
        const stored = scenarios.get(id)
        scenarios.save({ ...stored, draft: { ...stored.draft, name } })
      }),
    'scenarios.duplicate': ({ id, name }) =>
      store.transaction(() => ({ id: days.duplicate(id, name) })),
    'scenarios.delete': ({ id }): null => {
      jobs.stop(scenarioKey(id))
      return write(store, () => scenarios.setDeleted(id, true))
    },
    'scenarios.restore': ({ id }) => write(store, () => scenarios.setDeleted(id, false)),
    'scenarios.import': (file) => importFile(store, file),
    'scenarios.export': ({ id }): TextFile => {
      const draft = withoutReferences(days.labelled(id).draft)
      return { fileName: fileNameFor(draft.name ?? '', 'json'), text: scenarioJson(draft) }
    },
  }
}
