// What an owner pays for cutting, hauling and drying, and is paid for his grain.
import Big from 'big.js'
import { chargeOf, countedGaps, inAreaUnit, type Charge, type Gaps } from './account.ts'
import { TRIP_PARTS, type Delivery } from './deliveries.ts'
import { exactSum, rounded } from './money.ts'
import { cropFit, PRICE_ITEMS, type Price, type PriceItem } from './terms.ts'
import { inWeightUnit } from './weights.ts'

type SetPrice = Price & { yuan: string }

/** An owner's own price goes before a crop's, and that before the general one. */
function priceFor(prices: Price[], item: PriceItem, crop: string): SetPrice | undefined {
  const rank = (price: Price): number => (price.farmId ? 10 : 0) + cropFit(price.crop, crop)
  return prices
    .filter((price): price is SetPrice => price.item === item && price.yuan !== undefined)
    .filter((price) => cropFit(price.crop, crop))
    .sort((a, b) => rank(b) - rank(a))
    .at(0)
}

/** Undefined if the delivery does not tell. */
function quantityOf(delivery: Delivery, { item, per }: Price): Big | undefined {
  const { netT, payableT, tripParts, dryingPoints } = delivery
  if (per === 'kg' || per === 'jin' || per === 't') {
    // Grain is bought by its payable weight. Hauling and drying handle all of it.
    return inWeightUnit(item === 'grain' ? payableT : netT, per)
  }
  if (per === 'point') {
    return dryingPoints === undefined ? undefined : new Big(netT).times(dryingPoints)
  }
  if (tripParts === undefined) return undefined
  const trips = new Big(tripParts).div(TRIP_PARTS)
  if (per === 'trip') return trips
  const km = delivery.km()
  return km === undefined ? undefined : trips.times(rounded(km, 1))
}

function gapOf({ ticket }: Delivery, { per }: Price): keyof Gaps {
  if (per === 'point') return 'moistureUnknown'
  return ticket ? 'kmUnknown' : 'tripsUnknown'
}

/** One line for each price that is used. `prices` are the general ones and this owner's. */
export function ownerCharges(
  prices: Price[],
  cuts: { crop: string; areaHa: number }[],
  deliveries: Delivery[],
): { charges: Charge[]; gaps: Gaps } {
  const quantities = new Map<SetPrice, Big[]>()
  const gaps: Gaps = {}
  function add(price: SetPrice, quantity: Big): void {
    const list = quantities.get(price) ?? []
    list.push(quantity)
    quantities.set(price, list)
  }
  for (const { crop, areaHa } of cuts) {
    const price = priceFor(prices, 'cutting', crop)
    if (price) add(price, inAreaUnit(areaHa, price.per === 'mu' ? 'mu' : 'ha'))
  }
  for (const [crop, own] of Map.groupBy(deliveries, (delivery) => delivery.crop)) {
    for (const item of ['hauling', 'drying', 'grain'] as const) {
      const price = priceFor(prices, item, crop)
      if (!price || new Big(price.yuan).eq(0)) continue
      for (const delivery of own) {
        const needsNoDrying = item === 'drying' && delivery.dryingPoints === 0
        if (needsNoDrying || (delivery.isKept && item !== 'hauling')) continue
        const quantity = quantityOf(delivery, price)
        if (quantity) add(price, quantity)
        else gaps[gapOf(delivery, price)] = (gaps[gapOf(delivery, price)] ?? 0) + 1
      }
    }
  }
  const charges = [...quantities]
    .sort(([a], [b]) => PRICE_ITEMS.indexOf(a.item) - PRICE_ITEMS.indexOf(b.item))
    .map(([price, parts]) => {
      const quantity = price.per === 'point' ? rounded(exactSum(parts), 3) : exactSum(parts)
      return chargeOf(price.item, price, quantity)
    })
  return { charges, gaps: countedGaps(gaps) }
}
