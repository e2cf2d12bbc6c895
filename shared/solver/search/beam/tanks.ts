import { sumOf } from '../../../model/grain.ts'
import { meanOf } from '../../../model/statistics.ts'
import * as steps from '../../../simulation/steps.ts'
import type { Fleet } from '../fleet.ts'
import { nearestFields } from '../routing/nearest-fields.ts'
import type { FleetHarvester } from '../visit.ts'
import { HAULAGE } from './tuning.ts'

/** One tankful of a harvester's route, with the truck work that it is expected to take. */
export interface Tank {
  harvester: FleetHarvester
  field: number
  isFirstInField: boolean
  /** How many more tanks the field has. */
  tanksLeft: number
  tonnes: number
  /** This tank and the field's later ones. */
  grainT: number
  /** The harvester's drive to the field, for the first tank there. */
  driveKm: number
  /** Its driving, cutting and unloading after this tank has filled, to the end of its route. */
  workLeftMin: number
  /** A truck's way here from some other field. */
  approachKm: number
  /** A tonne's share of a trip to the station and back, and of a truck's time. */
  haulKmPerT: number
  truckMinPerT: number
  /** All the truck time that the tank takes. */
  truckMin: number
}

export function homeKmOf({ day, origins }: Fleet, origin: number): number {
  const { place, stations } = origins[origin]
  return day.km(place, stations[0].spec.place)
}

/** The mean distance to the nearest fields, as many as a few harvesters have between them. */
function neighbourKmOf({ day, harvesters }: Fleet, fields: number[], field: number): number {
  const count = Math.ceil((HAULAGE.neighbours * (fields.length - 1)) / harvesters.length)
  const nearest = nearestFields(day, field, fields, count)
  return nearest.length ? meanOf(nearest.map((other) => day.km(field, other))) : 0
}

function tonnesOfTanks(fleet: Fleet, harvester: FleetHarvester, field: number): number[] {
  const { tonnes, drainT } = fleet.fields[field]
  const count = fleet.slots(harvester, field)
  let leftT = tonnes
  return Array.from({ length: count }, (_, index) => {
    const fullT = index === 0 && drainT > 0 ? drainT : harvester.spec.tankT
    const tankT = index === count - 1 ? leftT : fullT
    leftT -= tankT
    return tankT
  })
}

/** For each harvester, its tanks in the order in which they fill. */
export function tanksOf(fleet: Fleet, routes: number[][]): Tank[][] {
  const { day, trucks } = fleet
  const fields = routes.flat()
  const minPerKm = meanOf(trucks.map(({ spec }) => spec.minPerKm))
  const loadShare = fleet.mustReturnFull ? HAULAGE.fullReturnLoadShare : HAULAGE.loadShare
  const loadT = loadShare * meanOf(trucks.map(({ spec }) => spec.capacityT))
  return fleet.harvesters.map((harvester) => {
    const { spec, index, resource } = harvester
    const tanks = routes[index].flatMap((field, rank) => {
      const approachKm = HAULAGE.approachShare * neighbourKmOf(fleet, fields, field)
      const haulKmPerT = (2 * homeKmOf(fleet, field)) / loadT
      const { tipMin } = fleet.origins[field].stations[0].spec
      const truckMinPerT = haulKmPerT * minPerKm + tipMin / loadT + spec.unloadMinPerT
      const from = routes[index][rank - 1] ?? resource.atStart.place
      return tonnesOfTanks(fleet, harvester, field).map((tonnes, at, all): Tank => ({
        harvester,
        field,
        isFirstInField: at === 0,
        tanksLeft: all.length - 1 - at,
        tonnes,
        grainT: sumOf(all.slice(at), (each) => each),
        driveKm: at === 0 ? day.km(from, field) : 0,
        workLeftMin: steps.transferMin(spec, tonnes),
        approachKm,
        haulKmPerT,
        truckMinPerT,
        truckMin: approachKm * minPerKm + spec.couplingMin + truckMinPerT * tonnes,
      }))
    })
    for (let at = tanks.length - 1; at > 0; at--)
      tanks[at - 1].workLeftMin += fillingMin(fleet, tanks[at]) + tanks[at].workLeftMin
    return tanks
  })
}

/** The harvester's own work until the tank is full, or has these tonnes more. */
export function fillingMin({ day }: Fleet, tank: Tank, tonnes = tank.tonnes): number {
  const { spec } = tank.harvester
  return (
    steps.driveMin(spec, tank.driveKm) + tonnes * steps.cutMinPerT(spec, day.fields[tank.field])
  )
}

/** When that is, with time off and a field that is ready late. */
export function fullMin({ day }: Fleet, tank: Tank, freeMin: number, tonnes = tank.tonnes): number {
  const { spec } = tank.harvester
  const field = day.fields[tank.field]
  const thereMin = tank.driveKm > 0 ? steps.arrivalMin(spec, freeMin, tank.driveKm) : freeMin
  return steps.cutEndMin(spec, field, steps.cutStartMin(field, thereMin), tonnes)
}
