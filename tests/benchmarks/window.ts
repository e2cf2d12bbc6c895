import { gridDay, readCase } from '../support/days.ts'
import { withApplication } from '../support/standalone.ts'
import { header } from './table.ts'

const ZOOM_STEPS = 40

/** Runs in the page: one turn of Ctrl + wheel in each frame, and the time between frames. */
async function zoomFrames(canvas: HTMLElement, steps: number) {
  const { x, y, width } = canvas.getBoundingClientRect()
  const frames = []
  let last = await new Promise<number>(requestAnimationFrame)
  for (let step = 0; step < steps; step++) {
    const deltaY = step % 20 < 10 ? -120 : 120
    const at = { clientX: x + width / 2, clientY: y + 80 }
    canvas.dispatchEvent(
      new WheelEvent('mousewheel', {
        ...at,
        deltaY,
        wheelDeltaY: -deltaY,
        ctrlKey: true,
        bubbles: true,
      }),
    )
    const now = await new Promise<number>(requestAnimationFrame)
    frames.push(now - last)
    last = now
  }
  return frames.sort((a, b) => a - b)
}

/** Runs in the page: from the next click until the outcome is painted, with a drawn timetable. */
function watchClick(outcome: string) {
  async function measure() {
    const click = await new Promise<Event>((resolve) =>
      addEventListener('click', resolve, { capture: true, once: true }),
    )
    // The chart gets its canvas when it first draws.
    do await new Promise(requestAnimationFrame)
    while (!document.querySelector(`${outcome} [aria-label=Timetable] canvas`))
    // A message is handled after the frame's paint.
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = resolve
      port2.postMessage(null)
    })
    return (performance.now() - click.timeStamp) / 1000
  }
  return { seconds: measure() }
}

export async function benchWindow() {
  header('Day', 'First plan shown', 'Stop', 'Zoom frame, median', 'Zoom frame, slowest')
  const days = {
    'day-1': readCase('day-1'),
    'county-1': readCase('county-1'),
    '3,000 loads, 100 harvesters': gridDay(600, 100, 60, 5),
    '3,000 loads, 10 harvesters': gridDay(600, 10, 6, 5),
  }
  for (const [name, day] of Object.entries(days)) {
    await withApplication('en-US', async ({ page, importFile, click, cell }) => {
      await importFile(day)
      await cell(0, 0).waitFor()
      const timed = async (button: string, outcome: string) => {
        const watch = await page.evaluateHandle(watchClick, outcome)
        await click(button)
        return `${(await watch.evaluate(({ seconds }) => seconds)).toFixed(2)} s`
      }
      const firstPlan = await timed('Plan the day', 'main:has(.headline)')
      await page.getByText('Best so far:').waitFor()
      const stop = await timed('Stop', 'main:has(.headline):not(:has(.search))')
      await page.waitForTimeout(1500)
      const canvas = page.getByRole('img', { name: 'Timetable' }).locator('canvas').first()
      const before = await canvas.evaluate((element) => element.toDataURL())
      await canvas.evaluate(zoomFrames, 5)
      if (before === (await canvas.evaluate((element) => element.toDataURL())))
        throw new Error('The chart did not zoom')
      const frames = await canvas.evaluate(zoomFrames, ZOOM_STEPS)
      console.log(
        `| ${name} | ${firstPlan} | ${stop} | ${frames[ZOOM_STEPS / 2].toFixed(0)} ms | ${frames.at(-1).toFixed(0)} ms |`,
      )
    })
  }
}
