import type { TruckDay } from './driver-day.ts'
import { breakSentence, joinParts, stopPlace, tripHeading, stopNotes } from './phrases.ts'
import {
  departureCell,
  sheetHead,
  type RowGroup,
  type Sheet,
  type SheetColumn,
  type SheetRow,
} from './sheet.ts'
import { withBreaks } from './stretches.ts'
import type { SheetStyle } from './style.ts'
import type { LoadStop, TipStop, Trip } from './trips.ts'

/** All columns but the trip's number. */
const FULL_SPAN = 5

function columnsFor(trips: Trip[], { words: { columns }, massUnit }: SheetStyle): SheetColumn[] {
  const hasPhones = trips.some(({ stops }) =>
    stops.some((stop) => stop.kind === 'load' && stop.harvester.phone),
  )
  return [
    { title: columns.trip, widthMm: 9, align: 'center' },
    { title: columns.leave, widthMm: 14, align: 'center' },
    { title: columns.place },
    { title: columns.harvester, widthMm: hasPhones ? 49 : 48 },
    { title: columns.loadAt, widthMm: 29 },
    { title: massUnit, widthMm: 16, align: 'right' },
  ]
}

function loadRow(stop: LoadStop, trip: Trip, style: SheetStyle): SheetRow {
  const { harvester, tanks } = stop
  const time = style.time(stop.startMin)
  const isFirstMention =
    stop === trip.stops.find((each) => each.kind === 'load' && each.harvester.id === harvester.id)
  const phone = isFirstMention && harvester.phone ? ` (${harvester.phone})` : undefined
  const cells = [
    departureCell(stop.departure, style),
    { text: stopPlace(stop, trip, style), notes: stopNotes(stop, style), isStrong: true },
    { text: harvester.name, detail: phone },
    { text: tanks > 1 ? style.words.tanksFrom(time, tanks) : time },
    { text: style.massNumber(stop.tonnes) },
  ]
  return { kind: 'stop', cells, change: stop.change }
}

function tipRow(stop: TipStop, trip: Trip, style: SheetStyle): SheetRow {
  const { words } = style
  const { phone } = stop.place
  const cells = [
    departureCell(stop.departure, style),
    {
      text: `▼ ${words.tipAt(stopPlace(stop, trip, style))}`,
      detail: phone && ` (${phone})`,
      notes: stopNotes(stop, style),
      isStrong: true,
    },
    { text: `${words.weighed(style.weighbridgeUnit)}\u2003${words.signed}`, span: 2 },
    { text: style.massNumber(stop.tonnes), isStrong: true },
  ]
  return { kind: 'form', cells, change: stop.change }
}

function tripRows(trip: Trip, style: SheetStyle): RowGroup {
  const across = (kind: SheetRow['kind'], text: string): SheetRow => ({
    kind,
    cells: [{ text, span: FULL_SPAN }],
  })
  const rows = withBreaks(trip.stops, trip.breaks).map((line) => {
    if (line.kind === 'break') return across('note', breakSentence(line, style))
    return line.kind === 'tip' ? tipRow(line, trip, style) : loadRow(line, trip, style)
  })
  const heading = tripHeading(trip, style)
  if (heading) rows.unshift(across('heading', heading))
  if (trip.finishMin !== undefined)
    rows.push(across('note', style.words.finish(style.time(trip.finishMin))))
  return rows.map((row, index) => ({
    ...row,
    cells: [{ text: index === 0 ? String(trip.number) : '', isStrong: true }, ...row.cells],
  }))
}

function tableOf(
  trips: Trip[],
  advice: string,
  style: SheetStyle,
): Pick<Sheet, 'kind' | 'advice' | 'columns' | 'groups'> {
  return {
    kind: style.words.truckSheet,
    advice: trips.length ? [advice] : [],
    columns: columnsFor(trips, style),
    groups: trips.map((trip) => tripRows(trip, style)),
  }
}

export function truckSheet(day: TruckDay, style: SheetStyle): Sheet {
  const { words } = style
  const figures = [
    words.payload(style.mass(day.capacityT)),
    day.revision ? '' : words.tripCount(day.trips.length),
  ]
  return { ...sheetHead(day, figures, style), ...tableOf(day.trips, words.truckOrderAdvice, style) }
}

/** One trip by itself, as it is handed out at the weighbridge. */
export function tripSlip(trip: Trip, style: SheetStyle): Sheet {
  const { name, plate, driver } = trip.truck
  return {
    title: joinParts([name, style.words.trip(trip.number)]),
    summary: joinParts([plate, driver].filter((part) => part !== name)),
    notices: [],
    ...tableOf([trip], style.words.truckAdvice, style),
  }
}
