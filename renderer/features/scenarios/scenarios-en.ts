export const scenariosEn = {
  scenarios: {
    title: 'Days',
    unnamed: 'Unnamed',
    welcome: 'Which truck goes where, and when?',
    fleet: 'Harvesters / trucks',
    notPlanned: 'Not planned yet',
    outdated: 'Changed since planned',
    planned: 'Done {finish} · {cost}',
    rename: 'Rename',
    duplicate: 'Duplicate',
    export: 'Export',
    delete: 'Delete',
    restore: 'Restore',
    nameRule: 'Enter a name of up to {most} characters.',
    copyOf: '{name} (copy)',
    deleted: 'Deleted “{name}”.',
    bin: 'Deleted days ({count})',
  },
  examples: {
    village: 'Example: a wheat day in four villages',
    villageHint:
      '22 fields, 5 harvesters, 4 trucks, a dryer and a seed store, with a lunch break, and a river with a weak bridge. Made up, in the sizes of a real day.',
    paper: 'Example: the paper’s settings',
    paperHint:
      '6 harvesters and 4 trucks as in Cao et al. (2020). The paper’s own field table is not available, so the fields are made up.',
    plan: 'Plan this example',
  },
  import: {
    button: 'Import a day file',
    refused: '“{file}” was not imported',
    asDraft: 'Open it and correct it here',
  },
}
