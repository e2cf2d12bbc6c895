import { unitOption, type ImportFacts } from './import-facts.ts'
import type { Wording } from './wording.ts'

const SHAPES = { point: 'a point', line: 'a line', empty: 'an empty outline' }

export const importEn: Pick<Wording, keyof ImportFacts> = {
  fileDamaged: ({ reason }) =>
    `The file is damaged or incomplete (${reason}). Copy or export it again.`,
  fileLocked: () =>
    'The file is protected by a password. Save a copy without one, and import that.',
  fileKindUnknown: () =>
    'This is no ledger or boundary file that GrainRelay reads. Use Excel, CSV, GeoJSON, Esri JSON, KML, KMZ, GPX, ISOXML, boundary-point text, a shapefile or a GeoPackage.',
  encodingUnknown: (_, { answer }) =>
    `The text is not in UTF-8, UTF-16 or GB18030. Save it as UTF-8 (in Excel, “CSV UTF-8”), or name its encoding ${answer('encoding')}.`,
  unpackedTooLarge: ({ limitMb }) =>
    `Unpacked, the file is over the limit of ${limitMb} MB. Export only the fields that you need.`,
  tableTooLong: ({ rows, columns }) =>
    `A sheet is over the limit of ${rows.toLocaleString('en')} rows and ${columns} columns. Split it into several files.`,
  fileTooSlow: ({ seconds }) =>
    `The file could not be read or written in ${seconds} seconds. Try again with only the table that you need.`,
  quoteUnclosed: ({ row }) =>
    `A quotation mark in row ${row} is out of place or never closed. Remove it, or save the file from Excel again.`,
  shpMissing: () =>
    'This is only part of a shapefile. Choose the .shp together with its .dbf and .prj, or a .zip of them.',
  crsMissing: (_, { answer }) =>
    `The coordinates are not degrees, and the file does not say in which coordinate system they are. Add its .prj file, or give the system’s EPSG code ${answer('crs')}.`,
  crsUnknown: (_, { value, answer }) =>
    `The coordinate system ${value} is not known. Give its EPSG code ${answer('crs')}, or export in WGS 84.`,
  scenarioNotLedger: () =>
    'This file holds a day or a plan. Open it with “Import a day file” in the list of days.',
  planNotLedger: () =>
    'This file holds an exported plan. Import it in the window to get the plan back.',
  nothingToImport: () =>
    'No fields, machines or tickets were found. A ledger needs a row of headings with an area column, such as “Area (ha)” or “面积(亩)”, and rows below it. A weighbridge’s report needs a net weight, or gross and tare.',

  unitUnknown: ({ role }, { answer }) =>
    `The file does not say in which unit this column is. Add the unit to its heading, or give it ${answer(unitOption(role))}.`,
  localUnit: ({ unit }, { answer }) =>
    `The areas are in a local unit (${unit}), whose size differs from place to place. Give its size in square metres ${answer('area-unit 1000m2')}.`,
  sheetKindUnclear: (_, { answer }) =>
    `Each row names both a machine and an area. Say whether the rows are fields or machines ${answer('kind')}.`,
  columnUnclear: ({ role, label, headings }, { answer }) =>
    `“${headings.join('” and “')}” could each be the ${label.en.toLowerCase()}, and their values differ. Choose one ${answer(`column "${headings[0]}=${role}"`)}.`,
  areaExcluded: ({ heading }, { answer }) =>
    `The only area is “${heading}”, which seems to be land that is not harvested. If it is the area to cut, say so ${answer(`column "${heading}=area"`)}.`,
  sumOrField: ({ rows }, { answer }) =>
    `These rows may be sums of other rows, or fields of their own: ${rows.slice(0, 10).join(', ')}${rows.length > 10 ? '…' : ''}. Skip or keep them ${answer('doubtful-sums')}.`,
  decimalMarkUnknown: (_, { value, answer }) =>
    `${value} may have a decimal comma or a thousands separator. Say which the decimal mark is ${answer('decimal')}.`,

  unitInferred: ({ unit }) =>
    `The heading names no unit. It is read as ${unit}, which the file’s other figures show.`,
  statedAreaUnused: () =>
    'This column names no unit and does not fit the outlines, so their areas are used.',
  yieldOrTotal: () =>
    'This may be a yield per area or a field’s whole harvest, so it is not read. Head it 亩产 or 总产量, or choose its meaning in the window.',
  otherAreaUsed: ({ used }) =>
    `This area is not read, because “${used}” is. To use it instead, choose its meaning in the window.`,
  otherColumnUsed: ({ used }) => `This column is not read, because “${used}” is.`,
  roleInferred: ({ label }) => `Read as “${label.en}”, going by its values.`,
  yieldPerLocalUnit: ({ unit }) =>
    `This yield may be per local unit (${unit}), so it is not read. If it is per standard 亩, choose its meaning in the window.`,
  areaOfNoCrop: () => 'This area is not read, because each crop’s own area is.',
  splitByCrop: () => 'Each crop has an area column, so each crop’s area is read as a field.',
  tableUnknown: () => 'Another table begins here. It lists no fields or machines, and is not read.',
  countUnused: () => 'Each row is read as one machine. Give every machine a row of its own.',
  ratePerDay: ({ hours }) =>
    `A day is taken as ${hours} hours of cutting. If yours differs, correct the rates afterwards.`,
  blanksFilled: ({ count }) =>
    `Rows that take a blank owner or village from the row above: ${count}.`,
  datumAssumed: (_, { answer }) =>
    `Coordinates are read as WGS 84 (GPS). If they come from Amap, Tencent or Baidu, say so ${answer('coordinates')}.`,
  totalDiffers: ({ statedHa, readHa }, { area }) =>
    `The rows add up to ${area(readHa)}, but the file’s own total is ${area(statedHa)}. Check the skipped rows.`,
  sheetUnused: () => 'This sheet is left out: it is hidden, a summary, or not the one asked for.',

  totalRow: () => 'A line of totals.',
  sumRow: ({ first, last }) =>
    `The area is the sum of ${first === last ? `row ${first}` : `rows ${first} to ${last}`}, so the row is skipped.`,
  titleRow: () => 'A title.',
  noteRow: () => 'A note, or a line of the form.',
  columnNumbersRow: () => 'The columns’ numbers.',
  headingRow: () => 'The headings again.',
  sectionRow: () => 'The village of the rows below.',
  awaitsUnit: () => 'The row is read once the unit is known.',
  leftOut: () => 'Left out by you.',
  repeatedRow: ({ sheet, row }) =>
    `The same field as in row ${row} of “${sheet}”, so it is skipped.`,
  noArea: () => 'The row has no area, so it is skipped.',
  noOutline: ({ shape }) => `This is ${SHAPES[shape]} and gives no area, so it is skipped.`,
  noMachine: () => 'The row names no machine, so it is skipped.',
  machineKindUnknown: (_, { value }) =>
    `${value} is not known as a harvester or a truck, so it is skipped. Give its type, tank or payload.`,
  otherMachine: (_, { value }) => `${value} is no grain harvester or truck, so it is skipped.`,
  rowIncomplete: () => 'A name or figure is missing, so the row is skipped.',

  areaWorkedOut: ({ areaHa }, { value, area }) => `${value} is read as ${area(areaHa)}.`,
  bushelUnknown: () =>
    'A bushel’s weight depends on the crop, which is missing or not known, so this figure is left out.',
  notAPause: (_, { value }) =>
    `${value} is not a span of time, so it is left out. Write it like 12:00-13:00.`,
  figuresAssumed: ({ preset }) =>
    `Assumed figures: what the file lacks comes from the model “${preset.en}”. Check them under “Farms and fleet”.`,
  plateRepeated: ({ sheet, row }, { value }) =>
    `The plate ${value} is also in row ${row} of “${sheet}”. Correct it, or skip one of the rows.`,
  phoneDiffers: ({ owner, other, sheet, row }, { value }) =>
    `${owner} has the phone ${value} here, but ${other} in row ${row} of “${sheet}”. Only the last is kept. Correct the wrong one, or give two people different names.`,
  digitsLost: (_, { value }) =>
    `Excel has rounded ${value}, so it is left out. Format the column as text and enter it again.`,
  textCut: ({ maximum }) => `The text is cut to ${maximum} characters.`,
  outOfRange: (_, { value }) =>
    `${value} is far out of range, so it is left out. Check it and its unit.`,
  unusualValue: (_, { value }) => `${value} is unusual in this unit. Check the unit.`,
  notAPosition: (_, { value }) =>
    `${value} is not a clear longitude and latitude, so the position is left out. Write degrees in two columns, such as 119.905 and 34.210.`,
  axesSwapped: () => 'Longitude and latitude were the wrong way round, and are swapped.',
  notAnOutline: () => 'The outline was changed and cannot be read, so it is left out.',
  areaDiffers: ({ percent }, { value }) =>
    `The stated area ${value} is used, but it is ${Math.abs(percent)}% ${percent > 0 ? 'more' : 'less'} than the outline’s.`,
}
