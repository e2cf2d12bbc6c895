// A click returns before its request is answered, so the next step could meet the old screen.
// The page therefore counts its unfinished work, and every action waits for that to end.

/** Jobs that a test may want to watch or stop. It waits for their results itself. */
const LONG_JOBS = [
  'solve.run',
  'solve.revise',
  'studies.run',
  'seasons.plan',
  'savings.ofPlan',
  'savings.ofSeason',
  'roads.import',
]

/** Holds back every request by so many milliseconds, which makes a race in a test fail for sure. */
const DELAY_MS = Number(process.env.GRAINRELAY_TEST_DELAY_MS ?? 0)

/** Runs in the page, before the application. */
function countWork({ longJobs, delayMs }) {
  const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))
  const pending = new Set()
  function track(work: Promise<unknown>) {
    const ended = Promise.allSettled([work]).then(() => pending.delete(ended))
    pending.add(ended)
    return work
  }

  const { fetch } = window
  window.fetch = (url, options) => {
    const response = delayMs ? sleep(delayMs).then(() => fetch(url, options)) : fetch(url, options)
    return longJobs.some((name) => url === `/api/${name}`) ? response : track(response)
  }
  for (const { prototype } of [Response, Blob]) {
    for (const name of ['json', 'text', 'arrayBuffer'].filter((each) => each in prototype)) {
      const read = prototype[name]
      prototype[name] = function () {
        return track(read.call(this))
      }
    }
  }
  const { readAsDataURL } = FileReader.prototype
  FileReader.prototype.readAsDataURL = function (file) {
    track(new Promise((resolve) => this.addEventListener('loadend', resolve)))
    readAsDataURL.call(this, file)
  }

  window.whenSettled = async () => {
    do {
      await Promise.all(pending)
      // An answer may lead to the next request, and Vue draws in a microtask.
      await sleep(0)
      // The cards below a plan's timetable are drawn a frame after it.
    } while (pending.size || document.querySelector('main[aria-busy=true]'))
  }
}

export function trackWork(context) {
  return context.addInitScript(countWork, { longJobs: LONG_JOBS, delayMs: DELAY_MS })
}

/** Waits until every request has been answered and its result drawn. Outlasts a reload. */
export async function settle(page) {
  for (;;) {
    try {
      return await page.evaluate(() => window.whenSettled?.())
    } catch (error) {
      if (!error.message.includes('context was destroyed')) throw error
      await page.waitForLoadState()
    }
  }
}
