import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'

/** Starts the built `grainrelay serve`, which `npm start` runs too, as a real process. */
export async function serve(dataDir: string) {
  const args = ['out/cli/grainrelay.js', 'serve', '--data', dataDir, '--json']
  const child = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] })
  const exited = once(child, 'exit')
  const [line] = await once(createInterface(child.stdout), 'line')
  return {
    url: JSON.parse(line).url as string,
    async stop(signal: NodeJS.Signals = 'SIGTERM') {
      child.kill(signal)
      await exited
    },
  }
}
