import { expect, test } from 'vitest'
import { rangeInWords } from '#renderer/ui/saving-words.ts'

test('a range says "more" or "less" once, unless it reaches both ways', () => {
  // These are savings, so one below zero costs more.
  expect(rangeInWords({ low: -338, high: -59 })).toBe('¥59 to ¥338 more')
  expect(rangeInWords({ low: 94, high: 313 })).toBe('¥94 to ¥313 less')
  expect(rangeInWords({ low: -40, high: 250 })).toBe('between ¥40 more and ¥250 less')
})
