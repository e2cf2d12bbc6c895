import type { DeskDay } from '#shared/contract/desk.ts'
import type { Params, Responses } from '#shared/contract/requests.ts'
import { morningInstructions, toldReport } from '#shared/desk/desk.ts'
import type { Briefing } from '#shared/desk/screen/briefing.ts'
import { summaryOf } from '#shared/desk/screen/summary.ts'
import { DayClock } from '#shared/model/clock.ts'
import { problem, ProblemError, valueOrThrow } from '#shared/model/problems/problem.ts'
import { withMode } from '#shared/model/scenario.ts'
import { validateScenario } from '#shared/model/validation/validate.ts'
import { handedOver } from '#shared/season/hand-over.ts'
import { hasEnded } from '#shared/season/season.ts'
import { found } from '../storage/database.ts'
import type { DayAtDesk } from '../storage/day-store.ts'
import { hashOf } from '../storage/fingerprint.ts'
import type { Store } from '../storage/store.ts'
import { write, type Context, type HandlersOf } from './context.ts'
import * as log from './desk-log.ts'
import { attributeTickets } from './desk-tickets.ts'

const PRACTICE_KEY = 'practice'

function start(store: Store, { scenarioId: id, date }: Params<'desk.start'>): DeskDay {
  if (store.desks.stateOf(id)) return log.deskDayOf(store, id)
  const { draft } = store.days.labelled(id)
  if (store.seasonFollower.hasEnded(id)) throw new ProblemError(problem('dayEnded', {}))
  const { scenario, plan } = found(store.days.currentPlan(id))
  const { mode } = valueOrThrow(validateScenario(draft)).rules
  const startsAt = `${date}T${new DayClock(scenario.startsAt).time(0)}`
  const morning = { ...withMode(scenario, mode), startsAt }
  const [firstReportId] = morningInstructions(morning, plan).map((sheet) =>
    store.reports.append(id, toldReport(sheet, 0)),
  )
  store.desks.save(id, { morning, plan, firstReportId })
  return log.deskDayOf(store, id)
}

function discard(store: Store, id: number): void {
  const { followed, morning, lines } = log.runningDay(store, id)
  store.seasonFollower.follow(id, { before: followed, after: morning })
  for (const line of lines) log.setTakenBack(store, id, line, true)
  store.desks.remove(id)
}

function briefing(
  { jobs }: Context,
  id: number,
  day: DayAtDesk,
  nowMin: number,
): Promise<Briefing> {
  const { morning, plan, firstReportId } = day
  const key = `${firstReportId} ${hashOf(JSON.stringify(morning))}`
  const task = { key, morning, plan, log: day.log, nowMin }
  return jobs.lasting(`desk ${id}`).ask({ kind: 'desk', task })
}

async function advise(
  context: Context,
  { scenarioId: id, nowMin }: Params<'desk.advise'>,
): Promise<Responses['desk.advise']> {
  const { store } = context
  const day = found(store.days.atDesk(id))
  const answer = await briefing(context, id, day, day.summary?.endedMin ?? nowMin)
  const { past } = answer.outlook
  // A report may have been corrected or taken back meanwhile.
  const thoughtOf = new Set(day.lines.map((line) => JSON.stringify(line)))
  store.transaction(() => {
    const lines = store.reports
      .lines(id, day.firstReportId)
      .filter((line) => !line.isTakenBack && thoughtOf.has(JSON.stringify(line)))
    attributeTickets(store, id, lines, past)
  })
  return { day: log.deskDayOf(store, id, day), briefing: answer }
}

