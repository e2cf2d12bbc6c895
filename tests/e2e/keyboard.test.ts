import { expect, test } from 'vitest'
import { settle } from '../support/settle.ts'
import { useBrowser } from '../support/window.ts'

const start = useBrowser()
const MOST_TABS = 80
const LEDGER = '地块,面积(亩),经度,纬度\n东圩,6,120.20,33.40\n西圩,9,120.21,33.41\n'

async function tabTo(page, control) {
  await control.waitFor()
  for (let tabs = 0; !(await control.evaluate((each) => each === document.activeElement)); tabs++) {
    expect(tabs, `Tab does not reach ${control}`).toBeLessThan(MOST_TABS)
    // Within a table, Tab moves between cells unless Escape comes first.
    if (await page.evaluate(() => Boolean(document.activeElement.matches('.data-grid input'))))
      await page.keyboard.press('Escape')
    await page.keyboard.press('Tab')
  }
}

/** Tabs to each control in turn and presses Enter on it, which is one click for a mouse. */
async function press(page, ...names: (string | RegExp)[]) {
  for (const name of names) {
    const role = (kind: string) => page.getByRole(kind, { name, exact: true, disabled: false })
    await tabTo(page, role('button').or(role('link')).first())
    await page.keyboard.press('Enter')
    await settle(page)
  }
}

async function expectPrinted(page) {
  await page.evaluate(() => (window.print = () => (window.printed = document.body.innerText)))
  await press(page, /^打印（共|目前最好的，打印$/)
  await expect.poll(() => page.evaluate(() => window.printed)).toContain('运粮车派车单')
}

test('from a first start, three presses print the example', async () => {
  const { page } = await start({ locale: 'zh-CN' })
  await press(page, '生成示例方案', /打印$/)
  await expectPrinted(page)
})

test('when the search ends, the focus passes from its button to Print', async () => {
  const { page } = await start({ locale: 'zh-CN' })
  const { promise: hasEnded, resolve: endSearch } = Promise.withResolvers()
  await page.route('**/api/solve.run', async (route) => {
    const postData = { ...route.request().postDataJSON(), seconds: 0.1 }
    const response = await route.fetch({ postData })
    await hasEnded
    await route.fulfill({ response })
  })
  await press(page, '生成示例方案', /打印$/)
  await tabTo(page, page.getByRole('button', { name: '就用目前最好的，打印' }))
  endSearch()
  await expect
    .poll(() => page.evaluate(() => document.activeElement.innerText))
    .toMatch(/^打印（共/)
})

test('from a first start, the keyboard alone prints a ledger’s day', async () => {
  const { page } = await start({ locale: 'zh-CN' })
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, /^导入台账/)])
  await chooser.setFiles({ name: '台账.csv', mimeType: 'text/csv', buffer: Buffer.from(LEDGER) })
  await press(page, '导入', '选地块，排一天')
  for (const [index, count] of ['3', '2'].entries()) {
    await tabTo(page, page.getByLabel('数量').nth(index))
    await page.keyboard.type(count)
  }
  await press(page, '添加这些机具', '生成方案', /打印$/)
  await expectPrinted(page)
})
