import { z } from 'zod'
import { draftSchema, type Draft } from '../model/draft.ts'
import { LIMITS } from '../model/limits.ts'
import { pinSchema, type Plan, type Totals } from '../model/plan.ts'
import type { Mode, Scenario } from '../model/scenario.ts'
import { settingsSchema, type Settings } from '../model/settings.ts'
import type { Breakdown } from '../checker/check-plan.ts'
import { TABLE_FORMATS, tableSchema } from '../export/table.ts'
import { ENCODINGS, type Source } from '../import/source.ts'
import type { Problem } from '../model/problems/problem.ts'
import { changeSchema, type Records } from '../records/records.ts'
import { eventSchema } from '../model/report.ts'
import type { PlanSource } from '../solver/solver-names.ts'
import { STUDY_LIMITS } from '../studies/values.ts'
import { BASE_MAP_REQUESTS, type BaseMapResponses } from './base-map.ts'
import { DAY_REQUESTS, fieldPickSchema, type DayResponses, type DayStatus } from './days.ts'
import { DESK_REQUESTS, type DeskResponses } from './desk.ts'
import { ACCOUNT_REQUESTS, type AccountResponses } from './accounts.ts'
import { ROAD_REQUESTS, type RoadEvent, type RoadResponses } from './roads.ts'
import { SAVING_REQUESTS, type SavingResponses } from './savings.ts'
import { SEASON_REQUESTS, type SeasonEvent, type SeasonResponses } from './seasons.ts'
import { STUDY_REQUESTS, type StudyEvent, type StudyResponses } from './studies.ts'

const nothing = z.strictObject({})
const id = z.int().positive()
const byId = z.strictObject({ id })
const byScenario = z.strictObject({ scenarioId: id })
const byRevision = z.strictObject({ revision: z.int() })
const withName = z.strictObject({ id, name: z.string().trim().min(1).max(LIMITS.textLength) })

/** Every request that the window can make, with the schema that the core holds it to. */
export const REQUESTS = {
  ...BASE_MAP_REQUESTS,
  ...DAY_REQUESTS,
  ...DESK_REQUESTS,
  ...ACCOUNT_REQUESTS,
  ...ROAD_REQUESTS,
  ...SAVING_REQUESTS,
  ...SEASON_REQUESTS,
  ...STUDY_REQUESTS,
  'app.info': nothing,
  'settings.get': nothing,
  'settings.update': settingsSchema,
  'log.read': nothing,
  'log.write': z.strictObject({ message: z.string() }),
  'scenarios.list': nothing,
  'scenarios.get': byId,
  'scenarios.create': z.strictObject({ draft: draftSchema }),
  'scenarios.save': z.strictObject({ id, revision: z.int(), draft: draftSchema }),
  'scenarios.rename': withName,
  'scenarios.duplicate': withName,
  'scenarios.delete': byId,
  'scenarios.restore': byId,
  'scenarios.import': z.strictObject({
    fileName: z.string(),
    base64: z.string(),
    /** Take the file in with its wrong values, to be mended in the editor. */
    asDraft: z.boolean().optional(),
  }),
  'scenarios.export': byId,
  'plans.list': byScenario,
  'plans.get': byId,
  'plans.choose': byId,
  'plans.delete': byId,
  'plans.restore': byId,
  'solve.run': byScenario.extend({
    /** Without it, the search ends once more time has stopped paying. */
    seconds: z.number().positive().max(3600).optional(),
    /** Plan in all four modes, to see what each would save. */
    allModes: z.boolean().optional(),
    /** Seek the plan that does best on days disturbed by this much. */
    sturdySpread: z.number().positive().max(STUDY_LIMITS.spread).optional(),
  }),
  /** From the plan in use. With `nowMin` it is a re-plan, and otherwise the dispatcher's own edit. */
  'solve.revise': byScenario.extend({
    nowMin: z.number().min(0).max(LIMITS.largestNumber).optional(),
    events: z.array(eventSchema).optional(),
    /** Fields of the season or the records that join the day. */
    picks: z.array(fieldPickSchema).max(LIMITS.fields).optional(),
    /** Also bring in the calendar's moves, and the records' changes to fields not yet begun. */
    catchUp: z.boolean().optional(),
    pins: z.array(pinSchema).optional(),
    /** Without it, the pins are carried out and nothing is searched. */
    seconds: z.number().positive().max(3600).optional(),
  }),
  'solve.stop': byScenario,
  'records.get': nothing,
  'records.count': nothing,
  'records.apply': byRevision.extend({
    changes: z.array(changeSchema),
    importedFile: z.string().optional(),
  }),
  'records.undo': byRevision,
  'records.redo': byRevision,
  'import.open': z.strictObject({
    files: z.array(z.strictObject({ name: z.string(), base64: z.string() })).min(1),
    crs: z.string().optional(),
    encoding: z.enum(ENCODINGS).optional(),
  }),
  'import.plan': z.strictObject({ savedPlan: z.string() }),
  'export.tables': z.strictObject({
    title: z.string(),
    format: z.enum(TABLE_FORMATS),
    tables: z.array(tableSchema).min(1),
    /** The plan that the tables show, which then goes along in full. */
    planId: id.optional(),
  }),
  /** Quick, since it checks no backup unless one is to be offered. */
  'backups.alerts': nothing,
  'backups.status': nothing,
  'backups.make': nothing,
  /** A piece of a file to restore. The first has the offset 0. */
  'backups.receive': z.strictObject({ offset: z.int().min(0), base64: z.string() }),
  /** Without a name, the file that was just received. */
  'backups.restore': z.strictObject({ name: z.string().optional() }),
  'backups.decline': nothing,
} as const

