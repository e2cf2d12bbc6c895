// The phases of one round. Each yields after every stage, so that the caller can report or stop.
import { openFieldsOf } from '../../simulation/day-state.ts'
import type { Heats } from './annealer.ts'
import { suitsBeam } from './beam/beam-search.ts'
import { BEAM } from './beam/tuning.ts'
import { Population, type Job, type Search } from './population.ts'
import type { Round } from './rounds.ts'
import { COOLING, ROLLING, SHARES } from './tuning.ts'
import type { Solution } from './visit.ts'

type Phase = AsyncGenerator<void>

/** A short day is rolled only to give each visit a truck. */
const SHORT_ROLL_SHARE = 0.02

function windowVisitsOf({ search }: Population): number {
  const { harvesters, trucks } = search.task.state
  const visits =
    ROLLING.windowVisitsPerHarvester * harvesters.length +
    ROLLING.windowVisitsPerTruck * trucks.length
  return Math.round(Math.max(ROLLING.leastWindowVisits, visits))
}

/** Among few visits one change is a large part of the day, and takes more heat to get over. */
function shortDayHeats(windows: number): Heats {
  const { fromHeat, toHeat } = COOLING.shortDay
  return { fromHeat: fromHeat / Math.sqrt(windows), toHeat: toHeat / Math.sqrt(windows) }
}

/** Keeps only the harvesters' routes. With open fields, each lane finds new ones. */
async function* route(population: Population): Phase {
  const share = openFieldsOf(population.search.task.state).length ? SHARES.routing : 0
  population.resize(share > 0 ? population.width : 1)
  await population.runStage(share, (start) => ({ kind: 'reroute', start, fromHeat: 1, toHeat: 1 }))
  yield
}

/** Builds the day by beam search. Narrow beams first show which chain has the best routes. */
async function* beam(population: Population, share: number): Phase {
  const jobFor = (start: Solution): Job => ({ kind: 'beam', start, ...COOLING.polish })
  const trialShare = population.chains.length > 1 ? share * BEAM.trialShare : 0
  if (trialShare > 0) {
    await population.runStage(trialShare, jobFor)
    yield
  }
  // Every lane goes on with the best routes.
  population.resize(1)
  population.resize(population.chainCount(share, Infinity))
  await population.runStage(share - trialShare, jobFor)
  yield
}

/** Builds the day from morning to evening, annealing only the latest visits. */
async function* roll(population: Population, share: number): Phase {
  const visits = population.chains[0].length
  const windowVisits = Math.min(visits, windowVisitsOf(population))
  population.resize(population.chainCount(share, ROLLING.movesPerVisit * visits))
  const culls = (ROLLING.cullsPerWindow * visits) / windowVisits
  const stages = Math.min(visits, population.stageCount(share, culls))
  // The window's middle moves from the first visit to the last.
  const leftAfter = (stage: number): number =>
    stage === 0 ? visits : Math.round(visits * (1 - stage / stages) - windowVisits / 2)
  for (let stage = 0; stage < stages; stage++) {
    await population.runStage(share / stages, (start) => ({
      kind: 'anneal',
      start,
      roll: { fromLeft: leftAfter(stage), toLeft: leftAfter(stage + 1), windowVisits },
      fromHeat: ROLLING.frontHeat,
      toHeat: ROLLING.backHeat,
    }))
    population.cull(ROLLING.culledShare)
    yield
  }
}

/** Anneals the whole day at once. */
async function* cool(population: Population, share: number, heats: Heats): Phase {
  const { random } = population.search
  const visits = population.chains[0].length
  population.resize(population.chainCount(share, COOLING.movesPerSquaredVisit * visits ** 2))
  const stages = population.stageCount(share, population.chains.length > 1 ? COOLING.culls : 1)
  const heatAt = (stage: number): number =>
    heats.fromHeat * (heats.toHeat / heats.fromHeat) ** (stage / stages)
  for (let stage = 0; stage < stages && !population.isOutOfTime; stage++) {
    await population.runStage(share / stages, (start) => ({
      kind: 'anneal',
      start,
      fromHeat: heatAt(stage),
      toHeat: heatAt(stage + 1),
      addsVisits: random.chance(COOLING.addingShare),
    }))
    population.cull(COOLING.culledShare)
    yield
  }
}

/** Takes the best plan down to the nearest local optimum. */
async function* descend(population: Population, share: number): Phase {
  if (population.isOutOfTime) return
  // An overfilled chain goes first: the price of excess now rises until it is valid, and it may win.
  const rank = population.isLeadOverfilled ? 1 : 0
  population.chains.splice(rank, 0, population.search.incumbent.solution)
  population.resize(population.chainCount(share, Infinity))
  const job = { kind: 'anneal' as const, ...COOLING.descent, addsVisits: true }
  await population.runStage(share, (start) => ({ ...job, start }))
  yield
}

function restOf({ done }: Population): number {
  return 1 - SHARES.descent - done
}

/** Makes a new plan, and polishes it. */
async function* build(population: Population): Phase {
  const { task, incumbent } = population.search
  const windows = incumbent.solution.length / windowVisitsOf(population)
  const isShort = windows <= ROLLING.mostWindowsOfShortDay
  // Annealing masters a short day, unless trucks return full and each change shifts all later loads.
  const hasBeam = suitsBeam(task) && (!isShort || task.state.day.rules.mustReturnFull)
  const mostBeamShare = BEAM.mostMs / population.ms
  yield* route(population)
  if (hasBeam) {
    const share = restOf(population) * (isShort ? BEAM.shortDayShare : BEAM.share)
    yield* beam(population, Math.min(share, mostBeamShare))
  }
  population.resize(1)
  // Given longer than the beam may take, rolling catches up with it.
  if (!hasBeam || (!isShort && restOf(population) > mostBeamShare))
    yield* roll(population, isShort ? SHORT_ROLL_SHARE : restOf(population) * (1 - SHARES.polish))
  yield* cool(population, restOf(population), isShort ? shortDayHeats(windows) : COOLING.polish)
}

async function* phasesOf(population: Population, kind: Round['kind']): Phase {
  population.chains = [population.search.incumbent.solution]
  if (kind === 'full') yield* build(population)
  else yield* cool(population, restOf(population), COOLING.gentle)
  yield* descend(population, SHARES.descent)
}

/** Yields after each stage, with the share of the round that is done. */
export async function* runRound(search: Search, { budget, kind }: Round): AsyncGenerator<number> {
  const population = new Population(search, budget)
  const phases = phasesOf(population, kind)
  while (!(await phases.next()).done) yield Math.min(1, population.done)
}
