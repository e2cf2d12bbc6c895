import { expect, test } from 'vitest'
import { weightDoubt, withTyped } from '#renderer/ui/tickets/ticket-text.ts'
import { Directory } from '#shared/accounts/directory.ts'
import { accountSeason, ticket } from '../../../support/accounts.ts'
import { showUnits } from '../../../support/units.ts'

test('a weight is in kg unless it names its unit, and what is no weight is kept as typed', () => {
  showUnits('mu')
  // 9,400 jin are 4,700 kg.
  expect(['4700', '9400斤'].map((text) => withTyped({}, 'netT', text).netT)).toEqual([4.7, 4.7])
  expect(withTyped({ netT: 4 }, 'netT', 'full')).toEqual({ unread: { netT: 'full' } })
})

test('jin typed as kg are doubted, and an overloaded truck is not', () => {
  showUnits('mu')
  // A truck of 5 t may weigh up to 1.6 × 5 = 8 t.
  expect(weightDoubt(9.4, 5)).toBe('This truck carries 5,000 kg. Check the unit.')
  expect([weightDoubt(8, 5), weightDoubt(9.4), weightDoubt(undefined, 5)].join('')).toBe('')
})

test('a ticket is too heavy by its truck’s own payload, or else by the usual one', () => {
  const trucks = [
    { id: 8, name: 'Usual' },
    { id: 9, name: 'Large', capacityT: 10 },
  ]
  const directory = new Directory(accountSeason({ trucks }))
  // The usual truck takes 5 t, so the limits are 8 t and 16 t.
  const changes = [{}, { truckId: 9 }, { truckId: undefined }, { isVoid: true }]
  expect(changes.map((change) => directory.isTooHeavy(ticket(9.4, change)))).toEqual([
    true,
    false,
    false,
    false,
  ])
})
