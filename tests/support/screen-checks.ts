// Checks that suit any screen. Each returns the faults that it finds.
import { AxeBuilder } from '@axe-core/playwright'

const CONTROLS = 'button, a[href], input, select, textarea, [role=application]'
const MOST_TABS = 300

export async function axeFaults(page): Promise<string[]> {
  // Colours are judged once they have stopped fading.
  await page.waitForFunction(
    () => !document.getAnimations().some(({ playState }) => playState === 'running'),
  )
  // Loading axe again and describing all that passes would take longer than the checks do.
  const axeSource = (await page.evaluate(() => 'axe' in window)) ? 'void 0' : undefined
  const { violations } = await new AxeBuilder({ page, axeSource })
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze()
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id} ${nodes[0].html}`)
}

/** Headings of a table whose words are too long for their column. */
export function clippedHeadings(page): Promise<string[]> {
  return page.locator('[role=columnheader]').evaluateAll((headings) =>
    headings
      .filter((heading) => {
        const text = document.createRange()
        text.selectNodeContents(heading)
        return text.getBoundingClientRect().height > heading.getBoundingClientRect().height + 1
      })
      .map(({ textContent }) => `clipped heading ${textContent}`),
  )
}

/** Presses Tab once round the screen, and names the controls that it passes by. */
export async function controlsWithoutTab(page): Promise<string[]> {
  const round = await page.evaluateHandle(() => ({ from: document.activeElement, seen: new Set() }))
  for (let tabs = 0; tabs < MOST_TABS; tabs++) {
    const { isBack, isInTable } = await round.evaluate(({ seen }) => {
      const focused = document.activeElement
      const isBack = focused !== document.body && seen.has(focused)
      seen.add(focused)
      return { isBack, isInTable: Boolean(focused.matches('.data-grid input')) }
    })
    if (isBack) break
    // Within a table, Tab moves between cells unless Escape comes first.
    if (isInTable) await page.keyboard.press('Escape')
    await page.keyboard.press('Tab')
  }
  return round.evaluate(({ from, seen }, controls) => {
    document.activeElement.blur()
    from.focus()
    // Arrow keys move within a group of radio buttons.
    const stopOf = (control) => control.closest('[role=radiogroup]') ?? control
    const reached = new Set([...seen].map(stopOf))
    return [...document.querySelectorAll(controls)]
      .filter(
        (each) => each.checkVisibility({ visibilityProperty: true }) && !each.matches(':disabled'),
      )
      .filter((each) => !reached.has(stopOf(each)))
      .map((each) => `Tab does not reach ${each.outerHTML.slice(0, 200)}`)
  }, CONTROLS)
}
