import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { LAPTOP, launchBrowser } from './browser.ts'
import { serve } from './serve.ts'
import { tempDir } from './temp.ts'

/** Shares one browser among a file's tests. Returns a function that starts the application in it. */
export function useBrowser() {
  let browser
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())

  return async ({ dataDir = tempDir(), locale = 'en-US', timezoneId = 'Asia/Shanghai' } = {}) => {
    const server = await serve(dataDir)
    const permissions = ['clipboard-read', 'clipboard-write']
    const context = await browser.newContext({ locale, timezoneId, permissions, viewport: LAPTOP })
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
    return { page, dataDir, server, ...actions(page) }
  }
}

export function actions(page) {
  const cell = (row: number, column: number) =>
    page.locator(`[role=row][aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`)
  return {
    cell,
    click: (name: string | RegExp) =>
      page.getByRole('button', { name, exact: true }).first().click(),
    goTo: (name: string | RegExp) => page.getByRole('link', { name, exact: true }).click(),
    tab: (name: string) => page.getByRole('tab', { name }).click(),
    textOf: (selector: string) => () => page.locator(selector).first().innerText(),
    rowTexts: async (row: number) =>
      (
        await page.locator(`[role=row][aria-rowindex="${row + 2}"] [role=gridcell]`).allInnerTexts()
      ).map((text) => text.trim()),
    /** Types one table row from the keyboard: Tab between cells, Enter at the end. */
    async typeRow(...texts: string[]) {
      for (const [index, text] of texts.entries()) {
        await page.keyboard.type(text)
        await page.keyboard.press(index < texts.length - 1 ? 'Tab' : 'Enter')
      }
    },
    async paste(text: string) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
      await page.keyboard.press('ControlOrMeta+V')
    },
    async importFile(content: unknown) {
      const buffer = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content))
      await page
        .locator('input[type=file]')
        .setInputFiles({ name: 'day.json', mimeType: 'application/json', buffer })
    },
  }
}
