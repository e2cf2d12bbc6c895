// The words in a heading that speak for or against each role. They are only one part of the
// evidence: `column-roles.ts` weighs them with the unit, the values and the other columns.
import type { Role, SheetKind } from './roles.ts'

/** A role needs `WEAK` in all. So a `HINT` counts only if the unit or the values agree. */
export const HINT = 2
export const WEAK = 4
export const FAIR = 6
const STRONG = 8

export interface Cues {
  /** The heaviest that matches counts. One that names a kind of sheet counts only there. */
  words: [weight: number, pattern: RegExp, only?: SheetKind][]
  /** The column holds something else. Tested on the lowest heading. */
  never?: RegExp
  /** It holds this, but of another season or person. Tested on all its headings. */
  other?: RegExp
}

export const MONEY =
  /[元费价款¥$€£]|金额|产值|收入|收益|成本|租金|保额|\b(price|cost|fee|charge|rent|revenue|value|premium|paid|usd|eur|rmb|yuan)s?\b/
export const DRIVER = /司机|驾驶[员人]|机手|机主|车主|操作[员手人]|作业[人员]|driver/
/** Land that is not to be cut, or not this season. */
export const EXCLUDED_AREA =
  /[未非不无][^积公]|荒|休耕|闲|弃|扣|除|减|灾|损|毁|绝[收产]|倒伏|剩余|退|占[用地]|征[用收地]|[转流]出|建筑|宅基|道路|沟渠|田埂|林地|差|\bun(?!it)[a-z]{4}|\b(non|not)|fallow|idle|exclu|inelig|waste|prevent|fail|damag|lost|abandon|set aside|headland|buffer|woodland\b|remaining|deduct|crp/
const OTHER_SEASON =
  /[前上下后][一]?[茬季年作]|[去往明次]年|历史|[间套][作种]|previous|\bprev|prior|preceding|\blast\b|\bnext\b|former|following|cover|vorfrucht/
const OFFICIAL =
  /经办|审核|填[表报]|制表|调查|验收|核[实查验]|记录|录入|登记人|技术|[组村]长|指界|见证|监[督理]|配偶|成员|四至|[东南西北]至|银行|开户|保险(公司|机构)|(?<!被)保险人|服务(组织|主体|方)|作业(组织|单位)|厂|经销|inspect|survey|agent|agronom|checked|\bby$|witness|dealer|manufact|contractor/
const NAMED = '(代表人?)?(姓名|名称|名字|名)?$'
const NO_WEIGHT = /时间|日期|[人员]$|单位$|[率比]$|%|time|date|operator|\bunits?$/
const AREA = '(面积|亩数|area|acre|hectare|\\bha\\b|\\bac\\b)'
const areaWith = (words: string): RegExp => new RegExp(`^(?=.*(${words})).*${AREA}`)

