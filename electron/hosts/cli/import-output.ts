// Prints what the import command has read.
import { weightsOf, type WrittenTicket } from '#shared/accounts/ticket.ts'
import { sumTonnes } from '#shared/accounts/weights.ts'
import { sumOf } from '#shared/model/grain.ts'
import type { Entry } from '#shared/import/entries.ts'
import { roadsToStations } from '#shared/import/station-roads.ts'
import { MU_PER_HA } from '#shared/model/units.ts'
import { positionOf } from '#shared/records/records.ts'
import type { ImportOptions } from './import-options.ts'
import { printJson, printLines, WORDS } from './output.ts'

function valuesOf(entry: Entry): object {
  if (entry.kind === 'tickets') return { ...entry.values, ...weightsOf(entry.values) }
  const preset = 'guessedPreset' in entry ? entry.guessedPreset : undefined
  return preset ? { ...entry.values, preset, isAssumed: true } : entry.values
}

export function printEntries(
  entries: Entry[],
  warnings: string[],
  { json, lang }: ImportOptions,
): void {
  const fields = entries.flatMap((entry) => {
    if (entry.kind !== 'fields') return []
    const { name, code, areaHa, yieldTPerHa, crop, variety, notes, maxTruckT } = entry.values
    return [
      {
        name,
        code,
        ...entry.farm,
        areaHa,
        yieldTPerHa,
        crop,
        variety,
        notes,
        maxTruckT,
        stationKm: entry.toStation?.km,
        position: positionOf(entry.values),
      },
    ]
  })
  const roads = roadsToStations(
    entries,
    fields.map(({ name }) => name),
  )
  const others = Object.groupBy(
    [
      ...entries.filter(({ kind }) => kind !== 'fields'),
      ...roads.map((values): Entry => ({ kind: 'roads', values })),
    ],
    ({ kind }) => kind,
  )
  const lists = Object.entries(others).map(([kind, own]) => [kind, own.map(valuesOf)] as const)
  if (json) return printJson({ fields, ...Object.fromEntries(lists), warnings })
  const tickets = entries.flatMap((entry) => (entry.kind === 'tickets' ? entry.values : []))
  if (tickets.length === entries.length) {
    const netOf = (ticket: WrittenTicket): number => weightsOf(ticket).netT ?? 0
    return printLines([
      ...tickets.map((ticket) => {
        const { number, date, time, plate, owner } = ticket
        return [number, date, time, plate, owner, `${netOf(ticket)} t`].filter(Boolean).join('  ')
      }),
      `${WORDS[lang].tickets}: ${tickets.length}, ${sumTonnes(tickets, netOf)} t`,
      ...warnings.map((warning) => `! ${warning}`),
    ])
  }
  const hectares = (areaHa = 0): string =>
    `${areaHa.toFixed(4)} ha (${(MU_PER_HA * areaHa).toFixed(2)} 亩)`
  printLines([
    ...fields.map(({ name, owner, village, areaHa }) =>
      [name, owner, village, hectares(areaHa)].filter(Boolean).join('  '),
    ),
    ...lists.flatMap(([kind, rows]) => rows.map((row) => `${kind}: ${JSON.stringify(row)}`)),
    `${WORDS[lang].fields}: ${fields.length}, ${hectares(sumOf(fields, ({ areaHa = 0 }) => areaHa))}`,
    ...warnings.map((warning) => `! ${warning}`),
  ])
}
