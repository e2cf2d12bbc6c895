import { t } from '#renderer/locales/i18n.ts'
import { useSeason } from '#renderer/stores/season.ts'
import { useSettings } from '#renderer/stores/settings.ts'
import { bare, mass, unitOf } from '#renderer/ui/format.ts'
import type { GridCell } from '#renderer/ui/grid/grid-model.ts'
import { heading, measureOf } from '#renderer/ui/grid/measure.ts'
import { isUnusualWeight } from '#shared/model/usual.ts'
import { LIMITS } from '#shared/model/limits.ts'
import type { StationRecord } from '#shared/records/records.ts'
import { showDates } from '#shared/season/dates.ts'
import {
  cutHaOf,
  isLate,
  type Season,
  type SeasonField,
  type SeasonMachine,
} from '#shared/season/season.ts'
import { measureKeyOf, moveTo, OUTCOMES, outcomeText, setDone, setOutcome } from './field-edits.ts'
import type { Outcome } from './field-edits.ts'
import type { SeasonColumn } from './season-grid.ts'
import { readAmount, readDate, readDates, readTick, showAmount } from './typed.ts'

const DATE_WIDTH = 110

const tick = (isSet: unknown): string => (isSet ? '✓' : '')
const titled = (title: string, key: string): string =>
  heading(title, measureOf(key, useSettings().units).unit)
const nameColumn = (): SeasonColumn<{ name: string }> => ({
  title: t('keys.name'),
  width: 130,
  read: ({ name }) => name,
})

/** The tonnes that tickets give the field. They go before a typed weight. */
export const ticketedT = ({ id }: SeasonField): number | undefined =>
  useSeason().stored.ticketedT?.[id]

export function weightDoubt(field: SeasonField): string | undefined {
  if (ticketedT(field) !== undefined) return undefined
  const expectedT = cutHaOf(field) * field.yieldTPerHa
  return isUnusualWeight(field.done?.weighedT ?? expectedT, expectedT)
    ? t('seasonFields.unusualWeight', { expected: `${bare(expectedT, 'mass')} ${unitOf('mass')}` })
    : undefined
}

function outcomeColumn(outcome: Outcome): SeasonColumn<SeasonField> {
  const fromTickets = (field: SeasonField): number | undefined =>
    outcome === 'weighedT' ? ticketedT(field) : undefined
  return {
    title: titled(t(`seasonFields.${outcome}`), measureKeyOf(outcome)),
    width: 84,
    isNumeric: true,
    read: (field) =>
      showAmount(measureKeyOf(outcome), fromTickets(field)) || outcomeText(field, outcome),
    write: (field, text, season) => setOutcome(season, field, outcome, text),
    marks(field): Omit<GridCell, 'text'> {
      if (fromTickets(field) === undefined) {
        const warning = outcome === 'weighedT' ? weightDoubt(field) : undefined
        return { hint: t(`seasonFields.${outcome}Hint`), warning }
      }
      const typedT = field.done?.weighedT
      const kept = typedT === undefined ? '' : t('tickets.typedKept', { weight: mass(typedT) })
      return { isReadOnly: true, hint: `${t('tickets.fromTickets')} ${kept}` }
    },
  }
}

function outcomeColumns(): SeasonColumn<SeasonField>[] {
  return [
    {
      title: t('seasonFields.done'),
      width: 62,
      read: ({ done }) => tick(done),
      write: (field, text) => setDone(field, readTick(text)),
    },
    ...OUTCOMES.map(outcomeColumn),
  ]
}

export function fieldColumns({ farms }: Season, isCopy: boolean): SeasonColumn<SeasonField>[] {
  const byId = new Map(farms.map((farm) => [farm.id, farm]))
  return [
    nameColumn(),
    ...(['owner', 'village'] as const).map((key): SeasonColumn<SeasonField> => ({
      title: t(`keys.${key}`),
      width: 100,
      read: ({ farmId = 0 }) => byId.get(farmId)?.[key] ?? '',
    })),
    ...(['areaHa', 'yieldTPerHa'] as const).map((key): SeasonColumn<SeasonField> => ({
      title: titled(t(`keys.${key}`), key),
      width: 72,
      isNumeric: true,
      read: (field) => showAmount(key, field[key]),
      write: (field, text) => (field[key] = readAmount(key, text)),
    })),
    {
      title: t('seasonFields.ripe'),
      width: DATE_WIDTH,
      read: ({ ripeDate }) => ripeDate,
      write(field, text, season): void {
        field.ripeDate = readDate(text, season)
        if (field.latestDate < field.ripeDate) field.latestDate = field.ripeDate
      },
      marks: () => ({ hint: `${t('seasonFields.dateHint')} ${t('seasonFields.ripeHint')}` }),
    },
    {
      title: t('seasonFields.latest'),
      width: DATE_WIDTH,
      read: ({ latestDate }) => latestDate,
      write: (field, text, season) => (field.latestDate = readDate(text, season)),
      marks: () => ({ hint: t('seasonFields.dateHint') }),
    },
    {
      title: t('seasonFields.day'),
      width: DATE_WIDTH,
      read: ({ date = '' }) => date,
      write: (field, text, season) =>
        moveTo(season, field, text ? readDate(text, season) : undefined),
      marks: (field) => ({
        hint: t('seasonFields.dayHint'),
        warning: isLate(field) ? t('seasonFields.isLate') : undefined,
      }),
    },
    {
      title: t('calendar.pinned'),
      width: 66,
      read: ({ isPinned }) => tick(isPinned),
      write: (field, text) =>
        (field.isPinned = (readTick(text) && Boolean(field.date)) || undefined),
    },
    ...(isCopy ? [] : outcomeColumns()),
  ]
}

export function machineColumns(): SeasonColumn<SeasonMachine>[] {
  return [
    nameColumn(),
    ...(['fromDate', 'toDate'] as const).map((key): SeasonColumn<SeasonMachine> => ({
      title: t(`seasonSetup.${key}`),
      width: DATE_WIDTH + 10,
      read: (machine) => machine[key] ?? '',
      write: (machine, text, season) => (machine[key] = text ? readDate(text, season) : undefined),
      marks: () => ({
        placeholder: t(`seasonSetup.${key}Usual`),
        hint: t('seasonFields.dateHint'),
      }),
    })),
    {
      title: t('seasonSetup.awayDates'),
      width: 260,
      read: ({ awayDates = [] }) => showDates(awayDates),
      write: (machine, text, season) => (machine.awayDates = readDates(text, season)),
      marks: () => ({ hint: t('seasonSetup.datesHint') }),
    },
  ]
}

export function stationColumns(): SeasonColumn<StationRecord>[] {
  return [
    nameColumn(),
    {
      title: titled(t('seasonSetup.intake'), 'capacityT'),
      width: 130,
      isNumeric: true,
      read: ({ capacityT }) => showAmount('capacityT', capacityT),
      write: (station, text) =>
        (station.capacityT = text ? readAmount('capacityT', text) : undefined),
      marks: () => ({ placeholder: t('seasonSetup.noLimit') }),
    },
    {
      title: t('keys.bays'),
      width: 100,
      isNumeric: true,
      read: ({ bays }) => showAmount('bays', bays),
      write: (station, text) =>
        (station.bays = text
          ? Math.min(LIMITS.trucks, Math.ceil(readAmount('bays', text)))
          : undefined),
      marks: () => ({ placeholder: t('seasonSetup.noLimit') }),
    },
  ]
}
