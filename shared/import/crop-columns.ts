// A ledger with an area column for each crop becomes one with a row for each crop's area.
import { foldWords, hasChinese } from '../model/fold-text.ts'
import { textOf } from './cell-traits.ts'
import type { Column } from './column-roles.ts'
import { cropIn } from './crop-words.ts'
import { distinctTexts } from './form-lines.ts'
import { columnsUnder, type Header } from './header.ts'
import { EXCLUDED_AREA, WEAK } from './heading-cues.ts'
import { headingWeight, headingWords } from './heading-evidence.ts'
import { localUnitIn } from './local-units.ts'
import { unitIn, unitLabel } from './measures.ts'
import { readAmount } from './numbers.ts'
import type { Role } from './roles.ts'
import { repeatsHeadings } from './row-kinds.ts'
import { withRowsReplaced, type Cell, type SourceSheet } from './source.ts'

const FIGURES = ['area', 'yield', 'production'] as const
type Figure = (typeof FIGURES)[number]
/** For each crop, the column of each of its figures. */
type CropColumns = Map<string, Partial<Record<Figure, number>>>

/** Where a crop's name would stand, these words name none. */
const NO_CROP =
  /[总计]|承包|耕地|土地|地块|种植|播种|作业|实|合同|确权|补贴|经营|流转|粮食|[种植收耕田地保报定]$|(?<!se)ed$|able$|total|sum|all|farm|field|land|net|gross|plant|harvest|crop/

const weightOf = ({ parts }: Column, role: Role): number => headingWeight(parts, role, 'fields')

function figureOf(column: Column): Figure | undefined {
  if (column.texts.length && column.share('figure') < 0.5) return undefined
  if (EXCLUDED_AREA.test(foldWords(column.heading))) return undefined
  const [best] = FIGURES.toSorted((a, b) => weightOf(column, b) - weightOf(column, a))
  if (weightOf(column, best) >= WEAK) return best
  // A crop's bare name heads its area.
  return cropIn(column.heading) === foldWords(column.heading) ? 'area' : undefined
}

/** The words as the file spells them. */
function spelt(words: string, heading: string): string {
  const at = heading.toLowerCase().indexOf(words)
  return at < 0 ? words : heading.slice(at, at + words.length)
}

/** An unknown crop is recognised by its place: beside 小麦面积, 芝麻面积 is sesame's. */
function cropOfColumn(column: Column, model: Column): string | undefined {
  const known = cropIn(column.parts.at(-1) ?? '') ?? cropIn(column.heading)
  if (known) return spelt(known, column.heading)
  const other = /其[他它]|\bother\b/i.exec(column.heading)?.[0]
  if (other) return other
  const wordsOf = ({ parts }: Column): string => parts.map(headingWords).join(' ')
  const [before, after = ''] = wordsOf(model).split(cropIn(model.heading) ?? '')
  const words = wordsOf(column)
  if (!words.startsWith(before) || !words.endsWith(after)) return undefined
  const middle = words.slice(before.length, words.length - after.length).trim()
  return middle && !NO_CROP.test(middle) ? spelt(middle, column.heading) : undefined
}

function cropColumnsOf(columns: Column[]): CropColumns {
  const crops: CropColumns = new Map()
  for (const figure of FIGURES) {
    const own = columns.filter((column) => figureOf(column) === figure)
    const model = own.find(({ heading }) => cropIn(heading))
    // Of two columns for one crop, the later in this order stays.
    for (const column of own
      .toReversed()
      .sort((a, b) => weightOf(a, figure) - weightOf(b, figure))) {
      const crop = model && cropOfColumn(column, model)
      if (crop && (figure === 'area' || crops.has(crop)))
        crops.set(crop, { ...crops.get(crop), [figure]: columns.indexOf(column) })
    }
  }
  return new Map([...crops].sort(([, a], [, b]) => (a.area ?? 0) - (b.area ?? 0)))
}

/** The first crop's heading stands for all. A cell whose own column has another unit names it. */
function withUnit(cell: Cell, own: Column, first: Column, figure: Figure): Cell {
  const unitOf = ({ heading }: Column): string | undefined => {
    const measure = figure === 'area' ? 'area' : unitIn('yield', heading) ? 'yield' : 'grain'
    const unit = unitIn(measure, heading)
    return localUnitIn(heading) ?? (unit && unitLabel(measure, unit, 'zh'))
  }
  const isBare = readAmount(cell, '.')?.unit === ''
  return isBare && unitOf(own) !== unitOf(first) ? `${cell} ${unitOf(own) ?? ''}`.trim() : cell
}

export function splitByCrop(sheet: SourceSheet, header: Header): SourceSheet {
  const columns = columnsUnder(sheet.rows, header)
  if (!columns.some(({ heading }) => cropIn(heading))) return sheet
  const crops = [...cropColumnsOf(columns)]
  if (crops.length < 2) return sheet

  const figures = FIGURES.flatMap((figure) => {
    const [crop = '', own] = crops.find(([, each]) => each[figure] !== undefined) ?? []
    return own ? [{ figure, crop, first: columns[own[figure] ?? 0] }] : []
  })
  const moved = new Set(crops.flatMap(([, own]) => Object.values(own)))
  const kept = [...columns.keys()].filter(
    (at) => !moved.has(at) && weightOf(columns[at], 'area') < WEAK && !cropIn(columns[at].heading),
  )
  const isChinese = hasChinese(crops[0][0])
  const headings = figures.map(({ figure, crop, first }) => {
    const rest = first.heading.replace(crop, '').trim()
    const isNamed = figure !== 'area' || headingWeight([rest], 'area', 'fields') >= WEAK
    return isNamed ? rest : `${isChinese ? '面积' : 'Area'} ${rest}`.trim()
  })

  const rowsFor = (cells: Cell[], row: number): Cell[][] => {
    if (row < header.firstRow || (row > header.lastRow && distinctTexts(cells).length < 2))
      return [cells]
    if (row === header.firstRow)
      return [[...kept.map((at) => columns[at].heading), isChinese ? '作物' : 'Crop', ...headings]]
    if (row <= header.lastRow || repeatsHeadings(cells, header)) return []
    const common = kept.map((at) => cells[at] ?? '')
    const grown = crops.filter(([, { area = 0 }]) => !/^[-—–/0.]*$/.test(textOf(cells[area])))
    const rows = grown.map(([crop, own]) => [
      ...common,
      crop,
      ...figures.map(({ figure, first }) => {
        const at = own[figure]
        return at === undefined ? '' : withUnit(cells[at] ?? '', columns[at], first, figure)
      }),
    ])
    return rows.length ? rows : [common]
  }
  return {
    ...withRowsReplaced(sheet, rowsFor),
    isSplitByCrop: true,
    unreadAreas: columns
      .filter((column, at) => !moved.has(at) && weightOf(column, 'area') >= WEAK)
      .map(({ heading }) => heading)
      .filter((heading) => !/[总合]|total/i.test(heading)),
  }
}
