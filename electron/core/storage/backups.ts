import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
} from 'node:fs'
import { join } from 'node:path'
import { BACKUP_REASONS, type Backup, type BackupReason } from '#shared/contract/requests.ts'
import { found } from './database.ts'
import { examine, reading } from './examine.ts'
import { surplusBackups } from './retention.ts'

const NAME = /^(\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)-(\w+)\.sqlite$/
/** What a crash may leave behind. */
const UNFINISHED = '.part'

/** Whole copies of the database, in a folder beside it. A copy has its name only once it is complete. */
export class Backups {
  readonly folder: string
  private readonly databaseFile: string

  constructor(dataDir: string, databaseFile: string) {
    this.folder = join(dataDir, 'backups')
    this.databaseFile = databaseFile
  }

  /** The newest first. */
  list(): Backup[] {
    return this.names()
      .sort()
      .reverse()
      .flatMap((name) => {
        const [, hour, minute, second, word] = NAME.exec(name) ?? []
        const reason = BACKUP_REASONS.find((each) => each === word)
        return reason
          ? [
              {
                name,
                reason,
                madeAt: `${hour}:${minute}:${second}`,
                bytes: statSync(join(this.folder, name)).size,
              },
            ]
          : []
      })
  }

  /** Only a name from the list leads to a file. */
  fileOf(name: string): string {
    return join(this.folder, found(this.list().find((backup) => backup.name === name)).name)
  }

  lastGood(): Backup | undefined {
    return this.list().find(({ name }) =>
      ['older', 'current'].includes(examine(join(this.folder, name), 'integrity_check')),
    )
  }

  make(reason: BackupReason, now = new Date()): Backup {
    const name = `${now.toISOString().replaceAll(':', '')}-${reason}.sqlite`
    const part = this.scratchFile(name)
    try {
      reading(this.databaseFile, (database) => database.prepare('VACUUM INTO ?').run(part))
      const descriptor = openSync(part, 'r+')
      try {
        fsyncSync(descriptor)
      } finally {
        closeSync(descriptor)
      }
      renameSync(part, join(this.folder, name))
    } finally {
      rmSync(part, { force: true })
    }
    return found(this.list().find((backup) => backup.name === name))
  }

  thin(now = new Date()): void {
    for (const { name } of surplusBackups(this.list(), now)) rmSync(join(this.folder, name))
  }

  /** A file to work in, which is cleared away at the next start at the latest. */
  scratchFile(name: string): string {
    mkdirSync(this.folder, { recursive: true })
    return join(this.folder, `${name}${UNFINISHED}`)
  }

  clearScratchFiles(): void {
    for (const name of this.names().filter((each) => each.includes(UNFINISHED)))
      rmSync(join(this.folder, name), { force: true })
  }

  private names(): string[] {
    return statSync(this.folder, { throwIfNoEntry: false })?.isDirectory()
      ? readdirSync(this.folder)
      : []
  }
}
