import type { Database, Statement } from 'better-sqlite3'
import { RECORD_SCHEMAS, type RecordKind, type RecordOf } from '#shared/records/records.ts'

type Row = Record<string, unknown>

const columnOf = (key: string): string => `"${key.replace(/[A-Z]/g, '_$&').toLowerCase()}"`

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
    const values = this.keys.map(
      (key) => (key === 'outline' ? JSON.stringify(record[key]) : record[key]) ?? null,
    )
    this.statements.put.run(values)
  }

  remove(id: number): void {
    this.statements.remove.run(id)
  }

  private recordOf(row: Row): RecordOf<Kind> {
    const record: Row = {}
    for (const key of this.keys) {
      const value = row[key]
      if (value !== null)
        record[key] = key === 'outline' && typeof value === 'string' ? JSON.parse(value) : value
    }
    return record as RecordOf<Kind>
  }
}
