import { brokenRulesInWords } from './broken-rules.ts'
import { boundariesZh } from './boundary-wording.ts'
import { importZh } from './import-wording-zh.ts'
import { baseMapZh } from './base-map-wording.ts'
import { roadsZh } from './road-wording.ts'
import { ticketsZh } from './ticket-wording.ts'
import { warningsZh } from './warning-wording.ts'
import type { Wording } from './wording.ts'

const EXPECTED = {
  number: '数字。请只写数字，如 1.5，不加引号或单位',
  integer: '整数。请写整数，如 2',
  text: '文本。请加上英文双引号',
  boolean: ' true 或 false。请写其中之一，不加引号',
  list: '列表。请写在 [方括号] 里',
  object: '一组键值。请写在 {花括号} 里',
}

const LIST = { fields: '地块', harvesters: '收割机', trucks: '运粮车', stations: '卸粮站' }
const SEE_LOG = '如再次出现，请保留日志文件（“帮助”菜单）以便反馈。'

export const zh: Wording = {
  ...importZh,
  ...baseMapZh,
  ...roadsZh,
  ...ticketsZh,
  ...warningsZh,
  ...boundariesZh,
  fileUnreadable: ({ reason }) => `无法读取文件（${reason}）。请检查文件名和所在文件夹。`,
  fileUnwritable: ({ reason }) =>
    `无法写入文件（${reason}）。请在其他程序中关闭它，或换一个文件夹。`,
  fileTooLarge: ({ sizeMb, limitMb }) =>
    `文件有 ${sizeMb} MB，上限是 ${limitMb} MB。请拆成几个较小的文件。`,
  fileEmpty: () => '文件是空的。请重新导出或复制。',
  notText: () => '这不是 UTF-8、UTF-16 或 GBK 编码的文本文件。请选择运粮调度的 .json 文件。',
  malformedJson: ({ line, column, near }) =>
    `JSON 在第 ${line} 行第 ${column} 列有误，` +
    (near ? `位于“${near}”附近。` : '文件不完整。') +
    '请检查那里是否多了或少了逗号、引号或括号（须用英文标点）。',
  jsonTooLarge: ({ measure, limit, line }) => {
    const what = {
      values: '值的总数',
      objects: '对象的总数',
      listItems: '一个列表的项数',
      objectKeys: '一个对象的键数',
    }[measure]
    return `到第 ${line} 行，${what}已超过上限 ${limit.toLocaleString('en')}。请删去不需要的内容，或拆成几份。`
  },
  tooManyFaults: () => '文件中错误的值太多，无法一一列出。请用生成它的程序重新导出。',
  repeatedKey: ({ line, key }) => `第 ${line} 行重复写了“${key}”。请只保留一处。`,
  newerFormat: ({ newest }, { value }) =>
    `文件格式 ${value} 比本版本能读的格式（${newest}）新。请升级运粮调度。`,
  notOurFile: () => '这个 JSON 既不是作业日，也不是调度方案。请选择运粮调度导出的文件。',
  planNotScenario: () => '这是调度方案文件。请选择它对应的作业日文件。',
  scenarioNotPlan: () => '这是作业日文件。请选择“solve --json”输出的调度方案文件。',

  missing: () => '还没有填写。请补上。',
  unknownKey: ({ suggestion, known }) =>
    suggestion
      ? `没有这个键。是不是想写“${suggestion}”？`
      : `没有这个键。请删除，或改用：${known.join('、')}。`,
  wrongType: ({ expected }, { value }) => `${value} 不是${EXPECTED[expected]}。`,
  notANumber: (_, { value }) => `${value} 不是能识别的数字。请写成 1.5 的样子。`,
  notATime: (_, { value }) => `${value} 不是时刻。请写成 13:30 的样子。`,
  notTimeOff: (_, { value }) => `${value} 不是时段。请写成 12:00-12:30, 15:00-15:20 的样子。`,
  notADate: (_, { value }) =>
    `${value} 不是日期和时刻。请写成 2026-06-12 09:00 的样子，年份在前，不带时区。`,
  notAllowed: ({ allowed }, { value }) => `不能是 ${value}。请用 ${allowed.join(' 或 ')}。`,
  notAboveZero: (_, { value }) => `${value} 太小。请填大于 0 的数。`,
  negative: (_, { value }) => `${value} 是负数。请填 0 或更大的数。`,
  beforeStart: (_, { value }) =>
    `${value} 早于开工时间。请填晚一些的时刻（次日凌晨写作 01:30+1），或提前开工。`,
  tooSmall: ({ minimum }, { value }) => `${value} 太小。请填不小于 ${minimum} 的数。`,
  tooLarge: ({ maximum }, { value }) => `${value} 太大。请填不大于 ${maximum} 的数。`,
  emptyText: () => '内容是空的。请填写，或删去这个键。',
  textTooLong: ({ maximum }) => `文字太长。请缩短到 ${maximum} 个字以内。`,
  emptyList: ({ list }) => `还没有${LIST[list]}。请至少添加一行。`,
  listTooLong: ({ list, count, limit }) =>
    `${LIST[list]}有 ${count} 行，上限是 ${limit} 行。请分成几个作业日。`,

  repeatedId: (_, { value }) => `${value} 重复了。每项都要有自己的 id，地块和卸粮站也不能共用。`,
  unknownField: (_, { value }) => `没有地块 ${value}。请改正，或添加这个地块。`,
  unknownPlace: (_, { value }) => `没有地块或卸粮站 ${value}。请改正，或添加这个地点。`,
  fieldGivenTwice: ({ harvester }, { value }) =>
    `地块 ${value} 已经分给 ${harvester}。请只保留一处，或把它分成两个地块。`,
  offBackwards: (_, { value }) => `休息时段 ${value} 的结束不晚于开始。请改正起止时间。`,
  offOverlaps: (_, { value }) => `休息时段 ${value} 与另一段重叠。请合并成一段，或错开。`,
  positionMissing: () => '不知道这里到各处的距离。请填写位置，或改用路程表。',
  positionsMixed: () => '有的位置用公里，有的用经纬度。同一天请只用一种。',
  placeNotInTable: (_, { value }) => `路程表里没有 ${value}。请为它加上一行和一列。`,
  tableSize: ({ found, places }) =>
    `共有 ${places} 个地点，这里却有 ${found} 项。请按相同顺序为每个地点各写一项。`,
  distanceMissing: () => '缺少这段距离。请填写路程（公里）。',
  distanceToItself: (_, { value }) =>
    `同一地点之间的距离写成了 ${value} 公里。请填 0，并检查表格是否错位。`,
  lotNotTaken: (_, { value, key }) =>
    `没有卸粮站接收批次 ${value}。请把它加入某个卸粮站的${key('lots')}，或改正批次。`,
  noLotNotTaken: (_, { key }) =>
    `没有卸粮站接收未填批次的粮食。请填写批次，或清空某个卸粮站的${key('lots')}。`,
  noTruckAdmitted: ({ smallestT }, { mass }) =>
    `没有运粮车能进这块地：最小的车载重也有 ${mass(smallestT)}。请添加一辆小车，或提高限重。`,
  stationsTooSmall: ({ grainT, capacityT, lots }, { mass, key }) =>
    (lots
      ? `批次 ${lots.join('、')} 共 ${mass(grainT)}，接收它们的卸粮站`
      : `粮食共 ${mass(grainT)}，卸粮站`) +
    `只能收 ${mass(capacityT)}。请提高${key('capacityT')}、增加卸粮站，或减少地块。`,
  fullReturnWithLots: (_, { key }) =>
    `有多个批次时，运粮车无法总是装满再回。请关闭${key('returnOnlyWhenFull')}。`,
  fullReturnWithCapacity: (_, { key }) =>
    `卸粮站有容量上限时，运粮车无法总是装满再回。请关闭${key('returnOnlyWhenFull')}。`,
  timeIsFree: (_, { key }) =>
    '有地块没有指定收割机，而晚收工又不计费用，结果会是一台收割机干通宵。' +
    `请填写${key('finishPerH')}，或同时填写${key('overtimePerH')}和${key('endMin')}，` +
    '或给每个地块指定收割机。',
  tooManyLoads: ({ limit }) =>
    `这一天的卸粮次数超过上限 ${limit} 次。请检查面积、单产、粮仓和载重的单位，或分成几天。`,
  dayTooLong: () => '照这些数据要干上千年。请检查效率、车速和距离。',

  pastContradicted: ({ rules, machine }) =>
    `改动后的数据与已经发生的作业矛盾（${machine ? `${machine}：` : ''}${brokenRulesInWords(rules, 'zh')}）。已用到的机具和地点请保留，只改尚未发生的部分。`,
  noWayOn: ({ rules }) =>
    `这样收不完今天的活：${brokenRulesInWords(rules, 'zh')}。请增加机具或卸粮站、取消地块，或改掉这条规定。`,

  seasonDates: ({ firstDate, lastDate, limit }) =>
    `一个作业季为 1 到 ${limit} 天，而这里是 ${firstDate} 至 ${lastDate}。请修改其中一个日期。`,
  seasonHours: () => '收工要晚于开工，休息时段不能重叠，也不能占满全天。请修改作业时间或休息时段。',
  seasonFleet: () =>
    '作业季至少要有一台收割机、一辆运粮车和一个公用卸粮站（农户自家晒场不算）。请各保留或选择一个。',
  seasonClosed: () => '这个作业季已经封存，不能修改。请先重新打开。',
  dayEnded: () => '这一天已经收工。请在作业季里修改地块，或在调度台重新打开这一天。',
  latestBeforeRipe: ({ name, ripeDate }) =>
    `${name} 到 ${ripeDate} 才成熟。最迟日期不能早于这一天。`,
  doneWithoutDate: ({ name }) => `${name} 还没有日期。请先填上收割的那一天，再标记完成。`,
  doneOutsideSeason: ({ name, date }) =>
    `${name} 已于 ${date} 收完。作业季的起止日期要包含这一天。`,
  cutMoreThanField: ({ name, areaHa }, { area }) =>
    `${name} 只有 ${area(areaHa)}。全部收完时，实收面积留空即可。`,
  fieldWithoutArea: ({ name }) => `${name} 没有面积。请在“地块与机具”里填上，或不选这块地。`,

  notARange: (_, { value }) =>
    `${value} 没有给出取值。请写成范围（如 1..6）、注明每次加多少的范围（如 0.2..0.8:0.1）或列表（如 2,4,8）。`,
  rangeReversed: (_, { value }) => `范围 ${value} 写反了。请把小的数写在前面。`,
  tooManyValues: ({ limit }, { value }) =>
    `${value} 超过了 ${limit} 个取值的上限。请缩小范围，或注明每次加多少（如 1..100:10）。`,
  tooManyPoints: ({ count, limit }) =>
    `这样共要排 ${count} 个方案，上限是 ${limit} 个。请减少取值或排法。`,
  sameFactorTwice: () => '同一项选了两次。请选择两个不同的项目。',
  planInvalid: ({ rules }) =>
    `这个方案不适用于该作业日（${rules.join('、')}）。请使用生成它时的作业日和卸粮方式；“check”命令会列出每一处问题。`,

  tableTooLarge: ({ count, limit }) =>
    `这一天有 ${count} 个地点，而路程表最多容纳 ${limit} 个。请少选一些地块。`,
  tooManyRecords: ({ limit }) => `列表将超过 ${limit} 行的上限。请删去不再使用的记录。`,
  farmInUse: ({ owner }) => `${owner} 名下还有地块或晒场。请先删除它们，或改到别的户主名下。`,
  recordsChanged: () => '“地块与机具”已在另一个窗口里改动，现已重新载入。请重做刚才的修改。',

  notFound: ({ what }) =>
    what === 'backup'
      ? '没有这份备份，数据没有改动。请从“备份”的列表中另选一份。'
      : '这个作业日或调度方案已不存在。请返回列表。',
  editConflict: () => '这个作业日已在另一个窗口中修改。请把你的修改另存为副本，或载入另一份。',
  alreadyPlanning: () => '这个作业日正在计算。请等它算完，或先停止。',
  solverDied: () => `计算意外中断。数据没有丢失，请重新计算。${SEE_LOG}`,
  planRejected: ({ rules }) =>
    `调度方案未通过校验（${brokenRulesInWords(rules, 'zh')}），不予采用。请重新计算。${SEE_LOG}`,
  badRequest: ({ detail }) => `无法识别的请求（${detail}）。请刷新窗口。`,
  unreachable: () => '运粮调度没有响应。请重新启动，并打开它显示的地址。',
  portInUse: ({ port }) => `端口 ${port} 不可用。请换一个，或去掉 --port。`,
  storeNewer: ({ file }) => `${file} 由更新版本的运粮调度写入，未作任何改动。请升级运粮调度。`,
  storeFailed: ({ reason }) =>
    `无法读取或保存数据（${reason}）。请确认磁盘有空间、数据文件夹可以写入，然后重试。`,
  storeDamaged: () =>
    '数据文件已损坏。请重新启动运粮调度：它会把损坏的文件另行保存，并提供最近的完好备份。',
  storeDamagedInUse: ({ file }) =>
    `${file} 已损坏，而且另一个运粮调度正在使用它。请先关闭那一个再启动，届时会提供最近的完好备份。`,
  storeReadOnly: ({ paths }) =>
    `运粮调度无权写入 ${paths.join('、')}，因此无法保存。请取消“只读”，或给当前账户写入权限，然后重试。`,
  restoredElsewhere: () =>
    '另一个运粮调度刚刚恢复了备份，这次修改没有保存。请查看恢复后的数据，再重新修改。',
  diskFull: () => '磁盘已满，这次没有保存。之前保存的数据完好。请清出磁盘空间后重试。',
  notABackup: () => '这不是运粮调度的备份，数据没有改动。请选择用“备份到文件”生成的文件。',
  backupDamaged: () => '这份备份已损坏，数据没有改动。请重新复制，或另选一份。',
  backupNewer: () => '这份备份来自更新版本的运粮调度，数据没有改动。请先升级。',
  jobDied: () => `处理意外中断。数据完好，请重试。${SEE_LOG}`,
  printFailed: ({ reason }) => `打印失败（${reason}）。请先保存为 PDF 再打印。`,
  unexpected: () => `出错了。已保存的数据不受影响。${SEE_LOG}`,
}
