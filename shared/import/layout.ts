// How a sheet is to be read: what was worked out from it, with the user's corrections on top.
import { foldWords, hasChinese } from '../model/fold-text.ts'
import { decideRoles, type ColumnRoles, type Decision } from './column-roles.ts'
import { columnUnits, notesAbove, type ColumnUnits, type UnitChoices } from './column-units.ts'
import { cropIn } from './crop-words.ts'
import { columnsUnder, findHeader, headerAt, type Header } from './header.ts'
import { completedHeading } from './heading-evidence.ts'
import { unitIn } from './measures.ts'
import { decimalMarkOf, type DecimalMark } from './numbers.ts'
import { ROLES, type Role, type SheetKind } from './roles.ts'
import { decideKind } from './sheet-kind.ts'
import type { Datum, SourceSheet } from './source.ts'
import type { DateOrder } from './tickets/ticket-dates.ts'

export interface Corrections extends UnitChoices {
  isUsed?: boolean
  kind?: SheetKind
  /** The last row of the headings, or −1 for none. */
  headerRow?: number
  /** By column. Null leaves one out. */
  roles?: Record<number, Role | null>
  decimalMark?: DecimalMark
  datum?: Datum
  fillsBlanks?: boolean
  /** By row: take one that would be skipped, or skip one that would be taken. */
  takes?: Record<number, boolean>
  /** What becomes of the rows that may be sums as well as fields. */
  doubtfulSums?: 'skip' | 'keep'
  /** For a report with dates such as 05/06/2026. */
  dateOrder?: DateOrder
  /** The station that a distance column leads to. */
  station?: string
  /** Rows that are fields of their own, however much they look like known ones. */
  newRows?: number[]
}

export interface Layout extends ColumnUnits, Decision {
  /** Undefined if nothing in the sheet was recognised. */
  kind?: SheetKind
  /** The table may as well be a fleet list as a work log. */
  isKindUnclear: boolean
  header: Header
  decimalMark: DecimalMark
  /** A number that could be read either way, if nothing settles which. */
  doubtfulNumber?: string
  /** Undefined if nobody has said. */
  datum?: Datum
  /** The crop that the area's or the yield's heading names, for rows that name none. */
  crop?: string
  /** The sheet's name and its lines above the headings, folded. */
  titles: string[]
}

export function datumIn(text: string): Datum | undefined {
  const words = foldWords(text)
  if (/bd-? ?09|百度|baidu/.test(words)) return 'bd09'
  if (/gcj|高德|腾讯|火星|amap|tencent/.test(words)) return 'gcj02'
  return /wgs|cgcs|crs84/.test(words) ? 'wgs84' : undefined
}

export function headingOf({ header, roles }: Pick<Layout, 'header' | 'roles'>, role: Role): string {
  return header.headings[roles.indexOf(role)]?.join(' ') ?? ''
}

function headerOf({ rows, shapes }: SourceSheet, chosenRow: number | undefined): Header {
  if (shapes) {
    const names = rows[0].map((cell) => completedHeading(String(cell)))
    return headerAt(rows.with(0, names), 0, 0)
  }
  const found = findHeader(rows)
  const row = chosenRow ?? found?.lastRow ?? -1
  return found?.lastRow === row ? found : headerAt(rows, row, row)
}

/** A bare 产量 is the field's whole harvest as often as its yield. */
function isVagueYield(heading: string): boolean {
  return (
    !/亩|公顷|单产|单位面积|yield|yld|per /.test(foldWords(heading)) && !unitIn('yield', heading)
  )
}

function withoutYield(roles: ColumnRoles): ColumnRoles {
  return roles.map((role) => (role === 'yield' ? undefined : role))
}

export function layoutOf(sheet: SourceSheet, corrections: Corrections): Layout {
  const header = headerOf(sheet, corrections.headerRow)
  const columns = columnsUnder(sheet.rows, header)
  const given = corrections.kind ?? (sheet.shapes && 'fields')
  const areaIsChosen = Object.values(corrections.roles ?? {}).includes('area')
  const found = given || header.lastRow < 0 ? {} : decideKind(columns)
  const kind = given ?? (areaIsChosen ? 'fields' : found.kind)
  const decision = decideRoles(columns, kind ?? 'fields', corrections.roles)
  const units = columnUnits(sheet, header, decision.roles, corrections)

  // Where a yield is in doubt, the column is left for the user to choose.
  const yieldHeading = headingOf({ header, ...decision }, 'yield')
  const hasOwnUnit = decision.roles[decision.roles.indexOf('yield') + 1] === 'unit'
  const isPerLocalUnit = units.localUnit && !/公顷|ha\b|标准|市亩/i.test(yieldHeading)
  const isYieldUnclear =
    !Object.values(corrections.roles ?? {}).includes('yield') &&
    (isPerLocalUnit || (isVagueYield(yieldHeading) && !hasOwnUnit))
  const roles = isYieldUnclear ? withoutYield(decision.roles) : decision.roles

  const body = sheet.rows.slice(header.lastRow + 1)
  const numeric = roles.flatMap((role, column) =>
    role && (ROLES[role].measure || role === 'lon' || role === 'lat')
      ? body.map((row) => row[column] ?? '')
      : [],
  )
  const { mark, doubtful } = decimalMarkOf(numeric)
  // Chinese is never written with a decimal comma.
  const isChinese = hasChinese(header.headings.flat().join(''))
  const placing = (['lon', 'lat', 'position'] as const).map((role) =>
    headingOf({ header, roles }, role),
  )
  const titles = notesAbove(sheet, header)
  const datumNotes = titles.filter((note) => /坐标|经纬|coord|gcj|bd-?09/.test(note))
  return {
    kind,
    isKindUnclear: !areaIsChosen && Boolean(found.isUnclear),
    header,
    roles,
    rivals: decision.rivals,
    ...units,
    inferredUnits: units.inferredUnits.filter((role) => roles.includes(role)),
    decimalMark: corrections.decimalMark ?? mark ?? '.',
    doubtfulNumber: corrections.decimalMark || isChinese ? undefined : doubtful,
    datum: corrections.datum ?? datumIn([...placing, ...datumNotes].join(' ')),
    titles,
    crop: cropIn(
      `${headingOf({ header, roles }, 'area')} ${headingOf({ header, roles }, 'yield')}`,
    ),
  }
}
