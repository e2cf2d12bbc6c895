import { join } from 'node:path'
import type { Database } from 'better-sqlite3'
import { DATABASE_FILE, openDatabase } from './database.ts'
import { PlanRepository } from './plan-repository.ts'
import { RecordRepository } from './record-repository.ts'
import { ScenarioRepository } from './scenario-repository.ts'
import { SeasonRepository } from './season-repository.ts'
import { SettingsRepository } from './settings-repository.ts'
import { StudyRepository } from './study-repository.ts'

export class Store {
  readonly scenarios: ScenarioRepository
  readonly plans: PlanRepository
  readonly records: RecordRepository
  readonly studies: StudyRepository
  readonly seasons: SeasonRepository
  readonly settings: SettingsRepository
  private readonly database: Database

  constructor(dataDir: string) {
    this.database = openDatabase(join(dataDir, DATABASE_FILE))
    this.scenarios = new ScenarioRepository(this.database)
    this.plans = new PlanRepository(this.database)
    this.records = new RecordRepository(this.database)
    this.studies = new StudyRepository(this.database)
    this.seasons = new SeasonRepository(this.database)
    this.settings = new SettingsRepository(this.database)
  }

  get isOpen(): boolean {
    return this.database.open
  }

  /** Whether the user has yet to enter anything. */
  get isBlank(): boolean {
    const sql = `SELECT revision = 0 AND NOT EXISTS (SELECT 1 FROM scenarios UNION ALL SELECT 1 FROM seasons)
      FROM record_counters`
    return this.database.prepare(sql).pluck().get() === 1
  }

  /** The rows written since it was opened. */
  get changeCount(): number {
    return Number(this.database.prepare('SELECT total_changes()').pluck().get())
  }

  /** Runs the writes of one user action: all of them, or none. */
  transaction<T>(action: () => T): T {
    return this.database.transaction(action).immediate()
  }

  close(): void {
    this.database.close()
  }
}