async function end(context: Context, params: Params<'desk.end'>): Promise<DeskDay> {
  const { store } = context
  const { scenarioId: id, nowMin, cutShares } = params
  const day = log.runningDay(store, id)
  const { outlook } = await briefing(context, id, day, nowMin)
  return store.transaction(() => {
    if (JSON.stringify(log.runningDay(store, id).log) !== JSON.stringify(day.log))
      throw new ProblemError(problem('editConflict', {}))
    attributeTickets(store, id, day.lines, outlook.past)
    const summary = summaryOf({ ...day, outlook, cutShares })
    store.desks.save(id, { ...day, summary })
    const link = store.scenarios.seasonOf(id)
    const row = link && store.seasons.getOpen(link.id)
    if (link && row && !hasEnded(row.season, link.date)) {
      const worked = { ...day, date: link.date, past: outlook.past, summary }
      const season = handedOver(row.season, worked, store.records.reader())
      if (hasEnded(season, link.date)) store.days.freeze(id)
      store.seasons.save({ ...row, season })
      const formerSeason = { revision: row.revision + 1, season: row.season }
      store.desks.save(id, { ...day, summary, formerSeason })
    }
    return log.deskDayOf(store, id)
  })
}

/** A season that has not changed since goes back to what it was. */
function reopen(store: Store, id: number): DeskDay {
  const day = found(store.days.atDesk(id))
  if (log.deskDayOf(store, id, day).ending?.canReopen === false)
    throw new ProblemError(problem('dayEnded', {}))
  const link = store.scenarios.seasonOf(id)
  if (link && store.seasons.get(link.id).revision === day.formerSeason?.revision)
    store.seasons.save({ id: link.id, ...day.formerSeason })
  store.desks.save(id, { ...day, summary: undefined, formerSeason: undefined })
  return log.deskDayOf(store, id)
}

export function deskHandlers(context: Context): HandlersOf<'desk'> {
  const { store, jobs } = context
  const change = (id: number, action: (day: DayAtDesk) => void): DeskDay =>
    store.transaction(() => log.changeLog(store, id, action))
  const setTakenBack = ({ scenarioId, id }: Params<'desk.takeBack'>, isIt: boolean): DeskDay =>
    change(scenarioId, (day) => log.setTakenBack(store, scenarioId, log.lineOf(day, id), isIt))
  return {
    'desk.running': () =>
      store.desks.running().filter(({ scenarioId }) => !store.seasonFollower.hasEnded(scenarioId)),
    'desk.get': ({ scenarioId: id }) => (store.desks.stateOf(id) ? log.deskDayOf(store, id) : null),
    'desk.start': (params) => store.transaction(() => start(store, params)),
    'desk.discard': ({ scenarioId }) => write(store, () => discard(store, scenarioId)),
    'desk.report': ({ scenarioId, report, weighing }) =>
      change(scenarioId, (day) => log.addReport(store, scenarioId, day, report, weighing)),
    'desk.correct': ({ scenarioId, id, report, weighing }) =>
      change(scenarioId, (day) =>
        log.correctReport(store, scenarioId, log.lineOf(day, id), report, weighing),
      ),
    'desk.takeBack': (params) => setTakenBack(params, true),
    'desk.restore': (params) => setTakenBack(params, false),
    'desk.join': ({ scenarioId, picks, nowMin }) =>
      change(scenarioId, (day) => log.joinFields(store, scenarioId, day, picks, nowMin)),
    'desk.catchUp': ({ scenarioId, nowMin }) =>
      store.transaction(() => {
        log.takeRecordChanges(store, scenarioId)
        return log.changeLog(store, scenarioId, (day) =>
          log.takeCalendarMoves(store, scenarioId, day, nowMin),
        )
      }),
    'desk.advise': (params) => advise(context, params),
    'desk.end': (params) => end(context, params),
    'desk.reopen': ({ scenarioId }) => store.transaction(() => reopen(store, scenarioId)),
    'desk.planPractice': ({ scenario }) =>
      jobs
        .lasting(PRACTICE_KEY)
        .ask({ kind: 'practicePlan', task: valueOrThrow(validateScenario(scenario)) }),
    'desk.advisePractice': ({ seed, scenario, ...rest }): Promise<Briefing> => {
      const task = { ...rest, key: String(seed), morning: valueOrThrow(validateScenario(scenario)) }
      return jobs.lasting(PRACTICE_KEY).ask({ kind: 'desk', task })
    },
  }
}
