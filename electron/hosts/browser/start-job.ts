import { fork } from 'node:child_process'
import type { SolverListener, SolverMessage, SolverProcess } from '#core/jobs/protocol.ts'

export function startChildSolver(listener: SolverListener): SolverProcess & { pid?: number } {
  const child = fork(new URL('solver-process.ts', import.meta.url), {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  })
  child.on('message', (message: SolverMessage) => listener.onMessage(message))
  child.stderr?.on('data', (chunk) => listener.onErrorOutput(String(chunk)))
  child.on('error', (error) => listener.onExit(error.message))
  child.on('close', (code, signal) => listener.onExit(signal ?? `exit code ${code}`))
  return {
    pid: child.pid,
    send: (task) => void child.send(task),
    kill: () => void child.kill('SIGKILL'),
  }
}
