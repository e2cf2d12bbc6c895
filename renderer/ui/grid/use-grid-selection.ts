import { computed, shallowRef, type ComputedRef } from 'vue'
import type { CellAddress, GridModel } from './grid-model.ts'

export interface CellRange {
  top: number
  left: number
  bottom: number
  right: number
}

export interface GridSelection {
  /** Where typing goes. */
  active: ComputedRef<CellAddress>
  /** The corner that Shift and dragging move. */
  corner: ComputedRef<CellAddress>
  range: ComputedRef<CellRange>
  select(address: CellAddress): void
  extendTo(address: CellAddress): void
  contains(address: CellAddress): boolean
  addresses(): CellAddress[][]
}

export function useGridSelection(model: () => GridModel): GridSelection {
  const from = shallowRef<CellAddress>({ row: 0, column: 0 })
  const to = shallowRef(from.value)

  // Clamped on reading, because an undo can take rows away.
  const clamp = ({ row, column }: CellAddress): CellAddress => ({
    row: Math.max(0, Math.min(row, model().rowCount - 1)),
    column: Math.max(0, Math.min(column, model().columns.length - 1)),
  })
  const active = computed(() => clamp(from.value))
  const corner = computed(() => clamp(to.value))
  const range = computed(() => ({
    top: Math.min(active.value.row, corner.value.row),
    left: Math.min(active.value.column, corner.value.column),
    bottom: Math.max(active.value.row, corner.value.row),
    right: Math.max(active.value.column, corner.value.column),
  }))

  return {
    active,
    corner,
    range,
    select: (address) => void (from.value = to.value = address),
    extendTo: (address) => void (to.value = address),
    contains({ row, column }: CellAddress): boolean {
      const { top, left, bottom, right } = range.value
      return row >= top && row <= bottom && column >= left && column <= right
    },
    addresses(): CellAddress[][] {
      const { top, left, bottom, right } = range.value
      return Array.from({ length: bottom - top + 1 }, (_, down) =>
        Array.from({ length: right - left + 1 }, (_, across) => ({
          row: top + down,
          column: left + across,
        })),
      )
    },
  }
}
