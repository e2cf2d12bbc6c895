// Draws build/icon.png from the logo. electron-builder makes each system's format from it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { findBrowser } from './find-browser.ts'
import { ROOT } from './root.ts'

const SIZE = 1024
/** Without it, the icon would look larger than its neighbours. */
const MARGIN = 64

const logo = readFileSync(join(ROOT, 'renderer/app/logo.svg'), 'utf8')
const browser = await chromium.launch({ executablePath: findBrowser() })
const page = await browser.newPage({ viewport: { width: SIZE, height: SIZE } })
await page.setContent(`<body style="margin: ${MARGIN}px; display: grid">${logo}</body>`)
await page.screenshot({ path: join(ROOT, 'build/icon.png'), omitBackground: true })
await browser.close()
