// What a season's accounts are worked out with: deduction rules, prices, pay and payments.
import { z } from 'zod'
import { foldWords } from '../model/fold-text.ts'
import { id, text } from '../model/value-schemas.ts'
import { CROPS } from '../records/crops.ts'
import { QUALITY_KEYS } from './ticket.ts'

const MOST_ROWS = 50_000

export const unitPriceSchema = z.string().regex(/^\d{1,7}(\.\d{1,4})?$/)
export const amountSchema = z.string().regex(/^\d{1,9}(\.\d{1,2})?$/)

/** `fullSteps` leaves out a part of a step, and `startedSteps` counts it as a whole one. */
export const DEDUCTION_METHODS = ['formula', 'fullSteps', 'startedSteps'] as const

/** Several rules for one crop and measure are bands: each holds up to where the next begins. */
export const deductionRuleSchema = z.strictObject({
  /** Without it, for every crop that has no rule of its own for this measure. */
  crop: text.optional(),
  measure: z.enum(QUALITY_KEYS),
  abovePct: z.number().min(0).lt(100),
  method: z.enum(DEDUCTION_METHODS),
  /** For steps: each `stepPoints` above the base take `percentPerStep` of the net weight. */
  stepPoints: z.number().min(0.01).max(100),
  percentPerStep: z.number().min(0).max(100),
})

export const PRICE_ITEMS = ['cutting', 'hauling', 'drying', 'grain'] as const
export type PriceItem = (typeof PRICE_ITEMS)[number]

/** `point` is one tonne dried by one point of moisture. */
export const PRICE_UNITS = ['mu', 'ha', 't', 'kg', 'jin', 'trip', 'km', 'point', 'day'] as const
export type PriceUnit = (typeof PRICE_UNITS)[number]

export const UNITS_OF_ITEM: Record<PriceItem, PriceUnit[]> = {
  cutting: ['mu', 'ha'],
  hauling: ['t', 'trip', 'km'],
  drying: ['t', 'point'],
  grain: ['jin', 'kg', 't'],
}
export const PAY_UNITS = ['mu', 'ha', 't', 'trip', 'day'] as const

const priceSchema = z
  .strictObject({
    item: z.enum(PRICE_ITEMS),
    /** Without these, for every owner and every crop. */
    farmId: id.optional(),
    crop: text.optional(),
    /** A row without a price does not count. */
    yuan: unitPriceSchema.optional(),
    per: z.enum(PRICE_UNITS),
  })
  .refine(({ item, per }) => UNITS_OF_ITEM[item].includes(per), 'the unit does not suit the item')

/** Whom an account is with: a record's kind and id, such as "farms/12". */
export const partySchema = z.string().regex(/^(farms|harvesters|trucks)\/\d{1,15}$/)
export type PartyKind = 'farms' | 'harvesters' | 'trucks'
export const partyOf = (kind: PartyKind, recordId: number): string => `${kind}/${recordId}`

/** A machine may have several, such as one by the day and one by the trip. They add up. */
const payRateSchema = z.strictObject({
  party: partySchema,
  yuan: unitPriceSchema.optional(),
  per: z.enum(PAY_UNITS),
})

const paymentSchema = z.strictObject({
  party: partySchema,
  date: z.iso.date(),
  /** As the centre sees it. */
  direction: z.enum(['received', 'paid']),
  yuan: amountSchema,
  note: text.optional(),
})

export const termsSchema = z.strictObject({
  deductions: z.array(deductionRuleSchema).max(200),
  prices: z.array(priceSchema).max(MOST_ROWS),
  pay: z.array(payRateSchema).max(MOST_ROWS),
  payments: z.array(paymentSchema).max(MOST_ROWS),
})

export type Terms = z.output<typeof termsSchema>
export type DeductionRule = z.output<typeof deductionRuleSchema>
export type Price = z.output<typeof priceSchema>
export type PayRate = z.output<typeof payRateSchema>
export type Payment = z.output<typeof paymentSchema>

/** The national base moistures. Other crops get no rule for moisture until the centre sets one. */
const BASE_MOISTURES: [crop: RegExp, basePct: number][] = [
  [/粳|japonica/, 14.5],
  [/稻|籼|paddy|rice|indica/, 13.5],
  [/^$|(?<!大|燕|荞)麦|wheat/, 12.5],
]
const BASE_IMPURITY_PCT = 1

export function usualRule(measure: DeductionRule['measure'], abovePct: number): DeductionRule {
  return { measure, abovePct, method: 'formula', stepPoints: 0.5, percentPerStep: 1 }
}

/** What a season starts with: the usual deductions by formula, and a price list to fill in. */
export function startingTerms(crop = '', usesMu = true): Terms {
  const basePct = BASE_MOISTURES.find(([pattern]) => pattern.test(foldWords(crop)))?.[1]
  return {
    deductions: [
      ...(basePct ? [usualRule('moisturePct', basePct)] : []),
      usualRule('impurityPct', BASE_IMPURITY_PCT),
    ],
    prices: [
      { item: 'cutting', per: usesMu ? 'mu' : 'ha' },
      { item: 'hauling', per: 't' },
      { item: 'drying', per: 't' },
      { item: 'grain', per: usesMu ? 'jin' : 't' },
    ],
    pay: [],
    payments: [],
  }
}

/**
 * How well a row's crop suits some grain, from 0 (not at all) to 3. A row for "水稻" suits "粳稻",
 * but less well than a row for "粳稻" does. A row without a crop suits all grain least.
 */
export function cropFit(rowCrop: string | undefined, grainCrop: string): number {
  if (!rowCrop) return 1
  const [wanted, grain] = [foldWords(rowCrop), foldWords(grainCrop)]
  const kind = CROPS.find(({ en, zh }) => [en.toLowerCase(), zh].includes(wanted))
  if (kind) return kind.pattern.test(grain) ? 2 : 0
  return grain.includes(wanted) ? 3 : 0
}