export const CUES: Record<Role, Cues> = {
  name: {
    words: [
      [STRONG, /^dkmc$|(地块|田块|田地|宗地|圃场)名[称字]?$/, 'fields'],
      [STRONG, /(field|plot|parcel|paddock|block) ?name$/, 'fields'],
      [FAIR + 1, /^(地块|田块|地名|小地名|田名|field|plot|parcel|paddock|block)$/, 'fields'],
      [FAIR, /^(作业|收割|种植)(地块|田块)$|^(schlag|parcel[al]e?)(name)?$/, 'fields'],
      [STRONG, /(机具|农机|机械|车辆|设备|产品)名称?$|^(machine|vehicle) ?name$/, 'machines'],
      [FAIR, /^(收割机|运粮车|车辆|机具|machine|vehicle|harvester|combine|truck)$/, 'machines'],
      [FAIR, /^(名称|名字|name|label|title|mc)$/],
      [
        STRONG,
        /^(来源)?(地块|田块)(名称|编[号码])?$|^(field|plot|paddock)( name| id)?$/,
        'tickets',
      ],
      [WEAK, /^(地块位置|坐落|位置|location|编号)$/, 'fields'],
      [WEAK, /^(机具|车辆|农机)?编号$/, 'machines'],
      [HINT, /地块|田块|地点|坐落|位置|field|site|place/, 'fields'],
    ],
    never: /类|等级|用途|[东南西北]至|四至|type|class|\buse\b/,
  },
  code: {
    words: [
      [STRONG, /^dkbm$|(地块|田块|宗地|图斑)(编码|代码|编号|号)/],
      [STRONG, /(field|plot|parcel) (code|id|no|number)\b/],
      [FAIR, /^(编码|代码|code)$/],
    ],
  },
  owner: {
    // The last word says what a column holds: 承包方名称 is a name, and 承包方类型 is not.
    words: [
      [STRONG, new RegExp(`(户主|农户|承包[方人户]|种[植粮]大?[户者人]|业主)${NAMED}|^cbfmc$`)],
      [STRONG, new RegExp(`(权利人|经营(者|人|主体)|被保险人|耕[作种][者人]|客户)${NAMED}`)],
      [STRONG, /(owner|farmer|holder|grower|producer|customer|client|tenant)s?( s)?( ?name)?$/],
      [
        STRONG,
        /^([售送交卖]粮[人户]|货主|粮主|[发供送]货(单位|人|方)|供应商)(姓名|名称)?$|^(supplier|seller|vendor|consignor|shipper)( name)?$/,
        'tickets',
      ],
      [FAIR + 1, /^(姓名|户名)$/, 'tickets'],
      [FAIR, /^(姓名|户名)$|(对象|[申投参]\S[人户]|[流转]入方|承租[方人])(姓名|名称)?$/],
      [
        FAIR,
        /^(insured|applicant|beneficiary|claimant|lessee|occupier|landlord|household( head)?|member|full name)( name)?$/,
      ],
      [WEAK + 0.5, /姓名$|^(farm|farm name|农场|农场名称)$/],
      [WEAK, /^(name|名字|operator|contact)$/],
      [
        HINT,
        /户主|农户|承包|[人户者方主民]$|主体|单位|名称$|owner|farmer|name|(er|or|[ae]nt|ee|ary)$/,
      ],
    ],
    never: /签|章|电话|手机|证|关系|sign|phone/,
    other: new RegExp(`${DRIVER.source}|${OFFICIAL.source}|^原|[转流]出|发包|previous|former`),
  },
  village: {
    words: [
      [STRONG, /村组|^(所[在属]|行政|自然)?村(庄|名|别|名称)?$|village|发包方(名称)?$/],
      [STRONG, /^(fbfmc|cmc|xzqmc|zldwmc)$/],
      [FAIR, /^组(别|名)?$|小组|地址|住址|address|hamlet/],
      [HINT, /村|屯|地点|位置|坐落|location|place|town/],
    ],
    never: /[编代]码|电话|[组村]长|意见|mail|code|\bid\b/,
    other: /[东南西北]至|四至/,
  },
  phone: {
    words: [
      [STRONG, /电话|手机(?!型)|联系方式|phone|mobile|^tel\b|^lxdh$|contact n[ou]/],
      [HINT, /联系|号码|contact|cell/],
    ],
    other: OFFICIAL,
  },
  area: {
    words: [
      [STRONG + 1, areaWith('作业|收割|收获|机收|实种|实收|种植|播种|harvest|plant|sown|seeded')],
      [STRONG, areaWith('实测|实际|净|measured|actual|\\bnet\\b|cropped|tillable|arable|worked')],
      [STRONG, /^scmjm?$/],
      [FAIR, /^(?!.*(合计|总|补贴)).*(面积|亩数)|^(ht|qq|dk|tb)?mjm?$/],
      [FAIR, /^(?!shape|st |.*(total|gross)).*\b(area|acreage|fläche|superficie|surface)/],
      [WEAK + 1, /面积|亩数|\bsize\b|(total|gross) area/],
      [HINT, /规模|大小|数量|作业量|quantity|qty|amount|extent/],
    ],
    never: /产量|单产|单位$|[率比]$|%|yield|\brate\b|\bunits?$|^shape|^st |code/,
  },
  unit: { words: [[HINT, /单位$|\bunits?$|uom/]] },
  crop: {
    words: [
      [STRONG + 1, /(本|当|今|现)[季茬年]?.*作物|(current|this).*crop/],
      [STRONG, /作物(名称?|种类)?$|\bcrop( name| type)?$|^zwmc$|^commodity$/],
      [FAIR, /作物(?!品种)/],
      [
        FAIR,
        /^(货名|品名|粮种|品种|(货物|物资|物料|粮食|商品)(名称|品种)?|product|material|goods|grain)$/,
        'tickets',
      ],
      [HINT, /种植|品种|品名|茬|标的|crop|grown|plant|kultur|culture/],
    ],
    other: OTHER_SEASON,
  },
  variety: { words: [[WEAK, /品种|variety|cultivar|hybrid/]], other: OTHER_SEASON },
  yield: {
    words: [
      [STRONG, /亩产|单产|单位面积产量|(?<!total )(yield|\byld\b)/],
      [FAIR, /(?<!总)产量|估产/],
      [HINT, /每亩|亩均|\bper\b/],
    ],
    never: /[肥药]|用[量种]|播|种子|秸秆|损|\bseed|fertili|nitrogen|\b[npk]\b|lime|urea|straw|loss/,
  },
  production: {
    words: [
      [STRONG + 1, /总产|production|total (yield|grain|bu)|^(tonnes|bushels)$/],
      [HINT, /total|harvested/],
    ],
  },
  pool: { words: [[FAIR, /批次|^(pool|lot)$/]] },
  truckLimit: {
    words: [[STRONG, /限重|限载|承重|(truck|weight|load|bridge) limit|max\w* (truck|weight|load)/]],
  },
  stationKm: {
    words: [
      [STRONG, /(距|离|到|至).*(烘干|粮|站|库|中心|厂|场)|运距/],
      [STRONG, /\b(to|from) .*(dr[yi]er|station|elevator|silo|store|mill|yard|depot|bins?)|haul/],
      [WEAK, /^(路程|距离|里程|distance|road length|km)$/],
    ],
    never: /时间|用时|分钟|time|minutes/,
  },
  notes: {
    words: [[STRONG, /备注|附注|说明$|注意事项|^(bz|注|memo)$|\b(note|remark|comment)s?$/]],
  },
  lon: {
    words: [
      [STRONG, /经度|东经|\b(longitude|long|lon|lng)\b|^jd$/],
      [WEAK, /^(x|x ?坐标|坐标 ?x)$/],
    ],
  },
  lat: {
    words: [
      [STRONG, /纬度|北纬|\b(latitude|lat)\b|^wd$/],
      [WEAK, /^(y|y ?坐标|坐标 ?y)$/],
    ],
  },
  position: {
    words: [
      [STRONG + 0.25, /经纬度$|经度 ?纬度|纬度 ?经度|^(lat\w* lo?ng?\w*|lo?ng?\w* lat\w*)$/],
      [FAIR, /^(地块|中心点?|gps ?|高德|百度|腾讯)?坐标$|^(coordinates?|coords|gps)$/],
    ],
  },
  outline: { words: [[STRONG, /^(边界|outline)$/]] },

  type: { words: [[FAIR, /类型|类别|种类|品目|(^|machine |equipment )(type|kind|category)$/]] },
  preset: {
    words: [
      [FAIR, /机型|型号|车型|\bmodel$|^preset$/],
      [WEAK, /^(品牌|brand|make)$/],
    ],
  },
  plate: {
    words: [
      [STRONG, /车牌|号牌|牌照|牌号|车号|plate|^reg(istration|o)?\b/],
      [
        FAIR,
        /^(运粮|运输)?车辆?(名称|编号)?$|^(truck|vehicle|lorry|trailer)( (no|id|number|name|reg\w*))?$/,
        'tickets',
      ],
    ],
  },
  driver: {
    words: [
      [STRONG, /司机|驾驶[员人]|机手|操作[员手人]|driver|operator/],
      [FAIR, /机主|车主|姓名$|购机[者人户]|所有人|owner/],
      [HINT, /[人户者主]$|name|(er|ant)$/],
    ],
    never: /电话|手机|证|签|phone|mobile|licen/,
    other: OFFICIAL,
  },
  tank: { words: [[STRONG, /粮仓|粮箱|仓容|容积|tank|hopper/]], never: /油|fuel/ },
  cutRate: { words: [[STRONG, /效率|生产率|收割速|cutting|work rate|^rate\b|field capacity/]] },
  unloadRate: { words: [[STRONG + 1, /卸粮(速|效)|unload/]] },
  payload: {
    words: [
      [STRONG, /载重|载质量|载量|核载|吨位|payload|\bload\b/],
      [FAIR, /capacity/],
    ],
    never: /油|人|fuel|engine/,
  },
  speed: { words: [[FAIR, /(?<!作业)速度|车速|时速|speed/]] },
  assumed: { words: [[STRONG, /^(参数待确认|figures assumed)$/]] },

  station: {
    words: [
      [STRONG, /^(卸粮站|卸粮点|烘干中心|station|dryer)(名称| name)?$/],
      [
        FAIR,
        /^(收货(单位|方|地点?)|仓库|库点|卸货(地点?|点)|destination|site|receiver|delivered to)$/,
        'tickets',
      ],
    ],
  },
  tipMin: { words: [[STRONG, /卸车时|卸车用时|tipping/]] },
  bays: { words: [[STRONG, /车位|\bbays?\b/]] },
  intake: { words: [[STRONG, /接收量|处理量|烘干能力|容量|intake|capacity/]] },
  pauses: { words: [[STRONG, /暂停|休息|午休|停收|停机|pause|break|closed|time off|lunch/]] },

  from: { words: [[STRONG, /^(起点|从|出发地|from)$/]] },
  to: { words: [[STRONG, /^(终点|到|目的地|to)$/]] },
  km: { words: [[STRONG, /路程|距离|里程|distance|road length|^km$/]] },

  ticketNo: {
    words: [
      [
        STRONG,
        /流水号|[单票]据?(编号|号码?)$|^(过?磅|称重)(编号|号)$|^(ticket|docket|slip|receipt|transaction|weigh\w* ticket|scale ticket)( ?(no|nr|num|number|id))?$/,
      ],
      [WEAK, /^(编号|id|ref|reference|serial( no| number)?)$/],
    ],
  },
  // The gross weight is taken as the load arrives, so its time is the one that counts.
  date: {
    words: [
      [
        STRONG,
        /^((过磅|称重|毛重|过毛|入库|收购|交易|业务)?日期|(weigh\w* |ticket |delivery )?date( in)?|day)$/,
      ],
      [FAIR, /日期$|\bdate$/],
    ],
    never: /购[置买机]|登记|检|出厂|打印|制表|bought|purchase|regist|print/,
  },
  time: {
    words: [
      [
        STRONG + 1,
        /(毛重?|重车|一次\S*|首次\S*|[进入][厂场])时间|time in$|(gross|in|first|1st|arrival) (date ?)?time|^arriv(al|ed)$/,
      ],
      [
        STRONG,
        /^(过磅|称重|入库|收购|日期)?时[间刻]$|^(weigh\w* )?(date ?(& |and )?)?time(stamp)?$|^weighed( at)?$/,
      ],
      [FAIR, /(皮重?|空车|二次\S*|出[厂场]|磅|称重?)时间|time out$|(tare|out) time/],
    ],
  },
  gross: {
    words: [
      [STRONG, /毛重|^重车(重量?)?$|\bgross\b|^brutto/],
      [
        FAIR,
        /^总重量?$|[一首]次(过磅|称重|重量?|磅重)|^(first|1st|loaded|full|in|inbound) (weigh\w*|wt)|^(weight|wt) in$/,
      ],
    ],
    never: NO_WEIGHT,
  },
  tare: {
    words: [
      [STRONG, /皮重|^空车(重量?)?$|\btar[ea]\b/],
      [
        FAIR,
        /^(空重|车重|自重|车皮)$|二次(过磅|称重|重量?|磅重)|^(second|2nd|empty|out|outbound) (weigh\w*|wt)|^(weight|wt) out$/,
      ],
    ],
    never: NO_WEIGHT,
  },
  net: {
    words: [
      [
        STRONG,
        /^(粮食|湿粮|过磅)?净重量?( ?[a-z]{1,3}|公斤|千克|斤|吨)?$|^net(t|to)?( (weight|wt|mass))?( in)?( [a-z]{1,6})?$/,
      ],
      [FAIR, /净重|\bnett?\b/],
      [
        WEAK,
        /^(实重|货重|湿重|(过磅|实际|粮食|入库)?(重量|数量)|(load )?weight|wt|tonnes|tonnage|quantity|qty)( ?[a-z]{1,2}|公斤|千克|斤|吨)?$/,
      ],
    ],
    // The weight after deductions is worked out by the centre's own rules.
    never: new RegExp(
      `${NO_WEIGHT.source}|计价|结算|折|标准|扣|干|累计|pay|dry|adjust|settle|shr[iu]nk|clean|\\bbu|cumul|running`,
    ),
  },
  deducted: { words: [[FAIR, /^(总?扣[重量除]|扣除重量|扣杂重?|deduct\w*)$/]], never: NO_WEIGHT },
  moisture: {
    words: [[STRONG, /水[分份]|含水|moist|^mc\b|humidity/]],
    never: /扣|标准|基准|base|standard|deduct|shrink|discount/,
  },
  impurity: {
    words: [[STRONG, /杂质|含杂|impurit|foreign|admix|^fm\b|dockage|screenings/]],
    never: /扣|标准|基准|base|standard|deduct|discount/,
  },
  status: {
    words: [
      [STRONG, /状态$|作废|有效|删除|^(status|state|valid|deleted|cancell?ed|(is )?void(ed)?)\??$/],
      [FAIR, /^(业务|过磅|称重|单据|出入库?)(类型|方向)?$|^(direction|in out)$/],
    ],
  },
}
