import { expect, test } from 'vitest'
import { printedPages } from '../support/pdf.ts'
import { useBrowser } from '../support/window.ts'

const open = useBrowser()

test('a dispatcher types in a day, plans it, prints it, and finds it again after a restart', async () => {
  // West of Greenwich, a date that is handled as a moment would slip back a day.
  const first = await open({ timezoneId: 'America/Los_Angeles', hasShortSearches: true })
  const { page, click, openEmptyDay, tab, cell, typeRow, rowTexts, textOf, goTo } = first
  await openEmptyDay()
  await page.getByLabel('Name', { exact: true }).fill('First wheat')
  await page.getByLabel('Date').fill('2026-06-12')
  await page.getByLabel('Start', { exact: true }).fill('8:00')

  await cell(0, 0).click()
  await typeRow('East bank', '1', '4', '3', '0')
  await typeRow('Old mill', '0.25', '4', '4', '0')
  await tab('Harvesters')
  await cell(0, 0).click()
  await typeRow('Wang', '2', '1.5', '60', '15', '', '', '', 'East bank, Old mill')
  await tab('Trucks')
  await cell(0, 0).click()
  await typeRow('Blue', '4', '30', '', '8:30-8:40')
  await tab('Distances')
  await page.getByLabel('Road ÷ straight line').fill('1')
  await tab('Fields')
  // 4 t fill two tanks.
  expect(await rowTexts(0)).toEqual([
    'East bank',
    '1',
    '4',
    '3',
    '0',
    '',
    'Wang',
    '08:00',
    '4.00',
    '2',
    '',
    '',
    '',
    'no limit',
  ])

  // By phone, worked out on paper, with 1 min to line up and 8 to tip. Tanks are full at 20 and 43. The truck
  // leaves full at 46, tips 52–60 and is at Old mill at 68, where the harvester has stood since 60.
  // It tips again 78–86. Waiting 8 + 3 min is ¥12.83; 14 km ¥56; the harvester's km ¥10; 86 min
  // ¥143.33.
  await click('Plan the day')
  await first.planned()
  await page
    .getByRole('row', { name: /^Hasty dispatcher/ })
    .getByRole('button', { name: 'Use this' })
    .click()
  const headline = /09:26[^]*11 min[^]*14\.0 km[^]*¥222\.17/
  await expect.poll(textOf('.headline')).toMatch(headline)

  await goTo('Print')
  const pages = await printedPages(page)
  expect(pages.map(({ sizeMm }) => sizeMm)).toEqual(Array(3).fill([210, 297]))
  const [overview, truck, harvester] = pages.map(({ text }) => text)
  expect(overview).toMatch(/Overview of the day.*09:26.*¥222\.17/)
  expect(truck).toMatch(/^Blue Truck sheet Fri,? 12 Jun 2026/)
  expect(truck).toContain(
    [
      '1 08:00 East bank Wang 08:20 (2 tanks) 4.00',
      'Break 08:30–08:40',
      '08:46 ▼ Unload at Dryer Weighed ________ kg Signed ________ 4.00',
      '2 09:00 Old mill Wang 09:08 1.00',
      '09:10 ▼ Unload at Dryer Weighed ________ kg Signed ________ 1.00',
      'Done for the day at 09:26',
    ].join(' '),
  )
  expect(harvester).toMatch(
    /^Wang Harvester sheet.*08:46 Old mill · 0\.25 ha Cut 08:50–09:10 09:08 → Blue \(1\.00 t\)/,
  )

  // No tidy shutdown: whatever was answered must be on disk already.
  await first.server.stop('SIGKILL')
  const second = await open({ dataDir: first.dataDir })
  await second.goTo('Days')
  await expect
    .poll(second.textOf('tbody tr'))
    .toMatch(/First wheat.*12 Jun 2026.*1\.25 ha.*Done 09:26 · ¥222\.17/s)
  await second.goTo('First wheat')
  await expect.poll(second.textOf('.headline')).toMatch(headline)
  await second.goTo('Print')
  expect((await printedPages(second.page))[1].text.split('Planned')[0]).toBe(
    truck.split('Planned')[0],
  )
  await second.goTo('Day')
  await second.tab('Trucks')
  await expect
    .poll(() => second.rowTexts(0))
    .toEqual(['Blue', '4', '30', '08:00', '08:30–08:40', 'Dryer', '', '', '', ''])
})
