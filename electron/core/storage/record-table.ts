import type { Database, Statement } from 'better-sqlite3'
import { RECORD_SCHEMAS, type RecordKind, type RecordOf } from '#shared/records/records.ts'

type Row = Record<string, unknown>

export const columnOf = (key: string): string => `"${key.replace(/[A-Z]/g, '_$&').toLowerCase()}"`

const JSON_KEYS = new Set(['outline', 'off'])
const BOOLEAN_KEYS = new Set(['isAssumed'])

function toColumn(key: string, value: unknown): unknown {
  if (value === undefined) return null
  if (JSON_KEYS.has(key)) return JSON.stringify(value)
  return BOOLEAN_KEYS.has(key) ? Number(value) : value
}

function fromColumn(key: string, value: unknown): unknown {
  if (JSON_KEYS.has(key)) return JSON.parse(String(value))
  return BOOLEAN_KEYS.has(key) ? value === 1 : value
}

/** One kind of record in its table. The columns are the schema's keys. */
export class RecordTable<Kind extends RecordKind> {
  private readonly keys: string[]
  private readonly statements: Record<
    'all' | 'get' | 'put' | 'remove' | 'count',
    Statement<unknown[], Row>
  >

  constructor(database: Database, kind: Kind) {
    this.keys = Object.keys(RECORD_SCHEMAS[kind].shape)
    const columns = this.keys.map(columnOf)
    const select = `SELECT ${this.keys.map((key) => `${columnOf(key)} AS "${key}"`).join()} FROM ${kind}`
    this.statements = {
      all: database.prepare(`${select} ORDER BY id`),
      get: database.prepare(`${select} WHERE id = ?`),
      put: database.prepare(
        `INSERT INTO ${kind} (${columns.join()}) VALUES (${columns.map(() => '?').join()})
         ON CONFLICT DO UPDATE SET ${columns
           .slice(1)
           .map((column) => `${column} = excluded.${column}`)
           .join()}`,
      ),
      remove: database.prepare(`DELETE FROM ${kind} WHERE id = ?`),
      count: database.prepare(`SELECT count(*) AS count FROM ${kind}`),
    }
  }

  get count(): number {
    return Number(this.statements.count.get()?.count)
  }

  all(): RecordOf<Kind>[] {
    return this.statements.all.all().map((row) => this.recordOf(row))
  }

  get(id: number): RecordOf<Kind> | undefined {
    const row = this.statements.get.get(id)
    return row && this.recordOf(row)
  }

  put(record: Row): void {
    this.statements.put.run(this.keys.map((key) => toColumn(key, record[key])))
  }

  remove(id: number): void {
    this.statements.remove.run(id)
  }

  private recordOf(row: Row): RecordOf<Kind> {
    const record: Row = {}
    for (const key of this.keys) {
      if (row[key] !== null) record[key] = fromColumn(key, row[key])
    }
    return record as RecordOf<Kind>
  }
}
