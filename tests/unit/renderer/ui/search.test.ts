import { expect, test } from 'vitest'
import { matcher } from '#renderer/ui/search.ts'

test.each([
  ['', true],
  ['east WANG', true],
  // Full-width letters, as a Chinese keyboard types them.
  ['ｐｏｎｄ', true],
  ['wang west', false],
  // The end of one cell and the start of the next are not one word.
  ['pondwang', false],
])('a search for "%s" finds the row: %s', (search, isFound) => {
  expect(matcher(search)(['Pond', 'Wang', undefined, 'East'])).toBe(isFound)
})
