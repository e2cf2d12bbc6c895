import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { Core } from '#core/core.ts'
import { reading } from '#core/storage/examine.ts'
import { startChildJob } from '#hosts/browser/start-job.ts'
import { smallDay } from '../../support/days.ts'
import { closedWith } from '../../support/safekeeping.ts'

/** Starts on one stored day that has no backup yet. Time stands still unless the test moves it. */
function start(prepare = (folder: string) => rmSync(folder, { recursive: true })) {
  const { dir, backups } = closedWith('yesterday')
  prepare(backups.folder)
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const core = new Core(dir, startChildJob)
  onTestFinished(() => core.close())
  const countDays = (database) => database.prepare('SELECT count(*) FROM scenarios').pluck().get()
  const daysInBackups = () =>
    (existsSync(backups.folder) ? readdirSync(backups.folder) : []).map((name) =>
      reading(join(backups.folder, name), countDays),
    )
  return { core, daysInBackups }
}

test('the first screen is answered before the start’s backup, which follows by itself', async () => {
  const { core, daysInBackups } = start()
  for (const name of ['settings.get', 'backups.alerts', 'scenarios.list', 'seasons.list'])
    expect((await core.request(name, {})).ok).toBe(true)
  expect(daysInBackups()).toEqual([])
  vi.advanceTimersByTime(5000)
  expect(daysInBackups()).toEqual([1])
})

test('a change waits for the start’s backup, which is made once', async () => {
  const { core, daysInBackups } = start()
  expect((await core.request('scenarios.create', { draft: smallDay() })).ok).toBe(true)
  vi.advanceTimersByTime(5000)
  // It holds the stored day, and not the new one.
  expect(daysInBackups()).toEqual([1])
})

test('the list of backups has the start’s backup in it', async () => {
  const { value } = await start().core.request('backups.status', {})
  expect(value.backups).toMatchObject([{ reason: 'daily', isDamaged: false }])
})

test('closing at once still makes the backup', async () => {
  const { core, daysInBackups } = start()
  await core.close()
  expect(daysInBackups()).toEqual([1])
})

test('the window is told if the start’s backup fails', async () => {
  const { core } = start((folder) => {
    rmSync(folder, { recursive: true })
    writeFileSync(folder, 'a file where the folder belongs')
  })
  const events = []
  core.onEvent((event) => events.push(event))
  vi.advanceTimersByTime(5000)
  expect(events).toEqual([{ name: 'backups.changed' }])
  expect((await core.request('backups.alerts', {})).value.problem).toMatchObject({
    code: 'storeFailed',
  })
})
