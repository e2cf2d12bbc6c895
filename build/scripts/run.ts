import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { ROOT } from './root.ts'

/** Runs a program in this terminal and gives its exit code. Stopping this process stops it too. */
export function run(program: string, args: string[], env: NodeJS.ProcessEnv = {}): Promise<number> {
  const child = spawn(program, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env },
  })
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal))
  return new Promise((resolve) => {
    child.on('error', () => resolve(1))
    child.on('exit', (code) => resolve(code ?? 1))
  })
}

export function electronVite(...args: string[]): Promise<number> {
  const program = join(ROOT, 'node_modules/electron-vite/bin/electron-vite.js')
  return run(process.execPath, [program, ...args, '--config', 'build/electron.vite.config.ts'])
}
