import { expect, test } from 'vitest'
import { useBrowser } from '../support/window.ts'

const open = useBrowser()

test('a date box takes the usual spellings, on Enter and on leaving it', async () => {
  const { page, openEmptyDay } = await open({ locale: 'zh-CN' })
  await openEmptyDay('zh')
  const box = page.locator('.date input')
  for (const [typed, key, date] of [
    ['2031年6月12日', 'Enter', '2031-06-12'],
    ['6月15号', 'Tab', '2031-06-15'],
  ]) {
    await box.fill(typed)
    await box.press(key)
    await expect.poll(() => box.inputValue()).toBe(date)
  }
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: '撤销' }).click()
  await expect.poll(() => box.inputValue()).toBe('2031-06-12')
})
