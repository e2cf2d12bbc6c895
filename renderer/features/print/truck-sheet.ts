import { t } from '#renderer/locales/i18n.ts'
import { km, mass, massNumber, unitOf } from '#renderer/ui/format.ts'
import type { PlanView, TruckView } from '#renderer/ui/plan-view.ts'
import { startOf } from '#shared/domain/scenario.ts'
import { truckStops, type TruckStop } from '#shared/schedule/truck-stops.ts'
import { timeCell, withTimeOff, type Sheet, type TimedRow } from './sheet.ts'

function rowOf(stop: TruckStop, view: PlanView): TimedRow {
  const isTip = stop.kind === 'tip'
  const cells = [
    stop.drive ? timeCell(view, stop.drive.leaveMin, true) : { text: t('sheet.stay') },
    timeCell(view, stop.drive?.arriveMin),
    { text: view.place(stop.place), note: view.field(stop.place)?.lot, isStrong: true },
    {
      text: stop.harvester
        ? view.harvester(stop.harvester).label
        : t('sheet.tipTrip', { trip: stop.trip }),
    },
    timeCell(view, stop.startMin),
    { text: massNumber(stop.tonnes) },
    { text: isTip ? t('sheet.empty') : massNumber(stop.loadT) },
    { text: '' },
  ]
  return {
    atMin: stop.drive?.leaveMin ?? stop.startMin,
    row: { kind: isTip ? 'tip' : 'stop', cells },
  }
}

export function truckSheet(truck: TruckView, view: PlanView): Sheet {
  const stops = truckStops(truck.steps)
  const unit = unitOf('mass')
  const finishMin = stops.at(-1)?.endMin ?? 0
  return {
    kind: t('sheet.truck'),
    title: truck.label,
    summary: [
      t('sheet.startsFrom', { place: view.place(startOf(truck.machine, view.scenario)) }),
      t('sheet.payload', { mass: mass(truck.machine.capacityT) }),
      t('plan.trips', { count: truck.trips }),
      mass(truck.tonnes),
      km(truck.km),
      t('sheet.doneAt', { time: view.clock.format(finishMin) }),
    ].join(' · '),
    columns: [
      { title: t('sheet.leave'), widthMm: 16, align: 'center' },
      { title: t('sheet.arrive'), widthMm: 16, align: 'center' },
      { title: t('sheet.place') },
      { title: t('keys.harvester'), widthMm: 29 },
      { title: t('sheet.at'), widthMm: 17, align: 'center' },
      { title: `${t('sheet.amount')}\n${unit}`, widthMm: 19, align: 'right' },
      { title: `${t('sheet.onBoard')}\n${unit}`, widthMm: 19, align: 'right' },
      { title: `${t('sheet.weighed')}\n${unit}`, widthMm: 23, align: 'center' },
    ],
    rows: withTimeOff(
      view,
      truck.machine,
      stops.map((stop) => rowOf(stop, view)),
      finishMin,
    ),
  }
}
