import { t } from '#renderer/locales/i18n.ts'
import { useRecords } from '#renderer/stores/records.ts'
import { fixed, inWords } from '#renderer/ui/format.ts'
import { kmCodec } from '#renderer/ui/grid/cell-text.ts'
import {
  changesOf,
  type CellAddress,
  type GridCell,
  type GridModel,
} from '#renderer/ui/grid/grid-model.ts'
import { unusualRoad } from '#renderer/ui/grid/unusual.ts'
import { Notice } from '#renderer/ui/notify.ts'
import { LIMITS } from '#shared/model/limits.ts'
import { isDistance } from '#shared/model/scenario.ts'
import { problem } from '#shared/model/problems/problem.ts'
import type { Records } from '#shared/records/records.ts'
import { centreOf, RoadNetwork, type Estimates, type Site } from '#shared/records/road-network.ts'
import { setRoads, sitesOfRecords } from '#shared/records/sites.ts'
import { foldName } from '#shared/model/fold-text.ts'

interface Typed {
  from: string
  to: string
  text: string
}

const isName = (text = ''): boolean =>
  typeof kmCodec.read(text.replace(/^[-–—/\\]$/, '')) === 'string'

/** Stations, villages, whatever else a road leads to, and what lacks both village and position. */
function placesOf(records: Records, added: string[]): { places: Site[]; sites: Site[] } {
  const { stations, fields } = sitesOfRecords(records)
  const sites = [...stations, ...fields]
  const byArea = Map.groupBy(sites, ({ area }) => foldName(area))
  const byName = new Map(sites.toReversed().map((site) => [foldName(site.name), site]))
  const names = [
    ...stations.map(({ name }) => name),
    ...records.farms.flatMap(({ village }) => village ?? []),
    ...fields.flatMap(({ area, position }) => (position ? [] : [area])),
    ...records.roads.flatMap(({ from, to }) => [from, to]),
    ...added,
  ]
  const places = [...Map.groupBy(names, foldName)].map(([key, [name]]): Site => {
    const members = byArea.get(key)
    const own = members ? undefined : byName.get(key)
    return (
      own ?? {
        name,
        area: name,
        position: centreOf(members?.flatMap(({ position }) => position ?? []) ?? []),
      }
    )
  })
  return { places, sites }
}

/** A table that brings its own names goes by them. In a triangle, they may be down the side only. */
function byNames(block: string[][]): Typed[] | undefined {
  const hasTop = block[0].slice(1).some(isName)
  const lines = block.slice(hasTop ? 1 : 0)
  if (
    !lines.length ||
    !lines.every(([name]) => !name || isName(name)) ||
    !lines.some(([name]) => name)
  )
    return undefined
  const top = hasTop
    ? block[0].slice(
        isName(block[0][0]) && block[0].length < Math.max(...lines.map((line) => line.length))
          ? 0
          : 1,
      )
    : lines.map(([name]) => name)
  return lines.flatMap(([from, ...texts]) =>
    texts.flatMap((text, at) => (from && top[at] && text ? [{ from, to: top[at], text }] : [])),
  )
}

function save(typed: Typed[]): void {
  const changes = typed.map(({ from, to, text }) => {
    const km = kmCodec.read(text.replace(/^[-–—/\\]$|^≈.*/, ''))
    const fault =
      from.length > LIMITS.textLength || to.length > LIMITS.textLength
        ? problem('textTooLong', { maximum: LIMITS.textLength })
        : typeof km === 'number' && km < 0
          ? problem('negative', {})
          : problem('notANumber', {})
    if (fault.code === 'textTooLong' || (km !== undefined && !isDistance(km))) {
      throw new Notice(
        t('roads.notChanged', { from, to, reason: inWords({ ...fault, value: text }) }),
      )
    }
    return { from, to, km }
  })
  void useRecords().edit((edit) => setRoads(edit, changes))
}

/** Typed lengths, and in the other cells what follows from them. */
export function roadGrid(records: Records, added: string[], estimates: Estimates): GridModel {
  const { places, sites } = placesOf(records, added)
  const network = new RoadNetwork(
    [...sites, ...places.filter(({ position }) => !position)],
    records.roads,
    estimates,
  )
  const typedAt = ({ row, column, text }: CellAddress & { text: string }): Typed => ({
    from: places[row].name,
    to: places[column].name,
    text,
  })
  return {
    label: t('keys.roads'),
    columns: places.map(({ name }) => ({ title: name, width: 108, isNumeric: true })),
    rowCount: places.length,
    rowHeaderWidth: 160,
    rowHeader: (row) => places[row].name,
    cell({ row, column }: CellAddress): GridCell {
      if (row === column) return { text: '', isReadOnly: true }
      const names = { from: places[row].name, to: places[column].name }
      const length = network.between(places[row], places[column])
      if (!length) return { text: '', placeholder: '?', hint: t('roads.unknownHint', names) }
      if (length.isKnown)
        return {
          text: kmCodec.show(length.km),
          warning: unusualRoad(length.km),
          hint: t('distances.cellHint', names),
        }
      return {
        text: '',
        placeholder: `≈ ${fixed(length.km, 1)}`,
        hint: t('roads.estimateHint', names),
      }
    },
    write: (changes) => save(changes.map(typedAt)),
    paste(block: string[][], at: CellAddress): void {
      const named = byNames(block)
      if (named) return save(named)
      const changes = changesOf(block, at).filter(({ text }) => text)
      if (changes.some(({ row, column }) => Math.max(row, column) >= places.length)) {
        throw new Notice(t('distances.tooLargeToPaste', { count: places.length }))
      }
      save(changes.map(typedAt))
    },
  }
}
