import { expect, test } from 'vitest'
import { percent, proposedShare } from '#renderer/features/desk/machine-rows.ts'

test('a field that reads as wholly cut leaves no sliver for tomorrow', () => {
  // Shares are shown in steps of 5%: 0.97 is nearer to 95%, and 0.98 to 100%.
  expect([0.97, 0.98].map(percent)).toEqual(['95%', '100%'])
  expect([0, 0.97, 0.98].map(proposedShare)).toEqual([0, 0.97, 1])
})
