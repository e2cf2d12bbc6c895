import { CRUMB_T } from '../../model/grain.ts'
import * as steps from '../../simulation/steps.ts'
import type { Fleet } from './fleet.ts'
import type { State } from './state.ts'
import type { FleetHarvester, FleetTruck, Visit } from './visit.ts'
import { expectedDelayMin, overflowChance } from './risk.ts'
import type { Preference, Preferences } from './task.ts'
import type { Tracker } from './tracker.ts'
import { FORBIDDEN_STEP_COST, TruckPricer } from './truck-pricer.ts'

/** No truck is sent for less than this share of a tank, unless that is all there is. */
const LEAST_SHARE = 0.1
/** A sliver that is cut or taken along with the rest, rather than be a step of its own. */
const SLIVER_T = 1e-3

/** A visit that finds no grain makes no step. If it were free, the list would fill up with them. */
export const IDLE_VISIT_COST = 1e5
/** Per transfer, in yuan: too little to matter, enough to drop a stop that gains nothing. */
export const TOKEN_COST = 1e-4

const costAgainst = (preference: Preference | undefined, index: number): number =>
  preference && preference.index !== index ? preference.cost : 0

/**
 * Plays one visit: works out its tonnes, and prices it by the rules in `simulation/steps.ts`.
 * It works on the states of single machines, so that a list can be taken up at any visit.
 */
export class VisitPricer extends TruckPricer {
  /** The truck of the visit that was played last tipped on its way there. */
  hasTipped = false
  private readonly waitPerMin: number
  private readonly harvesterPerKm: number
  private readonly preferences: Preferences | undefined
  private readonly nowMin: number
  private readonly timeSpread: number
  private readonly doubtT: number[] | undefined
  private readonly overflowCost: number

  constructor(fleet: Fleet, tracker: Tracker) {
    super(fleet, tracker)
    const { costs } = fleet.day.scenario
    const { state, preferences, risk } = fleet.task
    this.waitPerMin = costs.waitPerH / 60
    this.harvesterPerKm = costs.harvesterPerKm
    this.preferences = preferences
    this.nowMin = state.nowMin
    this.timeSpread = risk?.timeSpread ?? 0
    this.doubtT = risk?.doubtT
    this.overflowCost = risk?.overflowCost ?? 0
  }

  play(visit: Visit): void {
    const { fleet, tracker } = this
    const { harvester, truck, helper, field, visitsLeft } = visit
    const { tankT } = harvester.spec
    const tank = tracker.use(harvester.resource)
    const load = tracker.use(truck.resource)
    if (visit.isFirstInField) this.enterField(harvester, tank, field)
    const costBefore = this.cost
    if (this.preferences) this.cost += this.costOfChanges(visit, this.preferences)
    const grainT = tank.standingT + tank.tonnes
    if (tracker.recording) visit.isIdle = grainT <= 0
    if (grainT <= 0) {
      this.cost += IDLE_VISIT_COST
      return
    }

    const isFlexible = fleet.mayUnloadEarly || fleet.mayLeaveGrain
    const isLastTank = visitsLeft === 0 || grainT <= tankT + CRUMB_T
    const isPartDrained =
      tank.tonnes > 0 && (visit.isFirstInField ? fleet.fields[field].drainT > 0 : !isFlexible)
    const fullT = isPartDrained ? tank.tonnes : isLastTank ? grainT : tankT
    // In mode 1 a visit to spare lets the harvester stand part-drained while others are served.
    const mayStandBy =
      !isFlexible && !helper && (visitsLeft - 1) * tankT >= grainT - fullT - CRUMB_T
    // What this visit must take if the field's other visits are to manage the rest.
    const dueT = Math.min(fullT, grainT - visitsLeft * tankT)
    const leastT = Math.max(dueT, Math.min(fullT, LEAST_SHARE * tankT))
    const neededT = helper || mayStandBy ? Math.min(leastT, SLIVER_T) : isFlexible ? leastT : fullT
    const lacksRoom = truck.spec.capacityT - load.tonnes < neededT - CRUMB_T
    const station = this.fetch(truck, load, field, visit.tipsFirst || lacksRoom, visit)
    this.hasTipped = station !== undefined

    const levelT =
      fleet.mayUnloadEarly && !isPartDrained
        ? this.earlyLevelT(visit, tank, load, leastT, fullT)
        : fullT
    if (levelT > tank.tonnes + (levelT === grainT ? 0 : CRUMB_T))
      this.cut(harvester, tank, levelT === grainT ? tank.standingT : levelT - tank.tonnes)
    const spareT = fleet.mayLeaveGrain && !helper ? levelT - dueT + 1e-9 : 0
    const mayStayT = mayStandBy ? Infinity : spareT
    if (tracker.recording) {
      const minPerT = steps.cutMinPerT(harvester.spec, fleet.fields[field].spec)
      visit.readyMin = tank.freeMin
      visit.dueMin = tank.freeMin + (fullT - levelT) * minPerT
      visit.tonnes = tank.tonnes
      visit.neededT = neededT
    }
    this.transfer(harvester, tank, truck, load)
    const endMin = tank.freeMin
    const needsHelp = tank.tonnes > 0 && tank.tonnes > mayStayT
    if (needsHelp) this.takeRest(visit, tank)

    if (!tracker.recording) return
    // Made explicit, so that a later change upstream does not move every tip after it.
    visit.tipsFirst = this.hasTipped
    if (fleet.hasCapacities) visit.station = station
    visit.endMin = endMin
    visit.usedHelper = needsHelp
    visit.truckCost = this.cost - costBefore - harvester.spec.couplingMin * this.waitPerMin
  }

