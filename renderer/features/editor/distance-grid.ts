import { t } from '#renderer/locales/i18n.ts'
import { changesOf, type CellAddress, type CellChange } from '#renderer/ui/grid/grid-model.ts'
import type { GridCell, GridModel } from '#renderer/ui/grid/grid-model.ts'
import { unusualRoad } from '#renderer/ui/grid/unusual.ts'
import { Notice } from '#renderer/ui/notify.ts'
import { originFinder } from '#shared/model/distance-origins.ts'
import type { DistanceCell } from '#shared/model/draft.ts'
import { LIMITS } from '#shared/model/limits.ts'
import { isDistance } from '#shared/model/scenario.ts'
import { problem, type Problem } from '#shared/model/problems/problem.ts'
import { kmCodec } from '#renderer/ui/grid/cell-text.ts'
import { withDistances, type DistanceTable } from './distance-table.ts'
import type { EditorContext } from './editor-context.ts'
import { problemText } from './problem-text.ts'

/** Validation names only a row's first fault, but every wrong cell is marked. */
function faultOf(value: DistanceCell, isDiagonal: boolean): Problem | undefined {
  if (isDiagonal) return value === 0 ? undefined : problem('distanceToItself', {}, { value })
  if (isDistance(value)) return undefined
  if (value === null) return problem('distanceMissing', {})
  if (typeof value === 'string') return problem('notANumber', {}, { value })
  if (value < 0) return problem('negative', {}, { value })
  return problem('tooLarge', { maximum: LIMITS.largestNumber }, { value })
}

export function distanceGrid(
  table: DistanceTable,
  isBothWays: boolean,
  context: EditorContext,
): GridModel {
  const { places } = context
  const labels = table.places.map((id) => places.label(id))
  const originOf = originFinder(table)
  const known = table.known && new Set(table.known.map((pair) => JSON.stringify(pair)))

  function write(changes: CellChange[]): void {
    const distances = changes.map(({ row, column, text }) => ({
      from: row,
      to: column,
      km: kmCodec.read(text) ?? null,
    }))
    context.edit((draft) => (draft.distances = withDistances(table, distances, isBothWays)))
  }

  function indexOf(name: string): number {
    const index = table.places.indexOf(places.find(name) ?? '')
    if (index < 0) throw new Notice(t('distances.unknownName', { name }))
    return index
  }

  /** A block that brings its own names goes by them, in whatever order they are. */
  function byNames([headings, ...lines]: string[][]): CellChange[] {
    const columns = headings.slice(1).map(indexOf)
    return lines.flatMap(([name, ...texts]) => {
      const row = indexOf(name)
      return columns.map((column, across) => ({ row, column, text: texts[across] ?? '' }))
    })
  }

  return {
    label: t('keys.distances'),
    columns: labels.map((title) => ({ title, width: 108, isNumeric: true })),
    rowCount: labels.length,
    rowHeaderWidth: 150,
    rowHeader: (row) => labels[row],
    cell({ row, column }: CellAddress): GridCell {
      const value = table.km[row][column]
      const fault = faultOf(value, row === column)
      const pair = JSON.stringify([table.places[row], table.places[column]])
      const isMeasured = originOf(table.places[row], table.places[column]) === 'measured'
      const isEstimate = known && row !== column && !fault && !known.has(pair) && !isMeasured
      return {
        text: (isEstimate ? '≈ ' : '') + kmCodec.show(value ?? undefined),
        isFaint: isEstimate,
        isReadOnly: row === column && !fault,
        warning: unusualRoad(value),
        error: fault && problemText(fault, context),
        hint: t(isEstimate ? 'roads.estimateHint' : 'distances.cellHint', {
          from: labels[row],
          to: labels[column],
        }),
      }
    },
    write,
    paste(block: string[][], at: CellAddress): void {
      const isName = (text: string | undefined): boolean =>
        typeof kmCodec.read(text ?? '') === 'string'
      const hasNames = isName(block[0][1]) && isName(block[1]?.[0])
      const changes = hasNames ? byNames(block) : changesOf(block, at)
      const fits = ({ row, column }: CellAddress): boolean => Math.max(row, column) < labels.length
      if (changes.some((change) => change.text && !fits(change))) {
        throw new Notice(t('distances.tooLargeToPaste', { count: labels.length }))
      }
      write(changes.filter(fits))
    },
  }
}
