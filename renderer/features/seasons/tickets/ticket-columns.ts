import { t } from '#renderer/locales/i18n.ts'
import { useAccounts } from '#renderer/stores/accounts.ts'
import type { GridCell, GridColumn } from '#renderer/ui/grid/grid-model.ts'
import { heading } from '#renderer/ui/grid/measure.ts'
import { linkText, ownersText, truckText } from '#renderer/ui/tickets/ticket-names.ts'
import { isWeightKey, queryText, unitOfKey, valueText } from '#renderer/ui/tickets/ticket-text.ts'
import { weightDoubt, weightText, weightUnit, withTyped } from '#renderer/ui/tickets/ticket-text.ts'
import { cropOfLoad } from '#shared/accounts/deliveries.ts'
import { missingLinks, withFieldsNamed, withoutLoad } from '#shared/accounts/placing.ts'
import { withOwnerNamed, withStationNamed, withTruckNamed } from '#shared/accounts/placing.ts'
import { queriesOf, weightsOf, type ParsedKey, type Ticket } from '#shared/accounts/ticket.ts'
import { addDays } from '#shared/model/clock.ts'
import { wholeNameOf } from '#shared/season/season.ts'
import { ticketWorking } from './working-text.ts'

export interface TicketColumn extends GridColumn {
  key: string
  read(ticket: Ticket): string
  /** Absent if the column is only shown. */
  write?(ticket: Ticket, text: string): Ticket
  marks?(ticket: Ticket): Omit<GridCell, 'text'>
}

function errorAt(ticket: Ticket, key: ParsedKey): string | undefined {
  const query = queriesOf(ticket).find((each) => each.key === key)
  return query && queryText(query)
}

function parsedColumn(key: ParsedKey, width: number): TicketColumn {
  const { directory } = useAccounts()
  const { season } = directory
  const isMoment = key === 'date' || key === 'time'
  function doubtOf(ticket: Ticket): string | undefined {
    if (key === 'netT') return weightDoubt(weightsOf(ticket).netT, directory.payloadT(ticket))
    const { date } = ticket
    const isOutside = date && (date < season.firstDate || date > addDays(season.lastDate, 1))
    return key === 'date' && isOutside ? t('tickets.outsideSeason') : undefined
  }
  return {
    key,
    title: heading(t(`tickets.${key}`), unitOfKey(key)),
    width,
    isNumeric: key !== 'time',
    read(ticket): string {
      const derivedT = isWeightKey(key) ? weightsOf(ticket)[key] : undefined
      return valueText(ticket, key) || (derivedT && derivedT > 0 ? weightText(derivedT) : '')
    },
    write: (ticket, text) =>
      withTyped(isMoment ? withoutLoad(ticket) : ticket, key, text, season.firstDate),
    marks(ticket): Omit<GridCell, 'text'> {
      const isUsual = key === 'tareT' && ticket.isTareUsual
      return {
        error: errorAt(ticket, key),
        warning: doubtOf(ticket),
        isFaint: isUsual || ticket[key] === undefined,
        hint: isWeightKey(key)
          ? t(isUsual ? 'tickets.usualTare' : 'tickets.twoOfThree')
          : undefined,
      }
    },
  }
}

function placeColumns(): TicketColumn[] {
  const { directory, sharing } = useAccounts()
  const { season, stations, ownerNames } = directory
  const fieldsOf = (ticket: Ticket): string =>
    [
      ...new Set(
        sharing.originsOf(ticket).flatMap(({ field }) => (field ? wholeNameOf(field) : [])),
      ),
    ].join(', ')
  return [
    {
      key: 'station',
      title: t('tickets.station'),
      width: 80,
      suggestions: [...stations.values()].map(({ name }) => name),
      read: ({ stationId = 0, station = '' }) => stations.get(stationId)?.name ?? station,
      write: (ticket, text) => withStationNamed(ticket, text, directory),
    },
    {
      key: 'owner',
      title: t('tickets.owner'),
      width: 98,
      suggestions: [...ownerNames.values()],
      read: (ticket) => ownersText(ticket, directory, sharing),
      write: (ticket, text) => withOwnerNamed(ticket, text, directory),
      marks: (ticket) => ({
        warning: sharing.hasOrigin(ticket) ? undefined : t('tickets.placeOwner'),
      }),
    },
    {
      key: 'fields',
      title: t('tickets.fields'),
      width: 124,
      suggestions: [...new Set(season.fields.map(wholeNameOf))],
      read: (ticket) => (ticket.parts ? fieldsOf(ticket) : (ticket.field ?? '')),
      write: (ticket, text) => withFieldsNamed(ticket, text, directory),
      marks: (ticket) => ({
        placeholder: fieldsOf(ticket),
        warning: ticket.field && !ticket.parts ? t('tickets.unknownField') : undefined,
        hint: t('tickets.fieldsHint'),
      }),
    },
    {
      key: 'crop',
      title: t('tickets.crop'),
      width: 62,
      read: ({ crop = '' }) => crop,
      write: (ticket, text) => ({ ...ticket, crop: text || undefined }),
      marks: (ticket) => ({
        placeholder: cropOfLoad(ticket, sharing.originsOf(ticket), season.crop),
      }),
    },
  ]
}

function stateText(ticket: Ticket): string {
  if (ticket.isVoid) return t('tickets.void')
  if (queriesOf(ticket).length) return t('tickets.queried')
  const lacking = missingLinks(ticket, useAccounts().sharing).at(0)
  if (lacking) return linkText(lacking)
  return useAccounts().directory.isTooHeavy(ticket) ? t('tickets.filters.heavy') : '✓'
}

/** In the order of a paper ticket. What is worked out comes last. */
export function ticketColumns(): TicketColumn[] {
  const { directory } = useAccounts()
  return [
    {
      key: 'number',
      title: t('tickets.number'),
      width: 116,
      read: ({ number = '' }) => number,
      write: (ticket, text) => ({ ...ticket, number: text || undefined }),
    },
    parsedColumn('date', 106),
    parsedColumn('time', 58),
    {
      key: 'truck',
      title: t('tickets.truck'),
      width: 102,
      suggestions: [...directory.trucks.values()].flatMap(({ name, plate }) =>
        plate ? [name, plate] : name,
      ),
      read: (ticket) => truckText(ticket, directory),
      write: (ticket, text) => withTruckNamed(ticket, text, directory),
      marks: ({ truckId }) => ({ warning: truckId ? undefined : t('tickets.placeTruck') }),
    },
    parsedColumn('grossT', 62),
    parsedColumn('tareT', 58),
    parsedColumn('netT', 74),
    parsedColumn('moisturePct', 74),
    parsedColumn('impurityPct', 74),
    ...placeColumns(),
    {
      key: 'payable',
      title: heading(t('tickets.payable'), weightUnit()),
      width: 74,
      isNumeric: true,
      read(ticket): string {
        const working = ticketWorking(ticket)
        return working ? weightText(working.payableT) : ''
      },
    },
    { key: 'state', title: t('tickets.state'), width: 90, read: stateText },
  ]
}
