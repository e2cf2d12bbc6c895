import type { Database } from 'better-sqlite3'
import { found } from './database.ts'
import { columnOf } from './record-table.ts'

const UNDO_STEPS = 100

/**
 * The last user actions on some data, each with the changes that take it back or bring it back.
 * They are kept on disk, so that undo outlives a restart. `keys` are those of an `Action`.
 */
export class UndoHistory<Action extends object, Change> {
  private readonly database: Database
  private readonly table: string
  private readonly keys: (keyof Action & string)[]

  constructor(database: Database, table: string, keys: (keyof Action & string)[]) {
    this.database = database
    this.table = table
    this.keys = keys
  }

  /** What Undo and Redo would act on. */
  next(): Record<'undo' | 'redo', Action | null> {
    const columns = this.keys.map((key) => `${columnOf(key)} AS "${key}"`).join()
    return {
      undo: this.nextRow<Action>(columns, false) ?? null,
      redo: this.nextRow<Action>(columns, true) ?? null,
    }
  }

  /** What had been undone can no longer be redone. */
  add(action: Action, reversal: Change[]): void {
    const { database, table, keys } = this
    database.exec(`DELETE FROM ${table} WHERE is_undone`)
    database
      .prepare(
        `INSERT INTO ${table} (${keys.map(columnOf).join()}, reversal)
         VALUES (${keys.map(() => '?').join()}, ?)`,
      )
      .run(...keys.map((key) => action[key]), JSON.stringify(reversal))
    database.exec(
      `DELETE FROM ${table} WHERE id NOT IN
         (SELECT id FROM ${table} ORDER BY id DESC LIMIT ${UNDO_STEPS})`,
    )
  }

  /**
   * Undoes the last action, or redoes the last that was undone, and returns the changes made.
   * `apply` makes them, and returns their reversal.
   */
  reverse(isRedo: boolean, apply: (changes: Change[]) => Change[]): Change[] {
    const row = found(this.nextRow<{ id: number; reversal: string }>('id, reversal', isRedo))
    const changes = JSON.parse(row.reversal) as Change[]
    this.database
      .prepare(`UPDATE ${this.table} SET is_undone = NOT is_undone, reversal = ? WHERE id = ?`)
      .run(JSON.stringify(apply(changes)), row.id)
    return changes
  }

  private nextRow<Row>(columns: string, isUndone: boolean): Row | undefined {
    return this.database
      .prepare<[number], Row>(
        `SELECT ${columns} FROM ${this.table} WHERE is_undone = ?
         ORDER BY id ${isUndone ? 'ASC' : 'DESC'} LIMIT 1`,
      )
      .get(Number(isUndone))
  }
}
