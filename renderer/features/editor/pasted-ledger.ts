// A block copied from a ledger often brings its headings and its totals along.
import { looksLikeNumber } from '#renderer/ui/grid/cell-text.ts'

export interface PasteTarget {
  isNumeric?: boolean
  takesUnit?(unit: string): boolean
}

export interface LedgerLines {
  lines: string[][]
  hadHeadings: boolean
  hadTotals: boolean
}

const TOTAL = /^(合\s*计|小\s*计|总\s*计|(sub)?total)[:：]?$/i

/** The unit in a heading such as "单产（公斤/亩）" or "Area ha". */
function unitIn(heading: string, target: PasteTarget | undefined): string {
  const words = heading.normalize('NFKC').split(/[()[\]\s]+/)
  return words.findLast((word) => word && target?.takesUnit?.(word)) ?? ''
}

/** The block's lines of data. `targets` are the columns that it is pasted into, from its first. */
export function ledgerLines(block: string[][], targets: PasteTarget[]): LedgerLines {
  // Headings are words in every column that should have numbers, above a line that has them.
  const [first, second] = block.map((cells) =>
    cells.filter((text, at) => text && targets[at]?.isNumeric),
  )
  const hadHeadings =
    first.length > 0 && !first.some(looksLikeNumber) && Boolean(second?.some(looksLikeNumber))
  const units = hadHeadings ? block[0].map((heading, at) => unitIn(heading, targets[at])) : []
  const body = block.slice(hadHeadings ? 1 : 0)
  const data = body.filter(([name]) => !TOTAL.test(name))
  const withUnit = (text: string, at: number): string =>
    units[at] && /^[\d.,+-]+$/.test(text.normalize('NFKC')) ? `${text} ${units[at]}` : text
  return {
    lines: data.map((cells) => cells.map(withUnit)),
    hadHeadings,
    hadTotals: data.length < body.length,
  }
}
