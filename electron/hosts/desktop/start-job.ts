import { utilityProcess } from 'electron'
import type { SolverMessage, StartSolver } from '#core/jobs/protocol.ts'

export function utilitySolver(entryFile: string): StartSolver {
  return (listener) => {
    const child = utilityProcess.fork(entryFile, [], {
      serviceName: 'GrainRelay solver',
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    child.on('message', (message: SolverMessage) => listener.onMessage(message))
    child.stderr?.on('data', (chunk) => listener.onErrorOutput(String(chunk)))
    child.on('error', (type, location) => listener.onErrorOutput(`${type} at ${location}`))
    child.on('exit', (code) => listener.onExit(`exit code ${code}`))
    return {
      send: (task) => child.postMessage(task),
      kill(): void {
        // Until it has spawned there is nothing to kill.
        if (!child.kill()) child.once('spawn', () => child.kill())
      },
    }
  }
}
