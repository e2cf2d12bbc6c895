import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { Log } from '#core/log.ts'
import { DATABASE_FILE } from '#core/storage/database.ts'
import { Safekeeping } from '#core/storage/safekeeping.ts'
import { smallDay } from './days.ts'
import { tempDir } from './temp.ts'

export function open(dir = tempDir()) {
  const safekeeping = new Safekeeping(dir, new Log(dir))
  onTestFinished(() => safekeeping.close())
  safekeeping.finishStart()
  const { store, backups } = safekeeping
  return {
    dir,
    file: join(dir, DATABASE_FILE),
    safekeeping,
    store,
    backups,
    add: (name: string) => store.scenarios.create(smallDay({ name })),
    names: () => store.scenarios.list().map(({ name }) => name),
    reasons: () => backups.list().map(({ reason }) => reason),
  }
}

export function closedWith(name: string) {
  const opened = open()
  opened.add(name)
  opened.safekeeping.close()
  return opened
}
