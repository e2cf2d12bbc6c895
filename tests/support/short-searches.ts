/** Runs in the page, before the application. */
function addTimeLimits(seconds: number) {
  const { fetch } = window
  const limited = {
    '/api/solve.run': (params) => ({ seconds, ...params }),
    '/api/studies.run': (params) =>
      params.question.kind === 'sweep'
        ? { ...params, question: { seconds: seconds / 10, ...params.question } }
        : params,
  }
  window.fetch = (url, options) =>
    url in limited
      ? fetch(url, { ...options, body: JSON.stringify(limited[url](JSON.parse(options.body))) })
      : fetch(url, options)
}

/**
 * For a test that needs a plan or a sweep, but not a good one. From now on a search that the window
 * leaves to the usual budget takes so long, and each point of a sweep a tenth of that.
 */
export async function shortenSearches(page, seconds = 0.5) {
  await page.addInitScript(addTimeLimits, seconds)
  await page.evaluate(addTimeLimits, seconds)
}
