import { randomUUID } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import type { MapAction, MapVersion } from '#shared/contract/roads.ts'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import { MAP_LISTS, pointCount, reversalOf, ROAD_LIMITS } from '#shared/roads/road-map.ts'
import { withChanges, type MapChange, type RoadMap } from '#shared/roads/road-map.ts'
import { found } from './database.ts'
import { UndoHistory } from './undo-history.ts'

interface State {
  revision: number
  stamp: string
  toleranceM: number
}

/** The centre's road map. */
export class RoadMapRepository {
  private readonly database: Database
  private readonly actions: UndoHistory<MapAction, MapChange>
  /** The network is built once for each map object, so the same one is handed out until it changes. */
  private cached: { stamp: string; map: RoadMap } | undefined

  constructor(database: Database) {
    this.database = database
    this.actions = new UndoHistory(database, 'map_actions', ['kind', 'importedFile'])
  }

  get(): RoadMap {
    const { stamp, toleranceM } = this.state()
    if (this.cached?.stamp === stamp) return this.cached.map
    const items = this.database
      .prepare<[string], string>('SELECT item FROM map_items WHERE list = ? ORDER BY id')
      .pluck()
    const lists = MAP_LISTS.map((list) => [
      list,
      items.all(list).map((item): unknown => JSON.parse(item)),
    ])
    const map = { ...Object.fromEntries(lists), toleranceM } as RoadMap
    this.cached = { stamp, map }
    return map
  }

  /** New with each change. */
  get stamp(): string {
    return this.state().stamp
  }

  version(): MapVersion {
    return { revision: this.state().revision, history: this.actions.next() }
  }

  requireRevision(revision: number): void {
    if (revision !== this.state().revision) throw new ProblemError(problem('recordsChanged', {}))
  }

  /** One step to undo. */
  apply(changes: MapChange[], action: MapAction): void {
    if (changes.length) this.actions.add(action, this.change(changes))
  }

  /** Undoes the last action, or redoes the last that was undone. Returns what that changed. */
  reverse(isRedo: boolean): MapChange[] {
    return this.actions.reverse(isRedo, (changes) => this.change(changes))
  }

  /** Returns the changes that take these back. */
  private change(changes: MapChange[]): MapChange[] {
    const before = this.get()
    const map = withChanges(before, changes)
    if (pointCount(map) > ROAD_LIMITS.points)
      throw new ProblemError(problem('tooManyRoads', { limit: ROAD_LIMITS.points }))
    const put = this.database.prepare('INSERT OR REPLACE INTO map_items VALUES (?, ?, ?)')
    const remove = this.database.prepare('DELETE FROM map_items WHERE list = ? AND id = ?')
    for (const { list, id, item } of changes.filter((change) => 'list' in change)) {
      if (item) put.run(list, id, JSON.stringify(item))
      else remove.run(list, id)
    }
    const stamp = randomUUID()
    this.database
      .prepare('UPDATE map_state SET revision = revision + 1, stamp = ?, tolerance_m = ?')
      .run(stamp, map.toleranceM)
    this.cached = { stamp, map }
    return reversalOf(before, changes)
  }

  private state(): State {
    const sql = 'SELECT revision, stamp, tolerance_m AS toleranceM FROM map_state'
    return found(this.database.prepare<[], State>(sql).get())
  }
}
