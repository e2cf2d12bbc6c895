import type { firstDayEn } from './first-day-en.ts'

export const firstDayZh: typeof firstDayEn = {
  firstDay: {
    noDays: '不属于作业季的作业日列在这里。先选地块，排一天吧。',
    question: '你有哪些机具？',
    model: '型号',
    count: '数量',
    anotherModel: '+ 另一种型号',
    harvesterLike: '暂按“{like}”算：一仓 {tank}，{rate}',
    truckLike: '暂按“{like}”算：每小时 {speed} 公里',
    machineName: '{model} {number}号',
    station: '粮食送到',
    add: '添加这些机具',
    addFirst: '请先在上面添加机具。',
    badCount: '{list}：请填写数量，1 到 {most}。',
    badPayload: '载重请填 {least} 到 {most}，也可以不填。',
    partPicked: '已按列表顺序勾选约一天的活，排过的地块不在其中。',
    assumed: '以下是估计值，待核实：',
    assumedOf: {
      harvesters: '{count} 台收割机的粮仓和收割速度',
      trucks: '{count} 辆运粮车的载重',
      fields: '{count} 块地的单产',
      stations: '卸粮站的位置',
      roads: '{count} 段路程（暂按 {length}）',
      costs: '费用单价',
    },
    assumedHint: '点击即可修改。',
    printsAfter: '方案算完后会自动打印。',
  },
}
