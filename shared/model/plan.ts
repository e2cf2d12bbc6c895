import { z } from 'zod'
import { eventSchema } from './report.ts'

export const PLAN_FORMAT = 1

const span = { startMin: z.number(), endMin: z.number() }
const atField = { ...span, field: z.string(), tonnes: z.number() }

const driveSchema = z.object({
  kind: z.literal('drive'),
  ...span,
  from: z.string(),
  to: z.string(),
})

const harvesterStepSchema = z.discriminatedUnion('kind', [
  driveSchema,
  z.object({ kind: z.literal('cut'), ...atField }),
  z.object({ kind: z.literal('transfer'), ...atField, truck: z.string() }),
])

const truckStepSchema = z.discriminatedUnion('kind', [
  driveSchema,
  z.object({ kind: z.literal('transfer'), ...atField, harvester: z.string() }),
  z.object({ kind: z.literal('tip'), ...span, station: z.string(), tonnes: z.number() }),
])

const totalsSchema = z.object({
  cost: z.number(),
  waitH: z.number(),
  truckKm: z.number(),
  harvesterKm: z.number(),
  finishMin: z.number(),
})

/** The dispatcher's own choices: a field's harvester, or the truck for one of its tanks. */
export const pinSchema = z.union([
  z.strictObject({ field: z.string(), harvester: z.string() }),
  /** `tanksLeft` is how many of the field's tanks follow this one, which stays true as the day goes on. */
  z.strictObject({ field: z.string(), tanksLeft: z.int().min(0), truck: z.string() }),
])

const machineIdsSchema = z.object({ harvesters: z.array(z.string()), trucks: z.array(z.string()) })

const revisionEntrySchema = z.object({
  number: z.int(),
  nowMin: z.number(),
  events: z.array(eventSchema),
  /** The machines whose drivers got a new sheet. */
  notified: machineIdsSchema,
})

/** A transfer or tip. `partner` is the other machine of a transfer, and empty for a tip. */
const earlierStopSchema = z.object({ place: z.string(), partner: z.string(), startMin: z.number() })

const earlierSheetSchema = z.object({
  list: z.enum(['harvesters', 'trucks']),
  id: z.string(),
  stops: z.array(earlierStopSchema),
})

/** Set on a plan that was made while its day was under way. */
const revisionSchema = z.object({
  number: z.int(),
  nowMin: z.number(),
  /** The machines whose sheets differ from the plan before. */
  changed: machineIdsSchema,
  /** The day's revisions so far, this one last. */
  history: z.array(revisionEntrySchema).optional().catch(undefined),
  /** What the notified drivers were to do from `nowMin` on, by the plan before. */
  earlierSheets: z.array(earlierSheetSchema).optional().catch(undefined),
  /** Their names, since a dropped field may have left the scenario. */
  droppedFields: z
    .array(z.object({ id: z.string(), name: z.string() }))
    .optional()
    .catch(undefined),
})

/**
 * Other programs may annotate a plan, so extra keys pass. Every key here is required, so a
 * misspelt one is still reported, as missing.
 */
export const planSchema = z.object({
  format: z.literal(PLAN_FORMAT),
  harvesters: z.array(z.object({ id: z.string(), steps: z.array(harvesterStepSchema) })),
  trucks: z.array(z.object({ id: z.string(), steps: z.array(truckStepSchema) })),
  totals: totalsSchema,
  pins: z.array(pinSchema).optional().catch(undefined),
  revision: revisionSchema.optional().catch(undefined),
})

export type Plan = z.output<typeof planSchema>
export type Pin = z.output<typeof pinSchema>
export type RevisionEntry = z.output<typeof revisionEntrySchema>
export type EarlierStop = z.output<typeof earlierStopSchema>
export type Totals = z.output<typeof totalsSchema>
export type DriveStep = z.output<typeof driveSchema>
export type HarvesterStep = z.output<typeof harvesterStepSchema>
export type TruckStep = z.output<typeof truckStepSchema>
export type Step = HarvesterStep | TruckStep
export type StepOf<Steps extends Step, Kind extends Step['kind']> = Extract<Steps, { kind: Kind }>

/** An unused machine may be left out of a plan. */
export function stepsOf<S extends Step>(machines: { id: string; steps: S[] }[], id: string): S[] {
  return machines.find((machine) => machine.id === id)?.steps ?? []
}

/** A plan's steps without its totals: part of a day, such as what has happened so far. */
export type Steps = Pick<Plan, 'harvesters' | 'trucks'>

/** The harvesters' steps, and then the trucks'. A transfer is there twice. */
export function allSteps({ harvesters, trucks }: Steps): Step[] {
  return [...harvesters, ...trucks].flatMap(({ steps }): Step[] => steps)
}
