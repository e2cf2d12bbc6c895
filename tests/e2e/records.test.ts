import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fixturePath } from '../support/importing.ts'
import { printedPages } from '../support/pdf.ts'
import { useBrowser } from '../support/window.ts'

const start = useBrowser()
const LEDGER =
  'Field\tOwner\tVillage\tArea (ha)\nPond\tWang\tEast\t0.5\n<b>Hill</b>\tLi\tWest\t0.25\nMill\tWang\tEast\t1'

async function withLedger(options?) {
  const window = await start(options)
  await window.goTo('Farms and fleet')
  await window.cell(0, 0).click()
  await window.paste(LEDGER)
  await window.click('Import')
  await window.page.getByText('3 rows · 1.75 ha').waitFor()
  return window
}

test('from a ledger without coordinates to printed sheets, and the plan to Excel and back', async () => {
  const { page, click, goTo, cell, pick, addFleet, plannedAtOnce, download, textOf, typeRow } =
    await start({ locale: 'zh-CN' })
  await pick(fixturePath('title-and-totals.xlsx'))
  await page.getByText('与文件里的合计 111.4 亩 一致').waitFor()
  await click('导入')
  await cell(0, 3).click()
  await page.keyboard.type('13800001111\n')
  await click('选地块，排一天')
  await addFleet()
  await page.getByLabel('一组 – 烘干中心').click()
  await typeRow('2', '3公里', '4000米')
  await click('生成方案')
  await plannedAtOnce()
  const headline = await textOf('.headline dd')()
  await click('导出')
  const exported = await download(() => page.getByRole('menuitem', { name: 'Excel' }).click())

  await goTo(/打印/)
  await page.locator('.paper').nth(3).waitFor()
  const text = (await printedPages(page))
    .map((each) => each.text)
    .join('')
    .replace(/\s/g, '')
  for (const part of ['运粮车1', '北圩12号', '农户甲(一组)·电话13800001111', '烘干中心'])
    expect(text).toContain(part)

  await goTo(/作业数据/)
  await page.getByRole('tab', { name: '路程' }).click()
  await expect.poll(() => cell(0, 1).innerText()).toBe('≈ 2')

  await goTo('作业日')
  await goTo('地块与机具')
  await pick(exported)
  await expect.poll(textOf('.headline dd')).toBe(headline)
})

test('records are searched, sorted and edited in bulk; a wrong value changes nothing; undo outlives a restart', async () => {
  const { page, cell, click, rowTexts, dataDir, server } = await withLedger()
  const column = (index: number) => () =>
    Promise.all([0, 1, 2].map(async (row) => (await rowTexts(row))[index]))
  await page.getByRole('columnheader', { name: 'Area' }).click()
  await expect.poll(column(0)).toEqual(['<b>Hill</b>', 'Pond', 'Mill'])

  await page.getByLabel('Search').fill('wang east')
  await cell(0, 5).click()
  await click('Set this column in 2 rows…')
  await page.getByRole('dialog').getByRole('textbox').fill('Paddy')
  await page.keyboard.press('Enter')
  await page.getByRole('dialog').waitFor({ state: 'hidden' })
  await page.getByLabel('Search').fill('')
  await expect.poll(column(8)).toEqual(['Li', 'Wang Paddy', 'Wang Paddy'])

  await cell(0, 4).click()
  await page.keyboard.type('-3\n')
  await page.getByText('Nothing was changed. Row 1, Area: “-3” is too small').waitFor()
  await page.getByRole('status').getByText('Saved').waitFor()
  await server.stop()

  const again = await start({ dataDir })
  await again.goTo('Farms and fleet')
  await again.click('Undo')
  await again.click('Undo the import')
  await again.page.getByText('0 rows').first().waitFor()
  await again.click('Redo')
  await again.page.getByText('3 rows · 1.75 ha').waitFor()
})

test('a dropped file that names no unit is asked about, and its cells can be corrected', async () => {
  const { page, click, cell } = await start()
  await page.locator('.next').waitFor()
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(new File(['field,area\nA,15\nB,abc'], 'mine.csv'))
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }))
  })
  await page.getByText('does not say in which unit').waitFor()
  expect(await page.getByRole('button', { name: 'Import', exact: true }).isDisabled()).toBe(true)
  await click('mu')
  await cell(1, 2).click()
  await page.keyboard.type('30\n')
  await click('Import')
  await page.getByText('2 rows · 3.00 ha').waitFor()
})

test('a triangular table of roads is pasted, and what follows from it is marked as an estimate', async () => {
  const { cell, tab, paste, rowTexts } = await withLedger()
  await tab('Distances')
  await cell(0, 1).click()
  await paste('\tDryer\tEast\nEast\t3\t\nWest\t4\t')
  await expect.poll(() => rowTexts(0)).toEqual(['', '≈ 7.0', '3'])
})

test('a field is picked and dragged on the map', async () => {
  const { page, pick, click, tab, rowTexts } = await start()
  await pick(fixturePath('mixed.kml'))
  await click('Import')
  await expect.poll(async () => (await rowTexts(0))[9]).toBe('119.9')
  await tab('Map')
  const { x, y, width, height } = await page.getByRole('application').boundingBox()
  // The two fields lie side by side, and the western one is about a quarter of the way across.
  for (
    let share = 0.1;
    !(await page.locator('.map-handle').count()) && share < 0.5;
    share += 0.02
  ) {
    await page.mouse.click(x + share * width, y + height / 2 + 25)
  }
  await page.locator('.map-handle').hover()
  await page.mouse.down()
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 5 })
  await page.mouse.up()
  await tab('Fields')
  await expect.poll(async () => Number((await rowTexts(0))[9])).toBeCloseTo(119.9028, 3)

  await click('Make a day from fields')
  await click('Clear')
  await page.getByText('Map', { exact: true }).click()
  const box = await page.getByRole('application').boundingBox()
  await page.keyboard.down('Shift')
  await page.mouse.move(box.x + 60, box.y + 100)
  await page.mouse.down()
  await page.mouse.move(box.x + box.width - 5, box.y + box.height - 5, { steps: 3 })
  await page.mouse.up()
  await page.getByText('2 fields · 1.30 ha').waitFor()
})

test('a backup file restores on another laptop and can be undone; damaged data brings the offer of a backup', async () => {
  const here = await withLedger()
  await here.goTo('Backups')
  const file = await here.download(() => here.click('Back up to a file'))

  const there = await start()
  const fieldCount = async ({ page, goTo }) => {
    await page.getByText('The data is restored.').waitFor()
    await goTo('Farms and fleet')
    return page.getByRole('tab', { name: 'Fields' }).locator('.count').innerText()
  }
  await there.goTo('Backups')
  await there.page.locator('input[accept=".sqlite"]').setInputFiles(file)
  await there.page.getByRole('dialog').getByRole('button', { name: 'Restore' }).click()
  expect(await fieldCount(there)).toBe('3')
  await there.goTo('Backups')
  await Promise.all([there.page.waitForEvent('load'), there.click('Undo the restore')])
  expect(await fieldCount(there)).toBe('0')

  await here.server.stop()
  const database = join(here.dataDir, 'grainrelay.sqlite')
  writeFileSync(database, readFileSync(database).fill(0, 0, 5000))
  const later = await start({ dataDir: here.dataDir })
  await later.page.getByText('The data file was damaged.').waitFor()
  await later.click(/^Restore the backup of/)
  expect(await fieldCount(later)).toBe('3')
})
