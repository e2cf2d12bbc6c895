import type { Fleet } from '../fleet.ts'
import { changeFill } from './change-fill.ts'
import { changeHelper } from './change-helper.ts'
import { reorderFields, tradeFields } from './change-route.ts'
import { changeStation } from './change-station.ts'
import { changeTip } from './change-tip.ts'
import { addVisit, dropVisit } from './change-visit-count.ts'
import { exchangeStretch } from './exchange-stretch.ts'
import { exchangeTrips } from './exchange-trips.ts'
import type { Move } from './move.ts'
import { nudge } from './nudge.ts'
import { reassign } from './reassign.ts'
import { reorder } from './reorder.ts'
import { swapTrucks } from './swap-trucks.ts'

/** The moves that can help on this day, each as many times as it should be drawn. */
export function menuFor(fleet: Fleet): Move[] {
  const { mustReturnFull, mayUnloadEarly, mayLeaveGrain, hasOpenFields } = fleet
  const extraVisits = mayUnloadEarly || mayLeaveGrain ? 5 : 1
  const weights: [Move, number][] = [
    [reassign, 25],
    [swapTrucks, 20],
    [reorder, 10],
    [nudge, 8],
    [exchangeStretch, mustReturnFull ? 15 : 3],
    [exchangeTrips, mustReturnFull ? 2 : 4],
    [changeTip, mustReturnFull ? 0 : 8],
    [changeStation, fleet.stations.length > 1 ? 5 : 0],
    [changeHelper, mustReturnFull ? 15 : 8],
    [changeFill, mayUnloadEarly ? 12 : 0],
    [addVisit, extraVisits],
    [dropVisit, extraVisits],
    [reorderFields, hasOpenFields ? 1 : 0],
    [tradeFields, hasOpenFields ? 2 : 0],
  ]
  return weights.flatMap(([move, weight]) => Array<Move>(weight).fill(move))
}
