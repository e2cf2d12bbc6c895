import { t } from '#renderer/locales/i18n.ts'
import { withUnit } from '#renderer/ui/format.ts'
import {
  changesOf,
  type CellAddress,
  type CellChange,
  type GridCell,
} from '#renderer/ui/grid/grid-model.ts'
import { measureOf } from '#renderer/ui/grid/measure.ts'
import { put } from './draft-edits.ts'
import type { EditorContext } from './editor-context.ts'
import type { KeyedGrid } from './list-grid.ts'
import { errorAt } from './problem-text.ts'

const KEYS = [
  'waitPerH',
  'truckPerKm',
  'harvesterPerKm',
  'finishPerH',
  'overtimePerH',
  'couplingMin',
] as const
const REQUIRED_ROWS = 2

/** The day's prices, and the one rule that is a number. */
export function rulesGrid(context: EditorContext): KeyedGrid {
  const measures = KEYS.map((key) => measureOf(key, context.units))

  function write(changes: CellChange[]): void {
    context.edit((draft) => {
      for (const { row, column, text } of changes) {
        if (column > 0 || row >= KEYS.length) continue
        const key = KEYS[row]
        const value = measures[row].codec.read(text)
        if (key === 'couplingMin') put((draft.rules ??= {}), key, value)
        else put(draft.costs, key, value)
      }
    })
  }

  return {
    label: t('keys.rules'),
    columns: [
      { title: t('editor.value'), width: 104, isNumeric: true },
      { title: t('editor.meaning'), width: 470 },
    ],
    rowCount: KEYS.length,
    rowHeaderWidth: 210,
    rowHeader: (row) => withUnit(t(`keys.${KEYS[row]}`), measures[row].unit),
    addressOf: (key) => ({
      row: Math.max(
        0,
        KEYS.findIndex((each) => each === key),
      ),
      column: 0,
    }),
    cell({ row, column }: CellAddress): GridCell {
      const key = KEYS[row]
      if (column > 0) return { text: t(`hints.${key}`), isReadOnly: true }
      const { costs, rules } = context.draft
      return {
        text: measures[row].codec.show(key === 'couplingMin' ? rules?.couplingMin : costs[key]),
        placeholder: row < REQUIRED_ROWS ? undefined : '0',
        error: errorAt(key, context),
      }
    },
    write,
    paste: (block, at) => write(changesOf(block, at)),
  }
}
