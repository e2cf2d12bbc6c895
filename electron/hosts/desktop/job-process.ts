import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { JobRequest } from '#core/jobs/protocol.ts'
import { runJob } from '#core/jobs/run-job.ts'

/** The build puts it beside this file. */
const THREAD_ENTRY = pathToFileURL(join(import.meta.dirname, 'thread.js'))

process.parentPort.on('message', ({ data }: { data: JobRequest }) => {
  runJob(
    data,
    (message) => Promise.resolve(process.parentPort.postMessage(message)),
    THREAD_ENTRY,
  ).catch((error: unknown) => {
    // A utility process outlives an unhandled rejection, and the window would wait for ever.
    console.error(error)
    process.exit(1)
  })
})
