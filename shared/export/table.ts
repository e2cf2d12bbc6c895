import { z } from 'zod'

export const TABLE_FORMATS = ['xlsx', 'csv'] as const
export type TableFormat = (typeof TABLE_FORMATS)[number]

/** One sheet of an exported file. Text stays text, whatever it looks like; "" is an empty cell. */
export const tableSchema = z.strictObject({
  name: z.string(),
  rows: z.array(z.array(z.union([z.string(), z.number()]))),
  /** Columns in which Excel must leave alone what is typed later, such as long codes. */
  textColumns: z.array(z.int().min(0)).optional(),
})
export type Table = z.output<typeof tableSchema>

/** Excel holds 32,767 characters in a cell. */
const LONGEST_CELL = 32_000

export function inCells(text: string): string[] {
  const count = Math.ceil(text.length / LONGEST_CELL)
  return Array.from({ length: count }, (_, at) =>
    text.slice(at * LONGEST_CELL, (at + 1) * LONGEST_CELL),
  )
}
