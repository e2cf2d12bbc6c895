import { join } from 'node:path'
import type { Database } from 'better-sqlite3'
import { DATABASE_FILE, openDatabase } from './database.ts'
import { PlanRepository } from './plan-repository.ts'
import { ScenarioRepository } from './scenario-repository.ts'
import { SettingsRepository } from './settings-repository.ts'

export class Store {
  readonly scenarios: ScenarioRepository
  readonly plans: PlanRepository
  readonly settings: SettingsRepository
  private readonly database: Database

  constructor(dataDir: string) {
    this.database = openDatabase(join(dataDir, DATABASE_FILE))
    this.scenarios = new ScenarioRepository(this.database)
    this.plans = new PlanRepository(this.database)
    this.settings = new SettingsRepository(this.database)
  }

  /** Runs the writes of one user action: all of them, or none. */
  transaction<T>(action: () => T): T {
    return this.database.transaction(action).immediate()
  }

  close(): void {
    this.database.close()
  }
}
