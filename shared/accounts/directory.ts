// Finds the truck, owner, field or station that a name on a ticket stands for.
import { foldName, foldWords } from '../model/fold-text.ts'
import { isTooHeavy } from '../model/grain.ts'
import { farmNames } from '../records/lots.ts'
import { truckFigures } from '../records/presets.ts'
import type { Farm, RecordLists, StationRecord, TruckRecord } from '../records/records.ts'
import { wholeNameOf, type Season, type SeasonField } from '../season/season.ts'
import { foldPlate, isSamePlate } from './plates.ts'
import { countedNetT, type Ticket } from './ticket.ts'

export type OtherRecords = Pick<RecordLists, 'farms' | 'trucks' | 'stations'>

const fold = (name: string): string => foldName(foldWords(name))

function byName<Item>(
  items: Iterable<Item>,
  namesOf: (item: Item) => (string | undefined)[],
): (name: string) => Item[] {
  // Made at the first search, since a list of tickets needs none.
  let index: Map<string, Set<Item>> | undefined
  function indexed(): Map<string, Set<Item>> {
    const found = new Map<string, Set<Item>>()
    for (const item of items) {
      for (const name of namesOf(item)) {
        if (name) found.set(fold(name), (found.get(fold(name)) ?? new Set<Item>()).add(item))
      }
    }
    return found
  }
  return (name) => [...((index ??= indexed()).get(fold(name)) ?? [])]
}

/** The season's own come first, and win. */
function byId<Item extends { id: number }>(own: Item[], others: Item[]): Map<number, Item> {
  return new Map([...own, ...others, ...own].map((item) => [item.id, item]))
}

/** Each test narrows the list, unless it would leave none. Undefined if several remain. */
function theOnly<Item>(items: Item[], ...tests: ((item: Item) => unknown)[]): Item | undefined {
  const left = tests.reduce((list, test) => (list.some(test) ? list.filter(test) : list), items)
  return left.length === 1 ? left[0] : undefined
}

/** A ticket may name an owner or truck that is in the records but not in the season. */
export class Directory {
  readonly season: Season
  readonly farms: Map<number, Farm>
  readonly trucks: Map<number, TruckRecord>
  readonly stations: Map<number, StationRecord>
  /** Two owners of one name are told apart by their villages. */
  readonly ownerNames: Map<number, string>
  private readonly fieldsOfFarm: Map<number | undefined, SeasonField[]>
  private readonly farmsNamed: (name: string) => Farm[]
  private readonly trucksNamed: (name: string) => TruckRecord[]
  private readonly stationsNamed: (name: string) => StationRecord[]
  private readonly fieldsNamed: (name: string) => SeasonField[]
  private readonly plates: { truck: TruckRecord; plate: string }[]

  constructor(season: Season, others: OtherRecords = season) {
    this.season = season
    this.farms = byId(season.farms, others.farms)
    this.trucks = byId<TruckRecord>(season.trucks, others.trucks)
    this.stations = byId<StationRecord>(season.stations, others.stations)
    this.ownerNames = farmNames([...this.farms.values()])
    this.fieldsOfFarm = Map.groupBy(season.fields, ({ farmId }) => farmId)
    this.farmsNamed = byName(this.farms.values(), ({ id, owner, village = '' }) => [
      this.ownerNames.get(id),
      ...(owner ? [owner, `${village}${owner}`, `${owner}(${village})`] : []),
    ])
    this.trucksNamed = byName(this.trucks.values(), ({ name, driver }) => [name, driver])
    this.stationsNamed = byName(this.stations.values(), ({ name }) => [name])
    this.fieldsNamed = byName(season.fields, (field) => [
      field.name,
      wholeNameOf(field),
      field.code,
    ])
    this.plates = [...this.trucks.values()].flatMap((truck) =>
      [truck.plate ?? [], truck.name].flat().map((text) => ({ truck, plate: foldPlate(text) })),
    )
  }

  payloadT({ truckId = 0 }: Ticket): number | undefined {
    const truck = this.trucks.get(truckId)
    return truck && truckFigures(truck).capacityT
  }

  /** Such a ticket counts, since the payload may be what is wrong. */
  isTooHeavy(ticket: Ticket): boolean {
    return isTooHeavy(countedNetT(ticket), this.payloadT(ticket))
  }

  /** By its name, its driver, its plate, or the end of its plate. */
  findTruck(text: string): TruckRecord | undefined {
    const plate = foldPlate(text)
    const withPlate = (test: (own: string) => boolean): TruckRecord[] => [
      ...new Set(this.plates.filter((each) => test(each.plate)).map(({ truck }) => truck)),
    ]
    const found = [
      this.trucksNamed(text),
      withPlate((own) => own === plate),
      /\d{3}/.test(plate) ? withPlate((own) => isSamePlate(own, plate)) : [],
    ].find((trucks) => trucks.length)
    return theOnly(found ?? [], (truck) => this.season.trucks.includes(truck))
  }

  /** Of two owners with one name, the one who has fields in the season, or on that date. */
  findFarm(name: string, date?: string): Farm | undefined {
    return theOnly(
      this.farmsNamed(name),
      ({ id }) => this.fieldsOfFarm.has(id),
      ({ id }) => date && this.fieldsOfFarm.get(id)?.some((field) => field.date === date),
    )
  }

  findStation(name: string): StationRecord | undefined {
    return theOnly(this.stationsNamed(name))
  }

  /** Any one unit of the field. With `farmId`, only that owner's fields are looked at. */
  findField(name: string, farmId?: number): SeasonField | undefined {
    const named = this.fieldsNamed(name).filter((field) => !farmId || field.farmId === farmId)
    return theOnly([...new Map(named.map((field) => [field.recordId, field])).values()])
  }
}
