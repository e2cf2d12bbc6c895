import { appendFileSync, existsSync, mkdirSync, readFileSync, renameSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inspect } from 'node:util'

const MOST_BYTES = 1024 * 1024
const LONGEST_ENTRY = 10_000
const TAIL_LINES = 200

/** The log file in the data folder. One older file is kept beside it. */
export class Log {
  readonly file: string

  constructor(dataDir: string) {
    this.file = join(dataDir, 'logs', 'grainrelay.log')
  }

  info(message: string): void {
    this.append('INFO', message)
  }

  error(context: string, cause: unknown): void {
    const detail = typeof cause === 'string' ? cause : inspect(cause, { depth: 4 })
    this.append('ERROR', `${context}: ${detail}`)
  }

  tail(): string {
    if (!existsSync(this.file)) return ''
    return readFileSync(this.file, 'utf8').split('\n').slice(-TAIL_LINES).join('\n')
  }

  private append(level: string, message: string): void {
    const line = `${new Date().toISOString()} ${level} ${message.slice(0, LONGEST_ENTRY)}\n`
    try {
      mkdirSync(dirname(this.file), { recursive: true })
      const size = statSync(this.file, { throwIfNoEntry: false })?.size ?? 0
      if (size > MOST_BYTES) renameSync(this.file, `${this.file}.old`)
      appendFileSync(this.file, line)
    } catch {
      // A full disk must not turn the report of one error into another.
      if (level === 'ERROR') process.stderr.write(`${line.split('\n')[0]}\n`)
    }
  }
}
