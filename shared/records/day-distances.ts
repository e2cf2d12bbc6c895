// Makes a day's distance table, and brings a stored one up to date.
import { letterOf, lowerLimit, originFinder, type Origins } from '../model/distance-origins.ts'
import { straightKm } from '../model/distance.ts'
import type { DistanceCell, Draft, DraftField } from '../model/draft.ts'
import { nameOf } from '../model/labels.ts'
import { LIMITS } from '../model/limits.ts'
import { problem, ProblemError } from '../model/problems/problem.ts'
import type { SurveyQuestion } from '../roads/survey.ts'
import { firstPartFinder } from './day-facts.ts'
import type { RecordLookup } from './facts.ts'
import { positionOf, type Farm, type LonLat } from './records.ts'
import {
  GUESSED_KM,
  placeOfSite,
  type Length,
  type RoadNetwork,
  type Site,
} from './road-network.ts'
import { fieldSite, stationSite } from './sites.ts'

type Table = NonNullable<Draft['distances']>
type Row = Pick<DraftField, 'id' | 'recordId' | 'name' | 'owner' | 'village' | 'position'>

/** By place id, stations first. The parts of one field have the same object. */
export type DaySites = Map<string, Site>

export const toMetre = (km: number): number => Number(km.toFixed(3))

function lonLatOf({ position: { lon, lat } = {} }: Row): LonLat | undefined {
  return typeof lon === 'number' && typeof lat === 'number' ? { lon, lat } : undefined
}

/** A row that stands for no record, as the roads know it. */
function siteOfRow(row: Row): Site {
  const name = nameOf(row)
  return { name, area: row.village ?? row.owner ?? name, position: lonLatOf(row) }
}

export function sitesOfDay(day: Draft, records?: RecordLookup): DaySites {
  const byRecord = new Map<number, Site>()
  function siteOf(kind: 'stations' | 'fields', row: Row): Site {
    const record = row.recordId ? records?.get(kind, row.recordId) : undefined
    if (!record) return siteOfRow(row)
    const farm: Farm | undefined = record.farmId ? records?.get('farms', record.farmId) : undefined
    // Without a table, the day's own position is a figure that may differ on purpose.
    const position = (day.distances && positionOf(record)) ?? lonLatOf(row) ?? positionOf(record)
    const site = byRecord.get(record.id) ?? {
      ...(kind === 'fields' ? fieldSite : stationSite)(record, farm),
      position,
    }
    byRecord.set(record.id, site)
    return site
  }
  const firstPartOf = firstPartFinder(day.fields)
  const own = new Map(day.fields.map((row) => [row.id, siteOf('fields', row)]))
  return new Map([
    ...day.stations.map((row) => [row.id, siteOf('stations', row)] as const),
    ...day.fields.map((row) => [row.id, own.get(firstPartOf(row).id) ?? siteOfRow(row)] as const),
  ])
}

export function surveyQuestionFor(
  sites: Iterable<Site>,
  trucks: { capacityT?: number | string }[],
): SurveyQuestion {
  const capacitiesT = trucks.map(({ capacityT }) => Number(capacityT)).filter((each) => each > 0)
  return {
    places: [...new Set(sites)].flatMap((site) => placeOfSite(site) ?? []),
    trucksT: [...new Set(capacitiesT)].sort((a, b) => a - b),
  }
}

/** A day that is too large for a table goes without the map, and uses straight lines. */
export function needsTable(network: RoadNetwork, sites: DaySites): boolean {
  const all = [...sites.values()]
  const isOnMap = all.filter((site) => network.surveyed(site)?.access).length > 1
  return (
    all.some(({ position }) => !position) ||
    network.hasRoadAmong(all) ||
    (isOnMap && sites.size <= LIMITS.tablePlaces)
  )
}

function originsOf(
  network: RoadNetwork,
  sites: DaySites,
  lengths: (Length | undefined)[][],
): Origins | undefined {
  const rows = lengths.map((row) => row.map((length) => letterOf(length?.origin)).join(''))
  const surveyed = [...sites].flatMap(([id, site]) => {
    const place = network.surveyed(site)
    return place ? [{ id, ...place }] : []
  })
  if (!surveyed.length && !rows.some((row) => row.includes('r'))) return undefined
  const lists = {
    limitsT: surveyed.flatMap(({ id, limitT }): [string, number][] =>
      limitT ? [[id, limitT]] : [],
    ),
    far: surveyed.filter(({ access }) => !access).map(({ id }) => id),
    closed: surveyed.filter(({ limitT }) => limitT === 0).map(({ id }) => id),
  }
  const filled = Object.entries(lists).filter(([, list]) => list.length)
  return { places: [...sites.keys()], rows, ...Object.fromEntries(filled) }
}

