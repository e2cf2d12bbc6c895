export interface Named {
  id: string
  name?: string
  owner?: string
}

export function nameOf(item: Named): string {
  return item.name?.trim() || item.id
}

/** What to call each item, by id. Namesakes get their owner added or, where that does not tell them apart, their id. */
export function labelsOf(items: readonly Named[]): Map<string, string> {
  const withOwner = (item: Named): string => `${nameOf(item)} (${item.owner})`
  const [byName, byOwner] = [nameOf, withOwner].map((keyOf) => Map.groupBy(items, keyOf))
  const labelOf = (item: Named): string => {
    if (byName.get(nameOf(item))?.length === 1) return nameOf(item)
    const owned = withOwner(item)
    const isClear = item.owner && byOwner.get(owned)?.length === 1 && !byName.has(owned)
    return isClear ? owned : `${nameOf(item)} (${item.id})`
  }
  return new Map(items.map((item) => [item.id, labelOf(item)]))
}
