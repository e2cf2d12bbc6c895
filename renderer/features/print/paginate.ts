export interface MeasuredRow {
  height: number
  staysWithNext?: boolean
}

/** The index of each page's first row. Rows stay whole, and a heading stays with its first row. */
export function pageStarts(rows: MeasuredRow[], pageHeight: number): number[] {
  const starts = [0]
  let used = 0
  for (const [index, { height, staysWithNext }] of rows.entries()) {
    const needed = height + (staysWithNext ? (rows[index + 1]?.height ?? 0) : 0)
    if (used > 0 && used + needed > pageHeight) {
      starts.push(index)
      used = 0
    }
    used += height
  }
  return starts
}
