// The five stages of a dispatcher's year, each with how it stands and where it is done.
import type { RouteLocationRaw } from 'vue-router'
import { t } from '#renderer/locales/i18n.ts'
import { dayText } from './day-text.ts'
import { dayOn, type NextStep, type Situation } from './next-step.ts'

export type StageName = 'setUp' | 'season' | 'tomorrow' | 'today' | 'accounts'

export interface Stage {
  name: StageName
  state: string
  to: RouteLocationRaw
}

export const STAGE_OF_STEP: Record<NextStep['kind'], StageName> = {
  import: 'setUp',
  planSeason: 'season',
  calendar: 'season',
  makeDay: 'tomorrow',
  overfull: 'tomorrow',
  planTomorrow: 'tomorrow',
  print: 'tomorrow',
  planToday: 'today',
  run: 'today',
  desk: 'today',
  end: 'today',
  settle: 'accounts',
}

function dayStage(situation: Situation, name: 'today' | 'tomorrow'): Stage {
  const date = situation[name]
  const day = dayOn(situation, date)
  const seasonId = day ? day.seasonId : situation.seasons.find((each) => each.lastDate >= date)?.id
  const state = day ? dayText(day) : t('home.nothingYet')
  const isPlanned = day?.finishMin !== undefined
  if (day?.scenarioId && (isPlanned || !seasonId)) {
    const page = !isPlanned ? 'edit' : name === 'today' ? 'desk' : 'plan'
    return { name, state, to: { name: page, params: { id: day.scenarioId } } }
  }
  const to = seasonId ? { name: 'season', params: { seasonId } } : { name: 'newDay' }
  return { name, state, to: { ...to, query: { date } } }
}

export function stagesOf(situation: Situation): Stage[] {
  const { fieldCount, machineCount, seasons, lastClosed, today } = situation
  const season = seasons.find(({ lastDate }) => lastDate >= today) ?? seasons.at(0)
  const closed = lastClosed && t('home.closed', { name: lastClosed.name })
  const withAccounts = season ?? lastClosed
  const owned = [
    t('sheet.fields', { count: fieldCount }),
    t('home.machines', { count: machineCount }),
  ]
  return [
    {
      name: 'setUp',
      state: fieldCount + machineCount ? owned.join(' · ') : t('home.nothingYet'),
      to: { name: 'records' },
    },
    {
      name: 'season',
      state: season
        ? t('home.progress', { name: season.name, done: season.doneCount, all: season.fieldCount })
        : (closed ?? t('home.noSeason')),
      to: season ? { name: 'season', params: { seasonId: season.id } } : { name: 'seasons' },
    },
    dayStage(situation, 'tomorrow'),
    dayStage(situation, 'today'),
    {
      name: 'accounts',
      state: season?.name ?? closed ?? t('home.needsSeason'),
      to: withAccounts
        ? { name: 'season', params: { seasonId: withAccounts.id, tab: 'accounts' } }
        : { name: 'accounts' },
    },
  ]
}
