import { t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { formatBlock } from '#renderer/ui/grid/clipboard.ts'
import {
  changesOf,
  type CellAddress,
  type CellChange,
  type GridCell,
  type GridModel,
} from '#renderer/ui/grid/grid-model.ts'
import { Notice, notify, offerUndo } from '#renderer/ui/notify.ts'
import { hasHeadings } from '#renderer/ui/use-importing.ts'
import type { RecordEdit, Values } from '#shared/records/record-edit.ts'
import type { RecordKind, RecordOf, Records } from '#shared/records/records.ts'
import { farmColumns, fieldColumns, stationColumns } from './land-columns.ts'
import { harvesterColumns, truckColumns } from './fleet-columns.ts'
import type { RecordColumn } from './record-column.ts'

export type ListKind = Exclude<RecordKind, 'roads'>

export const COLUMNS: { [Kind in ListKind]: (records: Records) => RecordColumn<Kind>[] } = {
  fields: fieldColumns,
  farms: farmColumns,
  harvesters: harvesterColumns,
  trucks: truckColumns,
  stations: stationColumns,
}

/** Typing an owner and then his village passes through a farm that nobody meant to keep. */
function removeVacatedFarms(edit: RecordEdit, before: Records): void {
  const used = new Set([...edit.all('fields'), ...edit.all('stations')].map(({ farmId }) => farmId))
  const hadFields = new Set(before.fields.map(({ farmId }) => farmId))
  const phones = new Set(
    edit.all('farms').flatMap(({ id, phone }) => (used.has(id) ? [phone] : [])),
  )
  for (const { id, phone } of edit.all('farms')) {
    const isVacated = !used.has(id) && (hadFields.has(id) || id >= before.nextId)
    if (isVacated && (!phone || phones.has(phone))) edit.remove('farms', id)
  }
}

/** `rows` are those in view, in their order. A blank row follows, to type a new one in. */
export function recordGrid<Kind extends ListKind>(
  kind: Kind,
  columns: RecordColumn<Kind>[],
  rows: RecordOf<Kind>[],
  startImport: (text: string) => unknown,
): GridModel {
  const records = useRecords()

  function writeAll(edit: RecordEdit, changes: CellChange[]): void {
    const ids = new Map<number, number>()
    const count = records.all[kind].length
    for (const { row, column, text } of changes) {
      if (row >= rows.length && !ids.has(row) && text) {
        const name =
          kind === 'farms'
            ? undefined
            : t(`recordNames.${kind as Exclude<ListKind, 'farms'>}`, {
                number: count + ids.size + 1,
              })
        ids.set(row, edit.add(kind, { name } as unknown as Values<Kind>).id)
      }
      const record = edit.get(kind, rows[row]?.id ?? ids.get(row))
      try {
        if (record && (text || row < rows.length)) columns[column].write?.(edit, record, text)
      } catch (error) {
        if (!(error instanceof Notice)) throw error
        const place = {
          row: row + 1,
          column: columns[column].title.split('\n')[0],
          reason: error.message,
        }
        throw new Notice(t('records.notChanged', place))
      }
    }
    if (kind === 'fields') removeVacatedFarms(edit, records.all)
  }
  const write = (changes: CellChange[]): void =>
    void records.edit((edit) => writeAll(edit, changes))

  return {
    label: t(`keys.${kind as ListKind}`),
    columns,
    rowCount: rows.length + 1,
    rowHeaderWidth: 56,
    rowHeader: (row) => (row < rows.length ? String(row + 1) : '+'),
    cell({ row, column }: CellAddress): GridCell {
      const { hint, read, warning, whenEmpty, write: canWrite } = columns[column]
      const common = { hint, isReadOnly: !canWrite }
      if (row >= rows.length)
        return { ...common, text: '', placeholder: column ? undefined : t('editor.newRow') }
      const text = read(rows[row])
      return {
        ...common,
        text,
        warning: warning?.(rows[row]),
        ...(!text && whenEmpty?.(rows[row])),
      }
    },
    write,
    paste(block: string[][], at: CellAddress): void {
      if (hasHeadings(block)) return void startImport(formatBlock(block))
      const changes = changesOf(block, at)
      write(changes.filter(({ column }) => column < columns.length))
      if (changes.some(({ column, text }) => text && column >= columns.length))
        notify(t('editor.pasteTooWide'), 'warning')
    },
    removeRows(first: number, last: number): void {
      const removed = rows.slice(first, last + 1)
      void records
        .edit((edit) => removed.forEach(({ id }) => edit.remove(kind, id)))
        .then(() => {
          if (removed.length)
            offerUndo(t('records.removed', { count: removed.length }), () =>
              records.reverse('undo'),
            )
        })
    },
  }
}
