import Papa from 'papaparse'

/** A block copied from a spreadsheet: tabs between cells, and quotes around cells with line breaks. */
export function parseBlock(text: string): string[][] {
  const lines = text
    .replace(/^\uFEFF/, '')
    .replace(/\r\n?/g, '\n')
    .replace(/\n+$/, '')
  const { data, errors } = Papa.parse<string[]>(lines, { delimiter: '\t', newline: '\n' })
  // Excel leaves a cell such as `"East" field` unquoted, which is not well-formed.
  const rows = errors.length ? lines.split('\n').map((line) => line.split('\t')) : data
  return rows.map((cells) =>
    cells.map((cell) => unescapeFormula(cell.replace(/\s*\n\s*/g, ' ').trim())),
  )
}

export function formatBlock(block: string[][]): string {
  // A name such as "=A1" must arrive in Excel as text. Plain negative numbers stay numbers.
  return Papa.unparse(block, { delimiter: '\t', escapeFormulae: /^(?!-[\d.]+$)[=+\-@]/ })
}

/** Takes off the apostrophe that `formatBlock` adds. */
function unescapeFormula(cell: string): string {
  return cell.replace(/^'(?=[=+\-@])/, '')
}
