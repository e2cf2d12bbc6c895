import type { DayStatus, RecordChoice } from '#shared/contract/days.ts'
import type { LogLine } from '#shared/contract/desk.ts'
import type { CheckedPlan, StoredScenario } from '#shared/contract/requests.ts'
import { scenarioOfLog, withoutDropped } from '#shared/desk/screen/day-so-far.ts'
import type { Report } from '#shared/model/report.ts'
import type { Scenario } from '#shared/model/scenario.ts'
import type { Draft } from '#shared/model/draft.ts'
import { withCopiedRows, withReferencesOf } from '#shared/model/references.ts'
import { contactChanges } from '#shared/records/contact-edits.ts'
import { dayFacts, sourceOfRecords, type DaySource } from '#shared/records/day-facts.ts'
import { withDayLabels, withLabelsOf } from '#shared/records/day-labels.ts'
import { changedInRecords, differs, editedFacts } from '#shared/records/facts.ts'
import { toDifference, withOverrides, type Fact } from '#shared/records/facts.ts'
import { calendarMoves, sourceOfSeason } from '#shared/season/follow-day.ts'
import { hasEnded } from '#shared/season/season.ts'
import type { DeskRow } from './desk-repository.ts'
import { ROAD_FACT, roadFactOfDay, type RoadSources } from './day-roads.ts'
import type { DayRepositories, DraftChange, SeasonFollower } from './season-follower.ts'

interface Repositories extends RoadSources, DayRepositories {
  seasonFollower: SeasonFollower
}

export interface DayAtDesk extends DeskRow {
  lines: LogLine[]
  /** The reports that stand. */
  log: Report[]
  /** With what has joined since the morning, and the present labels. */
  scenario: Scenario
  /** The same without the dropped fields. These are the rows that its season follows. */
  followed: Scenario
}

/**
 * Days as the user sees them: with labels looked up, and in step with their logs and seasons.
 * The repositories below it hold only what was last saved. Call what writes in a transaction.
 */
export class DayStore {
  private readonly store: Repositories

  constructor(store: Repositories) {
    this.store = store
  }

  get(id: number): StoredScenario {
    const desk = this.store.desks.stateOf(id)
    const stored = { ...this.store.scenarios.get(id), ...(desk && { desk }) }
    const source = this.sourceOf(stored)
    if (!source) return stored
    const overrides = this.store.scenarios.overrides(id)
    const draft = withDayLabels(stored.draft, source, overrides)
    const facts = [...dayFacts(draft, source), ...this.roadFact(stored, draft)]
    const changes = changedInRecords(facts, overrides).map(toDifference)
    const recordChanges = changes.length ? { recordChanges: changes } : {}
    return { ...stored, draft, ...recordChanges, ...this.progressOf({ ...stored, draft }) }
  }

  /** Quicker than `get`, which measures every road anew to compare the day with the records. */
  labelled(id: number): Omit<StoredScenario, keyof DayStatus> {
    const stored = this.store.scenarios.get(id)
    const source = this.sourceOf(stored)
    if (!source) return stored
    const overrides = this.store.scenarios.overrides(id)
    return { ...stored, draft: withDayLabels(stored.draft, source, overrides) }
  }

  plan(planId: number): CheckedPlan {
    const { plans, scenarios } = this.store
    const checked = plans.get(planId)
    const { scenarioId, isForPresentData } = plans.originOf(planId)
    if (scenarios.isDeleted(scenarioId)) return checked
    const { draft } = this.labelled(scenarioId)
    return { ...checked, scenario: withLabelsOf(draft, checked.scenario, isForPresentData) }
  }

  /** Undefined for a day that has not been started at the desk. */
  atDesk(id: number): DayAtDesk | undefined {
    const row = this.store.desks.find(id)
    if (!row) return undefined
    const lines = this.store.reports.lines(id, row.firstReportId)
    const log = lines.filter(({ isTakenBack }) => !isTakenBack).map(({ report }) => report)
    const stored = this.store.scenarios.get(id)
    const source = this.sourceOf(stored)
    const labelled = withLabelsOf(stored.draft, scenarioOfLog(row.morning, log), true)
    const scenario = source
      ? withDayLabels(labelled, source, this.store.scenarios.overrides(id))
      : labelled
    return { ...row, lines, log, scenario, followed: withoutDropped(scenario, log) }
  }

  /** As `get`, with the fields and machines that have joined at the desk. */
  withDeskRows(id: number): StoredScenario {
    const stored = this.get(id)
    return { ...stored, draft: this.atDesk(id)?.scenario ?? stored.draft }
  }

  /** The rows that a day under way has now, of which the desk keeps its own. */
  presentRows(id: number): Draft {
    return this.atDesk(id)?.followed ?? this.store.scenarios.get(id).draft
  }

  /** The plan in use, if it is valid for the day as it stands. */
  currentPlan(id: number): CheckedPlan | undefined {
    const chosen = this.store.plans.chosen(id)
    return chosen?.isCurrent ? this.plan(chosen.id) : undefined
  }

  /** Whatever differs from the records at this moment is taken to be meant. */
  create(draft: Draft): number {
    const { scenarios } = this.store
    const id = scenarios.create(draft)
    const facts = this.factsOf(id, draft)
    scenarios.setOverrides(id, withOverrides({}, facts, facts.filter(differs)))
    return id
  }

