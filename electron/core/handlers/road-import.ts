import { rmSync } from 'node:fs'
import type { Params } from '#shared/contract/requests.ts'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import { placesOfRecords } from '#shared/records/sites.ts'
import { requireRoadFileSize, type MapChange } from '#shared/roads/road-map.ts'
import type { Context } from './context.ts'
import { writePiece } from './file-pieces.ts'

const IMPORT_JOB = 'road import'

/** An extract is too large for one request, so files arrive in pieces and wait on disk. */
export class RoadImport {
  private readonly context: Context
  private readonly received = new Map<number, string>()

  constructor(context: Context) {
    this.context = context
  }

  receive({ file, offset, base64 }: Params<'roads.receive'>): void {
    this.requireIdle()
    const path = this.context.safekeeping.backups.scratchFile(`roads-${file}`)
    const bytes = Buffer.from(base64, 'base64')
    requireRoadFileSize(offset + bytes.length)
    this.received.set(file, path)
    writePiece(path, offset, bytes)
  }

  /** What the received files add to the map. Undefined if it was stopped. */
  async read({ names, options }: Params<'roads.import'>): Promise<MapChange[] | undefined> {
    const { store, jobs, emit } = this.context
    this.requireIdle()
    try {
      const files = names.map((name, at) => {
        const path = this.received.get(at)
        if (!path) throw new ProblemError(problem('badRequest', { detail: 'a file is missing' }))
        return { name, path }
      })
      const places = placesOfRecords(store.records.all()).map(({ point }) => point)
      const { result, problems } = await jobs.run(
        IMPORT_JOB,
        { kind: 'readRoads', task: { files, places, options, map: store.roadMap.get() } },
        ({ share }) => emit({ name: 'roads.progress', job: 'import', share }),
      )
      if (problems.length) throw new ProblemError(...problems)
      return result
    } finally {
      this.discard()
    }
  }

  stop(): void {
    if (this.context.jobs.isRunning(IMPORT_JOB)) this.context.jobs.stop(IMPORT_JOB)
    else this.discard()
  }

  private requireIdle(): void {
    if (this.context.jobs.isRunning(IMPORT_JOB))
      throw new ProblemError(problem('roadsBeingRead', {}))
  }

  private discard(): void {
    for (const path of this.received.values()) {
      try {
        rmSync(path, { force: true })
      } catch {
        // On Windows a stopped job may still hold the file. The next start clears it away.
      }
    }
    this.received.clear()
  }
}
