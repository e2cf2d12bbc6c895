import { expect, test } from 'vitest'
import { FIRST, seasonField, smallSeason } from '../support/seasons.ts'
import { shortenSearches } from '../support/short-searches.ts'
import { useBrowser } from '../support/window.ts'

const start = useBrowser()
const EVENING_BEFORE = '2026-05-31T18:00:00+08:00'
const MORNING = '2026-06-01T06:00:00+08:00'

/** Opens Today at this time, with a season that has planned its first day on paper. */
async function startSeason(time: string, searchSeconds?: number) {
  const window = await start()
  const { page, request } = window
  await shortenSearches(page, searchSeconds)
  const season = smallSeason([seasonField(1, { date: FIRST })])
  const { id } = await request('seasons.create', { season })
  const { scenarioId } = await request('seasons.openDay', { id, date: FIRST })
  const planInUse = async () =>
    (await request('plans.list', { scenarioId })).find(({ isChosen }) => isChosen)
  const onPaper = await planInUse()
  expect(onPaper.solver).toBe('optimise')
  await page.clock.setFixedTime(time)
  await page.reload()
  const searches = []
  page.on('request', (sent) => sent.url().endsWith('solve.run') && searches.push(sent))
  async function openFromCalendar() {
    await page.evaluate((hash) => (location.hash = hash), `#/seasons/${id}/calendar?date=${FIRST}`)
    await window.click('Open the day')
    await window.planned()
  }
  return { ...window, id, planInUse, onPaper, searches, openFromCalendar }
}

test('tomorrow’s sheets of a season are sturdy, and are the same when printed again', async () => {
  const { page, click, goTo, request, planInUse, onPaper, searches } =
    await startSeason(EVENING_BEFORE)
  /** The plan in use at the moment of printing. */
  async function printTomorrow() {
    await goTo('Today')
    await page.evaluate(() => {
      window.hasPrinted = false
      window.print = () => (window.hasPrinted = true)
    })
    await click('Print tomorrow’s sheets')
    await page.waitForFunction(() => window.hasPrinted)
    return planInUse()
  }

  const printed = await printTomorrow()
  expect(printed.solver).toBe('sturdy')
  expect(await printTomorrow()).toEqual(printed)
  // The dispatcher's own choice holds.
  await request('plans.choose', { id: onPaper.id })
  expect(await printTomorrow()).toEqual(onPaper)
  expect(searches).toHaveLength(1)
})

test('a day that is opened from the calendar becomes sturdy', async () => {
  const { openFromCalendar, planInUse } = await startSeason(EVENING_BEFORE)
  await openFromCalendar()
  expect((await planInUse()).solver).toBe('sturdy')
})

test('the desk starts from a sturdy plan', async () => {
  const { page, click, planInUse } = await startSeason(MORNING)
  await click('Open the desk')
  await click('Start the day')
  await page.locator('.board').waitFor()
  expect((await planInUse()).solver).toBe('sturdy')
})

test('the desk need not wait for the end of that search', async () => {
  const { page, click } = await startSeason(MORNING, 600)
  await click('Open the desk')
  await click('Stop')
  await click('Start the day')
  await page.locator('.board').waitFor()
})

test.each([
  ['is past', '2026-06-02T06:00:00+08:00', false],
  ['has been ended', MORNING, true],
])('a day that %s keeps its plan', async (_, time, isEnded) => {
  const { request, id, openFromCalendar, planInUse, onPaper, searches } = await startSeason(time)
  if (isEnded) {
    const { revision, season } = await request('seasons.get', { id })
    season.fields[0].done = {}
    await request('seasons.save', { id, revision, season })
    await request('seasons.endDay', { id, date: FIRST })
  }
  await openFromCalendar()
  expect(await planInUse()).toEqual(onPaper)
  expect(searches).toHaveLength(0)
})
