import { expect, test } from 'vitest'
import { hasChineseFont } from '../../build/scripts/find-browser.ts'
import {
  at,
  field,
  gridDay,
  harvester,
  largestDay,
  readCase,
  smallDay,
  truck,
} from '../support/days.ts'
import { printedPages } from '../support/pdf.ts'
import { useBrowser } from '../support/window.ts'

const open = useBrowser()

/** The tooltip at a share of the way along the Gantt chart's first row. */
async function tooltipAt(page, share: number) {
  const { x, y, width } = await page.getByRole('img', { name: 'Timetable' }).boundingBox()
  await page.mouse.move(x + 120 + share * (width - 148), y + 48, { steps: 2 })
  return (await page.locator('.tooltip').allInnerTexts()).join()
}

test('the Gantt chart explains its bars, zooms, and shares its selection', async () => {
  const { page, planned, importFile, click, textOf } = await open({ hasShortSearches: true })
  await importFile(smallDay())
  await click('Plan the day')
  await planned()
  // The day lasts 55 min: cut to 20, transfer to 22, cut to 42.
  await expect
    .poll(() => tooltipAt(page, 0.1))
    .toMatch(/H1 · Cutting\s+09:00–09:20 · 20 min\s+F1 · 2\.00 t/)
  await expect.poll(() => tooltipAt(page, 21 / 55)).toMatch(/Loading[^]*H1 → T1/)
  await page.mouse.down()
  await page.mouse.up()
  await expect.poll(textOf('[aria-expanded=true].bare-button')).toContain('T1')
  await page.getByText('The route of T1.').waitFor()

  await click('Zoom in')
  await click('Zoom in')
  await expect.poll(() => tooltipAt(page, 0.2)).toContain('09:22–09:42')
  await page.getByText('By truck').click()
  await expect.poll(() => tooltipAt(page, 0.95)).toMatch(/T1 · Unloading[^]*S1 · 4\.00 t/)
})

test('another plan can be put in use, and an edit marks it as outdated', async () => {
  const { page, plannedAtOnce, click, goTo, cell, typeRow, textOf } = await open()
  await goTo('Days')
  await page.getByText('Example: the paper’s settings').click()
  await click('Plan this example')
  const rowB = page.getByRole('row', { name: /algorithm B/ })
  await rowB.waitFor()
  await plannedAtOnce()
  await rowB.getByRole('button', { name: 'Use this' }).click()
  const cost = /¥[\d.]+/.exec(await rowB.innerText())[0]
  await expect.poll(textOf('.headline')).toContain(cost)

  await goTo('Day')
  await cell(0, 1).click()
  await typeRow('0.9')
  await goTo('Print')
  await expect.poll(textOf('.outdated')).toContain('changed after this plan was made')
  expect((await printedPages(page))[1].text).toContain('DATA CHANGED SINCE')
  await click('Plan again')
  await page.getByText(/Show \d earlier plans/).waitFor()
  await plannedAtOnce()
  expect(await page.locator('.outdated').count()).toBe(0)
})

test('a search shows its falling cost, and Stop keeps its best', async () => {
  const { page, planned, importFile, click, textOf } = await open()
  await importFile(readCase('county-1'))
  await click('Plan the day')
  await page.getByRole('img', { name: 'The best cost over time' }).waitFor()
  const yuanIn = (selector: string) => async () =>
    Number(/¥([\d,]+)/.exec(await textOf(selector)())[1].replace(',', ''))
  // The best rule costs ¥108,463.
  await expect.poll(yuanIn('.search .best')).toBeLessThan(100_000)
  await click('Stop and use the best so far')
  await planned()
  expect(await yuanIn('.headline')()).toBeLessThan(100_000)
})

test('the modes show what each saves, and one can be adopted', async () => {
  const { page, planned, importFile, click, textOf, goTo, request } = await open({
    hasShortSearches: true,
  })
  // The optimiser's own tests work this day out: ¥24 in mode 1, ¥20 in mode 2, ¥16 in 3 and 4.
  await importFile(
    smallDay({ fields: [field('F1', 5, 1)], trucks: [truck('T1', { capacityT: 2.5 })] }),
  )
  await click('Plan the day')
  await planned()
  await click('Work out what each would save')
  await planned()
  // A search that a busy computer has left no time for goes on, with more time.
  const costs = async () =>
    (await request('plans.list', { scenarioId: 1 }))
      .filter(({ solver }) => solver === 'optimise')
      .sort((a, b) => a.mode - b.mode)
      .map(({ totals }) => totals.cost.toFixed(0))
  for (const seconds of [4, 16, 64]) {
    if (String(await costs()) === '24,20,16,16') break
    await request('solve.run', { scenarioId: 1, allModes: true, seconds })
    await page.reload()
  }
  const row = (mode: number) => page.getByRole('row', { name: new RegExp(`^${mode}\\. `) })
  await expect.poll(() => row(4).innerText()).toContain('¥8.00 (33.3%)')
  await planned()
  expect(await textOf('.headline')()).toContain('¥24.00')
  await row(2).getByRole('button', { name: 'Use this way' }).click()
  await expect.poll(textOf('.headline')).toContain('¥20.00')
  await goTo('Print')
  expect((await printedPages(page))[2].text).toContain('(0.50 t, keep 1.50 t)')
})

