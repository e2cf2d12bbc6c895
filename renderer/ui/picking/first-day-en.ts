export const firstDayEn = {
  firstDay: {
    noDays: 'Days that belong to no season are listed here. Make one from your fields.',
    question: 'Which machines do you have?',
    model: 'Model',
    count: 'How many',
    anotherModel: '+ Another model',
    harvesterLike: 'Assumed like “{like}”: tank {tank}, cuts {rate}',
    truckLike: 'Assumed like “{like}”: {speed} km/h',
    machineName: '{model} no. {number}',
    station: 'Grain goes to',
    add: 'Add these machines',
    addFirst: 'Add your machines above.',
    badCount: '{list}: type how many you have, from 1 to {most}.',
    badPayload: 'Type a payload between {least} and {most}, or leave it empty.',
    partPicked:
      'About a day’s work is ticked, in the list’s order, without the fields that are on another day.',
    assumed: 'Assumed, not yet confirmed:',
    assumedOf: {
      harvesters: 'tank and pace of 1 harvester | tank and pace of {count} harvesters',
      trucks: 'payload of 1 truck | payload of {count} trucks',
      fields: 'yield of 1 field | yield of {count} fields',
      stations: 'where the station is',
      costs: 'cost rates',
    },
    assumedHint: 'Click one to correct it.',
    printsAfter: 'The sheets will print by themselves when the search ends.',
  },
}
