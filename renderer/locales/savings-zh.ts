import type { savingsEn } from './savings-en.ts'

export const savingsZh: typeof savingsEn = {
  savings: {
    title: '预计比熟练调度员节省',
    range: '{low}～{high}',
    none: '省不了',
    gain: '只靠单子，十天有八天省这么多；平均省 {percent}%',
    noGain: '只靠单子：{range}',
    between: '{low} 到{high} 不等',
    less: '少花 {amount}',
    more: '多花 {amount}',
    same: '一样',
    onPaper: '纸面上：{difference}',
    working: '正在估算能省多少…',
    afterSearch: '方案排好后计算',
    isBaseline: '本方案就是熟练调度员的排法',
    isRevised: '中途重排后不再比较',
    unknown: '这一天无法计算',
    planOnPaper: '找纸面上最省的方案',
    column: '比熟练调度员',
    tableNote: '表中是纸面数字，假定单产和快慢都与预计一致。实际省得更少，见上方的预计节省。',
    seasonGain: '只靠单子，已排好的 {count} 天预计比熟练调度员节省 {range}，平均省 {percent}%。',
    seasonNoGain: '只靠单子，预计不比熟练调度员省钱：已排好的 {count} 天合计{range}。',
    seasonAdvice: '打印某一天之前，打开它重新生成，就能得到稳妥方案。',
    seasonOnPaper: '纸面上：{difference}。',
  },
}
