import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

/** A folder that is removed after the test, and after whatever the test registers later. */
export function tempDir() {
  const dir = mkdtempSync(join(tmpdir(), 'grainrelay-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  return dir
}
