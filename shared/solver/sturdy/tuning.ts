// The sturdy search's settings. Costs and heats are in units of a typical visit's cost.

export const BUDGET = {
  /** For the search with a price on risks. */
  firstShare: 0.35,
  /** Without a budget. */
  msPerTank: 80,
  leastMs: 1500,
  mostMs: 45_000,
}

export const RISK = {
  /** In spreads. Yields and paces both shift a harvester's times, so it is more than one. */
  timeSpreads: 1.7,
  /** For a second try where there are no sweeps. */
  mildTimeSpreads: 0.7,
  overflowCost: 5,
}

export const SWEEPS = {
  days: 32,
  /** A small budget is still spread over `leastCount` sweeps. */
  movesPerTank: 100,
  leastCount: 12,
  fromHeat: 0.06,
  toHeat: 0.015,
  /** A move takes about as long as one of the usual search for each machine. */
  slownessPerMachine: 0.7,
  /** On a larger day the same time gains more in the usual search. */
  mostMachines: 50,
}

/** What one step of a sweep works on. A reach is half as many tanks as the day has machines. */
export const STRETCH = {
  leastReach: 4,
  /** Changes begin within so many reaches. The rest of the stretch shows what follows from them. */
  changedReaches: 1.5,
  pricedReaches: 6,
  /** How far a trial may be behind after one day before it is given up. */
  margin: 0.7,
  /** The share of trials that make two changes. */
  doubleShare: 0.2,
  /** What a truck's minute after the stretch is worth, as a share of a minute of waiting. */
  truckMinuteShare: 0.1,
}
