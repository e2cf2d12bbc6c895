import { readFileSync } from 'node:fs'
import { utils, write } from '@e965/xlsx'
import { openFiles } from '#core/import/open-files.ts'
import { mergeEntries } from '#shared/import/merge.ts'
import { entriesOf, readSource } from '#shared/import/read-source.ts'
import { RecordEdit } from '#shared/records/record-edit.ts'
import { noRecords } from '#shared/records/records.ts'

export const fixturePath = (name: string) => `tests/fixtures/files/${name}`
export const fixture = (name: string) => readFileSync(fixturePath(name))

/** Opens and understands one file. Areas come back in 亩, in which the tests' ledgers are round. */
export async function readFile(
  content,
  { name = 'ledger.csv', corrections = [], options = {} } = {},
) {
  const { sheets: opened } = await openFiles([{ name, bytes: Buffer.from(content) }], options)
  const sheets = readSource(opened, corrections)
  const used = sheets.filter(({ isUsed }) => isUsed)
  const entries = entriesOf(sheets)
  const fields = entries
    .filter(({ kind }) => kind === 'fields')
    .map(({ values, farm }) => ({ ...values, ...farm }))
  const rows = used.flatMap((sheet) => sheet.rows)
  return {
    sheets,
    entries,
    fields,
    mu: fields.map(({ areaHa }) => Number((15 * areaHa).toFixed(3))),
    questions: used.flatMap(({ questions }) => questions.map(({ code }) => code)),
    remarks: [...used, ...rows].flatMap(({ remarks }) => remarks.map(({ code }) => code)),
    skipped: rows.flatMap(({ row, skipped }) => (skipped ? [`${row + 1} ${skipped.code}`] : [])),
  }
}

/** The records after importing a file into them, and what became of each row. */
export async function importInto(records, content, name = 'ledger.csv') {
  const edit = new RecordEdit(records ?? noRecords())
  const outcomes = mergeEntries(edit, (await readFile(content, { name })).entries)
  return {
    records: edit.result(),
    outcomes: [...outcomes.values()].map(({ kind }) => kind),
    changes: edit.changes(),
  }
}

/** Sheets by name, each `{ rows, merges?, isHidden? }`. */
export function workbook(sheets, bookType = 'xlsx') {
  const book = utils.book_new()
  for (const [name, { rows, merges = [], isHidden }] of Object.entries(sheets)) {
    utils.book_append_sheet(
      book,
      { ...utils.aoa_to_sheet(rows), '!merges': merges.map(utils.decode_range) },
      name,
    )
    utils.book_set_sheet_visibility(book, name, isHidden ? 1 : 0)
  }
  return write(book, { type: 'buffer', bookType })
}

export const longLedger = (count: number) =>
  [
    '地块名称,户主,村组,电话,面积(亩),亩产(斤),经度,纬度',
    ...Array.from({ length: count }, (_, n) =>
      [
        `地块${n + 1}`,
        `农户${n % 900}`,
        `${(n % 900) % 30}组`,
        13800000000 + (n % 900),
        5 + (n % 10),
        800,
        119.9 + (n % 70) / 1000,
        34.2 + Math.floor(n / 70) / 1000,
      ].join(),
    ),
  ].join('\n')
