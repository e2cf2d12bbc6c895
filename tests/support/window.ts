import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { actions } from './actions.ts'
import { LAPTOP, launchBrowser } from './browser.ts'
import { serve } from './serve.ts'
import { settle, trackWork } from './settle.ts'
import { shortenSearches } from './short-searches.ts'
import { tempDir } from './temp.ts'

/** Shares one browser among a file's tests. Returns a function that starts the application in it. */
export function useBrowser() {
  let browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  return async ({
    dataDir = tempDir(),
    locale = 'en-US',
    timezoneId = 'Asia/Shanghai',
    hasShortSearches = false,
  } = {}) => {
    const server = await serve(dataDir)
    const permissions = ['clipboard-read', 'clipboard-write']
    const context = await browser.newContext({
      locale,
      timezoneId,
      permissions,
      viewport: LAPTOP,
      reducedMotion: 'reduce',
    })
    // Only a guard against hanging, with room for a busy computer.
    context.setDefaultTimeout(60_000)
    await trackWork(context)
    const page = await context.newPage()
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.text().includes('net::'))
        faults.push(message.text())
    })
    onTestFinished(async () => {
      await context.close()
      await server.stop()
      expect(faults).toEqual([])
    })
    await page.goto(server.url)
    await settle(page)
    if (hasShortSearches) await shortenSearches(page)
    return { page, dataDir, server, ...actions(page) }
  }
}
