import { DayClock } from '#shared/model/clock.ts'
import { Directory } from '#shared/sheets/directory.ts'
import { sheetWordsEn } from '#shared/sheets/wording-en.ts'
import { sheetWordsZh } from '#shared/sheets/wording-zh.ts'
import { field, harvester, off, smallDay, truck, valid } from './days.ts'

const clock = new DayClock('2026-06-12T09:00')

export const english = {
  words: sheetWordsEn,
  time: (min) => clock.time(min),
  mass: (tonnes) => `${tonnes.toFixed(2)} t`,
  massNumber: (tonnes) => tonnes.toFixed(2),
  massUnit: 't',
  weighbridgeUnit: 'kg',
  area: (hectares) => `${hectares.toFixed(2)} ha`,
  date: '12 June',
  centreName: 'Eastbank Centre',
  dispatcherPhone: '139',
}

const jin = (tonnes) => Math.round(2000 * tonnes).toLocaleString('en')

export const chinese = {
  ...english,
  words: sheetWordsZh,
  mass: (tonnes) => `${jin(tonnes)} 斤`,
  massNumber: jin,
  massUnit: '斤',
  weighbridgeUnit: '公斤',
  area: (hectares) => `${(15 * hectares).toFixed(1)} 亩`,
  date: '6月12日',
}

/** Three fields of two owners, two harvesters, and two trucks of which the first has a break. */
export const namedDay = valid(
  smallDay({
    startsAt: '2026-06-12T09:00',
    stations: [{ id: 'S1', name: 'Dryer', position: { xKm: 0, yKm: 0 }, tipMin: 5 }],
    fields: [
      field('F1', 4, 3, { name: 'Pond', village: 'Eastbank', owner: 'Li', phone: '131' }),
      field('F2', 2, 4, { name: 'Mill', owner: 'Li', phone: '131', notes: 'Enter from the north' }),
      field('F3', 2, 5, { name: 'Hill', owner: 'Wu', phone: '132' }),
    ],
    harvesters: [harvester('H1', ['F1', 'F2'], { phone: '135' }), harvester('H2', ['F3'])],
    trucks: [truck('T1', off(60, 70)), truck('T2')],
  }),
)
export const directory = new Directory(namedDay)

// Steps for plans that a test writes out. Each transfer takes 2 min, and each tip 5.
export const drive = (startMin, endMin, to) => ({ kind: 'drive', startMin, endMin, from: '', to })
export const cut = (startMin, endMin, field, tonnes) => ({
  kind: 'cut',
  startMin,
  endMin,
  field,
  tonnes,
})
export const load = (startMin, field, tonnes, harvester = 'H1') => ({
  kind: 'transfer',
  startMin,
  endMin: startMin + 2,
  field,
  tonnes,
  harvester,
})
export const unload = (startMin, field, tonnes, truck = 'T1') => ({
  kind: 'transfer',
  startMin,
  endMin: startMin + 2,
  field,
  tonnes,
  truck,
})
export const tip = (startMin, tonnes) => ({
  kind: 'tip',
  startMin,
  endMin: startMin + 5,
  station: 'S1',
  tonnes,
})

/** Two tanks in Pond and a tip; the break; then Mill, Hill and a tip. */
export const twoTrips = [
  drive(0, 6, 'F1'),
  load(20, 'F1', 2),
  load(42, 'F1', 2),
  drive(44, 50, 'S1'),
  tip(50, 4),
  drive(70, 78, 'F2'),
  load(78, 'F2', 2),
  drive(80, 82, 'F3'),
  load(82, 'F3', 2, 'H2'),
  drive(84, 94, 'S1'),
  tip(94, 4),
]

/** A sheet's rows as lines of text, with a bar between the cells. */
export const rowTexts = (sheet) =>
  sheet.groups.flat().map(({ cells }) =>
    cells
      .map(({ text = '', detail = '', items = [], notes = [] }) =>
        [text + detail, ...items, ...notes].join(' / '),
      )
      .join(' | ')
      .replace(/Weighed.*_/, 'form'),
  )
