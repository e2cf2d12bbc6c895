// The real Electron window: the packaged program that GRAINRELAY_APP names, or else the checkout's.
import { spawn } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { tempDir } from '../support/temp.ts'
import { exerciseCore } from './exercise.ts'

const { GRAINRELAY_APP: packaged, DISPLAY, WAYLAND_DISPLAY } = process.env
const isLinux = process.platform === 'linux'

/** Without importing `electron`, which would start a download. */
function downloadedElectron() {
  const record = 'node_modules/electron/path.txt'
  return existsSync(record) && join('node_modules/electron/dist', readFileSync(record, 'utf8'))
}

/** By Chromium's debugging port: Playwright's own way needs Node's inspector, which is fused off. */
async function launch(program: string, dataDir: string) {
  const args = [...(packaged ? [] : ['.']), '--remote-debugging-port=0']
  // Chromium has no sandbox for root, and Ubuntu allows one to installed programs only.
  if (isLinux && (!packaged || process.getuid() === 0)) args.push('--no-sandbox')
  const env = { ...process.env, GRAINRELAY_DATA: dataDir, ELECTRON_RUN_AS_NODE: undefined }
  const child = spawn(program, args, { env, stdio: ['ignore', 'inherit', 'inherit'] })
  onTestFinished(() => void child.kill('SIGKILL'))

  // A file, because the portable build's wrapper passes no output on.
  const portFile = join(dataDir, 'chromium', 'DevToolsActivePort')
  const port = await vi.waitUntil(
    () => existsSync(portFile) && parseInt(readFileSync(portFile, 'utf8')),
    60_000,
  )
  const browser = await chromium.connectOverCDP(`http://127.0.0.1:${port}`)
  const page = await vi.waitUntil(
    () =>
      browser
        .contexts()[0]
        .pages()
        .find((each) => each.url().startsWith('grainrelay:')),
    30_000,
  )
  return { child, page }
}

test('the Electron window opens, plans a day and quits', async ({ skip }) => {
  const program = packaged || downloadedElectron()
  skip(!program, 'Electron’s binary is not downloaded')
  skip(!packaged && isLinux && !DISPLAY && !WAYLAND_DISPLAY, 'there is no display')

  const { child, page } = await launch(program, tempDir())
  await page.locator('#app button').first().waitFor()
  expect(await page.evaluate(() => [typeof require, typeof process])).toEqual([
    'undefined',
    'undefined',
  ])
  await exerciseCore((...args) =>
    page.evaluate(([name, params]) => window.grainRelayHost.request(name, params), args),
  )
  await page.evaluate(() => void setTimeout(() => window.close(), 100))
  await expect.poll(() => child.exitCode).toBe(0)
})
