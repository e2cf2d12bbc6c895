import { expect, test } from 'vitest'
import { en, zh } from '#renderer/app/texts.ts'
import { axeFaults, clippedHeadings, controlsWithoutTab } from '../support/screen-checks.ts'
import { tour } from '../support/tour.ts'
import { useBrowser } from '../support/window.ts'

const start = useBrowser()
/** What a Chinese screen may say in Latin letters. */
const NAMES =
  /English|GrainRelay|Excel|JSON|Ctrl|Shift|Enter|Delete|OpenStreetMap|MBTiles|PMTiles|GeoTIFF|Sheet\d|\S*[/.]\S+/g
/** Checked in English too. The language is switched on the spot, which saves a second tour. */
const IN_BOTH =
  /^(start|today|new-day|new-season|season|desk(-report|-end|-summary)?|road-map|season-tickets|season-terms|accounts|statement|editor-harvesters)$/
/** Tab goes round these, in both languages. */
const BY_KEYBOARD = /^(today|new-day|new-season|desk|road-map|season-tickets|accounts)$/

test('every screen is accessible, in Chinese throughout, and asks nothing of another host', async () => {
  const window = await start({ locale: 'zh-CN' })
  const { page, server } = window
  const origins = new Set()
  page.context().on('request', (request) => origins.add(new URL(request.url()).origin))
  await page.reload()
  const faults = []

  async function check(screen: string, language: string) {
    const found = [...(await axeFaults(page)), ...(await clippedHeadings(page))]
    if (BY_KEYBOARD.test(screen)) found.push(...(await controlsWithoutTab(page)))
    faults.push(...found.map((fault) => `${screen}, ${language}: ${fault}`))
  }
  async function switchLanguage(from, to) {
    // An open dialog covers the button.
    await page.getByText(from.app.otherLanguage, { exact: true }).dispatchEvent('click')
    await page.getByText(to.app.otherLanguage, { exact: true }).waitFor()
    await window.settle()
  }

  async function visit(screen: string) {
    await check(screen, 'zh')
    if (IN_BOTH.test(screen)) {
      await switchLanguage(zh, en)
      await check(screen, 'en')
      await switchLanguage(en, zh)
    }
    const text = await page.locator('body').innerText()
    const untranslated =
      text.match(/\b[a-z]\w+\.[a-z]\w{4,}\b/) ?? text.replace(NAMES, '').match(/[A-Za-z]{4,}/)
    if (untranslated) faults.push(`${screen}: ${untranslated}`)
  }
  await tour(window, zh, visit, { isHurried: true })

  expect(faults).toEqual([])
  expect([...origins]).toEqual([new URL(server.url).origin])
  const widths = await page
    .locator('article img')
    .evaluateAll((images) =>
      Promise.all(images.map((image) => image.decode().then(() => image.naturalWidth))),
    )
  expect(new Set(widths)).toEqual(new Set([1366]))
}, 900_000)