test('the window works on while a long run does, and Stop ends it', async () => {
  const { page, importFile, click, goTo, cell } = await open()
  await importFile(largestDay())
  await click('Plan the day')
  await page.getByRole('progressbar').waitFor()
  await goTo('Day')
  expect(await cell(0, 0).innerText()).toBe('F1')
  await click('Stop')
  await page.getByText(/^Stopped/).waitFor()
  await page.getByRole('button', { name: 'Plan the day' }).waitFor()
})

test('names stay text in tooltips and on sheets', async () => {
  const { page, planned, importFile, click, goTo } = await open({ hasShortSearches: true })
  const name = '<img src=x>{a|b}&amp;'
  await importFile(
    smallDay({
      name,
      stations: [{ id: 'S1', name: `${name}S`, ...at(3) }],
      fields: [field('F1', 4, 3, { name })],
      harvesters: [harvester('H1', ['F1'], { name })],
      trucks: [truck('T1', { name })],
    }),
  )
  await click('Plan the day')
  await planned()
  await expect.poll(() => tooltipAt(page, 0.1)).toContain(`${name} · Cutting`)
  const map = page.getByRole('application', { name: 'Map' })
  await map.scrollIntoViewIfNeeded()
  const { width, height } = await map.boundingBox()
  await map.hover({ position: { x: width / 2, y: height / 2 } })
  expect(await page.locator('.map-tooltip').innerText()).toContain(name)
  expect(await page.locator('main img').count()).toBe(0)
  await goTo('Print')
  expect((await printedPages(page))[1].text).toContain(`${name} Truck sheet`)
})

test('a long sheet runs on under repeated headings, with every row whole', async () => {
  const { page, plannedAtOnce, importFile, click, goTo, textOf } = await open({
    hasShortSearches: true,
  })
  // A truck takes one tank at a time, so the 40 fields make exactly 80 rows.
  const day = {
    ...gridDay(40, 1, 0, 2),
    trucks: ['T1', 'T2'].map((id) => truck(id, { capacityT: 2 })),
  }
  day.fields.forEach(
    (each, index) => (each.name = `Begin${index} ${'long name '.repeat(index % 7)}End${index}`),
  )
  await importFile(day)
  await click('Plan the day')
  const byPhone = page.getByRole('row', { name: /^Hasty dispatcher/ })
  await byPhone.waitFor()
  // A better plan must be in use, or there is nothing to choose.
  await page.getByText('Method: Sturdy').waitFor()
  await plannedAtOnce()
  await byPhone.getByRole('button', { name: 'Use this' }).click()
  await page.getByText('Method: Hasty dispatcher').waitFor()
  await goTo('Print')
  const pages = (await printedPages(page)).map(({ text }) => text)
  expect(await textOf('aside button')()).toBe(`Print ${pages.length} pages`)
  const overflowing = (bodies) =>
    bodies.filter((body) => body.scrollHeight > body.clientHeight).length
  expect(await page.locator('.paper .body').evaluateAll(overflowing)).toBe(0)

  // A map and its key name the fields again, so the rows are counted without them.
  await page.getByText('With a map and QR codes').click()
  await page.locator('.sheet-map').first().waitFor({ state: 'detached' })
  const truckPages = (await printedPages(page))
    .map(({ text }) => text)
    .filter((text) => text.includes('Truck sheet'))
  expect(truckPages.length).toBeGreaterThan(4)
  for (const text of truckPages) {
    expect(text).toMatch(/^T\d Truck sheet.*Trip Leave Village and field.*Page \d+ of \d+/)
    expect(text.match(/(?<=Begin)\d+/g)).toEqual(text.match(/(?<=End)\d+/g))
  }
  expect(truckPages.join().match(/Begin/g)).toHaveLength(80)
})

test.skipIf(!hasChineseFont())(
  'the example prints in Chinese, in 斤, and only the ticked sheets',
  async () => {
    const { page, plannedAtOnce, click, goTo } = await open({ locale: 'zh-CN' })
    await click('生成示例方案')
    await plannedAtOnce()
    await goTo('打印')
    for (const label of ['全天总览', '收割机作业单', '运粮车派车单', '1号车']) {
      await page.locator('aside').getByText(label, { exact: true }).click()
    }
    const texts = (await printedPages(page)).map(({ text }) => text.replaceAll(' ', ''))
    for (const text of texts)
      expect(text).toMatch(/^1号车运粮车派车单.*载重10,000斤.*过磅_+公斤签字/)
    expect(texts.join()).toMatch(/到(烘干中心|种子仓库)卸车.*收工/)
  },
)
