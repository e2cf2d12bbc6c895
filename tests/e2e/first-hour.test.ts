import { expect, test } from 'vitest'
import { fixturePath } from '../support/importing.ts'
import { useBrowser } from '../support/window.ts'

const start = useBrowser()

/** Runs in the page: counts what the user does, and keeps what is printed. */
function watchUser() {
  window.effort = { clicks: 0, boxes: new Set() }
  addEventListener('pointerdown', () => window.effort.clicks++, true)
  // Enter on a button does a click's work, and counts as one.
  addEventListener('keydown', ({ key }) => key === 'Enter' && window.effort.clicks++, true)
  addEventListener(
    'input',
    ({ target }) => target.type === 'text' && window.effort.boxes.add(target),
    true,
  )
  window.print = () =>
    (window.printed = [...document.querySelectorAll('.paper')].map((paper) => paper.innerText))
}

test('a ledger without coordinates and five machines are on paper in 12 clicks and 12 typed values', async () => {
  const { page, click, settle, textOf, goTo, request } = await start({ locale: 'zh-CN' })
  await page.evaluate(watchUser)
  async function typeFrom(label: string, ...texts: string[]) {
    await page.getByLabel(label).first().click()
    await page.keyboard.press('ControlOrMeta+A')
    for (const text of texts) {
      await page.keyboard.type(text)
      await page.keyboard.press('Tab')
    }
    await settle()
  }

  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click(/^导入台账/)])
  await chooser.setFiles(fixturePath('title-and-totals.xlsx'))
  await click('导入')
  await click('选地块，排一天')
  await typeFrom('开工', '7:30')
  await typeFrom('型号', '久保田688', '3')
  await page.keyboard.press('Tab')
  for (const text of ['三轮车', '6000', '2']) {
    await page.keyboard.type(text)
    await page.keyboard.press('Tab')
  }
  await click('添加这些机具')
  // The three groups are one village's, so one distance is asked for.
  await typeFrom('一组 – 烘干中心', '2')
  await click('生成方案')
  await click('打印派车单')
  await page.waitForFunction(() => window.printed, null, { timeout: 100_000 })

  const [clicks, typed, printed] = await page.evaluate(() => [
    window.effort.clicks,
    window.effort.boxes.size,
    window.printed,
  ])
  // One more click chooses the file in the system's dialog.
  expect(clicks + 1).toBeLessThanOrEqual(12)
  expect(typed).toBeLessThanOrEqual(12)
  for (const part of ['久保田688 3号', '三轮车 2号', '6,000', '07:30', '北圩12号'])
    expect(printed.join()).toContain(part)
  for (const sheet of printed) expect(sheet).toContain('部分数字待核实')

  // Two groups of one village are nearer to each other than 2 + 3 km by way of the dryer.
  const { fields, distances } = (await request('scenarios.get', { id: 1 })).draft
  const [from, to] = ['一组', '二组'].map((group) =>
    distances.places.indexOf(fields.find(({ village }) => village === group).id),
  )
  expect(distances.km[from][to]).toBeLessThan(5)

  // The trucks' payload was typed, so only the harvesters are assumed.
  expect(await textOf('.assumed')()).toMatch(/3 台收割机.*费用单价/s)
  // The other groups' 2 + 1 km are an estimate, and not the guess of 3 km.
  expect(await textOf('.assumed')()).not.toMatch(/路程/)
  expect(await textOf('.assumed')()).not.toMatch(/运粮车/)
  await click('发到司机手机')
  expect(await page.getByRole('dialog').locator('textarea').inputValue()).toContain(
    '部分数字待核实',
  )
  await page.keyboard.press('Escape')
  await click('确认无误')
  expect(await textOf('#app')()).not.toContain('待核实')
  await goTo('今天')
  await page
    .locator('ol')
    .getByText(/12 块地.*亩.*收工/)
    .waitFor()
})
