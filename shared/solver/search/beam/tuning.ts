// The beam search's settings. None is in yuan, so they suit any prices.

export const BEAM = {
  /** With more harvesters and trucks than this, rolling is better: a beam holds too few variants. */
  mostMachines: 32,
  /** Of a round. The rest polishes. */
  share: 0.85,
  /** The same on a short day, where annealing does most and the beam is a second opinion. */
  shortDayShare: 0.15,
  /** It cannot be stopped half way, so it never takes longer. */
  mostMs: 3000,
  /** Where harvesters are routed: the part of its time that chooses among the lanes' routes. */
  trialShare: 0.1,
  /** Going on with one part plan takes about as long as this many moves of annealing. */
  movesPerPlan: 10,
  /** Loads that differ by less than this share of the truck count as alike. */
  alikeLoadShare: 0.25,
  fullReturnAlikeLoadShare: 0.08,
  /** A truck that is free may pass over the first tank for one that is due within this time. */
  passingMin: 5,
  /** A truck with less than this share of a load is not sent to tip. */
  leastTippedShare: 0.12,
}

/** The truck work that a tank is expected to take. */
export const HAULAGE = {
  /** A truck comes from about this many of the nearest harvesters, and drives this part of the way. */
  neighbours: 2,
  approachShare: 0.6,
  /** A trip to the station is shared by this many times a truck's capacity. */
  loadShare: 1.1,
  fullReturnLoadShare: 1.35,
}

/** The price of a truck's minute, as a share of a harvester's minute of waiting. */
export const MARKET = {
  leastPrice: 0.17,
  /** The price rises by 1 when this share of the trucks' time is in use, and by this power of it. */
  busyUse: 0.95,
  steepness: 4,
  /** A harvester that gains less than this much waiting either way may or may not wait. */
  tieMin: 2.5,
  /** A truck's work for one tank is spread over about this long around it. */
  smoothingMin: 5,
}

/** What a part plan's state is expected to cost later. */
export const OUTLOOK = {
  /** The share of the market's price that a truck pays for being busy. */
  busyShare: 0.82,
  /** Room for less than this share of a mean tank will hardly be used. */
  deadRoomShare: 0.45,
  /** In drives to the station: until a full truck is back, and what a full load and any load owe. */
  tipDrives: 1.7,
  fullLoadDrives: 1.35,
  anyLoadDrives: -0.53,
  /** No tank is served until this long after the first truck is free. */
  approachMin: 1,
  /** Trucks' minutes count from this long before the next tank is due. */
  leadMin: 2,
  /** Harvesters that finish within about this time of the last may yet turn out to be the last. */
  finishDoubtMin: 25,
  /** Each search moves `busyShare` and `fullLoadDrives` at random by up to this share. */
  leaning: 0.06,
}
