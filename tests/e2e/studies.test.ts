import { expect, test } from 'vitest'
import { readCase } from '../support/days.ts'
import { printedPages } from '../support/pdf.ts'
import { useBrowser } from '../support/window.ts'

const start = useBrowser()

async function withPaperDay(options?) {
  const window = await start(options)
  await window.importFile(readCase('paper-1'))
  await window.goTo('Studies')
  const run = () => window.page.getByRole('button', { name: 'Work it out' }).click()
  return { ...window, run }
}

test('a sweep is refused with its reason, runs, exports, opens a point, and is there after a restart', async () => {
  const { page, run, click, download, textOf, dataDir, server } = await withPaperDay({
    hasShortSearches: true,
  })
  await page.getByLabel('Trucks: From').fill('')
  await page.getByText('each of the three boxes').waitFor()
  await page.getByLabel('Trucks: From').fill('3')
  await page.getByLabel('Trucks: To').fill('4')
  await run()
  const picture = await download(() => click('Picture'))
  expect([picture.name, picture.buffer.subarray(1, 4).toString()]).toEqual([
    'paper-1 · Trucks.png',
    'PNG',
  ])
  await click('Export')
  const table = await download(() => page.getByRole('menuitem', { name: 'CSV' }).click())
  expect(table.buffer.toString().trim().split('\r\n')).toHaveLength(5)
  const printed = await printedPages(page, '.report')
  expect(printed).toMatchObject([
    { sizeMm: [210, 297], text: expect.stringContaining('paper-1 · Trucks') },
  ])

  const cost = await page.locator('.report tbody tr').first().locator('td').nth(2).innerText()
  await click('Open')
  await expect.poll(textOf('h1')).toBe('paper-1 · Trucks 3')
  await expect.poll(textOf('.headline')).toContain(`¥${cost}`)

  await server.stop()
  const again = await start({ dataDir })
  await again.goTo('Days')
  await again.goTo('paper-1')
  await again.goTo('Studies')
  await expect.poll(() => again.page.locator('.report tbody tr').count()).toBe(4)
})

test('a stopped study keeps its points', async () => {
  const { page, run, click } = await withPaperDay()
  await page.getByLabel('Trucks: From').fill('1')
  await page.getByLabel('Trucks: To').fill('50')
  await run()
  await page.locator('.report tbody tr').nth(50).waitFor()
  await click('Stop')
  await page.getByText('stopped before its end').waitFor()
  expect(await page.locator('.report tbody tr').count()).toBeGreaterThan(50)
})

test('advice comes in a sentence, and a stress test leads to a sturdy plan', async () => {
  const { page, run, tab, click, goTo, planned, textOf } = await withPaperDay()
  await tab('Which fleet')
  await run()
  await page.getByRole('button', { name: 'Picture' }).waitFor({ timeout: 60_000 })
  // One harvester cuts these 3.14 ha in six hours, and the day has ten.
  expect(await textOf('.report')()).toMatch(
    /finishes by 19:00 is 1 harvester and 1 truck.*One truck more: ¥\d+.* more.*bottleneck/s,
  )

  await click('Plan the day')
  await planned()
  await page.getByText('Method: Sturdy').waitFor()
  await click('Find the cheapest on paper')
  await planned()
  await page.getByText('Method: Optimised').waitFor()
  const saving =
    /Expected saving against a skilled dispatcher.*With sheets alone.*On paper: [\d.]+% cheaper/s
  await expect.poll(textOf('.headline')).toMatch(saving)
  await goTo('Studies')
  await tab('Will it hold')
  await run()
  await page.getByText('Where delays begin').waitFor()
  expect(await textOf('.report')()).toMatch(/skilled dispatcher.*Eight days in ten.*phone calls/s)
  await click('Make a sturdy plan')
  await planned()
  await page.getByText('Method: Sturdy').waitFor()
})
