import { basename } from 'node:path'
import { Command, Option } from 'commander'
import type { NamedBytes } from '#core/import/archive.ts'
import { usualUnits, type Measure } from '#shared/import/measures.ts'
import type { UsedSheet } from '#shared/import/read-source.ts'
import { SHEET_KINDS } from '#shared/import/roles.ts'
import { DATUMS, ENCODINGS, rowNumberOf } from '#shared/import/source.ts'
import { explain } from '#shared/model/problems/describe.ts'
import {
  problem,
  ProblemError,
  valueOrThrow,
  type Problem,
} from '#shared/model/problems/problem.ts'
import {
  areaUnitOf,
  chosenRoles,
  correctionsOf,
  withColumnChoice,
  type ImportOptions,
} from './import-options.ts'
import { printEntries } from './import-output.ts'
import { FileError, readBytes, userPath } from './input.ts'
import { languageOption } from './options.ts'
import { WORDS } from './output.ts'
import { shapefilePartsOf } from './shapefile-parts.ts'

/** These say that a row is no field, which is no cause for a warning. */
const HARMLESS = ['totalRow', 'headingRow', 'columnNumbersRow', 'titleRow']

/** A .shp comes with the files of the same name beside it. */
async function filesAt(path: string): Promise<NamedBytes[]> {
  const read = async (each: string): Promise<NamedBytes> => ({
    name: basename(each),
    bytes: valueOrThrow(await readBytes(each)),
  })
  return Promise.all([path, ...(await shapefilePartsOf(path))].map(read))
}

/** Puts the sheet, the row and the column before each problem's own subject. */
function placed(
  sheets: UsedSheet[],
  pick: (sheet: UsedSheet) => [Problem, number?][],
  { lang }: ImportOptions,
): Problem[] {
  const hasSeveral = sheets.filter(({ part }) => !part).length > 1
  return sheets.flatMap((sheet) =>
    pick(sheet).map(([found, row]) => {
      const line =
        row === undefined ? '' : WORDS[lang].row.replace('#', String(rowNumberOf(sheet, row)))
      return {
        ...found,
        subject: [hasSeveral && sheet.name, line, found.subject].filter(Boolean).join(', '),
      }
    }),
  )
}

function remarksOf({ isUsed, remarks, rows, layout, part }: UsedSheet): [Problem, number?][] {
  const start = part && Math.max(0, layout.header.firstRow)
  if (part && !layout.kind) return [[problem('tableUnknown', {}), start]]
  if (!isUsed) {
    const reason = remarks.find(({ code }) => code === 'layerUnused') ?? problem('sheetUnused', {})
    return layout.kind && rows.length ? [[reason, start]] : []
  }
  return [
    ...remarks.map((found): [Problem] => [found]),
    ...rows.flatMap(({ row, skipped, remarks: own }) =>
      [...(skipped && !HARMLESS.includes(skipped.code) ? [skipped] : []), ...own].map(
        (found): [Problem, number] => [found, row],
      ),
    ),
  ]
}

async function read(file: string, options: ImportOptions): Promise<void> {
  // Loaded only now, so that the other commands start without the readers.
  const { openFiles } = await import('#core/import/open-files.ts')
  const { entriesOf, readSource } = await import('#shared/import/read-source.ts')
  const source = await openFiles(await filesAt(userPath(file)), options)
  if (source.savedPlan) throw new ProblemError(problem('planNotLedger', {}))
  const names = source.sheets.map(({ name }) => name)
  if (options.sheet !== undefined && !names.includes(options.sheet)) {
    throw new ProblemError(
      problem('notAllowed', { allowed: names }, { value: options.sheet, subject: '--sheet' }),
    )
  }
  const corrections = source.sheets.map((sheet) => correctionsOf(sheet, options))
  const roles =
    options.column && chosenRoles(readSource(source.sheets, corrections), options.column)
  const sheets = readSource(
    source.sheets,
    corrections.map((own, sheet) => ({ ...own, roles: roles?.[sheet] })),
  )
  const questions = placed(
    sheets,
    (sheet) => (sheet.isUsed ? sheet.questions.map((found) => [found]) : []),
    options,
  )
  if (questions.length) throw new ProblemError(...questions)
  const entries = entriesOf(sheets)
  if (!entries.length) {
    const reasons = placed(sheets, (sheet) => remarksOf({ ...sheet, isUsed: true }), options)
    const isMap = source.sheets.every(({ shapes }) => shapes)
    throw new ProblemError(
      problem(isMap ? 'noOutlinesInFile' : 'nothingToImport', {}),
      ...reasons.slice(0, 5),
    )
  }
  const warnings = placed(sheets, remarksOf, options).map((found) =>
    [found.subject, explain(found, options.lang)].filter(Boolean).join(': '),
  )
  printEntries(entries, warnings, options)
}

export function importCommand(): Command {
  const choice = (flags: string, meaning: string, choices: readonly string[]): Option =>
    new Option(flags, meaning).choices(choices)
  const unit = (flags: string, meaning: string, measure: Measure): Option =>
    choice(flags, meaning, usualUnits(measure))
  return new Command('import')
    .description('read fields, machines or weighbridge tickets from a file, and print them')
    .argument(
      '<file>',
      '.xlsx, .xls, .csv, .txt, .geojson, .kml, .kmz, .ovkml, .gpx, .json, .xml, .shp, .zip or .gpkg',
    )
    .option(
      '--area-unit <unit>',
      'for areas in no unit or a local one: mu, fen, ha, m2, acre, or a size such as 1000m2',
      areaUnitOf,
    )
    .addOption(
      choice('--yield-unit <unit>', 'likewise for yields', [
        'jin/mu',
        'kg/mu',
        'kg/ha',
        't/ha',
        't/acre',
        'bu/acre',
      ]),
    )
    .addOption(
      choice('--mass-unit <unit>', 'likewise for payloads, tanks, totals and tickets', [
        'jin',
        'kg',
        't',
      ]),
    )
    .addOption(unit('--distance-unit <unit>', 'likewise for distances', 'length'))
    .addOption(unit('--cut-rate-unit <unit>', 'likewise for cutting rates', 'cutRate'))
    .addOption(unit('--unload-rate-unit <unit>', 'likewise for unloading rates', 'unloadRate'))
    .addOption(choice('--kind <kind>', 'what the rows are', SHEET_KINDS))
    .option('--column <heading=role>', 'what a column means; may be repeated', withColumnChoice)
    .addOption(
      choice('--doubtful-sums <action>', 'for rows that may be sums or fields', ['skip', 'keep']),
    )
    .addOption(
      choice('--date-order <order>', 'for tickets’ dates such as 05/06/2026', [
        'day-first',
        'month-first',
      ]),
    )
    .addOption(choice('--decimal <mark>', 'the decimal mark', ['point', 'comma']))
    .addOption(
      choice('--coordinates <datum>', 'gcj02 for Amap and Tencent, bd09 for Baidu', DATUMS),
    )
    .option('--crs <code>', 'a boundary file’s coordinate system, such as EPSG:4549')
    .addOption(choice('--encoding <name>', 'the encoding of text', ENCODINGS))
    .option('--sheet <name>', 'read only this sheet or layer')
    .option('--no-fill-blanks', 'do not take a blank owner or village from the row above')
    .option('--json', 'print { fields, warnings }, and nothing else')
    .addOption(languageOption())
    .action((file: string, options: ImportOptions) =>
      read(file, options).catch((error: unknown) => {
        throw error instanceof ProblemError ? new FileError(file, error.problems) : error
      }),
    )
}