export interface ScenarioSummary {
  id: number
  name: string
  startsAt: string | null
  fieldCount: number
  areaHa: number
  harvesterCount: number
  truckCount: number
  updatedAt: string
  isDeleted: boolean
  /** The plan in use, if there is one. */
  plan: { cost: number; finishMin: number; isCurrent: boolean } | null
}

export interface StoredScenario extends DayStatus {
  id: number
  /** Rises with each save. A save must name the revision that it builds on. */
  revision: number
  draft: Draft
  /** Set for a day of a season. */
  season?: { id: number; name: string; date: string; isClosed: boolean }
}

export interface PlanSummary {
  id: number
  solver: PlanSource
  createdAt: string
  /** The start of the day that it was made for. */
  startsAt: string | null
  totals: Totals
  /** Plans made for the same data share this, and only they can be compared. */
  snapshotId: number
  /** The mode that it was made for. */
  mode: Mode
  /** False once anything but a label, such as a name or phone, or the mode has been edited. */
  isForPresentData: boolean
  /** For the present data, and valid in the present mode. */
  isCurrent: boolean
  /** The one that is shown and printed. */
  isChosen: boolean
}

export interface CheckedPlan {
  id: number
  solver: PlanSource
  /** With the figures that the plan was made for, and the present labels. */
  scenario: Scenario
  plan: Plan
  breakdown: Breakdown
}

export type ImportOutcome =
  { imported: true; id: number } | { imported: false; problems: Problem[]; canOpenAsDraft: boolean }

export interface TextFile {
  fileName: string
  text: string
}

export interface BinaryFile {
  fileName: string
  base64: string
}

export interface RecordAction {
  importedFile: string | null
}

/** What Undo and Redo would act on. */
export type RecordHistory = Record<'undo' | 'redo', RecordAction | null>

/** `migration` and `restore` are made just before one. `rescued` is the last from before a loss. */
export const BACKUP_REASONS = [
  'daily',
  'latest',
  'migration',
  'restore',
  'manual',
  'rescued',
] as const
export type BackupReason = (typeof BACKUP_REASONS)[number]

export interface Backup {
  name: string
  reason: BackupReason
  madeAt: string
  bytes: number
  /** Only in `backups.status`, once the backup has been checked. Each such request checks more. */
  isDamaged?: boolean
}

/** The data was found damaged or missing, and the user has not yet said what to do. */
export interface Recovery {
  setAsideIn: string | null
  /** The last good one. */
  backup: Backup | null
}

export interface BackupAlerts {
  recovery: Recovery | null
  /** Why the last automatic backup failed. */
  problem: Problem | null
}

export interface BackupStatus extends BackupAlerts {
  folder: string
  backups: Backup[]
}

export interface Responses
  extends
    AccountResponses,
    BaseMapResponses,
    DayResponses,
    DeskResponses,
    RoadResponses,
    SavingResponses,
    SeasonResponses,
    StudyResponses {
  'app.info': { version: string; dataDir: string }
  'settings.get': Settings
  'settings.update': Settings
  'log.read': { file: string; tail: string }
  'log.write': null
  'scenarios.list': ScenarioSummary[]
  'scenarios.get': StoredScenario
  'scenarios.create': { id: number }
  /** With `draft` if the edit changed more than was sent, as an owner's phone on his other fields. */
  'scenarios.save': { revision: number; draft?: Draft } & DayStatus
  'scenarios.rename': null
  'scenarios.duplicate': { id: number }
  'scenarios.delete': null
  'scenarios.restore': null
  'scenarios.import': ImportOutcome
  'scenarios.export': TextFile
  'plans.list': PlanSummary[]
  'plans.get': CheckedPlan
  'plans.choose': null
  'plans.delete': null
  'plans.restore': null
  /** Answers when the run ends. A stopped run keeps the plans that it had finished. */
  'solve.run': { planIds: number[]; wasStopped: boolean }
  /** Null if it was stopped. */
  'solve.revise': { planId: number | null }
  'solve.stop': null
  'records.get': { records: Records; history: RecordHistory }
  'records.count': { fields: number; machines: number }
  'records.apply': RecordHistory
  'records.undo': null
  'records.redo': null
  'import.open': Source
  'import.plan': { id: number }
  'export.tables': BinaryFile
  'backups.alerts': BackupAlerts
  'backups.status': BackupStatus
  'backups.make': Backup
  'backups.receive': null
  /** The backup of what was replaced. Restoring that undoes it. */
  'backups.restore': Backup
  'backups.decline': null
}

export type RequestName = keyof typeof REQUESTS
export type Params<Name extends RequestName> = z.output<(typeof REQUESTS)[Name]>

export interface SolveProgress {
  /** From 0 to 1. */
  share: number
  /** The optimiser's cheapest plan so far, in the mode that it is working on. */
  best?: { mode: Mode; cost: number }
}

export type CoreEvent =
  | ({ name: 'solve.progress'; scenarioId: number } & SolveProgress)
  | { name: 'plans.changed'; scenarioId: number }
  | RoadEvent
  | SeasonEvent
  | StudyEvent
  | { name: 'data.restored' }
  | { name: 'backups.changed' }
  | { name: 'settings.changed'; settings: Settings }
