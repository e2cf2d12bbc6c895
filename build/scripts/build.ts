// Builds the window, the desktop host and the command line into out/, unless nothing has changed.
import { createHash } from 'node:crypto'
import { existsSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { cliConfig } from '../cli.config.ts'
import { writeNotices } from './notices.ts'
import { ROOT } from './root.ts'
import { electronVite } from './run.ts'

const STAMP = join(ROOT, 'out', 'sources.sha256')

const hash = createHash('sha256')
const sources = globSync(
  [
    '{shared,electron,renderer,build}/**/*.*',
    'docs/{manual*,images/*}',
    'package*.json',
    'LICENSE',
  ],
  {
    cwd: ROOT,
  },
)
for (const file of sources.sort()) hash.update(file).update(readFileSync(join(ROOT, file)))
const digest = hash.digest('hex')

if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== digest) {
  rmSync(STAMP, { force: true })
  process.exitCode = await electronVite('build', '--logLevel', 'warn')
  if (process.exitCode === 0) {
    await build(cliConfig)
    writeNotices()
    writeFileSync(STAMP, digest)
  }
}
