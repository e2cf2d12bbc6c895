// Makes sure that the browser tests have a browser, or says how to get one.
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { findBrowser, hasChineseFont } from './find-browser.ts'
import { ROOT } from './root.ts'

const isRoot = process.getuid?.() === 0

function playwright(...args: string[]): void {
  const cli = join(ROOT, 'node_modules/playwright-core/cli.js')
  spawnSync(process.execPath, [cli, ...args], { stdio: 'ignore', timeout: 5 * 60_000 })
}

function installFromDebian(...packages: string[]): void {
  console.log(`Installing Debian’s ${packages.join(' and ')}…`)
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }
  for (const args of [['update'], ['install', '-y', '--no-install-recommends', ...packages]]) {
    spawnSync('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 'ignore', 'inherit'] })
  }
}

if (!findBrowser()) {
  console.log('No Chrome, Edge or Chromium found. Trying Playwright’s download…')
  playwright('install', '--no-shell', 'chromium')
  // The download leaves out the system's libraries.
  if (findBrowser() && isRoot) playwright('install-deps', 'chromium')
}
if (!findBrowser() && isRoot) installFromDebian('chromium', 'fonts-noto-cjk')

if (!findBrowser()) {
  console.error(
    [
      'The browser tests need Chrome, Edge or Chromium. Run one of these, then npm test again:',
      '  npx playwright-core install chromium',
      '  sudo apt-get install chromium fonts-noto-cjk',
      'Or set CHROME_PATH to the browser’s program.',
    ].join('\n'),
  )
  process.exitCode = 1
} else if (!hasChineseFont()) {
  if (isRoot) installFromDebian('fontconfig', 'fonts-noto-cjk')
  else console.log('No Chinese font, so one test is skipped: sudo apt-get install fonts-noto-cjk')
}
