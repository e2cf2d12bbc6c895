// Finds the rows that hold a table's headings.
import { foldWords } from '../model/fold-text.ts'
import { hasTrait, textOf } from './cell-traits.ts'
import { columnsOf, decideRoles, type Column } from './column-roles.ts'
import { WEAK } from './heading-cues.ts'
import { headingWeight, isHeadingText } from './heading-evidence.ts'
import type { SheetKind } from './roles.ts'
import { decideKind } from './sheet-kind.ts'
import type { Cell } from './source.ts'

export interface Header {
  firstRow: number
  /** The data begins after this. −1 if there are no headings. */
  lastRow: number
  /** For each column, its headings from the top down. */
  headings: string[][]
}

const ROWS_SEARCHED = 40
const MOST_HEADER_ROWS = 4
/** How many rows below a possible header are looked at to judge it. */
const ROWS_JUDGED = 20

export const isNumber = (cell: Cell): boolean =>
  typeof cell === 'number' ||
  (cell.length < 30 && /^[-+]?\d[\d.,]* ?(\D{0,2}|acres?|m2)$/.test(foldWords(cell)))

export function headerAt(rows: Cell[][], firstRow: number, lastRow: number): Header {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0)
  const lines = rows.slice(Math.max(0, firstRow), lastRow + 1)
  const headings = Array.from({ length: width }, (_, column) =>
    lines.map((line) => textOf(line[column])),
  )
  // Saved as text, a heading that spanned columns is left over the first of them only.
  for (let column = 1; column < width && lines.length > 1; column++) {
    const [own, left] = [headings[column], headings[column - 1]]
    if (!own[0] && own.at(-1) && left.at(-1) && left.at(-1) !== left[0]) own[0] = left[0]
  }
  return {
    firstRow,
    lastRow,
    headings: headings.map((parts) => [...new Set(parts.filter(Boolean))]),
  }
}

export function columnsUnder(rows: Cell[][], { headings, lastRow }: Header): Column[] {
  return columnsOf(headings, rows.slice(lastRow + 1))
}

function isHeaderLine(row: Cell[] | undefined, isFirst: boolean): boolean {
  const texts = [...new Set(row?.map(textOf).filter(Boolean))]
  const numbers = texts.filter(isNumber).length
  if (!isFirst) return texts.length > 0 && !numbers
  const labels = texts.filter((text) => /^[^(（]*[:：]/.test(text)).length
  return texts.length > 1 && Math.max(labels, numbers) < texts.length / 2
}

/** Whether a row goes on with the headings above it, rather than being the first of the data. */
function continues(above: Cell[], row: Cell[]): boolean {
  const texts = row.map(textOf)
  if (texts.some((text) => /^[(（]\d+[)）]$/.test(text))) return false
  const isMergedDown = texts.some((text, at) => text && text === textOf(above[at]))
  const isUnderSpan = texts.some(
    (text, at) => text && at > 0 && (!textOf(above[at]) || above[at] === above[at - 1]),
  )
  const isUnits = texts.every((text) =>
    /^([(（[].*[)）\]]|亩|斤|公斤|吨|公顷|千克|%|kg|ha|t|lbs?|tonnes|mu|.+\/.+|)$/i.test(text),
  )
  const namesRole = texts.some(isHeadingText)
  return (
    isUnits ||
    ((isMergedDown || isUnderSpan) && (namesRole || !texts[0] || texts[0] === textOf(above[0])))
  )
}

export interface Candidate {
  header: Header
  kind?: SheetKind
  /** How many columns have a role that their heading names. */
  named: number
}

/** The header that would begin in this row, and how well it reads. */
export function candidateAt(rows: Cell[][], firstRow: number): Candidate {
  const near = rows.slice(firstRow, firstRow + MOST_HEADER_ROWS + ROWS_JUDGED)
  let depth = 1
  while (
    depth < MOST_HEADER_ROWS &&
    isHeaderLine(near[depth], false) &&
    continues(near[depth - 1], near[depth])
  ) {
    depth++
  }
  const { headings } = headerAt(near, 0, depth - 1)
  const columns = columnsOf(headings, near.slice(depth))
  // An area column may be headed by a crop's bare name.
  const crops = columns.filter(
    ({ heading, share }) => hasTrait(heading, 'crop') && share('figure') > 0.5,
  )
  const { kind = crops.length > 1 ? 'fields' : undefined } = decideKind(columns)
  const named = decideRoles(columns, kind ?? 'fields').roles.filter(
    (role, at) => role && headingWeight(headings[at], role, kind ?? 'fields') >= WEAK,
  ).length
  return { header: { firstRow, lastRow: firstRow + depth - 1, headings }, kind, named }
}

/** The headings of the first table: the run of rows above its data that names the most columns. */
export function findHeader(rows: Cell[][]): Header | undefined {
  const top = rows.slice(0, ROWS_SEARCHED)
  const isOnlyColumn = top.every((row) => row.length <= 1)
  let best: (Candidate & { score: number }) | undefined
  for (const [at, row] of top.entries()) {
    const isSure = best?.kind && !rows[best.header.firstRow].some(isNumber)
    // A form's lines above its table have figures too, but beside their labels.
    const isData = row.some(isNumber) && !row.map(textOf).some(isHeadingText)
    if (isSure && isData) break
    if (!isOnlyColumn && !isHeaderLine(row, true)) continue
    if (!row.map(textOf).some(isHeadingText)) continue
    const candidate = candidateAt(rows, at)
    const { kind, named } = candidate
    const worth = kind && named ? 10 + named : named > 1 ? named : 0
    const score = row.some(isNumber) ? worth / 2 : worth
    if (score > (best?.score ?? 0)) best = { ...candidate, score }
  }
  return best && headerAt(rows, best.header.firstRow, best.header.lastRow)
}

/** What the first table in these rows lists, if that can be told. */
export function kindIn(rows: Cell[][]): SheetKind | undefined {
  const header = findHeader(rows)
  return header && decideKind(columnsUnder(rows, header)).kind
}
