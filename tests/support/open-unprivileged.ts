// Opens a data folder and prints the problem that this meets. Root may write anywhere, so it first
// becomes the user whose id is given.
import Sqlite from 'better-sqlite3'
import { Log } from '#core/log.ts'
import { Safekeeping } from '#core/storage/safekeeping.ts'

const [dataDir, userId] = process.argv.slice(2)
// Loads SQLite's binary, which that user may not be allowed to read.
new Sqlite().close()
if (process.getuid?.() === 0) process.setuid(Number(userId))
try {
  const safekeeping = new Safekeeping(dataDir, new Log(dataDir))
  safekeeping.finishStart()
  console.log(JSON.stringify({ isOpen: true, problem: safekeeping.backupProblem }))
} catch (error) {
  console.log(JSON.stringify({ isOpen: false, problem: error.problems[0] }))
}
