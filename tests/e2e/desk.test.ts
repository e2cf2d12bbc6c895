import { expect, test } from 'vitest'
import { openCentre } from '../support/centre.ts'
import { deskActions } from '../support/desk.ts'
import { printedPages } from '../support/pdf.ts'
import { FIRST, june } from '../support/seasons.ts'
import { useBrowser } from '../support/window.ts'

const start = useBrowser()
const at = (time: string, date = FIRST) => new Date(`${date}T${time}+08:00`)

test('a short day is run from the keyboard, outlives a kill and midnight, and reaches the season', async () => {
  const { call, correct, records, startSeason } = await openCentre()
  await correct('trucks', 8, { phone: '13900001111' })
  const { id, scenarioId } = await startSeason()
  const { dataDir } = await call('app.info')

  const morning = await start({ dataDir })
  let { page, click, textOf } = morning
  let { press, setClock } = deskActions(morning)
  await page.clock.setFixedTime(at('09:00'))
  await page.evaluate((hash) => (location.hash = hash), `/scenarios/${scenarioId}/plan`)
  await click('Run the day')
  await click('Start the day')
  await page.getByText('Expected finish').waitFor()

  // Three presses, and the weight.
  await setClock(at('10:50'))
  await press('1', '1')
  await page.keyboard.type('4410')
  await press('Enter')
  expect(await textOf('.action')()).toMatch(/Tell[^]*Truck[^]*13900001111[^]*(Pond|Ditch)/)
  await click('Copy the text')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^【Truck】.*trip 2/)
  await click('Copy as a picture')
  await expect
    .poll(() => page.evaluate(async () => (await navigator.clipboard.read())[0].types))
    .toEqual(['image/png'])
  await page.evaluate(
    () => (window.print = () => (window.slip = document.querySelector('#slip').textContent)),
  )
  await press('c')
  expect(await page.evaluate(() => window.slip)).toMatch(/Truck[^]*Wang[^]*Combine/)
  await press('z')
  await press('q', '3')
  await page.getByLabel('Or until').fill('10:00am')
  await press('Enter')
  await page.getByText('is not a time to come').waitFor()
  await page.getByLabel('Or until').fill('23:30')
  await press('Enter')
  expect(await textOf('.status')()).toMatch(/next day[^]*Runs .* past/)
  await morning.server.stop('SIGKILL')
  await page.close()

  const evening = await start({ dataDir })
  ;({ page, click, textOf } = evening)
  ;({ press, setClock } = deskActions(evening))
  await page.clock.setFixedTime(at('10:52'))
  await click('Back to the desk')
  await page.getByText('Stopped until 23:30').waitFor()
  expect(await textOf('.log')()).toMatch(
    /Combine: stopped[^]*Truck: told[^]*Truck: unloaded, 4,410 kg/,
  )
  // His answer had not been confirmed, so it is still to be given.
  expect(await textOf('.action')()).toMatch(/Tell\s+Combine/)
  await press('x')

  await page.locator('.log li', { hasText: 'unloaded' }).getByText('Correct').click()
  await page.getByLabel('Net weight').fill('44100')
  await press('Enter')
  await page.getByText('The truck cannot carry that much').waitFor()
  await page.locator('.log li', { hasText: 'unloaded' }).getByText('Correct').click()
  await page.getByLabel('Net weight').fill('4500')
  await press('Enter', 'n')
  await click(/^Hill/)
  expect(await textOf('.log')()).toContain('Hill: joins')

  await setClock(at('00:40', june(2)))
  await press('q', '1')
  await page.getByLabel('When').fill('0:20')
  await press('Enter')
  expect(await textOf('.log li')()).toMatch(/^00:20\+1[^]*Combine: field done/)

  await click('End the day')
  for (const [name, area] of Object.entries({ Pond: '1', Ditch: '0.3', Hill: '0' }))
    await page.getByLabel(`Area cut of ${name}`).fill(area)
  await page.getByRole('dialog').getByRole('button', { name: 'End the day' }).click()
  await page.getByText('The season has what was cut').waitFor()
  const [summary] = await printedPages(page, '.summary')
  expect(summary.text).toMatch(/Area cut 1\.80 ha 1\.30 ha.*Weighed: 4\.50 t in 1 load/)
  await click('Keep for later plans')
  expect((await records()).harvesters[0].rateHaPerH).toBeGreaterThan(0)

  const { season } = await call('seasons.get', { id })
  expect(season.fields.map(({ name, date, done }) => [name, date, Boolean(done)])).toEqual([
    ['Pond', FIRST, true],
    ['Ditch', FIRST, true],
    ['Ditch (2)', june(2), false],
    ['Hill', june(2), false],
  ])
  expect(await call('tickets.ofDay', { scenarioId })).toMatchObject([
    { ticket: { netT: 4.5, owner: 'Wang' } },
  ])
})

test('a practice day plays, takes reports and stores nothing', async () => {
  const { page, goTo, click, textOf, request } = await start()
  await goTo('Practise at the desk')
  await page.getByText('Play by itself').click()
  await page.locator('.log li', { hasText: 'told' }).first().waitFor({ timeout: 60_000 })
  await page.getByText('Pause', { exact: true }).click()
  expect(await textOf('.clock')()).not.toBe('09:00')
  await click('End the day')
  await page.getByRole('dialog').getByRole('button', { name: 'End the day' }).click()
  await page.getByText('The day has ended').waitFor()
  expect([await request('scenarios.list'), await request('desk.running')]).toEqual([[], []])
})
