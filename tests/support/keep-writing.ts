// Writes until it is killed. Each action adds 200 fields, and its number is printed once it is saved.
import { Log } from '#core/log.ts'
import { Safekeeping } from '#core/storage/safekeeping.ts'

const [dataDir] = process.argv.slice(2)
const safekeeping = new Safekeeping(dataDir, new Log(dataDir))
safekeeping.finishStart()
const { store, backups } = safekeeping
for (;;) {
  const { revision, nextId } = store.records.all()
  const changes = Array.from({ length: 200 }, (_, n) => ({
    kind: 'fields',
    id: nextId + n,
    record: { name: `${revision}` },
  }))
  store.transaction(() => store.records.apply({ revision, changes }))
  process.stdout.write(`${revision + 1}\n`)
  if (revision % 3 === 0) safekeeping.restore(backups.fileOf(backups.make('manual').name))
}
