// A delivery is one field's share of one ticket: the unit that owners are charged and paid for.
import type { StationRecord } from '../records/records.ts'
import { SeasonDays } from '../season/season-days.ts'
import type { SeasonField } from '../season/season.ts'
import { pointsToDry, rulesForCrop, workingOf, type CropRules } from './deductions.ts'
import type { Directory } from './directory.ts'
import { LoadSharing, netSharesT, type Origin } from './sharing.ts'
import type { DeductionRule } from './terms.ts'
import { countedNetT, type Ticket } from './ticket.ts'
import { apportion, fromGrams, shareTonnes, toGrams } from './weights.ts'

/** A shared load is a part of a trip for each of its fields, in hundredths. */
export const TRIP_PARTS = 100

export interface Delivery {
  /** Absent for a weight that was typed for the field. */
  ticket?: Ticket
  field?: SeasonField
  farmId?: number
  crop: string
  netT: number
  payableT: number
  tripParts?: number
  /** From the field to the station, one way. Worked out only if a price needs it. */
  km(): number | undefined
  dryingPoints?: number
  isKept: boolean
  rules: DeductionRule[]
}

/** With the variety, so that a rule or price may name that too. */
export function cropOfField(field: SeasonField | undefined, seasonCrop = ''): string {
  return [field?.crop ?? seasonCrop, field?.variety].filter(Boolean).join(' ')
}

/** The fields' crop. The ticket's word for it is added, since it may be more exact. */
export function cropOfLoad(ticket: Ticket, origins: Origin[], seasonCrop?: string): string {
  const field = origins.at(0)?.field
  if (!field?.crop) return ticket.crop ?? cropOfField(field, seasonCrop)
  return `${cropOfField(field)} ${ticket.crop ?? ''}`.trim()
}

/** Finds a crop's rules once, however many tickets ask. */
function rulesByCrop(rules: DeductionRule[]): (crop: string) => CropRules {
  const known = new Map<string, CropRules>()
  return (crop) => {
    const own = known.get(crop) ?? rulesForCrop(rules, crop)
    known.set(crop, own)
    return own
  }
}

function kmFinder(
  directory: Directory,
): (field?: SeasonField, stationId?: number) => number | undefined {
  const { season, stations } = directory
  const common = season.stations.filter(({ farmId }) => !farmId)
  const onlyStation: StationRecord | undefined = common.length === 1 ? common[0] : undefined
  let days: SeasonDays | undefined
  return (field, stationId) => {
    const station = stationId ? stations.get(stationId) : onlyStation
    days ??= new SeasonDays(season)
    return field && station && days.kmToTip(field, station)
  }
}

/** Those of the tickets that count, then the typed weights of the fields that have no tickets. */
export function deliveriesOf(
  directory: Directory,
  tickets: Ticket[],
  deductions: DeductionRule[],
): Delivery[] {
  const { season, stations } = directory
  const sharing = new LoadSharing(season)
  const rulesOf = rulesByCrop(deductions)
  const kmOf = kmFinder(directory)

  const weighed = tickets.flatMap((ticket): Delivery[] => {
    const netT = countedNetT(ticket)
    const origins = sharing.originsOf(ticket)
    if (netT === undefined || !origins.length) return []
    const crop = cropOfLoad(ticket, origins, season.crop)
    const working = workingOf(netT, ticket, rulesOf(crop))
    const sharesT = netSharesT(netT, origins)
    // In the same steps as the net weight, so that no share loses more than it has.
    const payableT = shareTonnes(working.payableT, sharesT, netT)
    const tripParts = apportion(TRIP_PARTS, sharesT)
    return origins.map(({ field, farmId }, index) => ({
      ticket,
      field,
      farmId,
      crop,
      netT: sharesT[index],
      payableT: payableT[index],
      tripParts: tripParts[index],
      km: () => kmOf(field, ticket.stationId),
      dryingPoints: pointsToDry(ticket.moisturePct, rulesOf(crop)),
      isKept: Boolean(stations.get(ticket.stationId ?? 0)?.farmId),
      rules: working.deductions.map(({ rule }) => rule),
    }))
  })

  const ticketed = new Set(weighed.map(({ field }) => field))
  const hasYard = new Set(season.stations.flatMap(({ farmId }) => farmId ?? []))
  const typed = season.fields.flatMap((field): Delivery[] => {
    if (field.done?.weighedT === undefined || ticketed.has(field)) return []
    const netT = fromGrams(toGrams(field.done.weighedT))
    const { farmId } = field
    const crop = cropOfField(field, season.crop)
    const isKept = hasYard.has(farmId ?? 0)
    return [{ field, farmId, crop, netT, payableT: netT, km: () => undefined, isKept, rules: [] }]
  })
  return [...weighed, ...typed]
}
