import { mkdirSync } from 'node:fs'
import { dirname } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { problem, ProblemError, reasonOf } from '#shared/problems/problem.ts'
import { MIGRATIONS } from './migrations/index.ts'

export const DATABASE_FILE = 'grainrelay.sqlite'

function versionOf(database: Database): number {
  return Number(database.pragma('user_version', { simple: true }))
}

/** All or nothing: after a failed migration the database is as it was. */
function migrate(database: Database, migrations: readonly string[]): void {
  if (versionOf(database) === migrations.length) return
  const run = database.transaction(() => {
    for (const sql of migrations.slice(versionOf(database))) database.exec(sql)
    database.pragma(`user_version = ${migrations.length}`)
  })
  run.immediate()
}

export function openDatabase(file: string, migrations: readonly string[] = MIGRATIONS): Database {
  let database: Database | undefined
  try {
    mkdirSync(dirname(file), { recursive: true })
    database = new Sqlite(file)
    if (versionOf(database) > migrations.length) {
      throw new ProblemError(problem('storeNewer', { file }))
    }
    database.pragma('journal_mode = WAL')
    // A laptop in a farmyard loses power; with NORMAL, WAL could then drop the last saves.
    database.pragma('synchronous = FULL')
    database.pragma('foreign_keys = ON')
    migrate(database, migrations)
    return database
  } catch (error) {
    database?.close()
    if (error instanceof ProblemError) throw error
    throw new ProblemError(problem('storeFailed', { reason: `${file}: ${reasonOf(error)}` }))
  }
}

export function isStoreError(error: unknown): boolean {
  return error instanceof Sqlite.SqliteError
}

/** The row that a query must find. */
export function found<Row>(row: Row | undefined): Row {
  if (row === undefined) throw new ProblemError(problem('notFound', {}))
  return row
}

export function now(): string {
  return new Date().toISOString()
}
