import type { MachineView } from '#renderer/ui/plan-view.ts'

/** The machine that the Gantt chart, the map and the lists all single out. */
export type Selection = MachineView | undefined

/** Picking the selected machine again lets go of it. */
export function toggled(selection: Selection, picked: Selection): Selection {
  return picked === selection ? undefined : picked
}

/** A harvester's first transfer from this minute on. */
export interface TransferRef {
  harvester: string
  startMin: number
}
