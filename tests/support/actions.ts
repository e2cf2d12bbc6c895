import { readFileSync } from 'node:fs'

/** What a user does in the window, in a word each. */
export function actions(page) {
  const cell = (row: number, column: number) =>
    page.locator(`[role=row][aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`)
  return {
    cell,
    click: (name: string | RegExp) =>
      page.getByRole('button', { name, exact: true }).first().click(),
    goTo: (name: string | RegExp) => page.getByRole('link', { name, exact: true }).click(),
    /** Waits until the search has ended and its plan is on screen. */
    planned: () =>
      page
        .getByRole('button', { name: /^(Search a minute more|再优化 1 分钟)$/ })
        .waitFor({ timeout: 100_000 }),
    /** Takes the first plan, where a test needs one but not a cheap one. */
    async plannedAtOnce() {
      await page.locator('.headline').waitFor()
      // The search may have ended by itself.
      await page
        .getByRole('button', { name: /^(Stop|停止)$/ })
        .evaluateAll((buttons) => buttons[0]?.click())
      await page.getByRole('button', { name: /^(Search a minute more|再优化 1 分钟)$/ }).waitFor()
    },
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
    /** Chooses a ledger or boundary file. */
    pick: (file) => page.locator('input[multiple]').setInputFiles(file),
    /** The file that an action saves. */
    async download(action: () => Promise<unknown>) {
      const [saved] = await Promise.all([page.waitForEvent('download'), action()])
      return {
        name: saved.suggestedFilename(),
        mimeType: '',
        buffer: readFileSync(await saved.path()),
      }
    },
    async importFile(content: unknown) {
      const buffer = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content))
      await page
        .locator('input[accept^=".json"]')
        .setInputFiles({ name: 'day.json', mimeType: 'application/json', buffer })
    },
  }
}
