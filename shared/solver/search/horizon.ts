import type { DayMachine } from '../../simulation/day.ts'
import { workingMin } from '../../simulation/steps.ts'
import type { Fleet } from './fleet.ts'
import type { State } from './state.ts'
import type { Resource } from './visit.ts'
import type { Tracker } from './tracker.ts'
import { HORIZON } from './tuning.ts'

/** When a harvester with this much work left would be done, if it never waited again. */
export function doneMinOf(harvester: DayMachine, fromMin: number, workMin: number): number {
  const endMin = fromMin + HORIZON.workStretch * workMin
  // Time off before then puts the end back by as much.
  return 2 * endMin - fromMin - workingMin(harvester, fromMin, endMin)
}

/**
 * Prices the end of a list that holds only the first part of the day: what the state in which it
 * leaves each machine will cost later. It is a sum over resources, so a trial reprices only a few.
 */
export class Horizon {
  private readonly fleet: Fleet
  private readonly tracker: Tracker

  constructor(fleet: Fleet, tracker: Tracker) {
    this.fleet = fleet
    this.tracker = tracker
  }

  /** Of the accepted list. */
  cost(): number {
    let cost = 0
    for (const resource of this.fleet.resources) cost += this.costOf(resource, resource.atEnd)
    return cost
  }

  /** What the trial that has just been played adds to `cost`. */
  change(): number {
    const { tracker } = this
    let change = 0
    for (let index = 0; index < tracker.listedCount; index++) {
      const resource = tracker.listed[index]
      const state = tracker.atEnd(resource)
      if (state !== resource.atEnd)
        change += this.costOf(resource, state) - this.costOf(resource, resource.atEnd)
    }
    return change
  }

  /** A load uses up its share of a trip to the station and back. One way is paid for already. */
  private costOf(
    { costPerMin, costPerT, neededFromMin, capacityT }: Resource,
    state: State,
  ): number {
    if (capacityT === 0)
      return costPerMin * state.freeMin + costPerT * (state.tonnes + state.standingT)
    const timeCost = costPerMin * Math.max(0, state.freeMin - neededFromMin)
    if (state.tonnes <= 0) return timeCost
    const { homeCost } = this.fleet.origins[state.origin]
    const drives = (HORIZON.fullLoadDrives * state.tonnes) / capacityT + HORIZON.anyLoadDrives
    return timeCost + homeCost * drives
  }
}
