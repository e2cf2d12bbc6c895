// A weighbridge ticket (过磅单): one load, weighed where it was tipped.
import { z } from 'zod'
import { LIMITS } from '../model/limits.ts'
import { id, text } from '../model/value-schemas.ts'
import { fromGrams, toGrams } from './weights.ts'

export const MOST_TICKETS = 50_000
/** No road vehicle is heavier. A larger figure is in the wrong unit. */
export const HEAVIEST_T = 200

export const WEIGHT_KEYS = ['grossT', 'tareT', 'netT'] as const
export type WeightKey = (typeof WEIGHT_KEYS)[number]
export const QUALITY_KEYS = ['moisturePct', 'impurityPct'] as const
export type QualityKey = (typeof QUALITY_KEYS)[number]
/** The values that are read from text, and so may be unreadable. */
const PARSED_KEYS = ['date', 'time', ...WEIGHT_KEYS, ...QUALITY_KEYS] as const
export type ParsedKey = (typeof PARSED_KEYS)[number]

const tonnes = z.number().min(0).max(HEAVIEST_T)
const percent = z.number().min(0).lt(100)

/** What is written on the paper. */
const writtenTicketSchema = z.strictObject({
  number: text.optional(),
  date: z.iso.date().optional(),
  /** "14:05" */
  time: z.iso.time({ precision: -1 }).optional(),
  plate: text.optional(),
  owner: text.optional(),
  field: text.optional(),
  crop: text.optional(),
  station: text.optional(),
  grossT: tonnes.optional(),
  tareT: tonnes.optional(),
  netT: tonnes.optional(),
  moisturePct: percent.optional(),
  impurityPct: percent.optional(),
  /** Text that could not be read, kept until the user corrects it. */
  unread: z.partialRecord(z.enum(PARSED_KEYS), text).optional(),
})

const loadPartSchema = z.strictObject({
  /** The field's record. */
  fieldId: id,
  estimatedT: z.number().min(0).max(LIMITS.largestNumber),
})

export const ticketSchema = writtenTicketSchema.extend({
  truckId: id.optional(),
  stationId: id.optional(),
  /** The owner. Where `parts` names fields, their owners count instead. */
  farmId: id.optional(),
  /** The fields that the load came from. */
  parts: z.array(loadPartSchema).min(1).max(LIMITS.fields).optional(),
  /** The planned load that it was matched to, which no other ticket can then take. */
  loadId: text.optional(),
  /** The tare is the truck's usual one, and was not weighed for this load. */
  isTareUsual: z.literal(true).optional(),
  isVoid: z.literal(true).optional(),
  voidReason: text.optional(),
  /** As it first came from a file. It is recognised by this, however it is corrected later. */
  imported: writtenTicketSchema
    .pick({ number: true, date: true, time: true, plate: true, netT: true })
    .optional(),
})

export type WrittenTicket = z.output<typeof writtenTicketSchema>
export type Ticket = z.output<typeof ticketSchema>
export type LoadPart = z.output<typeof loadPartSchema>
export type Weights = Pick<WrittenTicket, WeightKey>

/** Any two of gross, tare and net give the third. */
export function weightsOf({ grossT, tareT, netT }: Weights): Weights {
  const combined = (a: number | undefined, sign: 1 | -1, b?: number): number | undefined =>
    a === undefined || b === undefined ? undefined : fromGrams(toGrams(a) + sign * toGrams(b))
  return {
    grossT: grossT ?? combined(netT, 1, tareT),
    tareT: tareT ?? combined(grossT, -1, netT),
    netT: netT ?? combined(grossT, -1, tareT),
  }
}

/** Why a ticket does not count yet, and the cell at which to say so. */
export type TicketQuery =
  | { kind: 'unreadable'; key: ParsedKey; text: string }
  | { kind: 'weightMissing' | 'noLoad' | 'netAboveGross'; key: WeightKey }
  | { kind: 'weightsDisagree'; key: WeightKey; expectedT: number }

function weightQuery(given: Weights): TicketQuery | undefined {
  const { grossT, tareT, netT } = weightsOf(given)
  if (netT === undefined) {
    return { kind: 'weightMissing', key: grossT === undefined ? 'grossT' : 'tareT' }
  }
  if (netT <= 0) return { kind: 'noLoad', key: given.netT === undefined ? 'tareT' : 'netT' }
  if (grossT === undefined || tareT === undefined) return undefined
  if (netT > grossT) return { kind: 'netAboveGross', key: 'netT' }
  const expectedGrams = toGrams(grossT) - toGrams(tareT)
  if (expectedGrams === toGrams(netT)) return undefined
  return { kind: 'weightsDisagree', key: 'netT', expectedT: fromGrams(expectedGrams) }
}

export function queriesOf(ticket: WrittenTicket): TicketQuery[] {
  const { unread } = ticket
  const queries = unread
    ? PARSED_KEYS.flatMap((key): TicketQuery[] =>
        unread[key] ? [{ kind: 'unreadable', key, text: unread[key] }] : [],
      )
    : []
  const query = unread && WEIGHT_KEYS.some((key) => unread[key]) ? undefined : weightQuery(ticket)
  return query ? [...queries, query] : queries
}

/** The net weight of a ticket that counts. A void or queried one does not. */
export function countedNetT(ticket: Ticket): number | undefined {
  return ticket.isVoid || queriesOf(ticket).length ? undefined : weightsOf(ticket).netT
}

/**
 * Leaves two of three weights, where one can go: a usual tare gives way to what was weighed, and a
 * net that agrees is worked out again. Correcting the gross weight then corrects the net too.
 */
export function withTwoWeights<T extends Ticket>(ticket: T): T {
  if (WEIGHT_KEYS.some((key) => ticket[key] === undefined)) return ticket
  if (ticket.isTareUsual) return { ...ticket, tareT: undefined, isTareUsual: undefined }
  return weightQuery(ticket) ? ticket : { ...ticket, netT: undefined }
}

const TARES_REMEMBERED = 5

/** The median of the last five tares that were weighed. `tickets` are one truck's, oldest first. */
export function usualTareT(tickets: Ticket[]): number | undefined {
  const tares: number[] = []
  for (let index = tickets.length - 1; index >= 0 && tares.length < TARES_REMEMBERED; index--) {
    const ticket = tickets[index]
    const { tareT } = weightsOf(ticket)
    if (tareT && !ticket.isTareUsual && countedNetT(ticket)) tares.push(tareT)
  }
  return tares.sort((a, b) => a - b)[Math.floor((tares.length - 1) / 2)]
}

/** Minutes on a wall clock, for comparing times. */
export function momentMin({ date, time }: Pick<Ticket, 'date' | 'time'>): number | undefined {
  return date && time ? Date.parse(`${date}T${time}Z`) / 60_000 : undefined
}
