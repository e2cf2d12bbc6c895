type Nothing = Record<string, never>
type Label = Record<'zh' | 'en', string>

/** The command-line option that gives the unit of a column with this role. */
export function unitOption(role: string): string {
  if (role === 'area' || role === 'yield') return `${role}-unit`
  if (role === 'km' || role === 'stationKm') return 'distance-unit'
  return role.endsWith('Rate') ? `${role.replace('Rate', '')}-rate-unit` : 'mass-unit'
}

/** Why a ledger or boundary file is refused, a row is skipped, or a value deserves a look. */
export interface ImportFacts {
  fileDamaged: { reason: string }
  fileLocked: Nothing
  fileKindUnknown: Nothing
  encodingUnknown: Nothing
  unpackedTooLarge: { limitMb: number }
  tableTooLong: { rows: number; columns: number }
  fileTooSlow: { seconds: number }
  quoteUnclosed: { row: number }
  shpMissing: Nothing
  crsMissing: Nothing
  crsUnknown: Nothing
  scenarioNotLedger: Nothing
  planNotLedger: Nothing
  nothingToImport: Nothing

  unitUnknown: { role: string }
  localUnit: { unit: string }
  decimalMarkUnknown: Nothing
  sheetKindUnclear: Nothing
  columnUnclear: { role: string; label: Label; columns: number[]; headings: string[] }
  areaExcluded: { column: number; heading: string }
  sumOrField: { rows: number[] }

  unitInferred: { role: string; unit: string }
  statedAreaUnused: Nothing
  yieldOrTotal: Nothing
  otherAreaUsed: { used: string }
  otherColumnUsed: { used: string }
  roleInferred: { label: Label }
  yieldPerLocalUnit: { unit: string }
  areaOfNoCrop: Nothing
  splitByCrop: Nothing
  tableUnknown: Nothing
  countUnused: Nothing
  ratePerDay: { hours: number }
  blanksFilled: { count: number }
  datumAssumed: Nothing
  totalDiffers: { statedHa: number; readHa: number }
  sheetUnused: Nothing

  totalRow: Nothing
  sumRow: { first: number; last: number }
  titleRow: Nothing
  noteRow: Nothing
  columnNumbersRow: Nothing
  headingRow: Nothing
  sectionRow: Nothing
  awaitsUnit: Nothing
  leftOut: Nothing
  repeatedRow: { sheet: string; row: number }
  noArea: Nothing
  noOutline: { shape: 'point' | 'line' | 'empty' }
  noMachine: Nothing
  machineKindUnknown: Nothing
  otherMachine: Nothing
  rowIncomplete: Nothing

  areaWorkedOut: { areaHa: number }
  bushelUnknown: Nothing
  notAPause: Nothing
  figuresAssumed: { preset: Label }
  plateRepeated: { sheet: string; row: number }
  phoneDiffers: { owner: string; other: string; sheet: string; row: number }
  digitsLost: Nothing
  textCut: { maximum: number }
  outOfRange: Nothing
  unusualValue: Nothing
  notAPosition: Nothing
  axesSwapped: Nothing
  notAnOutline: Nothing
  areaDiffers: { percent: number }
}
