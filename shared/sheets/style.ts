import type { Point } from '../roads/road-map.ts'
import type { SheetWords } from './wording-en.ts'

/** The language, units and sender of one day's sheets and messages. */
export interface SheetStyle {
  words: SheetWords
  /** "17:40", or "01:20 next day". */
  time: (min: number) => string
  /** With its unit. */
  mass: (tonnes: number) => string
  massNumber: (tonnes: number) => string
  massUnit: string
  /** For the blank that the driver fills in, which the desk then takes as it stands. */
  weighbridgeUnit: string
  area: (hectares: number) => string
  /** These three are empty where they are not known. */
  date: string
  centreName: string
  dispatcherPhone: string
  /** The plan rests on figures that nobody has confirmed, and says so. */
  isAssumed?: boolean
  /** By the id of a field's record. Links lead there, and not to the field's middle. */
  gates?: Map<number | undefined, Point>
}
