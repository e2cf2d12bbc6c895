import { DayClock } from '../model/clock.ts'
import type { Draft } from '../model/draft.ts'
import { LIMITS } from '../model/limits.ts'
import { surveyQuestionFor } from '../records/day-distances.ts'
import { DayMaker } from '../records/day-from-records.ts'
import { truckFigures } from '../records/presets.ts'
import type { Farm, StationRecord } from '../records/records.ts'
import { RoadNetwork, type Site } from '../records/road-network.ts'
import { fieldSite, stationSite } from '../records/sites.ts'
import type { SurveyQuestion } from '../roads/survey.ts'
import { availableOn, fieldsOn, plannedOwnerOf, type Season, type SeasonField } from './season.ts'

/** A season is often named after its year, which the date would repeat. */
export function nameOfDay(seasonName: string, date: string): string {
  const name = seasonName.replace(new RegExp(` ${date.slice(0, 4)}$`), '')
  return `${name.slice(0, LIMITS.textLength - 12)} ${date}`
}

const shared = new WeakMap<Season, SeasonDays>()

/** Makes an ordinary scenario of any of a season's days. */
export class SeasonDays {
  readonly season: Season
  private readonly farms: Map<number | undefined, Farm>
  private builtNetwork: RoadNetwork | undefined

  /** For a season that is no longer changed in place: all its readers share one road network. */
  static of(season: Season): SeasonDays {
    const days = shared.get(season) ?? new SeasonDays(season)
    shared.set(season, days)
    return days
  }

  constructor(season: Season) {
    this.season = season
    this.farms = new Map(season.farms.map((farm) => [farm.id, farm]))
  }

  /** Built when a length is first needed, and shared by all days. */
  private get network(): RoadNetwork {
    const { roads, estimates, survey } = this.season
    return (this.builtNetwork ??= new RoadNetwork(this.sites(), roads, estimates, survey))
  }

  /** What the road map must be asked for this season. */
  surveyQuestion(): SurveyQuestion {
    return surveyQuestionFor(this.sites(), this.season.trucks.map(truckFigures))
  }

  siteOf(field: SeasonField): Site {
    return fieldSite(field, this.farms.get(field.farmId))
  }

  /** Undefined if no road is known. */
  kmToTip(field: SeasonField, station: StationRecord): number | undefined {
    return this.network.between(this.siteOf(field), this.siteOfStation(station))?.km
  }

  draft(date: string, fields = fieldsOn(this.season, date)): Draft {
    const { name, startMin, endMin, breaks, costs, rules, estimates } = this.season
    const picked = {
      ...this.season,
      fields: fields.map((field) => ({
        ...field,
        roadEnds: this.siteOf(field),
        farmId: plannedOwnerOf(field),
      })),
      harvesters: availableOn(this.season.harvesters, date),
      trucks: availableOn(this.season.trucks, date),
    }
    const draft = new DayMaker(picked, estimates, this.network).draft({
      format: 1,
      name: nameOfDay(name, date),
      startsAt: `${date}T${new DayClock(`${date}T00:00`).time(startMin)}`,
      endMin: endMin - startMin,
      stations: [],
      fields: [],
      harvesters: [],
      trucks: [],
      costs,
      rules,
    })
    for (const machine of [...draft.harvesters, ...draft.trucks]) {
      machine.off = breaks.map((off) => ({
        startMin: off.startMin - startMin,
        endMin: off.endMin - startMin,
      }))
    }
    return draft
  }

  /** The centre's own stations come first, as on each day. */
  private sites(): Site[] {
    const { stations, fields } = this.season
    const inOrder = stations.toSorted((a, b) => Number(!!a.farmId) - Number(!!b.farmId))
    return [
      ...inOrder.map((station) => this.siteOfStation(station)),
      ...fields.map((field) => this.siteOf(field)),
    ]
  }

  private siteOfStation(station: StationRecord): Site {
    return stationSite(station, this.farms.get(station.farmId))
  }
}
