// What drivers and owners read. Names often begin or end with a digit, so a word or a bracket
// always stands between a name and a figure.

export const sheetWordsEn = {
  truckSheet: 'Truck sheet',
  harvesterSheet: 'Harvester sheet',
  callList: 'Owners to call',
  columns: {
    trip: 'Trip',
    number: 'No.',
    leave: 'Leave',
    place: 'Village and field',
    harvester: 'Harvester',
    loadAt: 'Load at',
    unloadings: 'Field, and when to unload into which truck',
    ownerSigns: 'Area cut; signed',
    owner: 'Owner',
    phone: 'Phone',
    cutAt: 'When, and which field',
    called: 'Told',
  },
  stay: 'stay',
  underWay: 'now',
  weighed: (unit: string): string => `Weighed ________ ${unit}`,
  signed: 'Signed ________',
  phone: (number: string): string => `tel. ${number}`,
  withPhone: (name: string, number: string): string => `${name} (tel. ${number})`,
  dispatcher: (number: string): string => `Dispatcher: ${number}`,
  assumed: 'Some figures assumed',
  scanHint: 'Scan a field’s code with WeChat to find the field in Amap.',
  inAmap: (link: string): string => `Amap: ${link}`,
  startsFrom: (place: string): string => `Starts from ${place}`,
  payload: (mass: string): string => `Payload ${mass}`,
  tripCount: (count: number): string => (count === 1 ? '1 trip' : `${count} trips`),
  fieldCount: (count: number): string => (count === 1 ? '1 field' : `${count} fields`),
  trip: (number: number): string => `trip ${number}`,
  field: (number: number): string => `field ${number}`,
  wholeDay: 'whole day',
  grain: (whose: string): string => `Grain: ${whose}`,
  onBoard: (mass: string): string => `already on board: ${mass}`,
  tanksFrom: (time: string, tanks: number): string => `${time} (${tanks} tanks)`,
  tipAt: (station: string): string => `Unload at ${station}`,
  via: (place: string, time: string, harvester: string): string =>
    `First pass by ${place} at ${time} for the last of the grain in ${harvester}`,
  sliver: (time: string, truck: string): string => `A few kg go at ${time} into ${truck}`,
  cutting: (from: string, to: string): string => `Cut ${from}–${to}`,
  cuttingOn: (to: string): string => `Carry on until ${to}`,
  unloadShort: (time: string, truck: string, mass: string): string =>
    `${time} → ${truck} (${mass})`,
  keep: (mass: string): string => `keep ${mass}`,
  timeOff: (from: string, to: string): string => `Break ${from}–${to}`,
  finish: (time: string): string => `Done for the day at ${time}`,
  truckAdvice:
    'Harvester not ready? Wait, and call after 15 min. Full early? Go and unload, and call the dispatcher.',
  truckOrderAdvice:
    'Keep this order, and drive on as soon as you are free: the times are a guide. Wait for your turn, and stay on if the field has no truck after you. No room for the next stop? Unload first.',
  harvesterAdvice:
    'Take the trucks in this order; the last stays until the field is finished. Call the dispatcher if you wait 10 min longer than planned, if grain does not fit, or if a truck is no longer needed.',
  modeAdvice: {
    1: 'Unload when the tank is full, and empty it.',
    2: 'Unload when the tank is full. If the truck fills, cut on with the rest.',
    3: 'Unload at these times, full or not, and empty the tank.',
    4: 'Unload at these times, full or not. If the truck fills, cut on with the rest.',
  },

  lineNumber: (number: number): string => `(${number}) `,
  leaveFor: (time: string, place: string): string => `${time} go to ${place}`,
  driveOnTo: (place: string): string => `Drive on to ${place}`,
  stayAt: (place: string): string => `At ${place}`,
  load: (time: string, harvester: string, tanks: number, mass: string): string =>
    `: at ${time} load ${tanks > 1 ? `${tanks} tanks ` : ''}from ${harvester}, about ${mass}`,
  tip: (mass: string): string => `: unload about ${mass}`,
  unload: (time: string, truck: string, mass: string): string =>
    `${time} unload into ${truck}, about ${mass}`,
  comma: ', ',
  fullStop: '. ',
  inBrackets: (text: string): string => ` (${text})`,
  part: (part: number, parts: number): string => `part ${part} of ${parts}`,

  revision: (number: number, time: string): string => `Revision ${number}, from ${time}`,
  revisionShort: (number: number): string => `revision ${number}`,
  news: 'what happened',
  morningSheet: 'the morning’s sheet',
  revisedSheet: (number: number, time: string): string => `revision ${number} (from ${time})`,
  replaces: (time: string, sheet: string): string => `From ${time} this replaces ${sheet}.`,
  alsoReplaces: (number: number): string =>
    `If you were given revision ${number}, it no longer holds.`,
  firstSheet: 'This is your first sheet today.',
  unchanged: (sheet: string): string => `Your stops are the same as on ${sheet}.`,
  replanned: 'The dispatcher has changed the plan.',
  happenings: {
    out: (name: string, until: string): string => `${name} is out until ${until}.`,
    retires: (name: string): string => `${name} is out for the day.`,
    joins: (name: string): string => `${name} has joined.`,
    fieldAdded: (name: string): string => `${name} is added.`,
    fieldJoins: (name: string): string => `${name} is added.`,
    fieldDropped: (name: string): string => `${name} is dropped for today.`,
    fieldWet: (name: string, until: string): string => `${name} is too wet until ${until}.`,
    stationPaused: (name: string, until: string): string => `${name} is shut until ${until}.`,
    roadsChanged: (): string => 'A road was closed or reopened.',
    stationCloses: (name: string): string => `${name} is closed.`,
  },
  youAreOut: (until: string): string =>
    `You are out until ${until}. Call the dispatcher if it takes longer.`,
  youAreOutForTheDay: 'You are out for the day. Others take over your work.',
  grainStillOnBoard:
    'The grain on board must still come in. If you cannot move, call the dispatcher.',
  noMoreWork: 'You have no more stops today.',
  dropped: (places: string): string => `No longer yours: ${places}.`,
  marksLegend: '★ = new, △ = other time or amount.',

  callGreeting: (owner: string | undefined, centre: string, date: string): string =>
    `Hello${owner ? ` ${owner}` : ''}${centre && `, this is ${centre}`}. We plan to cut for you${date && ` on ${date}`}:`,
  callField: (time: string, field: string, area: string): string =>
    `About ${time} in ${field} (${area})`,
  callClosing: (phone: string): string =>
    `Please be at the field by then. The time may shift with the weather and the work.${phone && ` Questions? Call ${phone}.`}`,
}

export type SheetWords = typeof sheetWordsEn
