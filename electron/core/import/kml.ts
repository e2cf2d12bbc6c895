import { kmlGen } from '@tmcw/togeojson'
import { DOMParser, onErrorStopParsing, type Element } from '@xmldom/xmldom'
import { datumIn } from '#shared/import/layout.ts'
import type { Datum, SourceSheet } from '#shared/import/source.ts'
import { sheetOfParcels, type Parcel } from './shapes.ts'

/** How a placemark looks, which togeojson adds to its attributes. */
const STYLE = /^(style|stroke|fill|icon|label-|visibility|description$)/

/** Ovital names the datum in each placemark, or once for a folder. */
function datumOf(element: Element | null): Datum | undefined {
  if (!element) return undefined
  const named =
    element.tagName === 'Placemark'
      ? element.getElementsByTagName('OvCoordType').item(0)
      : [...element.childNodes].find(({ nodeName }) => nodeName === 'OvCoordType')
  return named ? datumIn(named.textContent ?? '') : datumOf(element.parentElement)
}

/** ArcGIS writes attributes as an HTML table in the description, and people write "户主：张三". */
function described(placemark: Element): Record<string, string> {
  const text = placemark.getElementsByTagName('description').item(0)?.textContent ?? ''
  const pairs = [
    ...text.matchAll(/<t[dh][^<>]*>([^<]{1,40})<\/t[dh]>\s*<td[^<>]*>([^<]{0,200})<\/td>/gi),
    ...text.matchAll(/(?:^|[\n>;；，])([^\n<>;；，:：]{1,20})[:：]([^\n<>;；，]{1,200})/g),
  ]
  return Object.fromEntries(pairs.map(([, key, value]) => [key.trim(), value.trim()]))
}

export function readKml(name: string, text: string): SourceSheet {
  const tidy = text
    .trimStart()
    .replace(/(<\/?)kml:/g, '$1')
    .replace(/&(?!#?\w+;)/g, '&amp;')
    .replace(/(?<=<coordinates>)[^<]*/g, (list) => list.replace(/\s+/g, ' ').replace(/ ?, ?/g, ','))
  // Google Earth uses these prefixes without declaring them.
  const xmlns = { xsi: 'xsi', gx: 'gx', atom: 'atom' }
  const document = new DOMParser({ onError: onErrorStopParsing, xmlns }).parseFromString(
    tidy,
    'text/xml',
  )
  const placemarks = [...document.getElementsByTagName('Placemark')]
  const features = [...kmlGen(document, { skipNullGeometry: false })]
  const datums = new Map<unknown, Datum | undefined>()
  const parcels = placemarks.map((placemark, index): Parcel => {
    const { parentElement: folder } = placemark
    if (!datums.has(folder)) datums.set(folder, datumOf(folder))
    const own = Object.entries(features[index].properties ?? {}).filter(([key]) => !STYLE.test(key))
    return {
      geometry: features[index].geometry,
      properties: { ...described(placemark), ...Object.fromEntries(own) },
      datum: placemark.getElementsByTagName('OvCoordType').length
        ? datumOf(placemark)
        : datums.get(folder),
    }
  })
  return sheetOfParcels(name, parcels, undefined)
}
