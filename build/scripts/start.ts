// Opens the Electron window or, failing that, serves the same application in the browser.
import { parseArgs } from 'node:util'
import { electronBinary } from './electron-binary.ts'
import { run } from './run.ts'

/** A failure this soon is one to start, such as a sandbox that the system forbids. */
const STARTING_MS = 10_000

const args = process.argv.slice(2).filter((arg) => arg !== '--browser')
const { data } = parseArgs({ args, options: { data: { type: 'string' } }, strict: false }).values

async function openWindow(): Promise<boolean> {
  const binary = await electronBinary()
  if (!binary) return false
  const startedAt = performance.now()
  // Editors built on Electron set this in their terminals, and it would turn the binary into Node.
  const env = { ELECTRON_RUN_AS_NODE: undefined }
  const code = await run(
    binary,
    ['.'],
    typeof data === 'string' ? { ...env, GRAINRELAY_DATA: data } : env,
  )
  if (code === 0 || performance.now() - startedAt > STARTING_MS) {
    process.exitCode = code
    return true
  }
  console.log('Electron’s window did not open, so GrainRelay runs in the browser.')
  return false
}

if (!(await openWindow())) {
  const serve = ['out/cli/grainrelay.js', 'serve', '--open', ...args]
  process.exitCode = await run(process.execPath, serve)
}
