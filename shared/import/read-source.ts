import { foldPlate } from '../accounts/plates.ts'
import { addBoundaryRemarks, markFarPositions } from './boundary-remarks.ts'
import { LIMITS } from '../model/limits.ts'
import { problem } from '../model/problems/problem.ts'
import { foldName, foldWords } from '../model/fold-text.ts'
import { isVillageName } from './cell-traits.ts'
import type { Entry } from './entries.ts'
import type { Corrections } from './layout.ts'
import { readSheet } from './read-sheet.ts'
import type { SheetReading } from './readings.ts'
import { rowNumberOf, type SourceSheet } from './source.ts'
import { skipRepeatedTickets } from './tickets/repeated-tickets.ts'

export interface UsedSheet extends SheetReading {
  name: string
  part?: number
  rowNumbers?: number[]
  isUsed: boolean
}

const SUMMARY = /汇总|合计|总表|统计|说明|示例|样表|summary|total|overview|notes?$|example/

const hasContent = ({ rows, questions }: SheetReading): boolean =>
  questions.length > 0 || rows.some(({ entry }) => entry)

/** A ledger lists fields or owners. A table of areas by village, or of weights by day, only sums up. */
function isDetailed({ layout }: SheetReading): boolean {
  if (layout.kind === 'tickets')
    return layout.roles.some((role) => /^(ticketNo|time|gross|tare)$/.test(role ?? ''))
  if (layout.kind !== 'fields') return true
  return layout.roles.some((role) => role === 'name' || role === 'owner' || role === 'code')
}

/** Hidden sheets and summaries are left out, as long as another sheet of their kind remains. */
function usedByDefault(sheets: SourceSheet[], readings: SheetReading[]): boolean[] {
  const ranks = sheets.map((sheet, index) => {
    if (sheet.unusedReason) return 0
    if (sheet.isHidden) return 1
    if (!sheet.shapes && !isDetailed(readings[index])) return 2
    return SUMMARY.test(foldWords(sheet.name)) ? 3 : 4
  })
  const holdsRows = (kind: string): boolean =>
    readings.some((each, at) => each.layout.kind === kind && hasContent(each) && ranks[at] > 1)
  const hasReport = holdsRows('tickets') && !holdsRows('fields')
  return readings.map((reading, index) => {
    const isBetter = (other: SheetReading, at: number): boolean =>
      other.layout.kind === reading.layout.kind && hasContent(other) && ranks[at] > ranks[index]
    // Beside a weighbridge's report, a table of plates or owners is its summary.
    const isBesideReport = hasReport && reading.layout.kind !== 'tickets'
    return hasContent(reading) && !isBesideReport && !readings.some(isBetter)
  })
}

/** Makes up the missing names, the same at each import, and skips fields that are listed twice. */
function settleFields(sheets: UsedSheet[], corrections: Corrections[]): void {
  const seen = new Map<string, { sheet: UsedSheet; row: number }>()
  const counts = new Map<string, number>()
  for (const [index, sheet] of sheets.entries()) {
    for (const reading of sheet.isUsed ? sheet.rows : []) {
      const { entry, row } = reading
      if (entry?.kind !== 'fields') continue
      const { values, farm } = entry
      if (isVillageName(sheet.name)) farm.village ??= sheet.name
      if (corrections[index]?.newRows?.includes(row)) entry.isNew = true
      const key = foldName(
        [
          values.code,
          values.name,
          farm.owner,
          farm.village,
          values.areaHa,
          values.lon,
          values.crop,
        ].join('\0'),
      )
      const first = seen.get(key)
      // In one sheet an owner may well have two fields of the same name and size.
      if (
        first &&
        (values.code ||
          (first.sheet !== sheet && !(sheet.part && first.sheet.name === sheet.name))) &&
        !corrections[index]?.takes?.[row]
      ) {
        reading.entry = undefined
        reading.skipped = problem('repeatedRow', {
          sheet: first.sheet.name,
          row: rowNumberOf(first.sheet, first.row),
        })
        sheet.totalHa -= values.areaHa ?? 0
        continue
      }
      seen.set(key, { sheet, row })
      const stem = (farm.owner ?? sheet.name).slice(0, LIMITS.textLength - 8)
      if (!values.name) counts.set(stem, (counts.get(stem) ?? 0) + 1)
      values.name ||= values.code ?? `${stem} ${counts.get(stem)}`
    }
  }
}

/** Both rows are still read, since either may be the one with the typing error. */
function markRepeatedPlates(sheets: UsedSheet[]): void {
  const seen = new Map<string, { sheet: string; row: number }>()
  for (const sheet of sheets.filter(({ isUsed }) => isUsed)) {
    for (const { entry, row, remarks } of sheet.rows) {
      const plate =
        entry && entry.kind !== 'tickets' && 'plate' in entry.values
          ? entry.values.plate
          : undefined
      // "无牌" and "none" are no plates.
      if (!plate || !/\d/.test(plate.normalize('NFKC'))) continue
      const key = foldPlate(plate)
      const first = seen.get(key)
      if (first) remarks.unshift(problem('plateRepeated', first, { value: plate }))
      else seen.set(key, { sheet: sheet.name, row: rowNumberOf(sheet, row) })
    }
  }
}

/** An owner has one phone, so a later row's replaces an earlier one's. */
function markDifferingPhones(sheets: UsedSheet[]): void {
  const seen = new Map<string, { other: string; sheet: string; row: number }>()
  const digitsOf = (phone: string): string => phone.normalize('NFKC').replace(/\D/g, '')
  for (const sheet of sheets.filter(({ isUsed }) => isUsed)) {
    for (const { entry, row, remarks } of sheet.rows) {
      if (entry?.kind !== 'fields') continue
      const { owner, village = '', phone } = entry.farm
      if (!owner || !phone) continue
      const key = `${foldName(owner)}\0${foldName(village)}`
      const last = seen.get(key)
      if (last && digitsOf(last.other) !== digitsOf(phone))
        remarks.push(problem('phoneDiffers', { owner, ...last }, { value: phone }))
      seen.set(key, { other: phone, sheet: sheet.name, row: rowNumberOf(sheet, row) })
    }
  }
}

/** Understands every sheet of a file. `corrections` go by the sheets' order. */
export function readSource(sheets: SourceSheet[], corrections: Corrections[] = []): UsedSheet[] {
  const readings = sheets.map((sheet, index) => readSheet(sheet, corrections[index]))
  for (const [index, reading] of readings.entries()) {
    addBoundaryRemarks(reading, sheets[index], corrections[index])
  }
  const defaults = usedByDefault(sheets, readings)
  const used = readings.map((reading, index) => ({
    ...reading,
    name: sheets[index].name,
    part: sheets[index].part,
    rowNumbers: sheets[index].rowNumbers,
    isUsed: corrections[index]?.isUsed ?? defaults[index],
  }))
  settleFields(used, corrections)
  markFarPositions(used.flatMap(({ isUsed, rows }) => (isUsed ? rows : [])))
  markRepeatedPlates(used)
  markDifferingPhones(used)
  skipRepeatedTickets(used, corrections)
  return used
}

export function entriesOf(sheets: UsedSheet[]): Entry[] {
  return sheets.flatMap(({ isUsed, rows }) =>
    isUsed ? rows.flatMap(({ entry }) => entry ?? []) : [],
  )
}
