// One line for each machine: where it probably is, how full, what comes next, and when it last spoke.
import { t } from '#renderer/locales/i18n.ts'
import { duration } from '#renderer/ui/format.ts'
import type { MachineView } from '#renderer/ui/plan-view.ts'
import type { Activity, MachineOutlook } from '#shared/desk/outlook.ts'
import type { DayOutlook } from '#shared/desk/screen/briefing.ts'
import type { DeskView } from './desk-view.ts'
import { nextTransferOf } from './instruction-text.ts'
import { stopsText } from './report-text.ts'

/** After this long without a word from a working machine, the estimate of it is weak. */
const LONG_SILENCE_MIN = 120

export interface MachineRow {
  machine: MachineView
  doing: string
  /** It is losing time: a harvester that waits, or any machine that is stopped. */
  isHeldUp: boolean
  fullShare: number
  next: string
  heard: string
  isLongSilent: boolean
}

export const percent = (share: number): string => `${Math.round(share * 20) * 5}%`

/** A field that reads as 100% cut is proposed whole, or a sliver of it would move to tomorrow. */
export const proposedShare = (share: number): number => (percent(share) === '100%' ? 1 : share)

function nextOf(
  { kind }: MachineView,
  { id, stops }: MachineOutlook,
  view: DeskView,
  outlook: DayOutlook,
): string {
  if (kind === 'trucks') {
    const tip = stops.findIndex(({ place }) => view.isStation(place))
    const { leaveMin = 0 } = stops.at(0) ?? {}
    const leaves = leaveMin > outlook.nowMin && t('deskDoing.leaves', { time: view.time(leaveMin) })
    return [leaves, stopsText(tip < 0 ? stops : stops.slice(0, tip + 1), view)]
      .filter(Boolean)
      .join(' ')
  }
  const transfer = nextTransferOf(outlook, id)
  const truckAt =
    transfer &&
    t('deskDoing.truckAt', {
      time: view.time(transfer.startMin),
      truck: view.nameOf({ list: 'trucks', machine: transfer.truck }),
    })
  const nextField =
    stops.length > 0 && t('deskDoing.nextField', { place: view.place(stops[0].place) })
  return [truckAt, nextField].filter(Boolean).join(t('deskLog.comma'))
}

/** A pause that the day has planned is no alarm, and a truck at a station is not waiting for grain. */
function doingOf(
  { kind, machine }: MachineView,
  { activity, place, untilMin }: MachineOutlook,
  view: DeskView,
): Activity | 'waitingForTruck' | 'notStarted' | 'onBreak' | 'at' {
  if (activity === 'waiting' && kind === 'harvesters') return 'waitingForTruck'
  if (activity === 'waiting' && view.isStation(place)) return 'at'
  if (activity !== 'stopped') return activity
  if (untilMin === machine.readyMin) return 'notStarted'
  return machine.off.some(({ endMin }) => endMin === untilMin) ? 'onBreak' : activity
}

export function machineRow(
  machine: MachineView,
  view: DeskView,
  outlook: DayOutlook | undefined,
  nowMin: number,
): MachineRow {
  const all: MachineOutlook[] = outlook?.[machine.kind] ?? []
  const own = all.find(({ id }) => id === machine.id)
  if (!own || !outlook)
    return {
      machine,
      doing: '…',
      isHeldUp: false,
      fullShare: 0,
      next: '',
      heard: '',
      isLongSilent: false,
    }
  const { activity, untilMin = nowMin, cutShare = 0, fullShare, heardMin } = own
  const doing = doingOf(machine, own, view)
  const silentMin = Math.round(nowMin - (heardMin ?? 0))
  const ago = silentMin < 1 ? t('desk.justNow') : t('desk.ago', { duration: duration(silentMin) })
  return {
    machine,
    doing: t(`deskDoing.${doing}`, {
      place: view.place(own.place),
      time: view.time(untilMin),
      share: percent(Math.min(cutShare, 0.95)),
    }),
    isHeldUp: doing === 'waitingForTruck' || doing === 'stopped',
    fullShare,
    next: nextOf(machine, own, view, outlook) || '–',
    heard: heardMin === undefined ? t('desk.notYet') : ago,
    isLongSilent: silentMin > LONG_SILENCE_MIN && activity !== 'gone' && activity !== 'idle',
  }
}
