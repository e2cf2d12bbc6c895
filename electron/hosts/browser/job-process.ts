import type { SolverMessage, SolveTask } from '#core/jobs/protocol.ts'
import { runTask } from '#core/jobs/run-task.ts'

function post(message: SolverMessage): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()))
}

process.on('message', (task: SolveTask) => void runTask(task, post))
process.on('disconnect', () => process.exit())
