import { utilityProcess } from 'electron'
import type { JobMessage, StartJob } from '#core/jobs/protocol.ts'

export function utilityJobs(entryFile: string): StartJob {
  return (listener) => {
    const child = utilityProcess.fork(entryFile, [], {
      serviceName: 'GrainRelay job',
      stdio: ['ignore', 'ignore', 'pipe'],
    })
    child.on('message', (message: JobMessage) => listener.onMessage(message))
    child.stderr?.on('data', (chunk) => listener.onErrorOutput(String(chunk)))
    child.on('error', (type, location) => listener.onErrorOutput(`${type} at ${location}`))
    child.on('exit', (code) => listener.onExit(`exit code ${code}`))
    return {
      send: (request) => child.postMessage(request),
      kill(): void {
        // Until it has spawned there is nothing to kill.
        if (!child.kill()) child.once('spawn', () => child.kill())
      },
    }
  }
}
