import { existsSync } from 'node:fs'
import type { Backup, BackupAlerts } from '#shared/contract/requests.ts'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import type { Context, HandlersOf } from './context.ts'
import { writePiece } from './file-pieces.ts'

export function backupHandlers({ safekeeping, emit }: Context): HandlersOf<'backups'> {
  const { backups } = safekeeping
  const received = (): string => backups.scratchFile('received')
  const alerts = (): BackupAlerts => ({
    recovery: safekeeping.recovery(),
    problem: safekeeping.backupProblem ?? null,
  })
  return {
    'backups.alerts': alerts,
    'backups.status': () => ({
      folder: backups.folder,
      backups: backups.checkedList(),
      ...alerts(),
    }),
    'backups.make': () => safekeeping.backUp('manual'),
    'backups.receive': ({ offset, base64 }): null => {
      writePiece(received(), offset, Buffer.from(base64, 'base64'))
      return null
    },
    'backups.restore'({ name }): Backup {
      const source = name === undefined ? received() : backups.fileOf(name)
      if (!existsSync(source)) throw new ProblemError(problem('notFound', { what: 'backup' }))
      const replaced = safekeeping.restore(source)
      emit({ name: 'data.restored' })
      return replaced
    },
    'backups.decline': (): null => {
      safekeeping.endRecovery()
      emit({ name: 'backups.changed' })
      return null
    },
  }
}
