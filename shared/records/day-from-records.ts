import { lowerLimit } from '../model/distance-origins.ts'
import type { Draft, DraftField, DraftStation } from '../model/draft.ts'
import { LIMITS } from '../model/limits.ts'
import { taskUnits } from '../model/task-units.ts'
import { problem, ProblemError } from '../model/problems/problem.ts'
import type { Survey, SurveyQuestion } from '../roads/survey.ts'
import { cropOf } from './crops.ts'
import { distanceTable, needsTable, surveyQuestionFor } from './day-distances.ts'
import { lotsOf } from './lots.ts'
import { HARVESTER_PRESETS, harvesterFigures, truckFigures } from './presets.ts'
import { positionOf, type Farm, type FieldRecord, type RecordLists } from './records.ts'
import type { HarvesterRecord, StationRecord } from './records.ts'
import { RoadNetwork, type Estimates, type Site } from './road-network.ts'
import { fieldLabels, lightestCrop, machineLabels, NO_LOT } from './row-values.ts'
import { stationFigures, stationLabels } from './row-values.ts'
import { fieldSite, missingRoads, stationSite, type RoadEnds } from './sites.ts'

/** A record or, with `recordId`, a season's field. */
export type PickedField = FieldRecord & RoadEnds & { recordId?: number }

export interface DayChoices extends Estimates {
  /** For fields that have none. By default, what is usual for the crop. */
  yieldTPerHa?: number
  /** Larger fields are divided into task units. */
  mostUnitHa?: number
  /** The answer to the day's `surveyQuestion`. */
  survey?: Survey
}

const HALF_DAY_H = 5

const fieldId = (record: { id: number }): string => `F${record.id}`
const stationId = (record: { id: number }): string => `S${record.id}`
const harvesterId = (record: { id: number }): string => `H${record.id}`
const truckId = (record: { id: number }): string => `T${record.id}`

export function referencesOf(field: PickedField): Pick<DraftField, 'recordId' | 'seasonFieldId'> {
  const { id, recordId } = field
  return recordId ? { recordId, seasonFieldId: id } : { recordId: id }
}

/** What the slowest harvester cuts in half a day: a larger field would hold up the day's end. */
export function usualUnitHa(harvesters: HarvesterRecord[]): number {
  const rates = harvesters.map((each) => harvesterFigures(each, 1).rateHaPerH)
  return HALF_DAY_H * (rates.length ? Math.min(...rates) : HARVESTER_PRESETS[0].figures.rateHaPerH)
}

/** Makes a day of the picked records. `picked.farms` and `picked.roads` are all that there are. */
export class DayMaker {
  private readonly picked: RecordLists
  private readonly choices: DayChoices
  private readonly farms: Map<number | undefined, Farm>
  private readonly lotOf: (field: FieldRecord) => string | undefined
  private readonly stations: StationRecord[]
  private readonly sites: Map<string, Site>
  private builtNetwork: RoadNetwork | undefined

  /** A season gives its own `network`, so that a road has the same length on each of its days. */
  constructor(picked: RecordLists, choices: DayChoices, network?: RoadNetwork) {
    this.picked = picked
    this.choices = choices
    this.farms = new Map(picked.farms.map((farm) => [farm.id, farm]))
    this.lotOf = lotsOf(picked.farms)
    // Machines start from the first station, which should be the centre's own.
    this.stations = [
      ...picked.stations.filter(({ farmId }) => !farmId),
      ...picked.stations.filter((yard) => yard.farmId && this.fieldsOfYard(yard).length),
    ]
    this.sites = new Map([
      ...this.stations.map(
        (each) => [stationId(each), stationSite(each, this.farms.get(each.farmId))] as const,
      ),
      ...picked.fields.map(
        (each) => [fieldId(each), fieldSite(each, this.farms.get(each.farmId))] as const,
      ),
    ])
    this.builtNetwork = network
  }

  /** Built when a length is first needed: asking the road map needs none. */
  private get network(): RoadNetwork {
    const { sites, picked, choices } = this
    this.builtNetwork ??= new RoadNetwork(
      [...sites.values()],
      picked.roads,
      choices,
      choices.survey,
    )
    return this.builtNetwork
  }

  /** What the road map must be asked for this day. */
  surveyQuestion(): SurveyQuestion {
    return surveyQuestionFor(this.sites.values(), this.picked.trucks.map(truckFigures))
  }