  /** The copy belongs to no season, and shows the same changes in the records as the original. */
  duplicate(id: number, name: string): number {
    const { scenarios } = this.store
    const { draft, season } = this.get(id)
    const copyId = this.create({ ...draft, name })
    if (!season) scenarios.setOverrides(copyId, scenarios.overrides(id))
    return copyId
  }

  /** Saves the user's edit. Returns the new revision. */
  save(given: Pick<StoredScenario, 'id' | 'revision' | 'draft'>): number {
    const { id } = given
    const before = this.store.scenarios.get(id).draft
    const after = withReferencesOf(before, given.draft)
    const revision = this.store.scenarios.save({ ...given, draft: after })
    // The desk has its own rows, which an edit of the draft does not change.
    if (!this.store.desks.stateOf(id)) this.store.seasonFollower.followEdit(id, { before, after })
    this.recordEdits(id, before, after)
    return revision
  }

  /** Brings the log, the season and the records in step with a day whose re-plan has been saved. */
  afterReplan(id: number, change: DraftChange): void {
    if (!this.store.desks.stateOf(id)) this.store.seasonFollower.follow(id, change)
    this.recordEdits(id, change.before, change.after)
  }

  /** The record changes of a day, as facts that write to `draft` when they are taken. */
  changedFacts(id: number, draft: Draft): Fact[] {
    return changedInRecords(this.factsOf(id, draft), this.store.scenarios.overrides(id))
  }

  settleChanges(id: number, choice: RecordChoice): void {
    const { scenarios } = this.store
    const stored = this.get(id)
    const draft = withCopiedRows(stored.draft)
    const changed = this.changedFacts(id, draft)
    if (!changed.length) return
    if (choice === 'take') {
      this.store.seasonFollower.takeFacts(id, changed)
      for (const fact of changed) fact.take()
      this.save({ ...stored, draft })
      return
    }
    const facts = this.factsOf(id, draft)
    scenarios.setOverrides(id, withOverrides(scenarios.overrides(id), facts, changed))
  }

  /** Writes the present labels into a day that is about to end. It is not looked up afterwards. */
  freeze(id: number): void {
    const { scenarios } = this.store
    const day = this.get(id)
    if (JSON.stringify(day.draft) !== JSON.stringify(scenarios.get(id).draft)) scenarios.save(day)
  }

  /** Undefined for a day that has ended, which no longer follows the records. */
  private sourceOf({ season: link }: StoredScenario): DaySource | undefined {
    const { records, seasons } = this.store
    if (!link) return sourceOfRecords(records.reader(), records.farms())
    if (link.isClosed) return undefined
    const season = seasons.withChangesTaken(link.id)
    return hasEnded(season, link.date) ? undefined : sourceOfSeason(season, link.date)
  }

  private factsOf(id: number, draft: Draft): Fact[] {
    const stored = this.store.scenarios.get(id)
    const source = this.sourceOf(stored)
    return source ? [...dayFacts(draft, source), ...this.roadFact(stored, draft)] : []
  }

  /** A season's days get their distances from the season, and the desk gets them from the log. */
  private roadFact({ id, season }: StoredScenario, draft: Draft): Fact[] {
    return season || this.store.desks.stateOf(id) ? [] : roadFactOfDay(this.store, draft)
  }

  private progressOf({ id, season: link }: StoredScenario): DayStatus {
    if (!this.store.reports.isUnderWay(id)) return {}
    const moves =
      link && calendarMoves(this.store.seasons.get(link.id).season, link.date, this.presentRows(id))
    if (!moves?.joining.length && !moves?.leaving.length) return { isUnderWay: true }
    const [joining, leaving] = [moves.joining, moves.leaving].map((list) =>
      list.map(({ name }) => name),
    )
    return { isUnderWay: true, calendarMoves: { joining, leaving } }
  }

  /** A contact detail goes to its record. Any other edit of a record's value overrides it. */
  private recordEdits(id: number, before: Draft, after: Draft): void {
    const { records, scenarios } = this.store
    const source = this.sourceOf(scenarios.get(id))
    if (!source) return
    const overrides = scenarios.overrides(id)
    // The window may have built on the labels as they were saved, or as they are looked up.
    const earlier = [before, withDayLabels(before, source, overrides)].map((draft) =>
      dayFacts(draft, source),
    )
    const knownIds = new Set(earlier[0].map((fact) => fact.id))
    const facts = dayFacts(after, source)
    // What a new row leaves empty is looked up.
    const edited = editedFacts(facts, earlier).filter(
      (fact) => knownIds.has(fact.id) || !fact.isLabel || fact.value !== null,
    )
    const typed = edited.filter((fact) => knownIds.has(fact.id))
    const changes = contactChanges(typed, facts, records.reader())
    if (changes.length) records.apply({ revision: records.revision, changes })

    const editedIds = new Set(edited.map((fact) => fact.id))
    const present = changes.length ? this.factsOf(id, after) : facts
    const kept = present.filter((fact) => editedIds.has(fact.id) && differs(fact))
    const roadFact = ROAD_FACT in overrides ? this.roadFact(scenarios.get(id), after) : []
    scenarios.setOverrides(id, withOverrides(overrides, [...present, ...roadFact], kept))
  }
}
