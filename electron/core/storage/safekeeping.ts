import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, join } from 'node:path'
import type { Backup, BackupReason, Recovery } from '#shared/contract/requests.ts'
import { problem, ProblemError, type Problem } from '#shared/model/problems/problem.ts'
import type { Log } from '../log.ts'
import { Backups } from './backups.ts'
import { DATABASE_FILE, now, openingError, storeProblem } from './database.ts'
import { examine, isUsable, requireRestorable } from './examine.ts'
import { joinHosts, lockFiles } from './host-locks.ts'
import { replaceContents } from './restore.ts'
import { Store } from './store.ts'
import { requireWritable } from './writable.ts'
import { hasLostCommits } from './write-ahead-log.ts'

const HOUR_MS = 3_600_000
/** A backup reads all the data twice, so the one at the start lets the first screen go first. */
const FIRST_BACKUP_DELAY_MS = 5000

/** Opens the store without putting its data at risk, backs it up, and restores it. */
export class Safekeeping {
  readonly store: Store
  readonly backups: Backups
  /** Why the last automatic backup failed, if it did. */
  backupProblem: Problem | undefined
  private readonly dataDir: string
  private readonly file: string
  /** The log comes first: left behind by a crash, it would be played into a new database. */
  private readonly parts: string[]
  /** Exists from a loss until the user has answered the offer of a backup. Holds where the data went. */
  private readonly lossNote: string
  private readonly log: Log
  private readonly timer: NodeJS.Timeout
  private readonly leaveHosts: () => void
  private readonly onChange: (() => void) | undefined
  /** Set until the start's backup has been seen to. */
  private firstBackupTimer: NodeJS.Timeout | undefined
  private changesBackedUp = 0

  /** `onChange` is called when an automatic backup may have been made or has failed. */
  constructor(dataDir: string, log: Log, onChange?: () => void) {
    this.dataDir = dataDir
    this.log = log
    this.onChange = onChange
    this.file = join(dataDir, DATABASE_FILE)
    this.parts = [`${this.file}-wal`, `${this.file}-shm`, this.file]
    this.lossNote = join(dataDir, 'recovery-pending.txt')
    this.backups = new Backups(dataDir, this.file)
    try {
      requireWritable([dataDir, ...this.parts, ...lockFiles(dataDir)])
      mkdirSync(dataDir, { recursive: true })
      const { started, leave } = joinHosts(dataDir, (isAlone) => this.open(isAlone))
      this.store = started
      this.leaveHosts = leave
    } catch (error) {
      throw openingError(this.file, error)
    }
    this.firstBackupTimer = setTimeout(() => this.finishStart(), FIRST_BACKUP_DELAY_MS).unref()
    this.timer = setInterval(() => {
      this.backUpIfDue()
      onChange?.()
    }, HOUR_MS).unref()
  }

  get isRecoveryPending(): boolean {
    return existsSync(this.lossNote)
  }

  /** Makes the start's backup now, if it is still waiting. Call it before any change to the data. */
  finishStart(): void {
    if (!this.firstBackupTimer) return
    clearTimeout(this.firstBackupTimer)
    this.firstBackupTimer = undefined
    this.backUpIfDue()
    if (this.backupProblem) this.onChange?.()
  }

  recovery(): Recovery | null {
    if (!this.isRecoveryPending) return null
    return {
      setAsideIn: readFileSync(this.lossNote, 'utf8') || null,
      backup: this.backups.lastGood() ?? null,
    }
  }

  endRecovery(): void {
    if (!this.isRecoveryPending) return
    this.backups.keepRolling()
    rmSync(this.lossNote, { force: true })
  }

  backUp(reason: BackupReason, at = new Date()): Backup {
    const backup = this.backups.make(reason, at)
    // If the log is lost later, what is left is then no older than this backup.
    this.store.checkpoint()
    return backup
  }

  /** One backup a day, and between them a single rolling one of the latest changes. */
  backUpIfDue(at = new Date()): void {
    try {
      requireWritable([this.backups.folder])
      this.backupProblem = undefined
      // An empty database must not become the last good backup, nor push the real ones out.
      if (this.isRecoveryPending || this.store.isBlank) return
      const hasDaily = this.backups
        .list()
        .filter(({ madeAt }) => new Date(madeAt).toDateString() === at.toDateString())
        .some((backup) => backup.reason === 'daily' && this.backups.isGood(backup))
      if (hasDaily && this.store.changeCount === this.changesBackedUp) return
      this.backUp(hasDaily ? 'latest' : 'daily', at)
      this.changesBackedUp = this.store.changeCount
      this.backups.thin(at)
    } catch (error) {
      this.log.error('Backing up', error)
      this.backupProblem = this.problemOf(error)
    }
  }

  /** Returns the backup of what it replaced. This host must have no other work under way. */
  restore(source: string): Backup {
    const copy = this.backups.scratchFile('restoring')
    try {
      copyFileSync(source, copy)
      // The copy of a read-only file is read-only too.
      chmodSync(copy, 0o600)
      requireRestorable(copy)
      const isRecovery = this.isRecoveryPending
      const replaced = replaceContents(this.file, copy, {
        beforeReplacing: () => this.backups.make('restore'),
        isRecovery,
      })
      this.store.acceptRestore()
      this.store.checkpoint()
      this.endRecovery()
      this.changesBackedUp = -1
      // Otherwise the newest good backup would be that of the empty database just replaced.
      if (isRecovery) this.backUpIfDue()
      return replaced
    } finally {
      this.backups.clearScratchFiles()
    }
  }

  /** What to tell the user of an error. Damage shows in many ways, so the database is checked. */
  problemOf(error: unknown): Problem {
    if (error instanceof ProblemError) return error.problems[0]
    const known = storeProblem(error) ?? problem('unexpected', {})
    try {
      const isDamaged = known.code !== 'diskFull' && examine(this.file) === 'damaged'
      return isDamaged ? problem('storeDamaged', {}) : known
    } catch {
      return known
    }
  }

  close(): void {
    clearInterval(this.timer)
    clearTimeout(this.firstBackupTimer)
    if (this.store.isOpen) this.backUpIfDue()
    this.store.close()
    this.leaveHosts()
  }

  private open(isAlone: boolean): Store {
    const isLogDamaged = isAlone && hasLostCommits(this.file)
    const condition = examine(this.file)
    if (condition === 'newer') throw new ProblemError(problem('storeNewer', { file: this.file }))
    this.attempt('Clearing scratch files', () => this.backups.clearScratchFiles())

    if (isLogDamaged || condition === 'damaged' || condition === 'foreign') {
      // The other host would go on saving to the file that was moved away.
      if (!isAlone) throw new ProblemError(problem('storeDamagedInUse', { file: this.file }))
      // Without the end of its log, the database may still be whole and newer than any backup.
      if (isUsable(condition)) this.attempt('Rescuing the data', () => this.backups.make('rescued'))
      this.setAside()
    } else if (condition === 'older') this.backups.make('migration')
    else if (condition === 'empty' && this.backups.list().length)
      writeFileSync(this.lossNote, '', { flag: 'a' })
    return new Store(this.dataDir)
  }

  private attempt(what: string, action: () => unknown): void {
    try {
      action()
    } catch (error) {
      this.log.error(what, error)
    }
  }

  private setAside(): void {
    const folder = join(this.dataDir, 'damaged', now().replaceAll(':', ''))
    this.log.error('The database is damaged', `moving it to ${folder}`)
    mkdirSync(folder, { recursive: true })
    writeFileSync(this.lossNote, folder)
    for (const part of this.parts.filter(existsSync)) renameSync(part, join(folder, basename(part)))
  }
}
