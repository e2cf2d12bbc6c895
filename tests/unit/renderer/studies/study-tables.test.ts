import { expect, test } from 'vitest'
import { cellTexts } from '#renderer/features/studies/study-tables.ts'

test('a column’s numbers have the same decimals, and a short row keeps its text', () => {
  const rows = [['A', 11248.95, 349], ['B', 4119, 40], ['No plan']].map((cells) => ({ cells }))
  // The longest cost has two decimals, and no km has any.
  expect(cellTexts({ name: 'Figures', titles: ['Method', 'Cost', 'Km'], rows })).toEqual([
    ['A', '11,248.95', '349'],
    ['B', '4,119.00', '40'],
    ['No plan'],
  ])
})
