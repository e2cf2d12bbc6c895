import { t } from '#renderer/locales/i18n.ts'
import { duration, mass } from '#renderer/ui/format.ts'
import type { Bar, GanttRow } from '#renderer/ui/gantt/gantt-row.ts'
import type { PlanView } from '#renderer/ui/plan-view.ts'

/** The bar at a moment. Transfers and tips are thin, so they are found from a little way off. */
export function barAt(row: GanttRow, min: number, reachMin: number): Bar | undefined {
  const gap = ({ activity }: Bar): number =>
    Math.max(activity.startMin - min, min - activity.endMin, 0)
  const near = row.bars.filter((bar) => gap(bar) <= reachMin).sort((a, b) => gap(a) - gap(b))
  return near.find(({ kind }) => kind === 'transfer' || kind === 'tip') ?? near[0]
}

function details({ activity, pair }: Bar, view: PlanView): string[] {
  switch (activity.kind) {
    case 'drive':
      return [`${view.place(activity.from)} → ${view.place(activity.to)}`]
    case 'tip':
      return [`${view.place(activity.station)} · ${mass(activity.tonnes)}`]
    case 'cut':
    case 'transfer': {
      const machines = pair ? [`${pair.harvester.label} → ${pair.truck.label}`] : []
      return [...machines, `${view.place(activity.field)} · ${mass(activity.tonnes)}`]
    }
    default:
      return []
  }
}

export function tooltipLines(row: GanttRow, bar: Bar, view: PlanView): string[] {
  const { startMin, endMin } = bar.activity
  return [
    `${row.machine.label} · ${t(`activities.${bar.kind}`)}`,
    `${view.clock.format(startMin)}–${view.clock.format(endMin)} · ${duration(endMin - startMin)}`,
    ...details(bar, view),
  ]
}
