import type { JobMessage, JobRequest } from '#core/jobs/protocol.ts'
import { runJob } from '#core/jobs/run-job.ts'

function post(message: JobMessage): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()))
}

process.on('message', (request: JobRequest) => void runJob(request, post))
process.on('disconnect', () => process.exit())
