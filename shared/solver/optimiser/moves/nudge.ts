import type { Scene } from './move.ts'

/** Moves a visit a little in the list, which changes the order at a bay or in a helper's day. */
export function nudge(scene: Scene, position: number): void {
  const { list, proposal, random, reach } = scene
  const { tipsFirst, usedHelper } = list[position]
  if (!tipsFirst && !usedHelper && !scene.fleet.mustReturnFull) return
  const before = position - reach + random.below(2 * reach + 2)
  if (before < 0 || before > list.length || !scene.canShift(position, before)) return
  proposal.shift(position, before)
}
