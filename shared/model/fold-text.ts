/** The traditional characters that headings, units and crops use, each before its simplified one. */
const PAIRS =
  '畝亩積积塊块稱称編编號号碼码戶户農农電电話话聯联繫系係系機机組组莊庄鄉乡鎮镇產产單单種种類类經经緯纬' +
  '標标計计總总頃顷噸吨車车輛辆駕驾駛驶員员糧粮倉仓載载運运時时業业實实測测約约備备註注麥麦東东匯汇彙汇' +
  '屬属權权發发確确預预畫画輪轮點点終终離离長长鐘钟廠厂庫库場场數数額额邊边龍龙陸陆貳贰參叁兩两釐厘' +
  '門门區区園园環环據据錄录積积號号騰腾訊讯為为現现減减負负責责淨净過过間间貨货雜杂廢废'
const SIMPLIFIED = new Map((PAIRS.match(/../gu) ?? []).map(([old, plain]) => [old, plain]))

/** For telling whether two names are the same: width, case and spaces do not count. */
export function foldName(text: string): string {
  return text.normalize('NFKC').replace(/\s+/g, '').toLowerCase()
}

/** For recognising words: in simplified Chinese, lower case, and with single spaces in English only. */
export function foldWords(text: string): string {
  return text
    .replaceAll('″', '"')
    .replaceAll('º', '°')
    .normalize('NFKC')
    .replace(/[\u4e00-\u9fff]/g, (character) => SIMPLIFIED.get(character) ?? character)
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/(?<=[\u4e00-\u9fff]) (?=[\u4e00-\u9fff])/g, '')
    .trim()
    .toLowerCase()
}

export const hasChinese = (text: string): boolean => /[\u4e00-\u9fff]/.test(text)
