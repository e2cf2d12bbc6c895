import { readFileSync } from 'node:fs'
import { newDay } from '#shared/model/new-day.ts'
import { settle } from './settle.ts'

const SEARCH_ENDED = /^(Search a minute more|再多算 1 分钟)$/

/** What a user does in the window, in a word each. Like a user, it waits for the window's answer. */
export function actions(page) {
  const cell = (row: number, column: number) =>
    page.locator(`[role=row][aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`)
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true }).first()

  /** Also before the action, since the step before it may have used `page` directly. */
  async function act(action: () => Promise<unknown>) {
    await settle(page)
    await action()
    await settle(page)
  }

  /** Waits until the search has ended and its plan is on screen. */
  const planned = () => act(() => button(SEARCH_ENDED).waitFor({ timeout: 100_000 }))

  /** Asks the core directly, as the window would. */
  const request = (name: string, params = {}) =>
    page.evaluate(
      async ([path, body]) => {
        const headers = { 'Content-Type': 'application/json' }
        const result = await (await fetch(path, { method: 'POST', headers, body })).json()
        if (!result.ok) throw new Error(JSON.stringify(result.problems))
        return result.value
      },
      [`/api/${name}`, JSON.stringify(params)],
    )

  return {
    cell,
    planned,
    /** For after a step that uses `page` directly and sends a request. */
    settle: () => settle(page),
    click: (name: string | RegExp) => act(() => button(name).click()),
    goTo: (name: string | RegExp) =>
      act(async () => {
        const link = page.getByRole('link', { name, exact: true })
        const href = await link.getAttribute('href')
        await link.click()
        // A page's code may have to load first, which is no request that `settle` sees.
        await page.waitForFunction((target) => location.hash.startsWith(target), href)
      }),
    /** Takes the first plan, where a test needs one but not a cheap one. */
    async plannedAtOnce() {
      await act(() => page.locator('.headline').waitFor())
      // The search may have ended by itself.
      await button(/^(Stop|停止)$/).evaluateAll((buttons) => buttons[0]?.click())
      await planned()
    },
    request,
    /** Opens a day without fields in the editor. */
    async openEmptyDay(language = 'en') {
      const { id } = await request('scenarios.create', { draft: newDay(language, '2026-06-01') })
      await page.evaluate((hash) => (location.hash = hash), `#/scenarios/${id}/edit`)
      await act(() => cell(0, 0).waitFor())
    },
    tab: (name: string) => act(() => page.getByRole('tab', { name }).click()),
    textOf: (selector: string) => () => page.locator(selector).first().innerText(),
    rowTexts: async (row: number) =>
      (
        await page.locator(`[role=row][aria-rowindex="${row + 2}"] [role=gridcell]`).allInnerTexts()
      ).map((text) => text.trim()),
    /** Types one table row from the keyboard: Tab between cells, Enter at the end. */
    typeRow: (...texts: string[]) =>
      act(async () => {
        for (const [index, text] of texts.entries()) {
          await page.keyboard.type(text)
          await page.keyboard.press(index < texts.length - 1 ? 'Tab' : 'Enter')
        }
      }),
    paste: (text: string) =>
      act(async () => {
        await page.evaluate((copied) => navigator.clipboard.writeText(copied), text)
        await page.keyboard.press('ControlOrMeta+V')
      }),
    /** Chooses a ledger or boundary file. */
    pick: (file) => act(() => page.locator('input[multiple]').setInputFiles(file)),
    /** The file that an action saves. */
    async download(action: () => Promise<unknown>) {
      const [saved] = await Promise.all([page.waitForEvent('download'), action()])
      return {
        name: saved.suggestedFilename(),
        mimeType: '',
        buffer: readFileSync(await saved.path()),
      }
    },
    /** Imports a day, and waits until it is open in the editor or has been refused. */
    importFile(content: unknown) {
      const buffer = Buffer.from(typeof content === 'string' ? content : JSON.stringify(content))
      const file = { name: 'day.json', mimeType: 'application/json', buffer }
      return act(async () => {
        const picker = page.locator('input[accept^=".json"]')
        if (!(await picker.count())) await page.locator('header a[href="#/scenarios"]').click()
        await picker.setInputFiles(file)
      })
    },
    /** Answers the question for the fleet with three harvesters and two trucks of the usual models. */
    addFleet: () =>
      act(async () => {
        const counts = page.locator('.how-many input')
        await counts.first().fill('3')
        await counts.last().fill('2')
        await counts.last().press('Enter')
      }),
  }
}
