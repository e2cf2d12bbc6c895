// Builds the window and the desktop host into out/, unless nothing has changed since last time.
import { createHash } from 'node:crypto'
import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './root.ts'
import { electronVite } from './run.ts'

const STAMP = join(ROOT, 'out', 'sources.sha256')

const hash = createHash('sha256')
const sources = globSync(['{shared,electron,renderer,build}/**/*.*', 'package*.json'], {
  cwd: ROOT,
})
for (const file of sources.sort()) hash.update(file).update(readFileSync(join(ROOT, file)))
const digest = hash.digest('hex')

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== digest) {
  rmSync(STAMP, { force: true })
  process.exitCode = await electronVite('build', '--logLevel', 'warn')
  if (process.exitCode === 0) writeFileSync(STAMP, digest)
}