  /** What it costs that this visit is not as the drivers were told, or as the dispatcher pinned it. */
  private costOfChanges(visit: Visit, { harvesters, trucks }: Preferences): number {
    const { field, harvester, truck } = visit
    const ofTruck = costAgainst(trucks[field]?.[visit.visitsLeft], truck.index)
    return ofTruck + (visit.isFirstInField ? costAgainst(harvesters[field], harvester.index) : 0)
  }

  /** The helper and the truck come in turns until the tank is empty. */
  private takeRest({ harvester, field, truck, helper = truck }: Visit, tank: State): void {
    for (let next = helper; tank.tonnes > 0; next = next === helper ? truck : helper) {
      const load = this.tracker.use(next.resource)
      const lacksRoom = next.spec.capacityT - load.tonnes < tank.tonnes - CRUMB_T
      this.fetch(next, load, field, lacksRoom, undefined)
      this.transfer(harvester, tank, next, load)
    }
  }

  /** How full the tank is when the transfer starts: the harvester cuts on until the truck is there. */
  private earlyLevelT(
    visit: Visit,
    tank: State,
    load: State,
    leastT: number,
    fullT: number,
  ): number {
    const { spec } = visit.harvester
    const field = this.fleet.fields[visit.field].spec
    const onArrivalT = tank.tonnes + steps.cuttableT(spec, field, tank.freeMin, load.freeMin)
    const roomT = visit.helper ? Infinity : visit.truck.spec.capacityT - load.tonnes
    const wantedT = Math.max(onArrivalT, Math.min(visit.fill * spec.tankT, roomT))
    const levelT = Math.max(leastT, this.fleet.mayLeaveGrain ? wantedT : Math.min(wantedT, roomT))
    return levelT > fullT - SLIVER_T ? fullT : levelT
  }

  private enterField(harvester: FleetHarvester, tank: State, field: number): void {
    const { spec, idleMin, resource } = harvester
    this.decisions?.enterField(harvester.index, field)
    if (idleMin > 0 && tank.equals(resource.atStart)) this.cost += idleMin * this.waitPerMin
    tank.standingT = this.fleet.fields[field].standingT
    if (tank.place === field) return
    const km = this.fleet.day.km(tank.place, field)
    const durationMin = steps.driveMin(spec, km)
    this.waitUntil(harvester, tank, steps.stepStartMin(spec, tank.freeMin, durationMin))
    tank.freeMin += durationMin
    tank.place = field
    this.cost += km * this.harvesterPerKm
  }

  private cut(harvester: FleetHarvester, tank: State, tonnes: number): void {
    const field = this.fleet.fields[tank.place].spec
    this.decisions?.cut(harvester.index, tonnes)
    const startMin = steps.cutStartMin(field, tank.freeMin)
    if (startMin > tank.freeMin) this.waitUntil(harvester, tank, startMin)
    tank.freeMin = steps.cutEndMin(harvester.spec, field, startMin, tonnes)
    if (!steps.mayCut(harvester.spec, tank.freeMin)) this.cost += FORBIDDEN_STEP_COST
    tank.standingT -= tonnes
    tank.tonnes += tonnes
  }

  private waitUntil({ spec }: FleetHarvester, tank: State, min: number): void {
    this.cost += steps.workingMin(spec, tank.freeMin, min) * this.waitPerMin
    tank.freeMin = min
  }

  private transfer(harvester: FleetHarvester, tank: State, truck: FleetTruck, load: State): void {
    const { spec } = harvester
    const field = tank.place
    const roomT = truck.spec.capacityT - load.tonnes
    const tonnes = steps.fittingT(tank.tonnes, roomT)
    this.decisions?.transfer(harvester.index, truck.index, tonnes)
    const durationMin = steps.transferMin(spec, tonnes)
    let metMin = Math.max(tank.freeMin, load.freeMin)
    if (this.timeSpread > 0)
      metMin += expectedDelayMin(tank.freeMin - load.freeMin, metMin - this.nowMin, this.timeSpread)
    const startMin = steps.transferStartMin(spec, truck.spec, metMin, durationMin)
    if (truck.hasFinished || !steps.mayLoad(truck.spec, this.fleet.fields[field].spec, startMin))
      this.cost += FORBIDDEN_STEP_COST
    if (this.doubtT) this.chargeForOverflow(tank, load, roomT, this.doubtT[field])
    this.waitUntil(harvester, tank, startMin)
    tank.freeMin = load.freeMin = startMin + durationMin
    tank.tonnes -= tonnes
    load.tonnes += tonnes
    load.origin = field
    this.cost +=
      spec.couplingMin * this.waitPerMin + TOKEN_COST + this.fleet.origins[field].homeCost
  }

  /** A field's last tank is as uncertain as the whole field, and so is every load that it joins. */
  private chargeForOverflow(tank: State, load: State, roomT: number, doubtT: number): void {
    const before = overflowChance(roomT, load.varianceT2)
    if (tank.standingT <= 0) load.varianceT2 += doubtT * doubtT
    const spareT = roomT - tank.tonnes
    // A tank that is split on purpose goes wrong about as often: the trucks come in the wrong order.
    const after = spareT < -CRUMB_T ? 0.5 : overflowChance(spareT, load.varianceT2)
    this.cost += this.overflowCost * Math.max(0, after - before)
  }
}
