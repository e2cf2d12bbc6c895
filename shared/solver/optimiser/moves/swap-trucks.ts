import { takeTurn, type Scene } from './move.ts'

/** Two neighbouring visits trade trucks, and half the time their places in the list too. */
export function swapTrucks(scene: Scene, position: number): void {
  const { list, proposal, random } = scene
  const partner = scene.neighbour(position)
  if (partner < 0) return
  const first = Math.min(position, partner)
  const second = Math.max(position, partner)
  const isMoving =
    random.chance(0.5) && scene.canShift(first, second + 1) && scene.canShift(second, first)
  takeTurn(proposal.shift(first, isMoving ? second + 1 : first), list[second])
  takeTurn(proposal.shift(second, isMoving ? first : second), list[first])
  scene.settleAt(scene.ofTruck(list[first].truck, first, 1))
  scene.settleAt(scene.ofTruck(list[second].truck, second, 1))
}
