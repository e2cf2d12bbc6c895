// Ledgers that are laid out for paper, brought to one row for each field and one column for each value.
import { foldWords } from '../model/fold-text.ts'
import { textOf } from './cell-traits.ts'
import { splitByCrop } from './crop-columns.ts'
import { findHeader, type Header } from './header.ts'
import { WEAK } from './heading-cues.ts'
import { headingWeight } from './heading-evidence.ts'
import { splitByPlot } from './plot-columns.ts'
import type { Role, SheetKind } from './roles.ts'
import { rowNumberOf, type Cell, type SourceSheet } from './source.ts'
import { splitSideBySide, splitTables } from './split-tables.ts'

type Rows = Cell[][]

const lowestOf = ({ headings }: Header): string[] =>
  headings.map((parts) => foldWords(parts.at(-1) ?? ''))

/** Blocks with the same headings side by side go one below the other. */
function unfolded(sheet: SourceSheet, header: Header): SourceSheet {
  const { rows } = sheet
  const words = lowestOf(header)
  const first = words.findIndex(Boolean)
  const starts = [...words.keys()].filter((column) => words[column] === words[first])
  if (starts.length < 2) return sheet
  const block = words.slice(first, starts[1])
  const has = (role: Role, kind: SheetKind = 'fields'): boolean =>
    block.some((heading) => headingWeight([heading], role, kind) >= WEAK)
  const isLedger = has('area') && (has('owner') || has('name'))
  const isReport = has('net', 'tickets') || (has('gross', 'tickets') && has('tare', 'tickets'))
  const isRepeated = starts.every((start) =>
    block.every((word, at) => !word || words[start + at] === word),
  )
  if (!(isLedger || isReport) || !isRepeated) return sheet
  const blockOf = (own: Rows, start: number): Rows =>
    own.map((row) => row.slice(start, start + block.length))
  const numbers = rows.map((_, row) => rowNumberOf(sheet, row))
  const others = starts.slice(1)
  return {
    ...sheet,
    rows: [
      ...rows.slice(0, header.firstRow),
      ...blockOf(rows.slice(header.firstRow), first),
      ...others.flatMap((start) => blockOf(rows.slice(header.lastRow + 1), start)),
    ],
    rowNumbers: [...numbers, ...others.flatMap(() => numbers.slice(header.lastRow + 1))],
  }
}

/** Makes one column of those from `first` on. `join` gets each row's texts in turn. */
function withJoined(
  rows: Rows,
  header: Header,
  first: number,
  count: number,
  join: (texts: string[]) => string,
): Rows {
  return rows.map((row, at) => {
    if (at < header.firstRow || row.length <= first) return row
    const texts = Array.from({ length: count }, (_, offset) => textOf(row[first + offset]))
    return row.toSpliced(first, count, at <= header.lastRow ? row[first] : join(texts))
  })
}

/** Columns for 亩, 分 and perhaps 厘. */
function withWholeAreas(rows: Rows, header: Header): Rows {
  const units = lowestOf(header).map((word) => /(?:^|\()(亩|分|厘)\)?$/.exec(word)?.[1])
  const first = units.findIndex((unit, column) => unit === '亩' && units[column + 1] === '分')
  if (first < 0) return rows
  return withJoined(rows, header, first, units[first + 2] === '厘' ? 3 : 2, (texts) => {
    if (!texts.slice(1).some(Boolean)) return texts[0]
    const mu = texts.reduce((sum, text, at) => sum + Number(foldWords(text)) / 10 ** at, 0)
    return Number.isFinite(mu) ? String(Number(mu.toFixed(4))) : texts.join(' ')
  })
}

/** Columns for 村 and 组: every village has a 一组. */
function withWholeVillages(rows: Rows, header: Header): Rows {
  const words = lowestOf(header)
  const first = words.findIndex(
    (word, column) =>
      /村(名|别|名称)?$/.test(word) && /^(组(别|名)?|(村民)?小组)$/.test(words[column + 1] ?? ''),
  )
  if (first < 0) return rows
  let above = ''
  return withJoined(rows, header, first, 2, ([village, group]) => {
    if (village && !village.endsWith('计')) above = village
    if (!group || group === village || group.endsWith('计')) return group || village
    return (village || above) + (/^\d+$/.test(group) ? `${group}组` : group)
  })
}

type Step = (sheet: SourceSheet, header: Header) => SourceSheet | SourceSheet[]

const STEPS: Step[] = [
  unfolded,
  splitSideBySide,
  (sheet, header): SourceSheet => ({ ...sheet, rows: withWholeAreas(sheet.rows, header) }),
  (sheet, header): SourceSheet => ({ ...sheet, rows: withWholeVillages(sheet.rows, header) }),
  splitByPlot,
  splitByCrop,
]

/** One sheet for each table that this one holds. */
export function reshaped(sheet: SourceSheet): SourceSheet[] {
  if (sheet.shapes) return [sheet]
  let tables = splitTables(sheet)
  for (const step of STEPS) {
    tables = tables.flatMap((table) => {
      const header = findHeader(table.rows)
      return header ? step(table, header) : table
    })
  }
  return tables.map((table, index) => (index ? { ...table, part: index + 1 } : table))
}
