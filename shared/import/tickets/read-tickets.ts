// Reads a weighbridge's report.
import { weightsOf, type WrittenTicket } from '../../accounts/ticket.ts'
import { sumTonnes } from '../../accounts/weights.ts'
import { hasChinese } from '../../model/fold-text.ts'
import { problem, type Problem } from '../../model/problems/problem.ts'
import { textOf } from '../cell-traits.ts'
import { columnRemarks } from '../column-remarks.ts'
import { headingOf, type Corrections, type Layout } from '../layout.ts'
import { readAmount } from '../numbers.ts'
import type { RowReading, SheetReading } from '../readings.ts'
import type { Role } from '../roles.ts'
import type { Cell, SourceSheet } from '../source.ts'
import { dateOrderOf, DateReader } from './ticket-dates.ts'
import { TicketReader } from './ticket-reader.ts'
import { reasonToSkip } from './ticket-rows.ts'
import { withWeightUnits } from './ticket-weights.ts'

/** A total in tonnes with two decimals may be off by this much. */
const TOTAL_TOLERANCE_T = 0.0051

export function ticketsIn(rows: RowReading[]): WrittenTicket[] {
  return rows.flatMap(({ entry }) => (entry?.kind === 'tickets' ? entry.values : []))
}

export const netTonnesOf = (tickets: WrittenTicket[]): number =>
  sumTonnes(tickets, (ticket) => weightsOf(ticket).netT ?? 0)

const isSameTotal = (aT: number, bT: number): boolean => Math.abs(aT - bT) <= TOTAL_TOLERANCE_T

/** The report's own total: one of its sums, or all of them if it has only subtotals. */
function statedTotalT(sumsT: number[], readT: number): number | undefined {
  if (!sumsT.length) return undefined
  const [allT, largestT] = [sumTonnes(sumsT, (each) => each), Math.max(...sumsT)]
  const hasGrandTotal = sumsT.length > 1 && largestT >= allT / 2 - TOTAL_TOLERANCE_T
  return (
    [...sumsT, allT].find((each) => isSameTotal(each, readT)) ?? (hasGrandTotal ? largestT : allT)
  )
}

function questionsOf({ needsUnit: role }: TicketReader, layout: Layout): Problem[] {
  const subject = role && headingOf(layout, role)
  const value = layout.doubtfulNumber
  return [
    ...(role ? [problem('unitUnknown', { role }, { subject })] : []),
    ...(value ? [problem('decimalMarkUnknown', {}, { value })] : []),
  ]
}

/** No truck carries 4.410 kg or 4,410 t, so the unit tells what the mark in such a figure is. */
function withDecimalMark(layout: Layout, { decimalMark }: Corrections, weights: Cell[]): Layout {
  const unit = layout.units.net ?? layout.units.gross
  const texts = weights.filter((cell) => typeof cell === 'string' && /[.,]/.test(cell)).map(textOf)
  const mark = /[.,]/.exec(texts.at(0) ?? '')?.[0]
  if (
    decimalMark ||
    !unit ||
    !mark ||
    !texts.every((text) => /^-?\d{1,3}[.,]\d{3}(?![\d.,])/.test(text))
  )
    return layout
  const isPoint = (mark === '.') === (unit === 't')
  return { ...layout, decimalMark: isPoint ? '.' : ',', doubtfulNumber: undefined }
}

export function readTickets(
  sheet: SourceSheet,
  given: Layout,
  corrections: Corrections,
): SheetReading {
  const verdicts = [...sheet.rows.keys()]
    .filter((row) => row > given.header.lastRow && sheet.rows[row].some(textOf))
    .map((row) => {
      const isTaken = corrections.takes?.[row]
      const leftOut = isTaken === false ? problem('leftOut', {}) : undefined
      return {
        row,
        isTaken,
        skipped: isTaken ? undefined : (leftOut ?? reasonToSkip(sheet.rows[row], given)),
      }
    })
  const body = verdicts.filter(({ skipped }) => !skipped).map(({ row }) => sheet.rows[row])
  const cellsOf = (...roles: Role[]): Cell[] =>
    roles.flatMap((role) => body.map((cells) => cells[given.roles.indexOf(role)] ?? ''))
  const layout = withWeightUnits(
    withDecimalMark(given, corrections, cellsOf('gross', 'tare', 'net')),
    body,
    verdicts.flatMap(({ row, skipped }) =>
      skipped?.code === 'totalRow' ? sheet.rows[row].map(textOf).join(' ') : [],
    ),
  )

  const moments = [...cellsOf('date', 'time'), ...layout.titles]
  const { order, doubtful } = dateOrderOf(moments)
  const isChinese = hasChinese(layout.header.headings.flat().join(''))
  const isAmerican =
    layout.units.net === 'lb' || moments.some((cell) => /\d ?[ap]m\b/i.test(textOf(cell)))
  const dateOrder =
    corrections.dateOrder ?? order ?? (isAmerican || isChinese ? 'monthFirst' : 'dayFirst')
  const reader = new TicketReader(
    sheet,
    layout,
    new DateReader(dateOrder, isChinese, layout.titles),
  )
  const moistures = cellsOf('moisture').flatMap(
    (cell) => readAmount(cell, layout.decimalMark)?.value || [],
  )
  if (moistures.length && moistures.every((value) => value < 1)) reader.percentScale = 100
  for (const { row, skipped, isTaken } of verdicts) {
    if (skipped) reader.skip(row, skipped)
    else reader.read(row, Boolean(isTaken))
  }

  const questions = questionsOf(reader, layout)
  const remarks = columnRemarks(sheet, layout, corrections)
  if (doubtful && !corrections.dateOrder) {
    remarks.push(
      problem('dateOrderAssumed', { isDayFirst: dateOrder === 'dayFirst' }, { value: doubtful }),
    )
  }
  const readT = netTonnesOf(ticketsIn(reader.rows))
  const statedT = questions.length ? undefined : statedTotalT(reader.statedT, readT)
  if (statedT && !isSameTotal(statedT, readT))
    remarks.push(problem('weightTotalDiffers', { statedT, readT }))
  const weights = { readT, statedT }
  const orderUsed = (order ?? doubtful) ? dateOrder : undefined
  return {
    layout,
    rows: reader.rows,
    questions,
    remarks,
    totalHa: 0,
    hasBlanks: false,
    weights,
    dateOrder: orderUsed,
  }
}
