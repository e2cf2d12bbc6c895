import { unitOption, type ImportFacts } from './import-facts.ts'
import type { Wording } from './wording.ts'

const SHAPES = { point: '一个点', line: '一条线', empty: '空的边界' }
const UNITS: Record<string, string | undefined> = {
  mu: '亩',
  fen: '分',
  jin: '斤',
  kg: '公斤',
  t: '吨',
  ha: '公顷',
  m2: '平方米',
  acre: '英亩',
  bu: '蒲式耳',
  km: '公里',
}

export const importZh: Pick<Wording, keyof ImportFacts> = {
  fileDamaged: ({ reason }) => `文件已损坏或不完整（${reason}）。请重新复制或导出。`,
  fileLocked: () => '文件设了密码。请另存一份不带密码的再导入。',
  fileKindUnknown: () =>
    '这不是可以读取的台账或边界文件。请使用 Excel、CSV、GeoJSON、KML、KMZ、GPX、ISOXML、Esri JSON、界址点文本、Shapefile 或 GeoPackage。',
  encodingUnknown: (_, { answer }) =>
    `文字编码不是 UTF-8、UTF-16 或 GB18030。请另存为“CSV UTF-8”，或${answer('encoding')}指定编码。`,
  unpackedTooLarge: ({ limitMb }) => `文件解压后超过 ${limitMb} MB 的上限。请只导出需要的地块。`,
  tableTooLong: ({ rows, columns }) =>
    `工作表超过 ${rows} 行、${columns} 列的上限。请拆成几个文件。`,
  fileTooSlow: ({ seconds }) => `${seconds} 秒内没能处理完这个文件。请只保留需要的表格再试。`,
  quoteUnclosed: ({ row }) =>
    `第 ${row} 行的引号位置不对或没有配对。请删去它，或用 Excel 重新保存。`,
  shpMissing: () =>
    '这只是 Shapefile 的一部分。请同时选择 .shp、.dbf 和 .prj 文件，或把它们压成一个 .zip。',
  crsMissing: (_, { answer }) =>
    `坐标不是经纬度，文件也没有说明坐标系。请附上 .prj 文件，或${answer('crs')}给出坐标系的 EPSG 代码。`,
  crsUnknown: (_, { value, answer }) =>
    `不认识坐标系 ${value}。请${answer('crs')}给出 EPSG 代码，或按 WGS 84 重新导出。`,
  scenarioNotLedger: () => '这是作业日或方案文件。请在作业日列表里用“导入作业日文件”打开。',
  planNotLedger: () => '这是导出的方案。在窗口里导入它，可以取回该方案。',
  nothingToImport: () =>
    '没有找到地块、机具或过磅单。台账需要一行表头，其中有面积列（如“面积(亩)”），下面是各地块。地磅报表需要净重，或者毛重和皮重。',

  unitUnknown: ({ role }, { answer }) =>
    `文件没有说明这一列的单位。请在表头里写上单位，或${answer(unitOption(role))}指定。`,
  localUnit: ({ unit }, { answer }) =>
    `面积用的是地方单位“${unit}”，各地大小不同。请${answer('area-unit 1000m2')}说明它合多少平方米。`,
  sheetKindUnclear: (_, { answer }) =>
    `每一行既有机具又有面积。请${answer('kind')}说明这些行是地块还是机具。`,
  columnUnclear: ({ role, label, headings }, { answer }) =>
    `“${headings.join('”和“')}”都可能是${label.zh}，内容却不同。请${answer(`column "${headings[0]}=${role}"`)}选一列。`,
  areaExcluded: ({ heading }, { answer }) =>
    `唯一的面积列是“${heading}”，看起来不是要收割的地。如果就是收割面积，请${answer(`column "${heading}=area"`)}确认。`,
  sumOrField: ({ rows }, { answer }) =>
    `第 ${rows.slice(0, 10).join('、')}${rows.length > 10 ? ' 等' : ' '}行可能是其他行的合计，也可能是单独的地块。请${answer('doubtful-sums')}选择跳过还是保留。`,
  decimalMarkUnknown: (_, { value, answer }) =>
    `${value} 里的逗号可能是小数点，也可能是千位分隔符。请${answer('decimal')}指定小数点。`,

  unitInferred: ({ unit }) =>
    `表头没有写单位。根据文件里的其他数字，按“${unit.replace(/\w+/g, (word) => UNITS[word] ?? word)}”读取。`,
  statedAreaUnused: () => '这一列没有单位，也和边界对不上，因此采用边界算出的面积。',
  yieldOrTotal: () =>
    '这一列可能是单产，也可能是整块地的总产，因此没有读取。请把表头改成“亩产”或“总产量”，或在窗口里选择它的含义。',
  otherAreaUsed: ({ used }) =>
    `这一列面积没有读取，用的是“${used}”。要改用这一列，请在窗口里选择它的含义。`,
  otherColumnUsed: ({ used }) => `这一列没有读取，用的是“${used}”。`,
  roleInferred: ({ label }) => `根据这一列的内容，按“${label.zh}”读取。`,
  yieldPerLocalUnit: ({ unit }) =>
    `这个单产可能是按地方单位“${unit}”算的，因此没有读取。如果是按标准亩，请在窗口里选择它的含义。`,
  areaOfNoCrop: () => '这一列面积没有读取，用的是各作物的面积。',
  splitByCrop: () => '每种作物各有一列面积，因此每种作物的面积各算一块地。',
  tableUnknown: () => '从这里开始是另一张表，其中没有地块或机具，没有读取。',
  countUnused: () => '每行只算一台机具。有几台，请写几行。',
  ratePerDay: ({ hours }) => `一天按收割 ${hours} 小时折算。如果不符，请导入后修改作业效率。`,
  blanksFilled: ({ count }) => `有 ${count} 行的户主或村组为空，按上一行填入。`,
  datumAssumed: (_, { answer }) =>
    `坐标按 WGS 84（GPS）读取。如果来自高德、腾讯或百度地图，请${answer('coordinates')}说明。`,
  totalDiffers: ({ statedHa, readHa }, { area }) =>
    `各行加起来是 ${area(readHa)}，但文件里的合计是 ${area(statedHa)}。请检查跳过的行。`,
  sheetUnused: () => '这张表没有读取：它是隐藏表、汇总表，或不是指定的表。',

  totalRow: () => '合计或小计行。',
  sumRow: ({ first, last }) =>
    `面积等于第 ${first === last ? first : `${first} 至 ${last}`} 行之和，按合计行跳过。`,
  titleRow: () => '标题。',
  noteRow: () => '说明或表单栏目。',
  columnNumbersRow: () => '栏次编号。',
  headingRow: () => '重复的表头。',
  sectionRow: () => '下面各行所在的村组。',
  awaitsUnit: () => '选好单位后即可读取。',
  leftOut: () => '你选择不导入。',
  repeatedRow: ({ sheet, row }) => `与“${sheet}”第 ${row} 行是同一块地，已跳过。`,
  noArea: () => '这一行没有面积，已跳过。',
  noOutline: ({ shape }) => `这是${SHAPES[shape]}，没有面积，已跳过。`,
  noMachine: () => '这一行没有机具，已跳过。',
  machineKindUnknown: (_, { value }) =>
    `看不出 ${value} 是收割机还是运粮车，已跳过。请填写类型、粮仓或载重。`,
  otherMachine: (_, { value }) => `${value} 不是谷物收割机或运粮车，已跳过。`,
  rowIncomplete: () => '缺少名称或数字，已跳过。',

  areaWorkedOut: ({ areaHa }, { value, area }) => `${value} 按 ${area(areaHa)} 读取。`,
  bushelUnknown: () => '蒲式耳的重量取决于作物。作物没有填写或不认识，因此没有采用这个数。',
  notAPause: (_, { value }) => `${value} 不是时段，没有采用。请写成 12:00-13:00 的样子。`,
  figuresAssumed: ({ preset }) =>
    `参数为假定值：文件里缺的参数取自参考机型“${preset.zh}”，请在“地块与机具”里核对。`,
  plateRepeated: ({ sheet, row }, { value }) =>
    `车牌 ${value} 与“${sheet}”第 ${row} 行重复。请改正，或跳过其中一行。`,
  phoneDiffers: ({ owner, other, sheet, row }, { value }) =>
    `${owner}的电话在这里是 ${value}，在“${sheet}”第 ${row} 行却是 ${other}，只会保留最后一个。请改正；如果是两个人，请在姓名上区分。`,
  digitsLost: (_, { value }) =>
    `${value} 已被 Excel 舍去尾数，因此没有采用。请把这一列设为文本后重新输入。`,
  textCut: ({ maximum }) => `文字过长，只保留前 ${maximum} 个字。`,
  outOfRange: (_, { value }) => `${value} 远超合理范围，没有采用。请核对数字和单位。`,
  unusualValue: (_, { value }) => `按这个单位，${value} 不太寻常。请核对单位。`,
  notAPosition: (_, { value }) =>
    `${value} 不是明确的经纬度，没有采用这个位置。请分两列填写度数，如 119.905 和 34.210。`,
  axesSwapped: () => '经度和纬度写反了，已对调。',
  notAnOutline: () => '边界数据被改动过，无法读取，没有采用。',
  areaDiffers: ({ percent }, { value }) =>
    `采用登记的面积 ${value}，但它比边界算出的${percent > 0 ? '大' : '小'} ${Math.abs(percent)}%。`,
}
