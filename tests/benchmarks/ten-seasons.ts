import { mkdtempSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { saveDay } from '#core/handlers/season-days.ts'
import { DATABASE_FILE } from '#core/storage/database.ts'
import { Store } from '#core/storage/store.ts'
import { seasonExample } from '#shared/examples/season-example.ts'
import { RecordEdit } from '#shared/records/record-edit.ts'
import { addDays } from '#shared/model/clock.ts'
import { endDays } from '#shared/season/end-day.ts'
import { SeasonDays } from '#shared/season/season-days.ts'
import { datesOf } from '#shared/season/season.ts'
import { checkPlan } from '#shared/checker/check-plan.ts'
import { LAPTOP, launchBrowser } from '../support/browser.ts'
import { valid, rulePlan } from '../support/days.ts'
import { serve } from '../support/serve.ts'
import { header, row, timed } from './table.ts'

const SIZE = { fields: 600, days: 20, harvesters: 6, trucks: 4, intakeT: 400 }

/** Thirty fields a day, each day with its plan. All but the latest are harvested and closed. */
function addSeason(store: Store, year: number, isPast: boolean) {
  const first = `${year}-06-01`
  const made = seasonExample('en', first, { ...SIZE, seed: year })
  const fields = made.fields.map((field, at) => ({
    ...field,
    ripeDate: first,
    date: addDays(first, Math.floor(at / 30)),
    done: isPast ? { weighedT: 4 } : undefined,
  }))
  const days = new SeasonDays({ ...made, name: `Wheat ${year}`, fields })
  const plans = new Map(
    datesOf(made).map((date) => {
      const scenario = valid(days.draft(date))
      const plan = rulePlan(scenario, 'nearest')
      return [date, { scenario, plan, breakdown: checkPlan(scenario, plan).breakdown }]
    }),
  )
  const id = store.seasons.create(
    isPast ? endDays(days.season, made.lastDate, (date) => plans.get(date)) : days.season,
  )
  for (const [date, { plan }] of plans) saveDay(store, id, days, date, plan)
  store.seasons.mark(id, 'closed_at', isPast)
  return fields
}

function fill(dataDir: string) {
  const store = new Store(dataDir)
  store.transaction(() => {
    for (let year = 2017; year < 2026; year++) addSeason(store, year, true)
    const edit = new RecordEdit(store.records.all())
    for (const { name, areaHa, lon, lat } of addSeason(store, 2026, false))
      edit.add('fields', { name, areaHa, lon, lat })
    store.records.apply({ revision: 0, changes: edit.changes() })
  })
  store.close()
}

/** Runs in the page: from a click to the first frame that shows the text. */
async function untilShown([clicked, text]: string[]) {
  const startedAt = performance.now()
  const targets = [...document.querySelectorAll<HTMLElement>('a, [role=tab]')]
  targets.find((each) => each.textContent.trim() === clicked).click()
  do await new Promise(requestAnimationFrame)
  while (!document.querySelector('main')?.textContent.includes(text))
  await new Promise((resolve) => setTimeout(resolve))
  return performance.now() - startedAt
}

export async function benchTenSeasons() {
  const dataDir = mkdtempSync(join(tmpdir(), 'grainrelay-'))
  fill(dataDir)
  header(
    `With ten seasons (${(statSync(join(dataDir, DATABASE_FILE)).size / 2 ** 20).toFixed(0)} MB)`,
    'Time',
  )
  const browser = await launchBrowser()
  const page = await browser.newPage({ locale: 'en-US', viewport: LAPTOP })
  let server
  try {
    const start = async () => {
      server = await serve(dataDir)
      await page.goto(server.url)
      await page.waitForFunction(() => document.querySelector('main h2'))
    }
    row('Start-up, the first of a day', await timed(start))
    for (const [name, ...step] of [
      ['List of seasons', 'Seasons', 'Wheat 2017'],
      ['A season’s calendar', 'Wheat 2026', 'Print sheets'],
      ['Its fields', 'Fields and dates', 'Field 10'],
      ['Fields in the records', 'Farms and fleet', '600 rows ·'],
      ['Backups', 'Backups', 'Daily'],
      ['Today', 'Today', 'Plan this example'],
      ['List of seasons, again', 'Seasons', 'Wheat 2017'],
      ['A closed season', 'Wheat 2025', 'Print sheets'],
      ['Its results for 150 owners', 'Results', 'Total'],
    ]) {
      await page.waitForTimeout(1000)
      row(name, `${(await page.evaluate(untilShown, step)).toFixed(0)} ms`)
    }
  } finally {
    await browser.close()
    await server?.stop()
    rmSync(dataDir, { recursive: true })
  }
}
