export const changesEn = {
  changes: {
    title: 'Changed under “Farms and fleet”: | {count} changes under “Farms and fleet”:',
    line: '{name}, {key}: {value} → {recordValue}',
    roads: 'Distances',
    none: 'none',
    take: 'Use the new value | Use the new values',
    keep: 'Keep as it is',
    showAll: 'Show all',
    showFirst: 'Show fewer',
    calendar: 'Moved in the calendar.',
    joining: 'To be cut today: {names}.',
    leaving: 'No longer today: {names}.',
    underWay: 'The day is under way. Machines, stations and begun fields keep today’s figures.',
    now: 'It is now',
    catchUp: 'Re-plan with these',
    planFirst: 'Plan the day again first.',
    pending: 'Fields were moved while this day is under way. Open the day to re-plan it.',
  },
  limits: {
    maxTruckT:
      'For a weak bridge or soft ground: only trucks with at most this payload load here. Leave empty for any truck.',
    stationOff: 'When it takes no grain, such as 12:00-13:00, 17:30-18:00.',
    dailyOff: 'When it takes no grain, every day, such as 12:00-13:00, 17:30-18:00.',
    notPauses: '“{text}” is not a list of pauses. Write it as in 12:00-13:00, 17:30-18:00.',
    outFromMin: 'It is out for the rest of the day from this time. Clear the cell if it is back.',
    closedFromMin: 'It takes no more grain from this time. Clear the cell if it is open again.',
    notes: 'Printed on the drivers’ sheets, such as “enter from the north”.',
  },
  assumed: {
    title: 'Figures',
    mark: 'Assumed',
    warning:
      'These figures are the model’s usual ones and may not be this machine’s. Type your own, or confirm them.',
    hint: 'Clear this cell to confirm the machine’s figures.',
    banner:
      'The figures of 1 machine are assumed from its model. Check them. | The figures of {count} machines are assumed from their models. Check them.',
    confirm: 'They are right',
  },
}
