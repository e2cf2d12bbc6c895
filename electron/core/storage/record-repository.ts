import type { Database } from 'better-sqlite3'
import type { Params, RecordAction, RecordHistory } from '#shared/contract/requests.ts'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import { farmLabel, MOST_RECORDS, RECORD_KINDS, RECORD_SCHEMAS } from '#shared/records/records.ts'
import type { Change, Farm, RecordKind, RecordOf, Records } from '#shared/records/records.ts'
import type { SeasonRecords } from '#shared/season/season-facts.ts'
import { shapeProblems } from '#shared/model/validation/shape-problems.ts'
import { locate } from '#shared/model/validation/document.ts'
import { found } from './database.ts'
import { RecordTable } from './record-table.ts'
import { UndoHistory } from './undo-history.ts'

/** Farms, fields, machines, stations and roads. */
export class RecordRepository {
  private readonly database: Database
  private readonly actions: UndoHistory<RecordAction, Change>
  private readonly tables: { [Kind in RecordKind]: RecordTable<Kind> }

  constructor(database: Database) {
    this.database = database
    this.actions = new UndoHistory(database, 'record_actions', ['importedFile'])
    this.tables = {
      farms: new RecordTable(database, 'farms'),
      fields: new RecordTable(database, 'fields'),
      harvesters: new RecordTable(database, 'harvesters'),
      trucks: new RecordTable(database, 'trucks'),
      stations: new RecordTable(database, 'stations'),
      roads: new RecordTable(database, 'roads'),
    }
  }

  all(): Records {
    const { farms, fields, harvesters, trucks, stations, roads } = this.tables
    return {
      farms: farms.all(),
      fields: fields.all(),
      harvesters: harvesters.all(),
      trucks: trucks.all(),
      stations: stations.all(),
      roads: roads.all(),
      ...this.counters(),
    }
  }

  farms(): Farm[] {
    return this.tables.farms.all()
  }

  /** What tickets refer to, without the fields and their outlines. */
  parties(): Pick<Records, 'farms' | 'trucks' | 'stations'> {
    const { farms, trucks, stations } = this.tables
    return { farms: farms.all(), trucks: trucks.all(), stations: stations.all() }
  }

  /** Reads single records and remembers them, so use a new one after a change. */
  reader(): SeasonRecords {
    const known = new Map<string, unknown>()
    return {
      roads: () => this.tables.roads.all(),
      get: <Kind extends RecordKind>(kind: Kind, id: number): RecordOf<Kind> | undefined => {
        const key = `${kind} ${id}`
        if (!known.has(key)) known.set(key, this.tables[kind].get(id))
        return known.get(key) as RecordOf<Kind> | undefined
      },
    }
  }

  get revision(): number {
    return this.counters().revision
  }

  get fieldCount(): number {
    return this.tables.fields.count
  }

  get machineCount(): number {
    return this.tables.harvesters.count + this.tables.trucks.count
  }

  history(): RecordHistory {
    return this.actions.next()
  }

  apply({ revision, changes, importedFile }: Params<'records.apply'>): void {
    this.requireRevision(revision)
    this.actions.add({ importedFile: importedFile ?? null }, this.change(changes))
  }

  /** Undoes the last action, or redoes the last that was undone. */
  reverse(revision: number, isRedo: boolean): void {
    this.requireRevision(revision)
    this.actions.reverse(isRedo, (changes) => this.change(changes))
  }

  /** Returns the changes that take these back. */
  private change(changes: Change[]): Change[] {
    const reversal = changes.map(({ kind, id, record }) => {
      const table = this.tables[kind]
      const before = table.get(id)
      if (record) table.put(validRecord(kind, { ...record, id }))
      else table.remove(id)
      return { kind, id, record: before }
    })
    for (const kind of RECORD_KINDS) {
      const limit = MOST_RECORDS[kind]
      if (this.tables[kind].count > limit)
        throw new ProblemError(problem('tooManyRecords', { limit }))
    }
    this.requireOwners(reversal)
    const highestId = changes.reduce((most, { id }) => Math.max(most, id), 0)
    this.database
      .prepare('UPDATE record_counters SET revision = revision + 1, next_id = max(next_id, ?)')
      .run(highestId + 1)
    return reversal.reverse()
  }

  /** The foreign keys would refuse this too, but could not say whose farm it is. */
  private requireOwners(reversal: Change[]): void {
    const orphaned = this.database
      .prepare<[], number>(
        `SELECT farm_id FROM (SELECT farm_id FROM fields UNION SELECT farm_id FROM stations)
         WHERE farm_id IS NOT NULL AND farm_id NOT IN (SELECT id FROM farms)`,
      )
      .pluck()
      .get()
    if (orphaned === undefined) return
    const farm: Partial<Farm> = found(
      reversal.find(({ kind, id }) => kind === 'farms' && id === orphaned)?.record,
    )
    throw new ProblemError(problem('farmInUse', { owner: farmLabel(farm) }))
  }

  private counters(): Pick<Records, 'revision' | 'nextId'> {
    const sql = 'SELECT revision, next_id AS nextId FROM record_counters'
    return found(this.database.prepare<[], Pick<Records, 'revision' | 'nextId'>>(sql).get())
  }

  private requireRevision(revision: number): void {
    if (revision !== this.counters().revision) throw new ProblemError(problem('recordsChanged', {}))
  }
}

function validRecord(kind: RecordKind, record: Record<string, unknown>): Record<string, unknown> {
  const schema = RECORD_SCHEMAS[kind]
  const parsed = schema.safeParse(record)
  if (parsed.success) return parsed.data
  throw new ProblemError(
    ...shapeProblems(parsed.error, schema, record).map((each) => locate(each, record)),
  )
}
