// Which sheets are offered and ticked, and how many pages they make.
import { computed, proxyRefs, reactive, ref } from 'vue'
import { useSettings } from '#renderer/stores/settings.ts'
import type { PlanView } from '#renderer/ui/plan-view.ts'
import { sheetStyle } from '#renderer/ui/sheets/sheet-style.ts'
import { sumOf } from '#shared/model/grain.ts'
import type { MachineKind } from '#shared/model/scenario.ts'
import { callSheet } from '#shared/sheets/call-sheet.ts'
import { Directory, type SheetMachine } from '#shared/sheets/directory.ts'
import { driverDays, type DriverDay } from '#shared/sheets/driver-day.ts'
import { harvesterSheet } from '#shared/sheets/harvester-sheet.ts'
import { ownerCalls, type OwnerCall } from '#shared/sheets/owner-calls.ts'
import { blankBacks } from '#shared/sheets/paginate.ts'
import type { Sheet } from '#shared/sheets/sheet.ts'
import type { SheetStyle } from '#shared/sheets/style.ts'
import { truckSheet } from '#shared/sheets/truck-sheet.ts'

/** Beyond this the preview would take seconds to open, so the user picks the sheets. */
const MOST_STEPS_TICKED = 5000

export interface PrintItem {
  key: string
  /** Absent for the overview, which is drawn and not a table. */
  sheet?: Sheet
  day?: DriverDay
}

export type PickedSheets = { overview: boolean; calls: boolean } & Record<MachineKind, string[]>

export interface PrintSet {
  isLarge: boolean
  style: SheetStyle
  calls: OwnerCall[]
  /** After a re-plan only the changed drivers are offered, until this is set. */
  offersAll: boolean
  offered: DriverDay[]
  machinesOf: (kind: MachineKind) => SheetMachine[]
  picked: PickedSheets
  items: PrintItem[]
  /** By key, as measured. */
  pagesOf: Map<string, number>
  hasBlankBack: boolean[]
  pageCount: number
}

export function usePrintSet(view: () => PlanView): PrintSet {
  const settings = useSettings()
  const { trucks, harvesters, revision } = view().plan
  const isLarge = sumOf([...trucks, ...harvesters], ({ steps }) => steps.length) > MOST_STEPS_TICKED
  const style = computed(() => sheetStyle(view().scenario.startsAt))
  const directory = computed(() => new Directory(view().scenario))
  const days = computed(() => driverDays(directory.value, view().plan))
  const calls = computed(() => ownerCalls(directory.value, view().plan))

  const offersAll = ref(!revision)
  const offered = computed(() =>
    days.value.filter((day) => offersAll.value || day.revision?.isChanged),
  )
  const machinesOf = (kind: MachineKind): SheetMachine[] =>
    offered.value.filter((day) => day.kind === kind).map((day) => day.machine)
  const idsOf = (kind: MachineKind): string[] =>
    isLarge ? [] : machinesOf(kind).map(({ id }) => id)
  const picked = reactive({
    overview: !revision,
    calls: false,
    trucks: idsOf('trucks'),
    harvesters: idsOf('harvesters'),
  })

  // Each sheet is made when it is first ticked, and is not measured again when another is.
  const driverItems = computed(() =>
    days.value.map((day) => ({
      day,
      sheet: computed(() =>
        day.kind === 'trucks' ? truckSheet(day, style.value) : harvesterSheet(day, style.value),
      ),
    })),
  )
  const callsOnPaper = computed(() => callSheet(calls.value, style.value))
  const items = computed((): PrintItem[] => [
    ...(picked.overview ? [{ key: 'overview' }] : []),
    ...driverItems.value
      .filter(({ day }) => picked[day.kind].includes(day.machine.id))
      .map(({ day, sheet }) => ({ key: `${day.kind}:${day.machine.id}`, day, sheet: sheet.value })),
    ...(picked.calls ? [{ key: 'calls', sheet: callsOnPaper.value }] : []),
  ])

  const pagesOf = reactive(new Map<string, number>())
  const pageCounts = computed(() => items.value.map(({ key }) => pagesOf.get(key) ?? 1))
  const hasBlankBack = computed(() =>
    settings.printsBothSides ? blankBacks(pageCounts.value) : [],
  )
  const pageCount = computed(
    () => sumOf(pageCounts.value, (count) => count) + hasBlankBack.value.filter(Boolean).length,
  )
  return proxyRefs({
    isLarge,
    style,
    calls,
    offersAll,
    offered,
    machinesOf,
    picked,
    items,
    pagesOf,
    hasBlankBack,
    pageCount,
  })
}
