import { chromium } from 'playwright-core'
import { findBrowser } from '../../build/scripts/find-browser.ts'

/** The users' laptop, less the browser's own bars. */
export const LAPTOP = { width: 1366, height: 700 }

export function launchBrowser() {
  return chromium.launch({ executablePath: findBrowser(), args: ['--disable-quic'] })
}