  /** The lengths that are guessed until the user tells them. */
  missingRoads(): { from: string; to: string }[] {
    const [hub, ...others] = this.sites.values()
    return this.stations.length ? missingRoads(this.network, hub, others) : []
  }

  /** `base` gives the name, the hours, the costs and the rules. */
  draft(base: Draft): Draft {
    const { picked } = this
    const { tPerM3 } = lightestCrop(picked.fields)
    const units = picked.fields.flatMap((record) =>
      this.unitsOf(record).map((unit) => ({ unit, siteId: fieldId(record) })),
    )
    if (units.length > LIMITS.fields) {
      const facts = { list: 'fields', count: units.length, limit: LIMITS.fields } as const
      throw new ProblemError(problem('listTooLong', facts))
    }
    const siteIds = [
      ...this.stations.map((each) => [stationId(each), stationId(each)]),
      ...units.map(({ unit, siteId }) => [unit.id, siteId]),
    ]
    const sites = new Map(
      siteIds.flatMap(([id, siteId]) => {
        const site = this.sites.get(siteId)
        return site ? [[id, site] as const] : []
      }),
    )
    const distances = needsTable(this.network, sites)
      ? distanceTable(this.network, sites)
      : undefined
    const roadLimitsT = new Map(distances?.origins?.limitsT)
    for (const { unit } of units)
      unit.maxTruckT = lowerLimit(Number(unit.maxTruckT) || undefined, roadLimitsT.get(unit.id))
    const draft: Draft = {
      ...base,
      stations: this.stations.map((station) => this.stationOf(station, base.startsAt)),
      fields: units.map(({ unit }) => unit),
      harvesters: picked.harvesters.map((each) => ({
        id: harvesterId(each),
        recordId: each.id,
        ...machineLabels(each),
        ...harvesterFigures(each, tPerM3),
      })),
      trucks: picked.trucks.map((each) => ({
        id: truckId(each),
        recordId: each.id,
        ...machineLabels(each),
        ...truckFigures(each),
      })),
      detourFactor: this.choices.detourFactor,
      distances,
    }
    // Driving must never look cheaper than standing.
    const slowest = Math.min(...draft.harvesters.map(({ speedKmH }) => Number(speedKmH)))
    const leastPerKm = Math.ceil(Number(base.costs.waitPerH) / slowest)
    if (leastPerKm > Number(base.costs.harvesterPerKm))
      draft.costs = { ...base.costs, harvesterPerKm: leastPerKm }
    // Keys without a value would count as edits, and are not JSON.
    return JSON.parse(JSON.stringify(draft)) as Draft
  }

  private fieldsOfYard({ farmId }: StationRecord): FieldRecord[] {
    return this.picked.fields.filter((field) => field.farmId === farmId && !field.pool)
  }

  private lotOnDay(field: FieldRecord): string | undefined {
    return this.lotOf(field) ?? (this.stations.some(({ farmId }) => farmId) ? NO_LOT : undefined)
  }

  private unitsOf(record: FieldRecord): DraftField[] {
    const { mostUnitHa = Infinity, yieldTPerHa = cropOf(record.crop).usualYieldTPerHa } =
      this.choices
    const { areaHa, maxTruckT } = record
    const field = {
      id: fieldId(record),
      ...referencesOf(record),
      ...fieldLabels(record, this.farms.get(record.farmId)),
      areaHa,
      maxTruckT,
      yieldTPerHa: record.yieldTPerHa ?? yieldTPerHa,
      position: positionOf(record),
      lot: this.lotOnDay(record),
    }
    const count = Math.min(LIMITS.fields + 1, Math.ceil((areaHa ?? 0) / mostUnitHa - 1e-9))
    return taskUnits(field, count, new Set())
  }

  /** A yard takes all of its owner's grain and no other. The centre's stations take the rest. */
  private stationOf(station: StationRecord, startsAt: string | undefined): DraftStation {
    const yards = this.stations.filter((each) => each.farmId)
    const forYards = new Set(yards.flatMap((yard) => this.fieldsOfYard(yard)))
    const taken = station.farmId
      ? this.fieldsOfYard(station)
      : this.picked.fields.filter((field) => !forYards.has(field))
    const lots = yards.length
      ? [...new Set(taken.flatMap((field) => this.lotOnDay(field) ?? []))]
      : undefined
    return {
      id: stationId(station),
      recordId: station.id,
      ...stationLabels(station),
      position: positionOf(station),
      ...stationFigures(station, startsAt),
      lots,
    }
  }
}
