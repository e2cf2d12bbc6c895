import type { FleetTruck } from '../fleet.ts'
import type { Scene } from './move.ts'

function tripStart(scene: Scene, position: number): number {
  const { list } = scene
  let start = position
  while (!list[start].tipsFirst) {
    const earlier = scene.ofTruck(list[start].truck, start, -1)
    if (earlier < 0) break
    start = earlier
  }
  return start
}

/** Hands whole trips to another truck. Returns where the giver's next trip starts, or −1. */
function handOver(scene: Scene, start: number, trips: number, taker: FleetTruck): number {
  const { list, proposal } = scene
  let tripsLeft = trips
  let at = start
  for (; at >= 0; at = scene.ofTruck(list[start].truck, at, 1)) {
    if (at !== start && list[at].tipsFirst && --tripsLeft === 0) break
    const visit = proposal.edit(at)
    visit.truck = taker
    if (at === start) visit.tipsFirst = true
  }
  return at
}

/** Two trucks trade whole trips, from tip to tip: one each, a few, or all that are left. */
export function exchangeTrips(scene: Scene, position: number): void {
  const { list, proposal, random, fleet } = scene
  const partner = scene.neighbour(position)
  const start = tripStart(scene, position)
  const { truck } = list[position]
  if (partner < 0 || random.chance(0.1)) {
    const taker = random.pick(fleet.trucks)
    if (taker !== truck)
      scene.settleAt(handOver(scene, start, random.chance(0.7) ? 1 : Infinity, taker))
    return
  }
  const trips = random.chance(0.3) ? Infinity : random.chance(0.7) ? 1 : 2 + random.below(2)
  const otherStart = tripStart(scene, partner)
  scene.settleAt(handOver(scene, start, trips, list[partner].truck))
  scene.settleAt(handOver(scene, otherStart, trips, truck))
  if (trips === Infinity) proposal.settlesAt = Math.max(position, partner) + scene.reach
}
