// What a season and its tickets give together. Call what writes in a transaction.
import type { Account } from '#shared/accounts/account.ts'
import { Directory } from '#shared/accounts/directory.ts'
import { presentAccounts } from '#shared/accounts/season-accounts.ts'
import { ticketedTonnes, withTicketedTonnes } from '#shared/accounts/sharing.ts'
import { startingTerms } from '#shared/accounts/terms.ts'
import type { Ticket } from '#shared/accounts/ticket.ts'
import type { SeasonSummary } from '#shared/contract/seasons.ts'
import { problem, ProblemError } from '#shared/model/problems/problem.ts'
import { seasonFigures, type SeasonFigures } from '#shared/season/results.ts'
import type { SeasonRow } from '../storage/season-repository.ts'
import type { Store } from '../storage/store.ts'

/** The season, if its tickets and accounts may be changed. */
export function seasonToChange(store: Store, seasonId: number): SeasonRow {
  const row = store.seasons.getOpen(seasonId)
  if (row.copyOf) throw new ProblemError(problem('whatIfHasNoAccounts', {}))
  return row
}

function ticketsOf(store: Store, seasonId: number): Ticket[] {
  return store.tickets.ofSeason(seasonId).map(({ ticket }) => ticket)
}

export function ticketedIn(store: Store, { id, season }: SeasonRow): Record<number, number> {
  return ticketedTonnes(season, ticketsOf(store, id))
}

function figuresWithTickets(store: Store, row: SeasonRow): SeasonFigures {
  return seasonFigures(withTicketedTonnes(row.season, ticketedIn(store, row)))
}

/** A closed season's figures were stored with its tickets counted. An open one's still change. */
export function listSeasons(store: Store): SeasonSummary[] {
  const ticketed = store.tickets.seasonsWithTickets()
  return store.seasons.list().map((summary) => {
    const { id, isClosed, isDeleted } = summary
    if (isClosed || isDeleted || !ticketed.includes(id)) return summary
    return { ...summary, figures: figuresWithTickets(store, store.seasons.get(id)) }
  })
}

export function accountsOf(store: Store, { id, season }: SeasonRow): Account[] {
  const directory = new Directory(season, store.records.parties())
  const terms = store.accounts.terms(id).terms ?? startingTerms(season.crop)
  return presentAccounts(directory, ticketsOf(store, id), terms)
}

/** Settles every account that is still open, as the season is closed. */
export function freezeAccounts(store: Store, seasonId: number): void {
  const row = store.seasons.get(seasonId)
  store.accounts.settle(seasonId, accountsOf(store, row), true)
  store.seasons.setFigures(seasonId, figuresWithTickets(store, row))
}
