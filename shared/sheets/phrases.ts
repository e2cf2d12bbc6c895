// Phrases that the printed sheets and the phone texts share.
import type { TimeOff } from '../model/scenario.ts'
import type { SheetMachine, SheetPlace } from './directory.ts'
import { hasWork, type DriverDay } from './driver-day.ts'
import type { FieldVisit } from './field-visits.ts'
import type { Edition, Happening, RevisionNote } from './revisions.ts'
import type { Change } from './stop-changes.ts'
import { SLIVER_T } from './stretches.ts'
import type { SheetStyle } from './style.ts'
import type { Trip, TripStop } from './trips.ts'

/** Shapes, not colours: sheets are printed in black and white. */
export const MARKS: Record<Change, string> = { new: '★', changed: '△' }

export function joinParts(parts: (string | false | undefined)[], separator = ' · '): string {
  return parts.filter(Boolean).join(separator)
}

/** The village comes first, unless the name says it already. */
export function villageAndName({ village, name }: SheetPlace): string {
  return joinParts([village && !name.includes(village) && village, name], '·')
}

/** A lot that begins with its owner names both. */
export function whoseGrain({ owner, lot, phone }: Trip['grain'], { words }: SheetStyle): string {
  const isInLot = owner && lot?.startsWith(owner)
  return joinParts([!isInLot && owner, lot, phone && words.phone(phone)])
}

/** What holds for the whole trip, and is said once. Empty if there is nothing to say. */
export function tripHeading(trip: Trip, style: SheetStyle): string {
  const whose = whoseGrain(trip.grain, style)
  return joinParts([
    whose && style.words.grain(whose),
    trip.onBoardT >= SLIVER_T && style.words.onBoard(style.mass(trip.onBoardT)),
  ])
}

/** A stop names its owner only where the load has several. */
export function stopPlace({ place }: TripStop, trip: Trip, { words }: SheetStyle): string {
  const { owner } = place
  const namesOwner = owner && !trip.grain.owner && !place.name.includes(owner)
  return villageAndName(place) + (namesOwner ? words.inBrackets(owner) : '')
}

export function machineWithPhone({ name, phone }: SheetMachine, { words }: SheetStyle): string {
  return phone ? words.withPhone(name, phone) : name
}

/** The slivers to collect on the way, and then the notes on the place itself. */
export function stopNotes({ via, place: { notes } }: TripStop, style: SheetStyle): string[] {
  const slivers = via.map(({ place, startMin, harvester }) =>
    style.words.via(
      villageAndName(place),
      style.time(startMin),
      machineWithPhone(harvester, style),
    ),
  )
  return notes ? [...slivers, notes] : slivers
}

export function visitNotes({ slivers, field: { notes } }: FieldVisit, style: SheetStyle): string[] {
  const sentences = slivers.map(({ startMin, truck }) =>
    style.words.sliver(style.time(startMin), truck.name),
  )
  return notes ? [notes, ...sentences] : sentences
}

export function cuttingPhrase(
  { cutFromMin, endMin }: FieldVisit,
  { words, time }: SheetStyle,
): string {
  if (cutFromMin === undefined) return words.cuttingOn(time(endMin))
  return words.cutting(time(cutFromMin), time(endMin))
}

export function breakSentence({ startMin, endMin }: TimeOff, style: SheetStyle): string {
  return style.words.timeOff(style.time(startMin), style.time(endMin))
}

export function editionTitle({ number, nowMin }: Edition, style: SheetStyle): string {
  return style.words.revision(number, style.time(nowMin))
}

export function happeningsSentence(happenings: Happening[], style: SheetStyle): string {
  const sentences = happenings.map(({ kind, name, untilMin = 0 }) =>
    style.words.happenings[kind](name, style.time(untilMin)),
  )
  return sentences.join(' ') || style.words.replanned
}

function replacesSentence({ held, isChanged, nowMin }: RevisionNote, style: SheetStyle): string {
  const { words } = style
  if (!held) return words.firstSheet
  const sheet = held.number
    ? words.revisedSheet(held.number, style.time(held.nowMin))
    : words.morningSheet
  return isChanged ? words.replaces(style.time(nowMin), sheet) : words.unchanged(sheet)
}

/** A word to a driver whose machine is out, or whose work has gone. Empty for the others. */
function wordToDriver(day: DriverDay, style: SheetStyle): string {
  const { words } = style
  const out = day.revision?.out
  if (out?.untilMin !== undefined && hasWork(day)) return words.youAreOut(style.time(out.untilMin))
  const isOutForTheDay = out !== undefined && out.untilMin === undefined
  return joinParts(
    [
      isOutForTheDay && words.youAreOutForTheDay,
      isOutForTheDay && hasWork(day) && words.grainStillOnBoard,
      !hasWork(day) && words.noMoreWork,
    ],
    ' ',
  )
}

/** What a revised sheet says before its stops. The morning's says nothing. */
export function revisionSentences(day: DriverDay, style: SheetStyle): string[] {
  const { revision } = day
  if (!revision) return []
  const { words } = style
  const { happenings, superseded, dropped, changes } = revision
  return [
    `${happeningsSentence(happenings, style)} ${replacesSentence(revision, style)}`,
    superseded ? words.alsoReplaces(superseded) : '',
    wordToDriver(day, style),
    dropped.length > 0 && hasWork(day) ? words.dropped(dropped.join(' / ')) : '',
    changes.size > 0 ? words.marksLegend : '',
  ].filter(Boolean)
}
