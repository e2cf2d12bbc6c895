export interface CellAddress {
  row: number
  column: number
}

export interface CellChange extends CellAddress {
  text: string
}

export interface GridColumn {
  title: string
  width: number
  isNumeric?: boolean
  sorted?: 'ascending' | 'descending'
  /** Offered while typing. */
  suggestions?: string[]
}

export interface GridCell {
  text: string
  /** What applies while the cell is empty. */
  placeholder?: string
  isReadOnly?: boolean
  /** Shown faintly: an estimate, or a row that does not count. */
  isFaint?: boolean
  /** What is wrong with it, and the remedy. */
  error?: string
  /** Allowed, but probably not meant. */
  warning?: string
  hint?: string
}

/** What a grid shows. It knows only text; the owner gives it meaning. */
export interface GridModel {
  label: string
  columns: GridColumn[]
  /** With the blank row at the end, if the table grows. */
  rowCount: number
  rowHeaderWidth: number
  rowHeader(row: number): string
  cell(address: CellAddress): GridCell
  /** One user action. */
  write(changes: CellChange[]): void
  paste(block: string[][], at: CellAddress): void
  removeRows?(firstRow: number, lastRow: number): void
  sortBy?(column: number): void
}

export function changesOf(block: string[][], at: CellAddress): CellChange[] {
  return block.flatMap((texts, down) =>
    texts.map((text, across) => ({ row: at.row + down, column: at.column + across, text })),
  )
}
