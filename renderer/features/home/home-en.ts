export const homeEn = {
  home: {
    title: 'Today',
    accounts: 'Accounts',
    year: 'The harvest, step by step',
    typeFields: 'No ledger? Type the fields in',
    planAnyway: 'Plan tomorrow as it is',
    printAnyway: 'Print the sheets as they are',
    ended: 'Ended',
    doneBy: 'Done by {time}',
    nothingYet: 'Nothing yet',
    machines: '1 machine | {count} machines',
    progress: '{name}: {done} of {all} fields cut',
    noSeason: 'None yet (optional)',
    closed: '{name}: closed',
    needsSeason: 'Needs a season',
    seasonFirst: 'Accounts are kept by season. Make a season first.',
    stages: {
      setUp: { title: 'Set up once', hint: 'Your fields, machines and roads.' },
      season: { title: 'Plan the season', hint: 'Which field is cut on which day.' },
      tomorrow: { title: 'Prepare tomorrow', hint: 'Plan the trucks and print the sheets.' },
      today: { title: 'Run today', hint: 'Take drivers’ calls and say where to go next.' },
      accounts: { title: 'Settle accounts', hint: 'Tickets, and who owes what.' },
    },
    steps: {
      import: {
        title: 'Begin with your list of fields',
        hint: 'Import your ledger from Excel, say which machines you have, and print a sheet for each driver. No coordinates are needed.',
      },
      makeDay: {
        title: 'Prepare the next day',
        hint: 'Tick the fields to cut, and get a sheet for each driver.',
      },
      planSeason: {
        title: 'Give the fields their days',
        hint: 'Some fields are still to be cut, and no day lies ahead.',
        action: 'Open the season',
      },
      calendar: {
        title: 'Nothing more to cut today or tomorrow',
        hint: 'The calendar shows the days ahead.',
        action: 'Open the calendar',
      },
      overfull: {
        title: 'Tomorrow has too much work',
        hint: 'It needs about {percent}% of the working hours. Planning the season again moves what it can to later days. Pinned fields stay.',
        action: 'Re-plan from tomorrow',
      },
      planTomorrow: {
        title: 'Plan tomorrow',
        hint: 'Then print the sheets, so that drivers have them in the morning.',
        action: 'Plan tomorrow',
      },
      print: {
        title: 'Tomorrow is planned',
        hint: 'Hand out the sheets before work starts.',
        action: 'Print tomorrow’s sheets',
      },
      planToday: {
        title: 'Today needs a plan',
        hint: 'It has none yet, or something has changed since.',
        action: 'Plan today',
      },
      run: {
        title: 'Today is planned',
        hint: 'Drivers can work from their sheets alone. If they phone in, the desk says where each should go next.',
        action: 'Open the desk',
      },
      desk: {
        title: 'The day is under way',
        hint: 'Enter drivers’ calls at the desk, and end the day there when work is over.',
        action: 'Back to the desk',
      },
      end: {
        title: 'What was cut on {date}?',
        hint: 'Tick the finished fields and end the day. What is left moves to the days after it.',
        action: 'Tick the fields',
      },
      settle: {
        title: 'Settle the accounts',
        hint: 'Check the tickets, print each statement, and then close the season.',
        action: 'Open the accounts',
      },
    },
  },
}
