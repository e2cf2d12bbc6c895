import type { Database } from 'better-sqlite3'
import type { CheckedPlan, PlanSummary } from '#shared/contract/requests.ts'
import type { Draft } from '#shared/model/draft.ts'
import { planSchema } from '#shared/model/plan.ts'
import { modeAllows, scenarioSchema, withMode, type Mode } from '#shared/model/scenario.ts'
import { requireValid } from '#shared/checker/check-plan.ts'
import { cheapestOf, type PlanSource } from '#shared/solver/solver-names.ts'
import type { SolvedPlan } from '../jobs/protocol.ts'
import { found, now } from './database.ts'
import { fingerprintOf, hashOf } from './fingerprint.ts'
import { requireChangeable } from './season-of-day.ts'

interface SummaryRow extends Omit<
  PlanSummary,
  'totals' | 'isForPresentData' | 'isCurrent' | 'isChosen'
> {
  totals: string
  isSameData: number
  isChosen: number
  presentMode: Mode
}

/** Plans pass the checker on the way in and on the way out. */
export class PlanRepository {
  private readonly database: Database

  constructor(database: Database) {
    this.database = database
  }

  /** Those for the present data first, then the newest data first. */
  list(scenarioId: number): PlanSummary[] {
    const rows = this.database
      .prepare<[number], SummaryRow>(
        `SELECT p.id, p.solver, p.mode, p.created_at AS createdAt, p.totals, n.id AS snapshotId,
           n.starts_at AS startsAt, n.fingerprint = s.fingerprint AS isSameData,
           s.mode AS presentMode, s.chosen_plan_id IS p.id AS isChosen
         FROM plans p
         JOIN snapshots n ON n.id = p.snapshot_id
         JOIN scenarios s ON s.id = n.scenario_id
         WHERE s.id = ? AND p.deleted_at IS NULL
         ORDER BY isSameData DESC, n.id DESC,
           CASE p.solver WHEN 'nearest' THEN 1 WHEN 'paper-a' THEN 2 WHEN 'paper-b' THEN 3
             WHEN 'cheapest' THEN 4 ELSE 0 END,
           p.mode DESC, p.id`,
      )
      .all(scenarioId)
    return rows.map(({ isSameData, presentMode, ...row }) => ({
      ...row,
      totals: planSchema.shape.totals.parse(JSON.parse(row.totals)),
      isForPresentData: isSameData === 1,
      isCurrent: isSameData === 1 && modeAllows(presentMode, row.mode),
      isChosen: row.isChosen === 1,
    }))
  }

  get(id: number): CheckedPlan {
    const row = found(
      this.database
        .prepare<[number], { scenario: string; plan: string; mode: Mode; solver: PlanSource }>(
          `SELECT n.scenario, p.plan, p.mode, p.solver
           FROM plans p JOIN snapshots n ON n.id = p.snapshot_id
           WHERE p.id = ? AND p.deleted_at IS NULL`,
        )
        .get(id),
    )
    const scenario = withMode(scenarioSchema.parse(JSON.parse(row.scenario)), row.mode)
    const plan = planSchema.parse(JSON.parse(row.plan))
    return {
      id,
      solver: row.solver,
      scenario,
      plan,
      breakdown: requireValid(scenario, plan).breakdown,
    }
  }

  originOf(id: number): { scenarioId: number; isForPresentData: boolean } {
    const statement = this.database.prepare<[number], { scenarioId: number; isSameData: number }>(
      `SELECT s.id AS scenarioId, n.fingerprint = s.fingerprint AS isSameData FROM plans p
       JOIN snapshots n ON n.id = p.snapshot_id JOIN scenarios s ON s.id = n.scenario_id
       WHERE p.id = ?`,
    )
    const { scenarioId, isSameData } = found(statement.get(id))
    return { scenarioId, isForPresentData: isSameData === 1 }
  }

  /** The plan in use, which may be outdated. */
  chosen(scenarioId: number): PlanSummary | undefined {
    return this.list(scenarioId).find(({ isChosen }) => isChosen)
  }

  /** The plan in use, if it is valid for the scenario as it stands. */
  current(scenarioId: number): CheckedPlan | undefined {
    const chosen = this.chosen(scenarioId)
    return chosen?.isCurrent ? this.get(chosen.id) : undefined
  }

  /** Saves a plan with the draft that it was made for, in place of the same solver's last for it. */
  add(scenarioId: number, draft: Draft, { solver, mode, plan }: SolvedPlan): number {
    requireChangeable(this.database, scenarioId)
    const scenario = scenarioSchema.parse(draft)
    requireValid(withMode(scenario, mode), plan)
    const snapshotId = this.insert(
      `INSERT INTO snapshots (scenario_id, fingerprint, starts_at, scenario) VALUES (?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET fingerprint = fingerprint RETURNING id`,
      [scenarioId, fingerprintOf(draft), scenario.startsAt ?? null, JSON.stringify(scenario)],
    )
    const text = JSON.stringify(plan)
    const fingerprint = hashOf(text)
    // Drivers may be holding a revised plan's sheets, and edits by hand can be undone.
    this.database
      .prepare(
        `DELETE FROM plans WHERE snapshot_id = ? AND solver = ? AND mode = ? AND fingerprint <> ?
           AND solver NOT IN ('manual', 'replan')`,
      )
      .run(snapshotId, solver, mode, fingerprint)
    return this.insert(
      `INSERT INTO plans (snapshot_id, solver, mode, created_at, fingerprint, totals, plan)
       VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET deleted_at = NULL RETURNING id`,
      [snapshotId, solver, mode, now(), fingerprint, JSON.stringify(plan.totals), text],
    )
  }

  /** Puts in use the cheapest plan that is for the same data as this one and valid in the mode. */
  chooseBest(siblingId: number, mode: Mode): void {
    const scenarioId = this.changeableScenarioOf(siblingId)
    const plans = this.list(scenarioId)
    const { snapshotId } = found(plans.find((plan) => plan.id === siblingId))
    const fitting = plans.filter(
      (plan) => plan.snapshotId === snapshotId && modeAllows(mode, plan.mode),
    )
    this.setChosen(scenarioId, cheapestOf(fitting).id)
  }

  choose(id: number): void {
    const scenarioId = this.changeableScenarioOf(id)
    found(this.list(scenarioId).find((plan) => plan.id === id))
    this.setChosen(scenarioId, id)
  }

  /** Deleting only hides a plan. If none is in use afterwards, the best that is left takes over. */
  setDeleted(id: number, isDeleted: boolean): void {
    const scenarioId = this.changeableScenarioOf(id)
    this.database
      .prepare('UPDATE plans SET deleted_at = ? WHERE id = ?')
      .run(isDeleted ? now() : null, id)
    const plans = this.list(scenarioId)
    if (plans.some((plan) => plan.isChosen)) return
    const current = plans.filter((plan) => plan.isCurrent)
    this.setChosen(scenarioId, current.length ? cheapestOf(current).id : (plans.at(0)?.id ?? null))
  }

  private setChosen(scenarioId: number, planId: number | null): void {
    this.database
      .prepare('UPDATE scenarios SET chosen_plan_id = ? WHERE id = ?')
      .run(planId, scenarioId)
  }

  private changeableScenarioOf(id: number): number {
    const { scenarioId } = this.originOf(id)
    requireChangeable(this.database, scenarioId)
    return scenarioId
  }

  private insert(sql: string, values: unknown[]): number {
    return found(this.database.prepare<unknown[], { id: number }>(sql).get(...values)).id
  }
}
