import { computed, ref, shallowRef, watch, type ComputedRef, type Ref } from 'vue'
import { useAccounts } from '#renderer/stores/accounts.ts'
import { showError } from '#renderer/ui/notify.ts'
import { matcher } from '#renderer/ui/search.ts'
import { missingLinks } from '#shared/accounts/placing.ts'
import { queriesOf, type Ticket } from '#shared/accounts/ticket.ts'
import type { TicketColumn } from './ticket-columns.ts'
import type { TicketRow } from './ticket-grid.ts'

export const FILTERS = ['all', 'owner', 'truck', 'queried', 'heavy', 'void'] as const
export type Filter = (typeof FILTERS)[number]

const SEARCHED = ['number', 'date', 'truck', 'station', 'owner', 'fields']

export interface TicketList {
  filter: Ref<Filter>
  search: Ref<string>
  counts: ComputedRef<Record<Filter, number>>
  rows: ComputedRef<TicketRow[]>
  save(tickets: Map<string, Ticket>): void
}

export function useTicketList(columns: () => TicketColumn[], firstFilter: Filter): TicketList {
  const store = useAccounts()
  const filter = ref(firstFilter)
  const search = ref('')
  /** A ticket that is being corrected stays in view, so that the rows do not move under the keys. */
  const touched = shallowRef(new Set<string>())
  watch([filter, search], () => (touched.value = new Set()))

  function filtersOf(ticket: Ticket): Filter[] {
    if (ticket.isVoid) return ['all', 'void']
    const filters: Filter[] = ['all', ...missingLinks(ticket, store.sharing)]
    if (queriesOf(ticket).length) filters.push('queried')
    if (store.directory.isTooHeavy(ticket)) filters.push('heavy')
    return filters
  }

  const counts = computed(() => {
    const sums = { all: 0, owner: 0, truck: 0, queried: 0, heavy: 0, void: 0 }
    for (const ticket of store.tickets.values()) for (const name of filtersOf(ticket)) sums[name]++
    return sums
  })

  const rows = computed(() => {
    const matches = matcher(search.value)
    const searched = columns().filter(({ key }) => SEARCHED.includes(key))
    const isWanted = (ticket: Ticket): boolean =>
      (filter.value === 'all' || filtersOf(ticket).includes(filter.value)) &&
      (!search.value ||
        matches([ticket.plate, ticket.owner, ...searched.map(({ read }) => read(ticket))]))
    return [...store.tickets].filter(([id, ticket]) => touched.value.has(id) || isWanted(ticket))
  })

  function save(tickets: Map<string, Ticket>): void {
    store.edit({ tickets }).catch(showError)
    touched.value = new Set([...touched.value, ...tickets.keys()])
  }

  return { filter, search, counts, rows, save }
}
