// A driver's work as messages for WeChat.
import { amapLink } from './amap-link.ts'
import type { SheetMachine, SheetPlace } from './directory.ts'
import type { DriverDay } from './driver-day.ts'
import type { FieldVisit } from './field-visits.ts'
import { dayFileTitle } from './file-titles.ts'
import {
  breakSentence,
  cuttingPhrase,
  editionTitle,
  joinParts,
  machineWithPhone,
  MARKS,
  revisionSentences,
  stopPlace,
  tripHeading,
  stopNotes,
  villageAndName,
  visitNotes,
  whoseGrain,
} from './phrases.ts'
import type { Edition } from './revisions.ts'
import type { Change } from './stop-changes.ts'
import { SLIVER_T, withBreaks, type Departure } from './stretches.ts'
import type { SheetStyle } from './style.ts'
import type { Trip, TripStop } from './trips.ts'

/** An estimate of one WeChat screen in the standard type size. A Chinese character is 2 wide. */
export const SCREEN = { width: 34, rows: 24 }

export interface PhoneMessage {
  /** Tells it from the driver's other messages, such as "trip 2". */
  label: string
  /** The first is the title. */
  lines: string[]
  /** What its picture is saved as. */
  fileTitle: string
  /** The trip that it tells of, if it is about one. */
  trip?: Trip
}

interface Recipient {
  name: string
  revision?: Edition
}

/** One trip or field: what is said once, and then what to do, in order. */
interface Section {
  label: string
  heading: string
  steps: string[]
  trip?: Trip
}

export function messageText({ lines }: PhoneMessage): string {
  return lines.join('\n')
}

/** How many rows these lines take on a phone. */
export function screenRows(lines: readonly string[]): number {
  const widthOf = (line: string): number =>
    line.length + (line.match(/[\u2460-\uffef]/g)?.length ?? 0)
  return lines.reduce((rows, line) => rows + Math.ceil(widthOf(line) / SCREEN.width), 0)
}

const marked = (change: Change | undefined, text: string): string =>
  change ? `${MARKS[change]} ${text}` : text

function goTo(departure: Departure, place: string, style: SheetStyle): string {
  if (departure === 'stay') return style.words.stayAt(place)
  if (departure === 'underWay') return style.words.driveOnTo(place)
  return style.words.leaveFor(style.time(departure), place)
}

/** Gives a machine's phone only the first time that it is named. */
function machineNamer(style: SheetStyle): (machine: SheetMachine) => string {
  const named = new Set<string>()
  return (machine) => {
    if (named.has(machine.id)) return machine.name
    named.add(machine.id)
    return machineWithPhone(machine, style)
  }
}

/** Puts a field's link on a line of its own, below the first step that leads there. */
function fieldLinker(style: SheetStyle): (step: string, field: SheetPlace) => string {
  const linked = new Set<string>()
  return (step, field) => {
    const link = amapLink(field, style)
    if (!link || linked.has(link)) return step
    linked.add(link)
    return `${step}\n${style.words.inAmap(link)}`
  }
}

function finishSteps(finishMin: number | undefined, style: SheetStyle): string[] {
  return finishMin === undefined ? [] : [style.words.finish(style.time(finishMin))]
}

function tripSection(trip: Trip, style: SheetStyle): Section {
  const { words } = style
  const nameOf = machineNamer(style)
  const withLink = fieldLinker(style)
  const stopText = (stop: TripStop): string => {
    const mass = style.mass(stop.tonnes)
    const work =
      stop.kind === 'tip'
        ? words.tip(mass)
        : words.load(style.time(stop.startMin), nameOf(stop.harvester), stop.tanks, mass)
    const sentence = goTo(stop.departure, stopPlace(stop, trip, style), style) + work
    const step = marked(stop.change, [sentence, ...stopNotes(stop, style)].join(words.fullStop))
    return stop.kind === 'load' ? withLink(step, stop.place) : step
  }
  const steps = withBreaks(trip.stops, trip.breaks).map((line) =>
    line.kind === 'break' ? breakSentence(line, style) : stopText(line),
  )
  return {
    trip,
    label: words.trip(trip.number),
    heading: tripHeading(trip, style),
    steps: [...steps, ...finishSteps(trip.finishMin, style)],
  }
}

