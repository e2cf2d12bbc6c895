import { expect, test } from 'vitest'
import { readFile } from '../../../support/importing.ts'

test('an owner’s second phone is warned of, with the row of the first', async () => {
  // Row 3 is the same phone with spaces, row 4 a namesake in another village, and row 5 has none.
  const { sheets } = await readFile(
    [
      '农户,村,电话,面积(亩)',
      '王大,东村,13800000001,5',
      '王大,东村,138 0000 0001,6.5',
      '王大,西村,13800000002,7',
      '王大,东村,,8',
      '王大,东村,13800000003,9',
    ].join('\n'),
  )
  expect(sheets[0].rows.flatMap(({ remarks }) => remarks)).toMatchObject([
    { code: 'phoneDiffers', facts: { owner: '王大', row: 3 } },
  ])
})
