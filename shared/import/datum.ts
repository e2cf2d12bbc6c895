import gcoord from 'gcoord'
import type { LonLat, Outline } from '../records/records.ts'
import type { Datum } from './source.ts'

const SYSTEMS = { gcj02: gcoord.GCJ02, bd09: gcoord.BD09 }

export function toWgs84(position: LonLat, datum: Datum | undefined): LonLat {
  if (!datum || datum === 'wgs84') return position
  const [lon, lat] = gcoord.transform([position.lon, position.lat], SYSTEMS[datum], gcoord.WGS84)
  return { lon, lat }
}

/** To about a centimetre, which keeps thousands of outlines small. */
export function outlineToWgs84(outline: Outline, datum: Datum | undefined): Outline {
  const round = (degrees: number): number => Math.round(degrees * 1e7) / 1e7
  return outline.map((rings) =>
    rings.map((ring) =>
      ring.map(([lon, lat]) => {
        const moved = toWgs84({ lon, lat }, datum)
        return [round(moved.lon), round(moved.lat)]
      }),
    ),
  )
}
