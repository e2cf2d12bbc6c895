import { ProblemError } from '#shared/problems/problem.ts'
import { solve } from '#shared/solver/solve.ts'
import type { SolverMessage, SolveTask } from './protocol.ts'

const PROGRESS_EVERY_MS = 100

/** The work of a solver process. `post` resolves once the message is on its way. */
export async function runTask(
  { scenario, solvers }: SolveTask,
  post: (message: SolverMessage) => Promise<void>,
): Promise<void> {
  let reportedAt = -Infinity
  for (const [index, solver] of solvers.entries()) {
    const onProgress = (share: number): void => {
      if (performance.now() - reportedAt < PROGRESS_EVERY_MS) return
      reportedAt = performance.now()
      void post({ kind: 'progress', share: (index + share) / solvers.length })
    }
    try {
      // Waiting lets a large plan out before the next solver blocks this process again.
      await post({ kind: 'plan', solver, plan: solve(scenario, { solver, onProgress }) })
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error
      return post({ kind: 'refused', problems: error.problems })
    }
  }
  await post({ kind: 'done' })
}
