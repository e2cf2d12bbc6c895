import L from 'leaflet'
import type { LonLat, Outline } from '#shared/records/records.ts'

export interface MapPlace {
  id: number
  label: string
  position: LonLat
  outline?: Outline
  isStation?: boolean
}

const STYLES = {
  plain: { color: '#6b7a6c', weight: 1, fillColor: '#dfe8d5', fillOpacity: 0.8 },
  picked: { color: '#123d23', weight: 2.5, fillColor: '#3f9a62', fillOpacity: 0.8 },
  station: { color: '#1e2620', weight: 2, fillColor: '#f2b134', fillOpacity: 1 },
}

export const latLngOf = ({ lon, lat }: LonLat): L.LatLngTuple => [lat, lon]

export function styleOf(place: MapPlace, isPicked: boolean): L.PathOptions {
  return {
    ...STYLES[place.isStation ? 'station' : isPicked ? 'picked' : 'plain'],
    bubblingMouseEvents: false,
  }
}

/** A dot keeps a field in sight where its outline is too small to see. */
export function layersOf(place: MapPlace, isNamed: boolean): L.Path[] {
  const { outline, isStation } = place
  const style = styleOf(place, false)
  const dot = L.circleMarker(latLngOf(place.position), {
    ...style,
    radius: isStation ? 9 : outline ? 1.5 : 6,
  })
  const rings = outline?.map((part) =>
    part.map((ring) => ring.map(([lon, lat]): L.LatLngTuple => [lat, lon])),
  )
  // Leaflet takes a string for HTML, and a name must stay text.
  const label = (): HTMLElement =>
    Object.assign(document.createElement('span'), { textContent: place.label })
  const layers = rings ? [L.polygon(rings, style), dot] : [dot]
  return layers.map((layer) =>
    layer.bindTooltip(label, {
      permanent: (isStation || isNamed) && layer === dot,
      className: isStation ? '' : 'map-name',
      direction: 'top',
      offset: [0, -6],
    }),
  )
}

/** Shift and drag draws a box. */
export function onBox(map: L.Map, listener: (box: L.LatLngBounds) => void): void {
  const container = map.getContainer()
  container.addEventListener(
    'mousedown',
    (down) => {
      if (!down.shiftKey) return
      down.preventDefault()
      const corner = map.mouseEventToLatLng(down)
      const box = L.rectangle(L.latLngBounds(corner, corner), {
        color: '#22693f',
        weight: 1,
        interactive: false,
      }).addTo(map)
      const stretch = (move: MouseEvent): unknown =>
        box.setBounds(L.latLngBounds(corner, map.mouseEventToLatLng(move)))
      const finish = (): void => {
        window.removeEventListener('mousemove', stretch)
        box.remove()
        listener(box.getBounds())
      }
      window.addEventListener('mousemove', stretch)
      window.addEventListener('mouseup', finish, { once: true })
    },
    { capture: true },
  )
}
