import { brokenRulesInWords } from './broken-rules.ts'
import { boundariesEn } from './boundary-wording.ts'
import { importEn } from './import-wording-en.ts'
import { baseMapEn } from './base-map-wording.ts'
import { roadsEn } from './road-wording.ts'
import { ticketsEn } from './ticket-wording.ts'
import { warningsEn } from './warning-wording.ts'
import type { Wording } from './wording.ts'

const EXPECTED = {
  number: 'a number. Write digits only, such as 1.5, without quotes or a unit',
  integer: 'a whole number. Write one such as 2',
  text: 'text. Put it in double quotes',
  boolean: 'true or false. Write one of the two, without quotes',
  list: 'a list. Write it in [square brackets]',
  object: 'a group of keys. Write it in {curly brackets}',
}

const count = (amount: number): string => amount.toLocaleString('en')
const SEE_LOG = 'If it happens again, keep the log file (Help menu) for a report.'

export const en: Wording = {
  ...importEn,
  ...baseMapEn,
  ...roadsEn,
  ...ticketsEn,
  ...warningsEn,
  ...boundariesEn,
  fileUnreadable: ({ reason }) => `The file cannot be read (${reason}). Check its name and folder.`,
  fileUnwritable: ({ reason }) =>
    `The file cannot be written (${reason}). Close it in other programs, or choose another folder.`,
  fileTooLarge: ({ sizeMb, limitMb }) =>
    `The file has ${sizeMb} MB and the limit is ${limitMb} MB. Split it into smaller files.`,
  fileEmpty: () => 'The file is empty. Export or copy it again.',
  notText: () => 'This is not a text file in UTF-8, UTF-16 or GBK. Choose a GrainRelay .json file.',
  malformedJson: ({ line, column, near }) =>
    `The JSON is broken at line ${line}, column ${column}, ` +
    (near ? `near “${near}”. ` : 'where the file ends too early. ') +
    'Look there for a missing or extra comma, quote or bracket.',
  jsonTooLarge: ({ measure, limit, line }) => {
    const what = {
      values: 'values',
      objects: 'objects',
      listItems: 'items in one list',
      objectKeys: 'keys in one object',
    }[measure]
    return `At line ${line} the data passes the limit of ${limit.toLocaleString('en')} ${what}. Remove what is not needed, or split it.`
  },
  tooManyFaults: () =>
    'The file has too many wrong values to list. Export it again from the program that made it.',
  repeatedKey: ({ line, key }) => `Line ${line} gives “${key}” a second time. Keep one of the two.`,
  newerFormat: ({ newest }, { value }) =>
    `Format ${value} is newer than this version reads (${newest}). Update GrainRelay.`,
  notOurFile: () =>
    'This file holds neither a day nor a plan. Choose a file that GrainRelay wrote.',
  planNotScenario: () => 'This file holds a plan. Choose the day file that it was made for.',
  scenarioNotPlan: () => 'This file holds a day. Choose a plan, as “solve --json” writes it.',

  missing: () => 'The value is missing. Fill it in.',
  unknownKey: ({ suggestion, known }) =>
    suggestion
      ? `There is no such key. Did you mean “${suggestion}”?`
      : `There is no such key. Remove it, or use one of: ${known.join(', ')}.`,
  wrongType: ({ expected }, { value }) => `${value} is not ${EXPECTED[expected]}.`,
  notANumber: (_, { value }) => `${value} cannot be read as a number. Write it like 1.5.`,
  notATime: (_, { value }) => `${value} is not a time. Write it like 13:30.`,
  notTimeOff: (_, { value }) =>
    `${value} is not a list of times. Write it like 12:00-12:30, 15:00-15:20.`,
  notADate: (_, { value }) =>
    `${value} is not a date and time. Write it like 2026-06-12 09:00, with the year first and without a time zone.`,
  notAllowed: ({ allowed }, { value }) => `${value} is not allowed. Use ${allowed.join(' or ')}.`,
  notAboveZero: (_, { value }) => `${value} is too small. Enter a number above zero.`,
  negative: (_, { value }) => `${value} is negative. Enter zero or more.`,
  beforeStart: (_, { value }) =>
    `${value} is before the day starts. Enter a later time (01:30+1 is after midnight), ` +
    'or start the day earlier.',
  tooSmall: ({ minimum }, { value }) => `${value} is too small. Enter ${count(minimum)} or more.`,
  tooLarge: ({ maximum }, { value }) => `${value} is too large. Enter ${count(maximum)} or less.`,
  emptyText: () => 'The text is empty. Fill it in, or leave the key out.',
  textTooLong: ({ maximum }) => `The text is too long. Shorten it to ${maximum} characters.`,
  emptyList: ({ list }) => `There are no ${list}. Add at least one.`,
  listTooLong: (facts) =>
    `There are ${count(facts.count)} ${facts.list} and the limit is ${count(facts.limit)}. ` +
    'Split the work into several days.',

  repeatedId: (_, { value }) =>
    `${value} is used twice. Give each its own id; a field and a station cannot share one.`,
  unknownField: (_, { value }) => `There is no field ${value}. Correct it, or add that field.`,
  unknownPlace: (_, { value }) =>
    `There is no field or station ${value}. Correct it, or add that place.`,
  fieldGivenTwice: ({ harvester }, { value }) =>
    `Field ${value} is already given to ${harvester}. Keep it in one list only, ` +
    'or divide it into two fields.',
  offBackwards: (_, { value }) =>
    `The break ${value} does not end after it starts. Correct the start or the end.`,
  offOverlaps: (_, { value }) =>
    `The break ${value} overlaps another. Join the two into one, or move one.`,
  positionMissing: () =>
    'Distances to this place are unknown. Enter its position, or use a distance table.',
  positionsMixed: () =>
    'Some positions are in km and others in degrees. Use one kind for the whole day.',
  placeNotInTable: (_, { value }) =>
    `The distance table lacks ${value}. Add a row and a column for it.`,
  tableSize: ({ found, places }) =>
    `There are ${found} entries for ${places} places. Give one for each place, in the same order.`,
  distanceMissing: () => 'The distance is missing. Enter the length of the road in km.',
  distanceToItself: (_, { value }) =>
    `A place is ${value} km from itself. Enter 0, and check that the table has not slipped.`,
  lotNotTaken: (_, { value, key }) =>
    `No station takes lot ${value}. Add it to a station’s ${key('lots')}, or correct the lot.`,
  noLotNotTaken: (_, { key }) =>
    `No station takes grain without a lot. Give this field one, or clear a station’s ${key('lots')}.`,
  noTruckAdmitted: ({ smallestT }, { mass }) =>
    `No truck is light enough for this field: the smallest carries ${mass(smallestT)}. Add a smaller truck, or raise the limit.`,
  stationsTooSmall: ({ grainT, capacityT, lots }, { mass, key }) =>
    (lots
      ? `Lots ${lots.join(', ')} yield ${mass(grainT)}, but the stations that take them`
      : `The fields yield ${mass(grainT)}, but the stations`) +
    ` hold ${mass(capacityT)}. Raise ${key('capacityT')}, add a station, or leave fields out.`,
  fullReturnWithLots: (_, { key }) =>
    `Trucks cannot always return full when there are several lots. Turn off ${key('returnOnlyWhenFull')}.`,
  fullReturnWithCapacity: (_, { key }) =>
    `Trucks cannot always return full when a station can fill up. Turn off ${key('returnOnlyWhenFull')}.`,
  timeIsFree: (_, { key }) =>
    'Some fields have no harvester and finishing late is free, so one harvester would cut all night. ' +
    `Set ${key('finishPerH')}, or ${key('overtimePerH')} with ${key('endMin')}, ` +
    'or give every field to a harvester.',
  tooManyLoads: ({ limit }) =>
    `The day has more than the limit of ${count(limit)} loads. ` +
    'Check the units of areas, yields, tanks and trucks, or split the day.',
  dayTooLong: () => 'The work would take centuries. Check the rates, speeds and distances.',

  pastContradicted: ({ rules, machine }) =>
    `The changed day contradicts what has happened by then (${machine ? `${machine}: ` : ''}${brokenRulesInWords(rules, 'en')}). Keep every machine and place that has been used, and change only what lies ahead.`,
  noWayOn: ({ rules }) =>
    `The day cannot be finished that way: ${brokenRulesInWords(rules, 'en')}. Add a machine or a station, drop a field, or change that rule.`,

  seasonDates: ({ firstDate, lastDate, limit }) =>
    `A season runs from 1 to ${limit} days, and this one would run from ${firstDate} to ${lastDate}. Change one of the dates.`,
  seasonHours: () =>
    'Work must end after it starts, and breaks may not overlap or fill the day. Change the hours or the breaks.',
  seasonFleet: () =>
    'A season needs a harvester, a truck, and a station that is not an owner’s yard. Keep or pick one of each.',
  seasonClosed: () => 'This season is closed, so nothing in it can be changed. Reopen it first.',
  dayEnded: () => 'This day has ended. Correct its fields in the season, or reopen it at the desk.',
  latestBeforeRipe: ({ name, ripeDate }) =>
    `${name} is not ripe until ${ripeDate}. Give a latest date from then on.`,
  doneWithoutDate: ({ name }) =>
    `${name} has no day. Give it the day on which it was cut, then tick it off.`,
  doneOutsideSeason: ({ name, date }) =>
    `${name} was cut on ${date}. Keep that day within the season.`,
  cutMoreThanField: ({ name, areaHa }, { area }) =>
    `${name} has only ${area(areaHa)}. Leave the area cut empty if all of it is done.`,
  fieldWithoutArea: ({ name }) =>
    `${name} has no area. Enter one under “Farms and fleet”, or leave the field out.`,

  notARange: (_, { value }) =>
    `${value} gives no values. Write a range such as 1..6, one with a step such as 0.2..0.8:0.1, or a list such as 2,4,8.`,
  rangeReversed: (_, { value }) => `The range ${value} is reversed. Put the smaller number first.`,
  tooManyValues: ({ limit }, { value }) =>
    `${value} gives more than the limit of ${limit} values. Narrow the range, or add a step such as 1..100:10.`,
  tooManyPoints: (facts) =>
    `That makes ${count(facts.count)} plans, and the limit is ${facts.limit}. Use fewer values or methods.`,
  sameFactorTwice: () => 'The same thing is varied twice. Choose two different ones.',
  planInvalid: ({ rules }) =>
    `This plan is not valid for this day (${rules.join(', ')}). Use the day and the way of unloading that it was made for; “check” names each fault.`,

  tableTooLarge: (facts) =>
    `The day has ${count(facts.count)} places, and road lengths can be kept for ${count(facts.limit)}. Pick fewer fields.`,
  tooManyRecords: ({ limit }) =>
    `The list would pass its limit of ${count(limit)} rows. Remove some that are no longer used.`,
  farmInUse: ({ owner }) =>
    `${owner} still has fields or a yard. Remove them or give them to another owner first.`,
  recordsChanged: () =>
    '“Farms and fleet” was changed in another window, and has been loaded again. Repeat your last change.',

  notFound: ({ what }) =>
    what === 'backup'
      ? 'There is no such backup, and nothing was changed. Choose one from the list under Backups.'
      : 'This day or plan is no longer there. Go back to the list.',
  editConflict: () =>
    'This day was changed in another window. Keep your version as a copy, or load the other.',
  alreadyPlanning: () => 'This day is being planned already. Wait for it, or stop it.',
  solverDied: () => `Planning broke off. Your data is safe: plan again. ${SEE_LOG}`,
  planRejected: ({ rules }) =>
    `The plan breaks a rule (${brokenRulesInWords(rules, 'en')}), so it is not used. Plan again. ${SEE_LOG}`,
  badRequest: ({ detail }) => `The request was not understood (${detail}). Reload the window.`,
  unreachable: () =>
    'GrainRelay does not answer. Start it again and open the address that it shows.',
  portInUse: ({ port }) => `Port ${port} is not available. Choose another, or leave out --port.`,
  storeNewer: ({ file }) =>
    `${file} was written by a newer GrainRelay and is left untouched. Update GrainRelay.`,
  storeFailed: ({ reason }) =>
    `The data cannot be read or saved (${reason}). ` +
    'Check that the disk has room and the data folder can be written to, then try again.',
  storeDamaged: () =>
    'The data file is damaged. Start GrainRelay again: it sets the file aside and offers the last good backup.',
  storeDamagedInUse: ({ file }) =>
    `${file} is damaged, and another GrainRelay is using it. Close that one and start again, to be offered the last good backup.`,
  storeReadOnly: ({ paths }) =>
    `GrainRelay may not write to ${paths.join(', ')}, so it cannot save there. Turn off “Read-only” or give your account permission to write, then try again.`,
  restoredElsewhere: () =>
    'A backup was just restored in another GrainRelay, so this change was not saved. Check the restored data, then make the change again.',
  diskFull: () =>
    'The disk is full, so this was not saved. All that was saved before is whole. Make room on the disk and try again.',
  notABackup: () =>
    'This is not a GrainRelay backup, and nothing was changed. Choose a file that “Back up to a file” made.',
  backupDamaged: () =>
    'This backup is damaged, and nothing was changed. Copy it again, or choose another.',
  backupNewer: () =>
    'This backup is from a newer GrainRelay, and nothing was changed. Update GrainRelay first.',
  jobDied: () => `The work broke off. Your data is safe: try again. ${SEE_LOG}`,
  printFailed: ({ reason }) => `Printing failed (${reason}). Save a PDF and print that.`,
  unexpected: () => `Something went wrong. What was saved is safe. ${SEE_LOG}`,
}