function visitSection(visit: FieldVisit, number: number, style: SheetStyle): Section {
  const { words, time, mass } = style
  const { field, departure, cutFromMin } = visit
  const nameOf = machineNamer(style)
  const place = villageAndName(field) + words.inBrackets(style.area(field.areaHa ?? 0))
  const cutting = cuttingPhrase(visit, style)
  const arrival = { kind: 'arrive' as const, departure, startMin: cutFromMin ?? -Infinity }

  const steps = withBreaks([arrival, ...visit.unloadings], visit.breaks).map((line) => {
    if (line.kind === 'break') return breakSentence(line, style)
    if (line.kind === 'arrive') {
      const sentence = goTo(departure, place, style) + words.fullStop + cutting
      const step = [sentence, ...visitNotes(visit, style)].join(words.fullStop)
      return fieldLinker(style)(marked(visit.change, step), field)
    }
    const unload = words.unload(time(line.startMin), nameOf(line.truck), mass(line.tonnes))
    const kept = line.keptT >= SLIVER_T && words.keep(mass(line.keptT))
    return marked(line.change, joinParts([unload, kept], words.comma))
  })
  const whose = whoseGrain(field, style)
  return {
    label: words.field(number),
    heading: whose && words.grain(whose),
    steps: [...steps, ...finishSteps(visit.finishMin, style)],
  }
}

function numbered(steps: string[], { words }: SheetStyle): string[] {
  return steps.map((step, index) => words.lineNumber(index + 1) + step)
}

function message(
  { name, revision }: Recipient,
  label: string,
  body: string[],
  style: SheetStyle,
): PhoneMessage {
  const { words, date, dispatcherPhone } = style
  const title = joinParts([`【${name}】${label}`, date])
  const edition = revision ? editionTitle(revision, style) : ''
  const closing = dispatcherPhone && words.dispatcher(dispatcherPhone)
  const caveat = style.isAssumed ? words.assumed : ''
  return {
    label,
    fileTitle: dayFileTitle({ date, revision }, `${name} ${label}`, words),
    lines: [title, edition, ...body, caveat, closing]
      .flatMap((text) => text.split('\n'))
      .filter(Boolean),
  }
}

/** One message, or several where the section would not fit a screen. */
function sectionMessages(
  recipient: Recipient,
  section: Section,
  style: SheetStyle,
): PhoneMessage[] {
  const labelOf = (part: number, parts: number): string =>
    section.label + style.words.inBrackets(style.words.part(part, parts))
  const messageOf = (label: string, steps: string[]): PhoneMessage => ({
    ...message(recipient, label, [section.heading, ...steps], style),
    trip: section.trip,
  })
  const fits = (label: string, steps: string[]): boolean =>
    screenRows(messageOf(label, steps).lines) <= SCREEN.rows

  const steps = numbered(section.steps, style)
  if (fits(section.label, steps)) return [messageOf(section.label, steps)]
  const longestLabel = labelOf(steps.length, steps.length)
  const parts: string[][] = []
  for (const step of steps) {
    const last = parts.at(-1)
    if (last && fits(longestLabel, [...last, step])) last.push(step)
    else parts.push([step])
  }
  return parts.map((part, index) => messageOf(labelOf(index + 1, parts.length), part))
}

/** One trip by itself, as it is handed out at the weighbridge. */
export function tripMessages(trip: Trip, style: SheetStyle): PhoneMessage[] {
  return sectionMessages({ name: trip.truck.name }, tripSection(trip, style), style)
}

function sectionsOf(day: DriverDay, style: SheetStyle): Section[] {
  return day.kind === 'trucks'
    ? day.trips.map((trip) => tripSection(trip, style))
    : day.visits.map((visit, index) => visitSection(visit, index + 1, style))
}

/** Trip by trip, or field by field. After a re-plan, a message that says what happened comes first. */
export function shortMessages(day: DriverDay, style: SheetStyle): PhoneMessage[] {
  const recipient = { name: day.machine.name, revision: day.revision }
  const work = sectionsOf(day, style).flatMap((section) =>
    sectionMessages(recipient, section, style),
  )
  if (!day.revision) return work
  return [message(recipient, style.words.news, revisionSentences(day, style), style), ...work]
}

export function wholeDayMessage(day: DriverDay, style: SheetStyle): PhoneMessage {
  const recipient = { name: day.machine.name, revision: day.revision }
  const work = sectionsOf(day, style).flatMap(({ label, heading, steps }) => [
    joinParts([`■ ${label}`, heading]),
    ...numbered(steps, style),
  ])
  return message(
    recipient,
    style.words.wholeDay,
    [...revisionSentences(day, style), ...work],
    style,
  )
}
