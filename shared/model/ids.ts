/** The lowest id above all of these. */
export function nextIdAmong(items: readonly { id: number }[]): number {
  return items.reduce((highest, { id }) => Math.max(highest, id), 0) + 1
}
