import type { changesEn } from './changes-en.ts'

export const changesZh: typeof changesEn = {
  changes: {
    title: '“地块与机具”里改了 {count} 处：',
    line: '{name} {key}：{value} → {recordValue}',
    roads: '路程',
    none: '无',
    take: '采用新值',
    keep: '保持不变',
    showAll: '全部显示',
    showFirst: '收起',
    calendar: '日历上挪动了地块。',
    joining: '改到今天收：{names}。',
    leaving: '今天不收了：{names}。',
    underWay: '这一天已经开工。机具、卸粮站和已开割的地块仍用今天的数字。',
    now: '现在时间',
    catchUp: '按这些重排',
    planFirst: '请先重新排这一天。',
    pending: '这一天开工后挪动过地块。请打开这一天重排。',
  },
  limits: {
    maxTruckT: '桥不结实或地软时填写：载重不超过此数的车才能来装粮。不限就留空。',
    stationOff: '不收粮的时段，如 12:00-13:00, 17:30-18:00。',
    dailyOff: '每天不收粮的时段，如 12:00-13:00, 17:30-18:00。',
    notPauses: '“{text}”不是时段。请写成 12:00-13:00, 17:30-18:00 这样。',
    outFromMin: '从这时起今天不再干活。如果又能干了，请清空此格。',
    closedFromMin: '从这时起今天不再收粮。如果又开了，请清空此格。',
    notes: '印在司机的单子上，如“从北头进地”。',
  },
  assumed: {
    title: '参数',
    mark: '待核实',
    warning: '这些参数来自参考机型，未必是这台机具的。请填写实际数字，或确认无误。',
    hint: '清空此格即确认这台机具的参数。',
    banner: '{count} 台机具的参数来自参考机型，请核实。',
    confirm: '确认无误',
  },
}
