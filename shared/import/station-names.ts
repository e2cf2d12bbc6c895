// Which station a ledger's distance column leads to.
import { foldName, hasChinese } from '../model/fold-text.ts'

/** The station that a heading names: 烘干中心 in "距烘干中心(km)", or Dryer in "Km to the dryer". */
export function stationIn(heading: string): string {
  const text = heading
    .normalize('NFKC')
    .replace(/\(.*?\)/g, '')
    .replaceAll('_', ' ')
    .trim()
  const inChinese = /(?:距离?|离|到|至)(.+?)(?:的?(?:距离|路程|里程|公里数?|千米)|km)?$/i.exec(
    text,
  )?.[1]
  const inEnglish = /\b(?:to|from) (?:the )?(.+?)(?:,? (?:in )?(?:km|m|miles?))?$/i.exec(text)?.[1]
  const name = (inChinese ?? inEnglish)?.trim()
  if (name && name !== '离') return name[0].toUpperCase() + name.slice(1)
  return hasChinese(text) ? '烘干中心' : 'Dryer'
}

/**
 * The known station that such a name means. "The dryer" is the only station, if there is only one.
 * Undefined if it is none of them, or could be several.
 */
export function stationMeant(name: string, known: string[]): string | undefined {
  const exact = known.find((each) => foldName(each) === foldName(name))
  const alike = known.filter((each) => foldName(each).includes(foldName(name)))
  const isGeneric =
    /^(烘干(中心|塔|厂|点|房|机)?|卸粮[站点]|粮[站库]|中心|dr[yi]er|station)$/i.test(name)
  const candidates = alike.length || !isGeneric ? alike : known
  return exact ?? (candidates.length === 1 ? candidates[0] : undefined)
}
