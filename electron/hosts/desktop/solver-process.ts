import type { SolveTask } from '#core/jobs/protocol.ts'
import { runTask } from '#core/jobs/run-task.ts'

process.parentPort.on('message', ({ data }: { data: SolveTask }) => {
  runTask(data, (message) => Promise.resolve(process.parentPort.postMessage(message))).catch(
    (error: unknown) => {
      // A utility process outlives an unhandled rejection, and the window would wait for ever.
      console.error(error)
      process.exit(1)
    },
  )
})
