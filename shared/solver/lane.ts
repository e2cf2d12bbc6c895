import { fromPortable, toPortable, type PortableState } from '../simulation/day-state.ts'
import { Annealer, type Stage, type StageResult } from './search/annealer.ts'
import { BeamSearch } from './search/beam/beam-search.ts'
import { clockMs } from './search/budget.ts'
import { RouteSearch } from './search/routing/route-search.ts'
import { routesOf, visitsFor } from './search/routing/routes.ts'
import type { Task } from './search/task.ts'

export type { StageResult, Task }

/** Anneals the trucks' visits, builds them anew by beam search, or finds the harvesters new routes. */
export type Work = Stage & { kind: 'anneal' | 'beam' | 'reroute' }

/** Somewhere that a search's work can run, one piece at a time: this thread, or another. */
export interface Lane {
  /** False while a thread is starting, or after it has failed. */
  readonly isReady: boolean
  run(work: Work): Promise<StageResult>
}

/** A task as plain data, which can be sent to another thread. */
export type PortableTask = Omit<Task, 'state'> & { state: PortableState }

export function packTask(task: Task): PortableTask {
  return { ...task, state: toPortable(task.state) }
}

export function unpackTask(task: PortableTask): Task {
  return { ...task, state: fromPortable(task.state) }
}

/** What a lane runs for one task. A result depends on the work alone, not on what ran before. */
export function workerFor(task: Task): (work: Work) => StageResult {
  const annealer = new Annealer(task)
  return (work) => {
    if (work.kind === 'anneal') return annealer.run(work)
    const { fleet } = annealer
    const startedAt = clockMs()
    const before = routesOf(fleet, work.start)
    if (work.kind === 'beam') {
      const start = new BeamSearch(fleet, before, work).run(work.budget)
      return annealer.run({ ...work, start, budget: { unit: 'moves', amount: 0 } })
    }
    const { routes, cost } = fleet.hasOpenFields
      ? new RouteSearch(fleet, before, work.seed).run(work.budget, startedAt)
      : { routes: before, cost: 0 }
    return { last: { solution: visitsFor(fleet, routes), cost }, moves: 0 }
  }
}

export function laneInThisThread(task: Task): Lane {
  const run = workerFor(task)
  return { isReady: true, run: (work) => Promise.resolve(run(work)) }
}
