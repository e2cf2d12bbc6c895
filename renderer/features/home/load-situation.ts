import { call } from '#renderer/api/host.ts'
import { t } from '#renderer/locales/i18n.ts'
import { today } from '#renderer/ui/format.ts'
import type { ScenarioSummary } from '#shared/contract/requests.ts'
import type { StoredSeason } from '#shared/contract/seasons.ts'
import { addDays, DayClock } from '#shared/model/clock.ts'
import { sumOf } from '#shared/model/grain.ts'
import { dayLoad } from '#shared/season/day-load.ts'
import { wholeFieldCounts } from '#shared/season/results.ts'
import { SeasonDays } from '#shared/season/season-days.ts'
import { hasEnded, isWorkingDay } from '#shared/season/season.ts'
import { Workload } from '#shared/season/workload.ts'
import type { Situation, WorkDay } from './next-step.ts'

function daysOfSeason({ id, season, days }: StoredSeason, tomorrow: string): WorkDay[] {
  const hoursMin = season.endMin - season.startMin
  return [...Map.groupBy(season.fields, ({ date }) => date)].flatMap(([date, fields]) => {
    if (!date || season.rainDates.includes(date)) return []
    const { scenarioId, totals } = days.find((day) => day.date === date) ?? {}
    const day = { date, fields, hoursMin, finishMin: totals?.finishMin }
    return {
      name: season.name,
      date,
      scenarioId,
      seasonId: id,
      fieldCount: wholeFieldCounts(fields).fieldCount,
      areaHa: sumOf(fields, ({ areaHa }) => areaHa),
      finishMin: totals ? season.startMin + totals.finishMin : undefined,
      hasEnded: hasEnded(season, date),
      load:
        date === tomorrow && isWorkingDay(season, date)
          ? dayLoad(new Workload(SeasonDays.of(season)), day)
          : undefined,
    }
  })
}

async function singleDay(summary: ScenarioSummary): Promise<WorkDay> {
  const { id, name, startsAt, fieldCount, areaHa, plan } = summary
  const { date = '', startOfDayMin } = new DayClock(startsAt ?? undefined)
  const { desk } = await call('scenarios.get', { id })
  return {
    name: name || t('scenarios.unnamed'),
    date,
    scenarioId: id,
    fieldCount,
    areaHa,
    finishMin: plan?.isCurrent ? startOfDayMin + plan.finishMin : undefined,
    hasEnded: desk === 'ended',
  }
}

export async function loadSituation(): Promise<Situation> {
  const now = new Date()
  const dates = [today(), addDays(today(), 1)]
  const [counts, running, scenarios, allSeasons] = await Promise.all([
    call('records.count', {}),
    call('desk.running', {}),
    call('scenarios.list', {}),
    call('seasons.list', {}),
  ])
  const inUse = allSeasons.filter(({ isDeleted, copyOf }) => !isDeleted && !copyOf)
  const seasons = inUse.filter(({ isClosed }) => !isClosed)
  // Seasons that are over are not opened, so that start-up does not grow with the years.
  const current = seasons.filter(({ lastDate }) => addDays(lastDate, 1) >= dates[0])
  const near = scenarios.filter(
    ({ isDeleted, startsAt }) => !isDeleted && dates.some((date) => startsAt?.startsWith(date)),
  )
  const [stored, singleDays] = await Promise.all([
    Promise.all(current.map(({ id }) => call('seasons.get', { id }))),
    Promise.all(near.map(singleDay)),
  ])
  return {
    today: dates[0],
    tomorrow: dates[1],
    nowMin: 60 * now.getHours() + now.getMinutes(),
    fieldCount: counts.fields,
    machineCount: counts.machines,
    running,
    days: [...stored.flatMap((each) => daysOfSeason(each, dates[1])), ...singleDays].sort((a, b) =>
      a.date.localeCompare(b.date),
    ),
    seasons: seasons.map(({ id, name, lastDate, figures }) => {
      const { fieldCount, doneCount } = figures.wholeFields
      return { id, name, lastDate, fieldCount, doneCount }
    }),
    lastClosed: inUse
      .filter(({ isClosed }) => isClosed)
      .sort((a, b) => a.lastDate.localeCompare(b.lastDate))
      .at(-1),
  }
}
