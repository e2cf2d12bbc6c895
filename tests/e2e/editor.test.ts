import { expect, test } from 'vitest'
import { smallDay } from '../support/days.ts'
import { actions } from '../support/actions.ts'
import { useBrowser } from '../support/window.ts'

const open = useBrowser()

test('a block from Excel, in 亩 and 斤, is one step to undo and redo', async () => {
  const { page, click, openEmptyDay, paste, rowTexts, textOf, cell } = await open({
    locale: 'zh-CN',
  })
  await openEmptyDay('zh')
  await cell(0, 0).click()
  await paste(
    '地块\t面积\t单产\t东\t北\r\n东河\t１５\t800\t1\t2\r\n\t\t\t\t\r\n西河\t7.5亩\t1,000\t-1\t2\r\n',
  )
  await expect.poll(textOf('.panel')).toContain('2 块地，22.5 亩，19,500 斤')
  await page.keyboard.press('ControlOrMeta+Z')
  await expect.poll(textOf('.panel')).toContain('还没有地块')
  await page.keyboard.press('ControlOrMeta+Y')

  await click('亩 / 斤')
  await page.getByRole('menuitem', { name: '公顷 / 吨' }).click()
  // How many more columns are drawn beyond the window's edge is the table's own affair.
  await expect
    .poll(async () => (await rowTexts(1)).slice(0, 13))
    .toEqual(['西河', '0.5', '7.5', '-1', '2', '', '自动分配', '09:00', '3.75', '3', '', '', ''])
})

test('units in pasted headings are converted, totals are left out, and odd figures are queried', async () => {
  const { openEmptyDay, paste, textOf, cell, tab, typeRow } = await open({ locale: 'zh-CN' })
  await openEmptyDay('zh')
  await cell(0, 0).click()
  await paste('名称\t面积(公顷)\t单产（公斤/亩）\t东\t北\n张三\t1\t500\t1\t1\n合计\t1')
  await expect.poll(textOf('.panel')).toContain('1 块地，15.0 亩，15,000 斤')
  await tab('运粮车')
  await cell(0, 1).click()
  await typeRow('5')
  await expect.poll(textOf('.panel')).toMatch(/载重\s*5 斤不太常见/)
})

test('select, fill down, copy and remove work from the keyboard', async () => {
  const { page, openEmptyDay, cell, paste, rowTexts } = await open()
  await openEmptyDay()
  await cell(0, 0).click()
  await paste('a\t1\nb\t2\nc\t3')
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  await press('ArrowRight', 'F2', '0', 'Enter', 'ArrowUp', 'Shift+ArrowDown', 'ControlOrMeta+D')
  await press('Shift+ArrowLeft', 'ControlOrMeta+C')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^a\t10\r?\nb\t10$/)
  await press('ControlOrMeta+Delete', '9', 'Escape')
  expect((await rowTexts(0)).slice(0, 2)).toEqual(['c', '3'])
})

test('a wrong value is marked with its remedy, survives a reload, and Plan leads to it', async () => {
  const { page, click, importFile, tab, cell, typeRow, textOf } = await open({ locale: 'zh-CN' })
  await importFile(smallDay())
  await tab('收割机')
  await cell(0, 2).click()
  await typeRow('-8')
  await expect.poll(textOf('[role=status]')).toBe('已保存')
  await page.reload()
  await expect
    .poll(textOf('.panel'))
    .toMatch(/收割机 › 第 1 行（H1） › 收割效率\s*-8 太小。请填大于 0 的数。/)
  await click('生成方案')
  await expect.poll(() => cell(0, 2).getAttribute('aria-invalid')).toBe('true')
  await typeRow('8')
  await expect.poll(textOf('.panel')).toContain('数据齐全')
})

test('a day without positions is planned from a pasted triangle of distances', async () => {
  const { page, click, openEmptyDay, tab, cell, paste, rowTexts, textOf } = await open()
  await openEmptyDay()
  await cell(0, 0).click()
  await paste('A\t0.2\nB\t0.2')
  await tab('Distances')
  await page.getByText('Enter distances in a table').click()
  await expect.poll(textOf('.panel')).toMatch(/Dryer → A\s*The distance is missing/)
  await cell(0, 1).click()
  await paste('\tB\tA\tDryer\nB\t0\nA\t1\t0\nDryer\t3\t2.5\t0')
  await expect.poll(() => rowTexts(1)).toEqual(['2.5', '0', '1'])
  await click('Plan the day')
  await expect.poll(textOf('.headline')).toContain('6.5 km')
})

test('two windows never overwrite each other', async () => {
  const { page, importFile, cell, typeRow, textOf, click, goTo } = await open()
  await importFile(smallDay())
  await cell(0, 0).waitFor()
  const other = actions(
    await page
      .context()
      .newPage()
      .then(async (tab) => (await tab.goto(page.url()), tab)),
  )
  await other.cell(0, 0).click()
  await other.typeRow('Theirs')
  await expect.poll(other.textOf('[role=status]')).toBe('Saved')

  await cell(0, 0).click()
  await typeRow('Mine')
  await click('Keep mine as a copy')
  await expect.poll(textOf('h1')).toBe('Small day (copy)')
  expect(await cell(0, 0).innerText()).toBe('Mine')
  await goTo('Days')
  await goTo('Small day')
  await expect.poll(() => cell(0, 0).innerText()).toBe('Theirs')
})

test('an edit that cannot be saved says so and stays on screen', async () => {
  const { importFile, cell, typeRow, textOf, server } = await open()
  await importFile(smallDay())
  await cell(0, 0).click()
  await server.stop()
  await typeRow('Late')
  await expect.poll(textOf('[role=alert]')).toMatch(/Not saved\. GrainRelay does not answer/)
  expect(await cell(0, 0).innerText()).toBe('Late')
})
