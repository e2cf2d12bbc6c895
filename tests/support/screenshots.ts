// Makes the manual's pictures from the built-in example.
import { en } from '#renderer/locales/en.ts'
import { zh } from '#renderer/locales/zh.ts'
import { withApplication } from './standalone.ts'

for (const [language, words] of Object.entries({ en, zh })) {
  await withApplication(language, async ({ page, click, goTo, pick }) => {
    async function shoot(name: string) {
      await page.mouse.move(0, 0)
      await page.waitForTimeout(600)
      await page.screenshot({ path: `docs/images/${name}-${language}.png` })
    }
    await click(words.examples.plan)
    await page.getByRole('button', { name: words.planning.longer }).waitFor({ timeout: 90_000 })
    await shoot('plan')
    await goTo(words.steps.edit)
    await shoot('editor')
    await goTo(words.steps.print)
    await page.getByRole('checkbox', { name: words.print.overview }).dispatchEvent('click')
    await shoot('print')
    await goTo(words.studies.title)
    await page.getByRole('button', { name: words.studies.run }).click()
    await page.getByRole('button', { name: words.studies.picture }).waitFor({ timeout: 90_000 })
    await shoot('study')
    await goTo(words.scenarios.title)
    await pick('tests/fixtures/files/title-and-totals.xlsx')
    await page.getByRole('grid').waitFor()
    await shoot('import')
  })
}
