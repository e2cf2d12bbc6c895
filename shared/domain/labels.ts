export interface Named {
  id: string
  name?: string
}

export function nameOf(item: Named): string {
  return item.name?.trim() || item.id
}

/** What to call each item, by id. Namesakes get their id added, so no label is ambiguous. */
export function labelsOf(items: readonly Named[]): Map<string, string> {
  const namesakes = Map.groupBy(items, nameOf)
  return new Map(
    items.map((item) => {
      const name = nameOf(item)
      const isShared = (namesakes.get(name)?.length ?? 0) > 1
      return [item.id, isShared ? `${name} (${item.id})` : name]
    }),
  )
}
