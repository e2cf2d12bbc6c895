import { join } from 'node:path'
import type { Database } from 'better-sqlite3'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import { AccountRepository } from './account-repository.ts'
import { DATABASE_FILE, openDatabase } from './database.ts'
import { DayStore } from './day-store.ts'
import { DeskRepository } from './desk-repository.ts'
import { PlanRepository } from './plan-repository.ts'
import { RecordRepository } from './record-repository.ts'
import { restoreIdOf } from './restore.ts'
import { ReportRepository } from './report-repository.ts'
import { RoadMapRepository } from './road-map-repository.ts'
import { ScenarioRepository } from './scenario-repository.ts'
import { newTables, rowCountOf } from './schema.ts'
import { SeasonFollower } from './season-follower.ts'
import { SeasonRepository } from './season-repository.ts'
import { SettingsRepository } from './settings-repository.ts'
import { StudyRepository } from './study-repository.ts'
import { Surveys } from './surveys.ts'
import { TicketRepository } from './ticket-repository.ts'

export class Store {
  readonly scenarios: ScenarioRepository
  readonly plans: PlanRepository
  readonly records: RecordRepository
  readonly roadMap: RoadMapRepository
  readonly surveys: Surveys
  readonly studies: StudyRepository
  readonly seasons: SeasonRepository
  readonly reports: ReportRepository
  readonly desks: DeskRepository
  /** Read and change days and their plans through this, to get the records' present labels. */
  readonly days: DayStore
  readonly seasonFollower: SeasonFollower
  readonly tickets: TicketRepository
  readonly accounts: AccountRepository
  readonly settings: SettingsRepository
  private readonly database: Database
  /** Of the last restore that this host knows of. */
  private restoreId: string | undefined

  constructor(dataDir: string) {
    this.database = openDatabase(join(dataDir, DATABASE_FILE))
    // SQLite opens a file that it may not write to without a word. This write changes no row.
    this.database.exec('DELETE FROM settings WHERE false')
    this.acceptRestore()
    this.scenarios = new ScenarioRepository(this.database)
    this.plans = new PlanRepository(this.database)
    this.records = new RecordRepository(this.database)
    this.roadMap = new RoadMapRepository(this.database)
    this.surveys = new Surveys(this.roadMap)
    this.studies = new StudyRepository(this.database)
    this.seasons = new SeasonRepository(this.database, this.records, this.surveys)
    this.reports = new ReportRepository(this.database)
    this.desks = new DeskRepository(this.database)
    this.seasonFollower = new SeasonFollower(this)
    this.days = new DayStore(this)
    this.tickets = new TicketRepository(this.database)
    this.accounts = new AccountRepository(this.database)
    this.settings = new SettingsRepository(this.database)
  }

  get isOpen(): boolean {
    return this.database.open
  }

  /** Whether the user has yet to enter anything. */
  get isBlank(): boolean {
    return newTables().every(
      ({ name, rowCount }) => name === 'settings' || rowCountOf(this.database, name) === rowCount,
    )
  }

  /** While this is true, every write is refused. */
  get wasRestoredElsewhere(): boolean {
    try {
      return restoreIdOf(this.database) !== this.restoreId
    } catch {
      // A store that cannot be read is reported by the request that needs it.
      return false
    }
  }

  /** The rows written since it was opened. */
  get changeCount(): number {
    return Number(this.database.prepare('SELECT total_changes()').pluck().get())
  }

  /** Runs the writes of one user action: all of them, or none. */
  transaction<T>(action: () => T): T {
    const checked = this.database.transaction(() => {
      if (this.wasRestoredElsewhere) throw new ProblemError(problem('restoredElsewhere', {}))
      return action()
    })
    return checked.immediate()
  }

  /** Call it once no work on the old data is under way. */
  acceptRestore(): void {
    this.restoreId = restoreIdOf(this.database)
  }

  /** Empties the log into the database file. */
  checkpoint(): void {
    this.database.pragma('wal_checkpoint(TRUNCATE)')
  }

  close(): void {
    this.database.close()
  }
}
