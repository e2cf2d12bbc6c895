// What a day was planned with that nobody has typed or confirmed.
import { originFinder } from '../model/distance-origins.ts'
import type { Draft } from '../model/draft.ts'
import { USUAL_COSTS } from '../model/new-day.ts'
import type { MachineKind } from '../model/scenario.ts'
import { cropOf } from './crops.ts'
import { presentKm } from './day-distances.ts'
import { middleOfFields } from './first-fleet.ts'
import type { RecordEdit } from './record-edit.ts'
import type { RecordLists } from './records.ts'
import { GUESSED_KM, RoadNetwork, USUAL_ESTIMATES } from './road-network.ts'
import { setRoads, sitesOfRecords, type RoadChange } from './sites.ts'

/** The records concerned, by list. Fields are there for their yield, and stations for their place. */
export type Assumptions = Pick<RecordLists, MachineKind | 'fields' | 'stations'> & {
  roads: RoadChange[]
}

/** The ways from a village to a station that have neither a length nor positions to go by. */
function guessedRoads(day: Draft, records: RecordLists): RoadChange[] {
  if (!day.distances) return []
  const [kmOf, originOf] = [presentKm(day), originFinder(day.distances)]
  const ways = day.stations.flatMap((station) =>
    day.fields
      .filter(
        ({ id }) => kmOf(id, station.id) === GUESSED_KM && originOf(id, station.id) === 'estimated',
      )
      .map((field) => [field.recordId, station.recordId]),
  )
  if (!ways.length) return []
  // An estimate may come to the same figure, and a length may have been typed since.
  const { fields, stations } = sitesOfRecords(records)
  const sites = [...fields, ...stations]
  const network = new RoadNetwork(sites, records.roads, USUAL_ESTIMATES)
  const byRecord = new Map(sites.map((site) => [site.recordId, site]))
  const guessed = new Map<string, RoadChange>()
  for (const [from, to] of ways.map((ends) => ends.map((id) => byRecord.get(id)))) {
    if (from && to && !network.between(from, to))
      guessed.set(`${from.area}\n${to.name}`, { from: from.area, to: to.name, km: GUESSED_KM })
  }
  return [...guessed.values()]
}

export function assumptionsOf(day: Draft, records: RecordLists): Assumptions {
  const isUsed = (list: MachineKind | 'stations', id: number): boolean =>
    day[list].some(({ recordId }) => recordId === id)
  const yields = new Map(day.fields.map((field) => [field.recordId, field.yieldTPerHa]))
  const middle = middleOfFields(records.fields)
  return {
    harvesters: records.harvesters.filter(
      (each) => each.isAssumed && isUsed('harvesters', each.id),
    ),
    trucks: records.trucks.filter((each) => each.isAssumed && isUsed('trucks', each.id)),
    fields: records.fields.filter(
      ({ id, crop, yieldTPerHa }) =>
        !yieldTPerHa && yields.get(id) === cropOf(crop).usualYieldTPerHa,
    ),
    stations: records.stations.filter(
      ({ id, lon, lat }) =>
        middle && lon === middle.lon && lat === middle.lat && isUsed('stations', id),
    ),
    roads: guessedRoads(day, records),
  }
}

/** A harvester's km is left out: a slow harvester raises its price without the user. */
const COST_KEYS = ['waitPerH', 'truckPerKm', 'finishPerH', 'overtimePerH'] as const

/** Whether a day made from the centre's own fields still has the cost rates that it began with. */
export function hasUsualCosts({ fields, costs }: Draft): boolean {
  return (
    fields.some(({ recordId }) => recordId) &&
    COST_KEYS.every((key) => costs[key] === USUAL_COSTS[key])
  )
}

/** A station's place is not confirmed here: it is dragged to where the station is. */
export function confirmFigures(edit: RecordEdit, assumed: Assumptions): void {
  for (const kind of ['harvesters', 'trucks'] as const)
    for (const { id } of assumed[kind]) edit.update(kind, id, { isAssumed: undefined })
  for (const { id, crop } of assumed.fields)
    edit.update('fields', id, { yieldTPerHa: cropOf(crop).usualYieldTPerHa })
  setRoads(edit, assumed.roads)
}
