/** How the desk weighs things. Costs are in typical transfers' costs, so that they suit any prices. */
export const DESK = {
  /** After this long without any driver's report, missing calls are no evidence. */
  unattendedMin: 60,
  /** After each report, the tanks that fill within this time are planned again. */
  horizonMin: 85,
  /** With no more tanks than this left, the whole rest of the day is planned, routes included. */
  mostTanksOfEndgame: 45,
  /** What a change must save if a driver has to be phoned for it. */
  callCost: 0.3,
  /** What it must save if he is on the line anyway. */
  changeCost: 0.05,
  /** Without news, a driver who has been told something is not phoned again this soon. */
  leftAloneMin: 5,
  /** For this long after a driver has been told something, a change must save twice as much. */
  settlingMin: 10,
  /** For this long after a driver has been turned round, only an emergency turns him again. */
  turnedMin: 20,
  secondTurnCost: 8,
  /** A driver who is due to phone is waited for this long. */
  overdueMin: 5,
  /** A driver who did not answer is not tried again for this long. */
  unreachableMin: 10,
  /** A driver is phoned no sooner than this before the change matters, since plans change. */
  callAheadMin: 6,
  /** A truck that would wait longer than this in a field sets off later. */
  earlyMin: 15,
  /** How far the times of meetings may be off. */
  timeSpread: 0.25,
  /** What it costs when a tank does not fit on its truck. */
  overflowCost: 2,
}
