import type { pickingEn } from './picking-en.ts'

export const pickingZh: typeof pickingEn = {
  newDay: {
    title: '选地块，排一天',
    list: '列表',
    listHint: 'Shift + 点击可连选',
    mapHint: '点击，或 Shift + 拖动框选',
    pickAll: '全选（{count}）',
    pickNone: '清除',
    missingRoads: '这几段路各有多少公里？',
    missingRoadsHint: '不填就先按约 {km} 公里估算，并标明是估算。更多路程可在“路程”里填写。',
    yield: '{count} 块地没填单产，先按这个算',
    unitSize: '超过此面积的地块拆分',
    divided: '有 {count} 块地将拆成小块，每小块由一台收割机作业。',
    pickSome: '请选择{list}。',
    cuttingTime: '这些收割机仅收割就需要 {time}。',
    editFirst: '先核对数据',
    noFields: '还没有地块。请先导入台账或手工录入。',
  },
}
