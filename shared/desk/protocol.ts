// The `dispatch` command's talk: one report in, one reply out.
import { z } from 'zod'
import type { Plan } from '../model/plan.ts'
import { driverReportSchema, type DriverReport, type Report } from '../model/report.ts'
import type { MachineKind, Scenario } from '../model/scenario.ts'
import type { Budget } from '../solver/solve.ts'
import {
  Desk,
  morningInstructions,
  toldReport,
  type DoubtReason,
  type Instruction,
} from './desk.ts'

export type ProtocolStop =
  string | { load: string; leaveMin?: number; tankShare?: number } | { tip: string }

export interface Reply {
  /** In answer to `start`: every driver's list, by his machine's id. */
  lists?: Record<string, ProtocolStop[]>
  /** Replaces the list of the driver who is on the line. */
  list?: ProtocolStop[]
  /** The driver to phone. */
  call?: string
  /** Why the report looks wrong. */
  doubt?: DoubtReason | 'unreadable'
}

/** A report that jumps further ahead than this has a wrong time, and does not move the clock. */
const LONGEST_SILENCE_MIN = 24 * 60

const { shape } = driverReportSchema
/** Whatever is wrong in a report is left out, and the rest of it is used. */
const lineSchema = z.object({
  atMin: shape.atMin.optional().catch(undefined),
  why: z
    .union([shape.why, z.enum(['start', 'clock'])])
    .optional()
    .catch(undefined),
  machine: shape.machine.optional().catch(undefined),
  place: shape.place.catch(undefined),
  arrivesMin: shape.arrivesMin.catch(undefined),
  backMin: shape.backMin.catch(undefined),
  tippedT: shape.tippedT.catch(undefined),
  loadShare: shape.loadShare.catch(undefined),
  loadedAt: shape.loadedAt.catch(undefined),
  stopsLeft: shape.stopsLeft.catch(undefined),
  tankShare: shape.tankShare.catch(undefined),
  cutShare: shape.cutShare.catch(undefined),
})
type Line = z.output<typeof lineSchema>

/** A desk whose every reply reaches its driver at once. */
export class Dispatcher {
  readonly log: Report[] = []
  readonly desk: Desk
  private readonly scenario: Scenario
  private readonly morning: Instruction[]
  private nowMin = 0
  /** The drivers who have been phoned at this minute. */
  private called = new Set<string>()

  constructor(scenario: Scenario, plan: Plan) {
    this.scenario = scenario
    // No call is held back, since the next line may be ten minutes away.
    this.desk = new Desk(scenario, plan, 0)
    this.morning = morningInstructions(scenario, plan)
    this.log.push(...this.morning.map((instruction) => toldReport(instruction, 0)))
  }

  /** `document` is a line of input, parsed as JSON. Nothing in it is refused. */
  async reply(document: unknown, budget: Budget): Promise<Reply> {
    const { data: line = {} } = lineSchema.safeParse(document)
    if (line.why === 'start')
      return {
        lists: Object.fromEntries(this.morning.map((each) => [each.machine, this.listOf(each)])),
      }
    const { atMin = this.nowMin } = line
    if (atMin > this.nowMin && atMin < this.nowMin + LONGEST_SILENCE_MIN) {
      this.nowMin = atMin
      this.called = new Set()
    }
    const report = this.reportOf(line, Math.min(atMin, this.nowMin))
    const source = report ? this.log.push(report) - 1 : -1
    const advice = await this.desk.advise(this.log, this.nowMin, report ? [report] : [], budget)

    const answer = advice.answers.at(0)
    if (answer) this.log.push(toldReport(answer, this.nowMin))
    if (report) this.called.add(report.machine)
    const call = advice.calls.find(({ machine }) => !this.called.has(machine))?.machine
    if (call !== undefined) this.called.add(call)
    const isUnreadable = !report && line.why !== 'clock'
    const doubt = isUnreadable
      ? 'unreadable'
      : advice.doubts.find((each) => each.report === source)?.reason
    return { list: answer && this.listOf(answer), call, doubt }
  }

  private reportOf({ why, machine, ...said }: Line, atMin: number): DriverReport | undefined {
    if (machine === undefined || why === 'start' || why === 'clock') return undefined
    const isIn = (list: MachineKind): boolean =>
      this.scenario[list].some(({ id }) => id === machine)
    // A harvester and a truck may have the same id.
    const soundsLikeHarvester = why === 'finished' || said.tankShare !== undefined
    const list =
      isIn('harvesters') && (soundsLikeHarvester || !isIn('trucks')) ? 'harvesters' : 'trucks'
    return { ...said, kind: 'driver', atMin, list, machine, why: why ?? 'asked' }
  }

  private listOf({ list, stops }: Instruction): ProtocolStop[] {
    return stops.map(({ place, leaveMin, tankShare }) => {
      if (list === 'harvesters') return place
      const isTip = this.scenario.stations.some(({ id }) => id === place)
      return isTip ? { tip: place } : { load: place, leaveMin, tankShare }
    })
  }
}
