import { fork } from 'node:child_process'
import type { JobListener, JobMessage, JobProcess } from '#core/jobs/protocol.ts'

export function startChildJob(listener: JobListener): JobProcess & { pid?: number } {
  const child = fork(new URL('job-process.ts', import.meta.url), {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  child.on('message', (message: JobMessage) => listener.onMessage(message))
  child.stderr?.on('data', (chunk) => listener.onErrorOutput(String(chunk)))
  child.on('error', (error) => listener.onExit(error.message))
  child.on('close', (code, signal) => listener.onExit(signal ?? `exit code ${code}`))
  return {
    pid: child.pid,
    send: (request) => void child.send(request),
    kill: () => void child.kill('SIGKILL'),
  }
}
