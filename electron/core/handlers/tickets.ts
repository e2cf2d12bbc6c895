import { findRepeats } from '#shared/accounts/identity.ts'
import { plannedLoads } from '#shared/accounts/loads.ts'
import { usualTareT } from '#shared/accounts/ticket.ts'
import type { StoredTicket } from '#shared/contract/accounts.ts'
import type { Params, Responses } from '#shared/contract/requests.ts'
import { addDays } from '#shared/model/clock.ts'
import { found } from '../storage/database.ts'
import type { Store } from '../storage/store.ts'
import { write, type Context, type HandlersOf } from './context.ts'
import { recordIdsOf, saveForDay, truckOnTicket } from './day-tickets.ts'
import { seasonToChange } from './season-tickets.ts'

/** Tickets of days without a season that fall within this one, and that it does not have yet. */
function adoptable(store: Store, seasonId: number, own: StoredTicket[]): StoredTicket[] {
  const summary = store.seasons.list().find(({ id, isDeleted }) => id === seasonId && !isDeleted)
  const { firstDate, lastDate } = found(summary)
  const loose = store.tickets
    .loose(firstDate, addDays(lastDate, 1))
    .filter(({ ticket }) => !ticket.isVoid)
  if (!loose.length) return []
  const [incoming, stored] = [loose, own].map((list) => list.map(({ ticket }) => ticket))
  const repeats = findRepeats(incoming, stored)
  return loose.filter((_, index) => repeats[index] === undefined)
}

function expected(store: Store, seasonId: number): Responses['tickets.expected'] {
  const { season } = store.seasons.get(seasonId)
  const loads = store.seasons.days(seasonId).flatMap(({ date, scenarioId }) => {
    const chosen = store.plans.chosen(scenarioId)
    if (!chosen) return []
    // A plan's own copy of its day has no references to the records.
    const { draft } = store.scenarios.get(scenarioId)
    const { plan, scenario } = store.plans.get(chosen.id)
    return plannedLoads(scenario.startsAt ?? date, plan, recordIdsOf(draft, { season, date }))
  })
  const tares = season.trucks.flatMap(({ id }) => {
    const tareT = usualTareT(store.tickets.latestOfTruck({ truckId: id }))
    return tareT ? [[id, tareT] as const] : []
  })
  return { loads, usualTaresT: Object.fromEntries(tares) }
}

function setVoid(store: Store, { id, isVoid }: Params<'tickets.setVoid'>): void {
  const { version, ticket, seasonId, scenarioId } = found(store.tickets.find(id))
  if (seasonId) seasonToChange(store, seasonId)
  if (isVoid === Boolean(ticket.isVoid)) return
  const changed = { ...ticket, isVoid: isVoid || undefined, voidReason: undefined }
  store.tickets.save([{ id, version, ticket: changed }], { seasonId, scenarioId })
}

export function ticketHandlers({ store }: Context): HandlersOf<'tickets'> {
  const { tickets } = store
  return {
    'tickets.list': ({ seasonId }): Responses['tickets.list'] => {
      const own = tickets.ofSeason(seasonId)
      return { tickets: own, looseCount: adoptable(store, seasonId, own).length }
    },
    'tickets.expected': ({ seasonId }) => expected(store, seasonId),
    'tickets.save': ({ seasonId, changes }) =>
      write(store, () => {
        seasonToChange(store, seasonId)
        tickets.save(changes, { seasonId, scenarioId: null })
      }),
    'tickets.history': ({ id }) => tickets.history(id),
    'tickets.adopt': ({ seasonId }) =>
      write(store, () => {
        seasonToChange(store, seasonId)
        const ids = adoptable(store, seasonId, tickets.ofSeason(seasonId)).map(({ id }) => id)
        tickets.moveToSeason(ids, seasonId)
      }),
    'tickets.ofDay': ({ scenarioId }) => tickets.ofDay(scenarioId),
    'tickets.usualTare': ({ scenarioId, truck }): Responses['tickets.usualTare'] => {
      const own = tickets.latestOfTruck(
        truckOnTicket(store.days.withDeskRows(scenarioId).draft, truck),
      )
      return { tareT: usualTareT(own) ?? null }
    },
    'tickets.saveForDay': (params) => store.transaction(() => saveForDay(store, params)),
    'tickets.setVoid': (params) => write(store, () => setVoid(store, params)),
  }
}
