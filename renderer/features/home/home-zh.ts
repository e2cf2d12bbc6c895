import type { homeEn } from './home-en.ts'

export const homeZh: typeof homeEn = {
  home: {
    title: '今天',
    accounts: '结算',
    year: '收割的五个步骤',
    typeFields: '没有台账？手工录入地块',
    planAnyway: '不重排，照样排明天',
    printAnyway: '不重排，照样打印',
    ended: '已收工',
    doneBy: '{time} 收工',
    nothingYet: '还没有',
    machines: '{count} 台机具',
    progress: '{name}：已收 {done} / {all} 块',
    noSeason: '还没有。只排一天可以不建。',
    closed: '{name}：已封存',
    needsSeason: '需要先建作业季',
    seasonFirst: '账按作业季来记。请先新建作业季。',
    stages: {
      setUp: { title: '建好底账', hint: '地块、机具和道路，只需录一次。' },
      season: { title: '安排全季', hint: '哪块地哪天收。' },
      tomorrow: { title: '准备明天', hint: '排好运粮车，打印派车单。' },
      today: { title: '调度今天', hint: '接司机电话，告诉他下一步去哪。' },
      accounts: { title: '结清账目', hint: '核对过磅单，算清各家的钱。' },
    },
    steps: {
      import: {
        title: '先导入地块台账',
        hint: '导入 Excel 台账，填上有几台机具，就能给每位司机打印一张单子。不需要坐标。',
      },
      makeDay: {
        title: '准备下一个作业日',
        hint: '勾选要收的地块，每位司机就有一张单子。',
      },
      planSeason: {
        title: '给地块排上日子',
        hint: '还有地块没收，后面的日子还没有安排。',
        action: '打开作业季',
      },
      calendar: {
        title: '今明两天没有要收的地了',
        hint: '后面的安排在日历里。',
        action: '打开日历',
      },
      overfull: {
        title: '明天的活太多了',
        hint: '约需全天作业时间的 {percent}%。重排后，能往后挪的地块会挪到后面几天，已固定的地块不动。',
        action: '从明天起重排',
      },
      planTomorrow: {
        title: '排好明天的车',
        hint: '排好后打印，司机一早就能拿到单子。',
        action: '生成明天的方案',
      },
      print: {
        title: '明天已经排好',
        hint: '请在开工前把单子发给司机。',
        action: '打印明天的单子',
      },
      planToday: {
        title: '今天还需要方案',
        hint: '还没生成方案，或者生成后数据有改动。',
        action: '生成今天的方案',
      },
      run: {
        title: '今天已经排好',
        hint: '司机照单子干就行。司机来电话时，调度台会告诉你他下一步去哪。',
        action: '打开调度台',
      },
      desk: {
        title: '正在作业',
        hint: '在调度台登记司机的电话，干完后在那里收工。',
        action: '回到调度台',
      },
      end: {
        title: '{date}收了哪些地？',
        hint: '勾上收完的地块，结束这一天。没收完的排到后面的日子。',
        action: '去勾选地块',
      },
      settle: {
        title: '该结账了',
        hint: '核对过磅单，打印各家的结算单，然后封存作业季。',
        action: '打开结算',
      },
    },
  },
}
