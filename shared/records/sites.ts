import { foldName } from '../model/fold-text.ts'
import type { NamedPlace } from '../roads/network-report.ts'
import type { RecordEdit } from './record-edit.ts'
import { positionOf, type Farm, type FieldRecord, type StationRecord } from './records.ts'
import type { RecordLists } from './records.ts'
import type { RoadNetwork, Site } from './road-network.ts'

/** The names by which a season's roads know a place that has been renamed since. */
export interface RoadEnds {
  roadEnds?: Pick<Site, 'name' | 'area'>
}

export function fieldSite(
  field: FieldRecord & RoadEnds & { recordId?: number },
  farm: Farm | undefined,
): Site {
  const area = farm?.village ?? farm?.owner ?? field.name
  const { recordId = field.id } = field
  return { name: field.name, area, ...field.roadEnds, position: positionOf(field), recordId }
}

/** An own yard is in its owner's village unless it names another. */
export function stationSite(station: StationRecord & RoadEnds, farm: Farm | undefined): Site {
  const area = station.village ?? farm?.village ?? farm?.owner ?? station.name
  return {
    name: station.name,
    area,
    ...station.roadEnds,
    position: positionOf(station),
    recordId: station.id,
  }
}

export function sitesOfRecords(
  records: Pick<RecordLists, 'farms' | 'stations' | 'fields'>,
): Record<'stations' | 'fields', Site[]> {
  const farms = new Map<number | undefined, Farm>(records.farms.map((farm) => [farm.id, farm]))
  return {
    stations: records.stations.map((station) => stationSite(station, farms.get(station.farmId))),
    fields: records.fields.map((field) => fieldSite(field, farms.get(field.farmId))),
  }
}

/** The stations and fields that have coordinates. */
export function placesOfRecords(records: Pick<RecordLists, 'stations' | 'fields'>): NamedPlace[] {
  return [...records.stations, ...records.fields].flatMap(({ id, name, lon, lat }): NamedPlace[] =>
    lon === undefined || lat === undefined ? [] : [{ name, recordId: id, point: [lon, lat] }],
  )
}

/** The fewest road lengths that would join all the sites to `hub`: one for each group cut off. */
export function missingRoads(
  network: RoadNetwork,
  hub: Site,
  sites: Site[],
): { from: string; to: string }[] {
  const groups = [hub]
  for (const site of sites) {
    if (!groups.some((first) => network.between(first, site))) groups.push(site)
  }
  return groups.slice(1).map((site) => ({ from: site.area, to: hub.name }))
}

export interface RoadChange {
  from: string
  to: string
  /** Undefined forgets the length. */
  km: number | undefined
}

const roadKey = (from: string, to: string): string => `${foldName(from)}\n${foldName(to)}`

/** Each length also serves the way back, unless the same changes give that one another. */
export function setRoads(edit: RecordEdit, changes: RoadChange[]): void {
  const roads = new Map(edit.all('roads').map((road) => [roadKey(road.from, road.to), road]))
  const given = new Map(
    changes.flatMap(({ from, to, km }) => (km === undefined ? [] : [[roadKey(from, to), km]])),
  )
  for (const { from, to, km } of changes) {
    const [there, back] = [roadKey(from, to), roadKey(to, from)]
    // The empty half of a triangular table says nothing.
    if (there === back || (km === undefined && given.has(back))) continue
    const isOneWay = given.has(back) && given.get(back) !== km
    const [road, reverse] = [roads.get(there), isOneWay ? undefined : roads.get(back)]
    const kept = km === undefined ? undefined : (road ?? reverse)
    for (const [key, each] of [
      [there, road],
      [back, reverse],
    ] as const) {
      if (!each || each === kept) continue
      edit.remove('roads', each.id)
      roads.delete(key)
    }
    if (km === undefined) continue
    if (kept) edit.update('roads', kept.id, { km })
    else roads.set(there, edit.add('roads', { from, to, km }))
  }
}

/** Roads go by names, so they follow when a place is renamed. */
export function renameRoadEnds(edit: RecordEdit, oldName: string, newName: string): void {
  for (const road of edit.all('roads')) {
    for (const end of ['from', 'to'] as const) {
      if (foldName(road[end]) === foldName(oldName))
        edit.update('roads', road.id, { [end]: newName })
    }
  }
}
