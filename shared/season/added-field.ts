// Makes a season's field of one that was added to a day under way.
import type { DraftField } from '../model/draft.ts'
import { sumOf } from '../model/grain.ts'
import { nextIdAmong } from '../model/ids.ts'
import { nameOf } from '../model/labels.ts'
import type { RecordLookup } from '../records/facts.ts'
import { particularsOf } from './from-records.ts'
import { OWN_IDS, seasonFieldSchema, type Season, type SeasonField } from './season.ts'

/** The id of the typed owner's farm, which is added to the season if it is new. */
function typedFarmId(season: Season, row: DraftField): number | undefined {
  const [owner, village] = [row.owner || undefined, row.village || undefined]
  if (!owner && !village) return undefined
  const known = season.farms.find((farm) => farm.owner === owner && farm.village === village)
  if (known) return known.id
  const id = Math.max(OWN_IDS, nextIdAmong(season.farms))
  season.farms.push({ id, owner, village })
  return id
}

/**
 * `rows` are the field's parts in the day. Adds its farm to the season. Undefined while the row
 * is still being typed.
 */
export function addedField(
  season: Season,
  date: string,
  rows: DraftField[],
  records: RecordLookup,
): SeasonField | undefined {
  const [row] = rows
  const id = nextIdAmong(season.fields)
  const record = row.recordId ? records.get('fields', row.recordId) : undefined
  const { lon, lat } = row.position ?? {}
  const { data: field } = seasonFieldSchema.safeParse({
    id,
    // No record has such an id, so a typed field never mixes with one.
    recordId: record?.id ?? 2 * OWN_IDS + id,
    name: nameOf(row),
    ...(record ? particularsOf(record, season) : { crop: season.crop, lon, lat }),
    areaHa: sumOf(rows, ({ areaHa }) => Number(areaHa)),
    yieldTPerHa: row.yieldTPerHa,
    ripeDate: date,
    latestDate: season.lastDate,
    date,
    addedAs: row.id,
  })
  if (!field) return undefined
  if (!record) return { ...field, farmId: typedFarmId(season, row) }
  const farm = record.farmId && records.get('farms', record.farmId)
  if (farm && !season.farms.some((each) => each.id === farm.id)) season.farms.push(farm)
  return field
}