function tableOf(network: RoadNetwork, sites: DaySites, lengths: (Length | undefined)[][]): Table {
  const places = [...sites.keys()]
  const known = lengths.flatMap((row, from) =>
    row.flatMap((length, to) => (length?.isKnown ? [[places[from], places[to]]] : [])),
  )
  const km = lengths.map((row) => row.map((length) => toMetre(length?.km ?? GUESSED_KM)))
  const origins = originsOf(network, sites, lengths)
  return { places, km, known, ...(origins && { origins }) }
}

export function requireRoomInTable(count: number): void {
  const limit = LIMITS.tablePlaces
  if (count > limit) throw new ProblemError(problem('tableTooLarge', { count, limit }))
}

export function distanceTable(network: RoadNetwork, sites: DaySites): Table {
  requireRoomInTable(sites.size)
  return tableOf(network, sites, network.among([...sites.values()]))
}

/** The km that a day has now, from its table or its positions. */
export function presentKm(day: Draft): (from: string, to: string) => DistanceCell {
  const { distances, detourFactor = 1 } = day
  const indexOf = new Map(distances?.places.map((id, index) => [id, index]))
  if (distances)
    return (from, to) => distances.km[indexOf.get(from) ?? -1]?.[indexOf.get(to) ?? -1] ?? null
  const positions = new Map([...day.stations, ...day.fields].map((row) => [row.id, lonLatOf(row)]))
  return (from, to) => {
    const [start, end] = [positions.get(from), positions.get(to)]
    return start && end ? Number(detourFactor) * straightKm(start, end) : null
  }
}

/** A limit that came from the roads follows them. One that the user set stays, if it is lower. */
export function followingRoads(
  presentT: DraftField['maxTruckT'],
  roadT: { before?: number; after?: number },
  recordT?: number,
): DraftField['maxTruckT'] {
  if (roadT.before === roadT.after || typeof presentT === 'string') return presentT
  return lowerLimit(presentT === roadT.before ? recordT : presentT, roadT.after)
}

/**
 * The day with the distances and truck limits that the network gives now. What was typed in the day
 * stays. A row that stands for no record takes only what is measured.
 */
export function remeasured(
  day: Draft,
  network: RoadNetwork,
  sites: DaySites,
  records?: RecordLookup,
): Draft {
  if (sites.size > LIMITS.tablePlaces || !(day.distances ?? needsTable(network, sites))) return day
  const [places, all] = [[...sites.keys()], [...sites.values()]]
  const [kmOf, originOf] = [presentKm(day), originFinder(day.distances)]
  let hasRoads = false
  const lengths = network.among(all).map((row, from) =>
    row.map((length, to): Length | undefined => {
      const [km, origin] = [kmOf(places[from], places[to]), originOf(places[from], places[to])]
      const isLinked = all[from].recordId && all[to].recordId
      const isTaken = origin !== 'typed' && (isLinked || length?.origin === 'measured')
      if (from === to) return length
      if (typeof km !== 'number' || (isTaken && length)) {
        hasRoads ||= !!length?.origin
        return length
      }
      return { km, isKnown: origin === 'typed', ...(origin === 'measured' && { origin }) }
    }),
  )
  if (!day.distances && !hasRoads) return day
  const distances = tableOf(network, sites, lengths)
  const [before, after] = [day.distances, distances].map((each) => new Map(each?.origins?.limitsT))
  const placed = <Own extends Row>(row: Own): Own => {
    const position = sites.get(row.id)?.position
    return position ? { ...row, position } : row
  }
  const fields = day.fields.map(({ maxTruckT: presentT, ...row }) => {
    const roadT = { before: before.get(row.partOf ?? row.id), after: after.get(row.id) }
    const recordT = row.recordId ? records?.get('fields', row.recordId)?.maxTruckT : undefined
    const maxTruckT = followingRoads(presentT, roadT, recordT)
    return { ...placed(row), ...(maxTruckT !== undefined && { maxTruckT }) }
  })
  return { ...day, stations: day.stations.map(placed), fields, distances }
}
