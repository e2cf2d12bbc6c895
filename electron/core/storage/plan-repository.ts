import type { Database } from 'better-sqlite3'
import type { CheckedPlan, PlanSummary } from '#shared/contract/requests.ts'
import type { Draft } from '#shared/domain/draft.ts'
import { planSchema, type Plan } from '#shared/domain/plan.ts'
import { scenarioSchema } from '#shared/domain/scenario.ts'
import { requireValid } from '#shared/evaluation/check-plan.ts'
import { cheapest, type SolverName } from '#shared/solver/solver-names.ts'
import { found, now } from './database.ts'
import { fingerprintOf, hashOf } from './fingerprint.ts'

interface SummaryRow extends Omit<PlanSummary, 'totals' | 'isCurrent' | 'isChosen'> {
  totals: string
  isCurrent: number
  isChosen: number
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
        `SELECT p.id, p.solver, p.created_at AS createdAt, p.totals, n.id AS snapshotId,
           n.starts_at AS startsAt, n.fingerprint = s.fingerprint AS isCurrent,
           s.chosen_plan_id IS p.id AS isChosen
         FROM plans p
         JOIN snapshots n ON n.id = p.snapshot_id
         JOIN scenarios s ON s.id = n.scenario_id
         WHERE s.id = ? AND p.deleted_at IS NULL
         ORDER BY isCurrent DESC, n.id DESC, p.id`,
      )
      .all(scenarioId)
    return rows.map((row) => ({
      ...row,
      totals: planSchema.shape.totals.parse(JSON.parse(row.totals)),
      isCurrent: row.isCurrent === 1,
      isChosen: row.isChosen === 1,
    }))
  }

  get(id: number): CheckedPlan {
    const row = found(
      this.database
        .prepare<[number], { scenario: string; plan: string }>(
          `SELECT n.scenario, p.plan FROM plans p JOIN snapshots n ON n.id = p.snapshot_id
           WHERE p.id = ? AND p.deleted_at IS NULL`,
        )
        .get(id),
    )
    const scenario = scenarioSchema.parse(JSON.parse(row.scenario))
    const plan = planSchema.parse(JSON.parse(row.plan))
    return { id, scenario, plan, breakdown: requireValid(scenario, plan).breakdown }
  }

  /** Saves a plan with the draft that it was made for. The same plan again is not saved twice. */
  add(scenarioId: number, draft: Draft, solver: SolverName, plan: Plan): number {
    const scenario = scenarioSchema.parse(draft)
    requireValid(scenario, plan)
    const snapshotId = this.insert(
      `INSERT INTO snapshots (scenario_id, fingerprint, starts_at, scenario) VALUES (?, ?, ?, ?)
       ON CONFLICT DO UPDATE SET fingerprint = fingerprint RETURNING id`,
      [scenarioId, fingerprintOf(draft), scenario.startsAt ?? null, JSON.stringify(scenario)],
    )
    const text = JSON.stringify(plan)
    return this.insert(
      `INSERT INTO plans (snapshot_id, solver, created_at, fingerprint, totals, plan)
       VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET deleted_at = NULL RETURNING id`,
      [snapshotId, solver, now(), hashOf(text), JSON.stringify(plan.totals), text],
    )
  }

  choose(id: number): void {
    const scenarioId = this.scenarioOf(id)
    found(this.list(scenarioId).find((plan) => plan.id === id))
    this.setChosen(scenarioId, id)
  }

  /** Deleting only hides a plan. If none is in use afterwards, the best of the latest takes over. */
  setDeleted(id: number, isDeleted: boolean): void {
    const scenarioId = this.scenarioOf(id)
    this.database
      .prepare('UPDATE plans SET deleted_at = ? WHERE id = ?')
      .run(isDeleted ? now() : null, id)
    const plans = this.list(scenarioId)
    if (plans.some((plan) => plan.isChosen)) return
    const latest = plans.filter((plan) => plan.snapshotId === plans[0].snapshotId)
    this.setChosen(scenarioId, cheapest(latest)?.id ?? null)
  }

  private setChosen(scenarioId: number, planId: number | null): void {
    this.database
      .prepare('UPDATE scenarios SET chosen_plan_id = ? WHERE id = ?')
      .run(planId, scenarioId)
  }

  private scenarioOf(id: number): number {
    const statement = this.database.prepare<[number], { id: number }>(
      `SELECT n.scenario_id AS id FROM plans p JOIN snapshots n ON n.id = p.snapshot_id
       WHERE p.id = ?`,
    )
    return found(statement.get(id)).id
  }

  private insert(sql: string, values: unknown[]): number {
    return found(this.database.prepare<unknown[], { id: number }>(sql).get(...values)).id
  }
}
