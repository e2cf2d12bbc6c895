import type { Params, Responses } from '#shared/contract/requests.ts'
import type { StoredSeason } from '#shared/contract/seasons.ts'
import { problem, ProblemError, valueOrThrow } from '#shared/model/problems/problem.ts'
import { endDays } from '#shared/season/end-day.ts'
import { withDates, type SeasonProgress } from '#shared/season/plan-season.ts'
import { SeasonDays } from '#shared/season/season-days.ts'
import { hasEnded, type Season } from '#shared/season/season.ts'
import { adopted } from '#shared/season/what-if.ts'
import { validateScenario } from '#shared/model/validation/validate.ts'
import { found } from '../storage/database.ts'
import type { Store } from '../storage/store.ts'
import { write, type Context, type HandlersOf } from './context.ts'
import { prepareSurvey } from './road-survey.ts'
import {
  copyDays,
  datesUnderWay,
  planInUse,
  renameDays,
  saveDay,
  storedSeason,
} from './season-days.ts'
import { freezeAccounts, listSeasons } from './season-tickets.ts'

const seasonKey = (id: number): string => `season ${id}`

async function plan(
  { store, jobs, emit }: Context,
  { id, fromDate }: Params<'seasons.plan'>,
): Promise<StoredSeason> {
  const { season, revision } = store.seasons.getOpen(id)
  const stored = storedSeason(store, id)
  const finishMins = Object.fromEntries(
    stored.days.flatMap(({ date, totals }) => (totals ? [[date, totals.finishMin]] : [])),
  )
  const settled: NonNullable<SeasonProgress['day']>[] = []
  let latest: SeasonProgress['dates'] = []
  const { problems } = await jobs.run(
    seasonKey(id),
    { kind: 'season', task: { season, fromDate, finishMins, underWay: datesUnderWay(stored) } },
    ({ share, dates, day }) => {
      latest = dates
      if (day) settled.push(day)
      emit({ name: 'season.progress', id, share })
    },
  )
  store.transaction(() => {
    const days = new SeasonDays(withDates(season, latest))
    store.seasons.save({ id, revision, season: days.season })
    for (const day of settled) saveDay(store, id, days, day.date, day.plan)
  })
  if (problems.length) throw new ProblemError(...problems)
  return storedSeason(store, id)
}

async function openDay(
  { store, jobs }: Context,
  { id, date }: Params<'seasons.openDay'>,
): Promise<Responses['seasons.openDay']> {
  const stored = storedSeason(store, id)
  const current = stored.days.find((day) => day.date === date)
  if (current) return { scenarioId: current.scenarioId }
  if (stored.isClosed) throw new ProblemError(problem('seasonClosed', {}))
  const days = SeasonDays.of(stored.season)
  const scenario = valueOrThrow(validateScenario(days.draft(date)))
  const { result, problems } = await jobs.run(seasonKey(id), { kind: 'seasonDay', task: scenario })
  if (problems.length) throw new ProblemError(...problems)
  return {
    scenarioId: result ? store.transaction(() => saveDay(store, id, days, date, result)) : null,
  }
}

/** Without a date, the season is being closed. */
function endDay(store: Store, id: number, lastDate?: string): void {
  const { season, revision } = store.seasons.getOpen(id)
  const links = new Map(store.seasons.days(id).map(({ date, scenarioId }) => [date, scenarioId]))
  const ended = endDays(season, lastDate ?? lastWorked(season), (date) =>
    planInUse(store, links.get(date)),
  )
  for (const [date, scenarioId] of links) {
    const isEnding = !lastDate || hasEnded(ended, date)
    if (isEnding && !hasEnded(season, date)) store.days.freeze(scenarioId)
  }
  store.seasons.save({ id, revision, season: ended })
}

function lastWorked({ fields }: Season): string {
  return fields.reduce((last, { done, date = '' }) => (done && date > last ? date : last), '')
}

function adopt(store: Store, { id, formerName }: Params<'seasons.adopt'>): { id: number } {
  const { seasons } = store
  const copy = seasons.getOpen(id)
  const main = seasons.getOpen(found(copy.copyOf ?? undefined))
  const underWay = datesUnderWay(storedSeason(store, main.id))
  const [offered, held] = [copy, main].map((each) =>
    seasons
      .days(each.id)
      .filter(({ date }) => !hasEnded(main.season, date) && !underWay.includes(date)),
  )
  seasons.save({ ...main, season: adopted(main.season, copy.season, underWay) })
  seasons.save({ ...copy, season: { ...main.season, name: formerName } })
  for (const day of offered) {
    const former = held.find(({ date }) => date === day.date)
    // A day that is the same in both keeps its own scenario, with its revisions.
    if (former?.fingerprint === day.fingerprint) continue
    seasons.link(main.id, day)
    if (former) seasons.link(copy.id, former)
  }
  for (const each of [main, copy]) renameDays(store, each.id)
  return { id: main.id }
}

export function seasonHandlers(context: Context): HandlersOf<'seasons'> {
  const { store, jobs } = context
  const { seasons } = store
  /** The planner's result builds on the season as it was when planning began. */
  function change(id: number, action: () => void): StoredSeason {
    if (jobs.isRunning(seasonKey(id))) throw new ProblemError(problem('alreadyPlanning', {}))
    return store.transaction(() => {
      action()
      return storedSeason(store, id)
    })
  }
  return {
    'seasons.list': () => listSeasons(store),
    'seasons.get': ({ id }) => storedSeason(store, id),
    'seasons.create': ({ season }) => store.transaction(() => ({ id: seasons.create(season) })),
    'seasons.save': (row) => change(row.id, () => seasons.save(row)),
    async 'seasons.settleChanges'({ id, choice }): Promise<StoredSeason> {
      const question = new SeasonDays(seasons.withChangesTaken(id)).surveyQuestion()
      const wasStopped = choice === 'take' && !(await prepareSurvey(context, question))
      return change(id, () => wasStopped || seasons.settleChanges(id, choice))
    },
    'seasons.plan': (params) => plan(context, params),
    'seasons.stop': ({ id }): null => {
      jobs.stop(seasonKey(id))
      return null
    },
    'seasons.openDay': (params) => openDay(context, params),
    'seasons.endDay': ({ id, date }) => change(id, () => endDay(store, id, date)),
    'seasons.copy': ({ id, season }) =>
      store.transaction(() => {
        const copyId = seasons.copy(id, season)
        copyDays(store, id, copyId)
        renameDays(store, copyId)
        return { id: copyId }
      }),
    'seasons.adopt': (params) => store.transaction(() => adopt(store, params)),
    'seasons.close': ({ id }) =>
      change(id, () => {
        endDay(store, id)
        freezeAccounts(store, id)
        seasons.mark(id, 'closed_at', true)
      }),
    'seasons.reopen': ({ id }) =>
      change(id, () => {
        seasons.mark(id, 'closed_at', false)
        store.accounts.undoClosing(id)
      }),
    'seasons.delete': ({ id }): null => {
      jobs.stop(seasonKey(id))
      return write(store, () => seasons.mark(id, 'deleted_at', true))
    },
    'seasons.restore': ({ id }) => write(store, () => seasons.mark(id, 'deleted_at', false)),
  }
}
