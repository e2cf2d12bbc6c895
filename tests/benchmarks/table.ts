export const row = (...cells: unknown[]) => console.log(`| ${cells.join(' | ')} |`)

export function header(...titles: string[]) {
  console.log()
  row(...titles)
  row(...titles.map(() => '---'))
}

export async function timed(action: () => unknown) {
  const startedAt = performance.now()
  await action()
  return `${((performance.now() - startedAt) / 1000).toFixed(2)} s`
}
