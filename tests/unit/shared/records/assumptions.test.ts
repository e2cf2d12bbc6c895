import { expect, test } from 'vitest'
import { newDay } from '#shared/model/new-day.ts'
import { assumptionsOf, confirmFigures, hasUsualCosts } from '#shared/records/assumptions.ts'
import { DayMaker } from '#shared/records/day-from-records.ts'
import { addFleet, middleOfFields } from '#shared/records/first-fleet.ts'
import { RecordEdit } from '#shared/records/record-edit.ts'
import { noRecords } from '#shared/records/records.ts'

test('what nobody gave stays assumed until it is confirmed or moved', () => {
  const edit = new RecordEdit(noRecords())
  edit.add('fields', { name: 'Known', areaHa: 1, yieldTPerHa: 6, lon: 120, lat: 33 })
  edit.add('fields', { name: 'Unknown', areaHa: 1, lon: 120.01, lat: 33 })
  const dryer = edit.add('stations', { name: 'Dryer', ...middleOfFields(edit.all('fields')) })
  const rows = [
    { kind: 'harvesters', model: 'Kubota 688', count: 2 },
    { kind: 'trucks', model: '', count: 1, capacityT: 3 },
    { kind: 'trucks', model: 'Three-wheeler', count: 1 },
  ]
  addFleet(edit, rows, ({ kind }, number) => `${kind} ${number}`)
  const day = new DayMaker(edit.result(), { detourFactor: 1.3, villageKm: 1 }).draft(
    newDay('en', '2026-06-12'),
  )
  const names = () =>
    Object.values(assumptionsOf(day, edit.result())).flatMap((list) => list.map(({ name }) => name))

  // The small crawler drives at 7 km/h, and a three-wheeler carries 2 t.
  expect(day.harvesters.map(({ speedKmH }) => speedKmH)).toEqual([7, 7])
  expect(day.trucks.map(({ capacityT }) => capacityT)).toEqual([3, 2])
  expect(names()).toEqual(['harvesters 1', 'harvesters 2', 'trucks 2', 'Unknown', 'Dryer'])
  confirmFigures(edit, assumptionsOf(day, edit.result()))
  expect(names()).toEqual(['Dryer'])
  edit.update('stations', dryer.id, { lat: 33.01 })
  expect(names()).toEqual([])
})

test('cost rates are assumed on a day of the centre’s own fields, until one is typed', () => {
  const day = { ...newDay('en', '2026-06-12'), fields: [{ id: 'F1', recordId: 1 }] }
  expect(hasUsualCosts(day)).toBe(true)
  expect(hasUsualCosts({ ...day, costs: { ...day.costs, truckPerKm: 3 } })).toBe(false)
  // An example or a day file brings its own.
  expect(hasUsualCosts({ ...day, fields: [{ id: 'F1' }] })).toBe(false)
})

test('a distance with nothing to go by is assumed, once for its village', () => {
  const edit = new RecordEdit(noRecords())
  for (const village of ['East', 'West', 'West'])
    edit.add('fields', { name: 'Plot', areaHa: 1, farmId: edit.farmFor({ village }) })
  edit.add('stations', { name: 'Dryer' })
  edit.add('roads', { from: 'East', to: 'Dryer', km: 3 })
  const day = new DayMaker(edit.result(), { detourFactor: 1.3, villageKm: 1 }).draft(
    newDay('en', '2026-06-12'),
  )
  // East's 3 km were typed. West's two fields share one guess.
  const assumed = assumptionsOf(day, edit.result())
  expect(assumed.roads).toEqual([{ from: 'West', to: 'Dryer', km: 3 }])
  confirmFigures(edit, assumed)
  expect(assumptionsOf(day, edit.result()).roads).toEqual([])
})
