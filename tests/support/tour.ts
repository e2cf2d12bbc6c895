import { shortenSearches } from './short-searches.ts'
import { tourDesk } from './tour-desk.ts'
import { tourRoads } from './tour-roads.ts'

const PATIENCE = { timeout: 90_000 }

/**
 * Goes through every screen, from empty data, and calls `visit` on each. `words` are the window's.
 * In a hurry, it cuts the study and the season's planning short.
 */
export async function tour(
  window,
  words,
  visit: (screen: string) => Promise<void>,
  { isHurried = false } = {},
) {
  const { page, click, goTo, tab, pick, plannedAtOnce } = window
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const see = async (screen: string, locator) => {
    await locator.first().waitFor(PATIENCE)
    await visit(screen)
  }
  const closeDialog = async () => {
    await page.locator('.el-dialog__headerbtn:visible').click()
    await page.getByRole('dialog').waitFor({ state: 'hidden' })
  }
  /** It may have gone by itself. */
  const clickIfThere = (locator) =>
    locator.evaluateAll((all) => all.forEach((each) => each.click()))
  const closeMessages = async () => {
    await clickIfThere(page.locator('.el-message__closeBtn'))
    await page.locator('.el-message').first().waitFor({ state: 'hidden' })
  }
  const importReport = async () => {
    await pick('tests/fixtures/files/weighbridge.csv')
    await see('report', page.getByText(words.tickets.intoSeason))
    await click(words.importing.confirm)
    await button(words.tickets.history).waitFor()
    await closeMessages()
  }

  await see('start', button(words.examples.plan))
  await click(words.examples.plan)
  await see('searching', page.locator('.headline'))
  await plannedAtOnce()
  await closeMessages()
  await see('plan', button(words.planning.longer))
  await goTo(words.steps.edit)
  await see('editor', page.getByRole('grid'))
  for (const name of ['harvesters', 'stations', 'distances', 'rules']) {
    await tab(words.keys[name])
    await visit(`editor-${name}`)
  }
  await goTo(words.studies.title)
  if (isHurried) await shortenSearches(page)
  await click(words.studies.run)
  await see('study', button(words.studies.picture))
  for (const name of ['advice', 'stress']) {
    await page.getByText(words.studies[name], { exact: true }).first().click()
    await visit(`study-${name}`)
  }
  await goTo(words.steps.print)
  await see('overview', page.locator('.paper'))
  await page.getByRole('checkbox', { name: words.print.overview }).dispatchEvent('click')
  await visit('print')
  await click(words.phone.title)
  await see('phone', button(words.phone.copy))
  await closeDialog()
  await click(words.calls.title)
  await see('calls', button(words.calls.copy))
  await closeDialog()

  await tourDesk(window, words, see)

  await goTo(words.scenarios.title)
  await see('scenarios', page.locator('tbody'))
  await goTo(words.home.title)
  await see('today', page.locator('.next'))
  await goTo(words.records.title)
  await pick('tests/fixtures/files/title-and-totals.xlsx')
  await see('import', page.getByRole('grid'))
  await click(words.importing.confirm)
  await see('records', button(words.importing.undo))
  for (const name of [words.keys.harvesters, words.keys.roads, words.records.map]) {
    await tab(name)
    await visit(`records-${name}`)
  }
  await click(words.newDay.title)
  await see('new-day', button(words.firstDay.add))
  await goTo(words.roadEditor.title)
  await see('roads', page.getByRole('heading', { level: 2 }))
  await tourRoads(window, words, see)

  await goTo(words.seasons.title)
  await see('no-seasons', button(words.seasons.example))
  await click(words.seasons.new)
  await see('new-season', button(words.seasons.create))
  await goTo(words.seasons.title)
  await click(words.seasons.example)
  const plannedDay = page.locator('.day .bar:not(.none)')
  if (isHurried) {
    const someProgress = page.locator('[role=progressbar][aria-valuenow]:not([aria-valuenow="0"])')
    await someProgress.or(plannedDay).first().waitFor(PATIENCE)
    await clickIfThere(button(words.planning.stop))
  }
  await plannedDay.first().waitFor(PATIENCE)
  await button(words.seasons.plan).waitFor(PATIENCE)
  await page.locator('.panel li .el-checkbox').first().click()
  await visit('season')
  await click(words.calendar.tickAll)
  await click(words.calendar.end)
  for (const name of ['fields', 'setup', 'whatIf', 'results', 'terms', 'tickets']) {
    await tab(words.seasonTabs[name])
    if (name === 'tickets') await importReport()
    await visit(`season-${name}`)
  }
  await tab(words.seasonTabs.accounts)
  await see('accounts', page.locator('.statement .link'))
  await page.locator('.statement .link').first().click()
  await see('statement', page.locator('.conclusion'))
  await click(words.seasons.close)
  await page.getByRole('dialog').getByRole('button', { name: words.seasons.close }).click()
  await button(words.seasons.reopen).waitFor()
  await goTo(words.seasons.title)
  await see('seasons', page.locator('canvas'))

  await goTo(words.backups.title)
  await see('backups', page.getByRole('heading', { level: 2 }))
  await click(words.help.title)
  await page.getByRole('menuitem', { name: words.help.manual }).click()
  await see('manual', page.locator('article img'))
}
