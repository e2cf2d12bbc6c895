import { isDeepStrictEqual } from 'node:util'
import type { Fact } from '#shared/records/facts.ts'
import { followingDay, withoutDayChanges, type DayChange } from '#shared/season/follow-day.ts'
import { SeasonDays } from '#shared/season/season-days.ts'
import { hasEnded } from '#shared/season/season.ts'
import type { DeskRepository } from './desk-repository.ts'
import { fingerprintWithMode } from './fingerprint.ts'
import type { PlanRepository } from './plan-repository.ts'
import type { RecordRepository } from './record-repository.ts'
import type { ReportRepository } from './report-repository.ts'
import type { ScenarioRepository } from './scenario-repository.ts'
import type { SeasonRepository } from './season-repository.ts'

export interface DayRepositories {
  records: RecordRepository
  scenarios: ScenarioRepository
  plans: PlanRepository
  reports: ReportRepository
  seasons: SeasonRepository
  desks: DeskRepository
}

export type DraftChange = Omit<DayChange, 'date'>

/** In a season, these decide a field's lot. */
const LOT_KEYS = ['crop', 'variety', 'pool']

/** Keeps a day's log and its season in step with the day. Call what writes in a transaction. */
export class SeasonFollower {
  private readonly store: DayRepositories

  constructor(store: DayRepositories) {
    this.store = store
  }

  /** Whether the day's season has ended it, or is closed. */
  hasEnded(id: number): boolean {
    const link = this.store.scenarios.seasonOf(id)
    if (!link) return false
    return link.isClosed || hasEnded(this.store.seasons.get(link.id).season, link.date)
  }

  /** After a change to the fields of a day, which counts only while the day is under way. */
  follow(id: number, change: DraftChange): void {
    const wasUnderWay = this.store.reports.isUnderWay(id)
    const isUnderWay = this.followPlans(id)
    if (wasUnderWay || isUnderWay) this.updateSeason(id, change, isUnderWay)
  }

  /** After the user's edit. Most edits leave the fields alone, and then the season is not read. */
  followEdit(id: number, change: DraftChange): void {
    if (!isDeepStrictEqual(change.before.fields, change.after.fields))
      return this.follow(id, change)
    const wasUnderWay = this.store.reports.isUnderWay(id)
    const isUnderWay = this.followPlans(id)
    if (wasUnderWay !== isUnderWay) this.updateSeason(id, change, isUnderWay)
  }

  /** Deleting or restoring a re-plan may take back its reports, or bring them back. */
  afterPlansChange(id: number): void {
    const { scenarios, desks } = this.store
    if (scenarios.isDeleted(id) || desks.stateOf(id)) return
    const { draft } = scenarios.get(id)
    this.follow(id, { before: draft, after: draft })
  }

  /** A season takes the same changes in the records as its day, and the day stays the season's own. */
  takeFacts(id: number, facts: Fact[]): void {
    const { scenarios, seasons } = this.store
    const link = scenarios.seasonOf(id)
    if (!link) return
    const taken = new Set(facts.map(({ list, recordId, key }) => `${list} ${recordId} ${key}`))
    const made = (): string =>
      fingerprintWithMode(new SeasonDays(seasons.get(link.id).season).draft(link.date))
    const wasCurrent = seasons
      .days(link.id)
      .some((day) => day.scenarioId === id && day.fingerprint === made())
    seasons.settleChanges(link.id, 'take', ({ list, recordId, key }) =>
      taken.has(`${list} ${recordId} ${LOT_KEYS.includes(key) ? 'lot' : key}`),
    )
    if (wasCurrent) seasons.link(link.id, { date: link.date, scenarioId: id, fingerprint: made() })
  }

  /** Undoes and redoes reports with their plans. Returns whether the day is under way now. */
  private followPlans(id: number): boolean {
    const { plans, reports } = this.store
    const present = plans.list(id).filter(({ isForPresentData }) => isForPresentData)
    reports.followPlans(
      id,
      present.map((plan) => plan.id),
    )
    return reports.isUnderWay(id)
  }

  private updateSeason(id: number, change: DraftChange, isUnderWay: boolean): void {
    const { records, scenarios, seasons } = this.store
    const link = scenarios.seasonOf(id)
    if (!link) return
    const row = seasons.get(link.id)
    if (hasEnded(row.season, link.date)) return
    const followed = followingDay(row.season, { ...change, date: link.date }, records.reader())
    const season = isUnderWay ? followed : withoutDayChanges(followed, link.date)
    if (JSON.stringify(season) !== JSON.stringify(row.season)) seasons.save({ ...row, season })
  }
}
