import { expect, test } from 'vitest'
import { readYuan, yuanText } from '#renderer/features/seasons/accounts/money-text.ts'

test('an amount is grouped in thousands, and keeps digits that a float would lose', () => {
  // A float holds about 16 digits, and the last of these has 19.
  expect(['999.00', '-1680.30', '12345678901234567.89'].map(yuanText)).toEqual([
    '999.00',
    '−1,680.30',
    '12,345,678,901,234,567.89',
  ])
})

test('what is shown can be typed again, and other text is quoted in the refusal', () => {
  expect(Number(readYuan(yuanText('1680.30'), 'amount'))).toBe(1680.3)
  expect(() => readYuan('a lot', 'price')).toThrow('a lot')
})
