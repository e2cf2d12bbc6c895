import type { Machine } from './scenario.ts'

/** Machines are dropped from the end, or added as copies of the last, without its record or crew. */
export function resizedFleet<M extends Machine>(
  machines: M[],
  count: number,
  prefix: string,
  own: Partial<M>,
): M[] {
  const result = machines.slice(0, count)
  const taken = new Set(machines.flatMap(({ id, name }) => [id, name]))
  const nobody = { name: undefined, plate: undefined, driver: undefined, phone: undefined }
  for (let number = machines.length + 1; result.length < count; number++) {
    const id = `${prefix}${number}`
    if (!taken.has(id))
      result.push({
        ...machines[machines.length - 1],
        ...nobody,
        recordId: undefined,
        outFromMin: undefined,
        ...own,
        id,
      })
  }
  return result
}
