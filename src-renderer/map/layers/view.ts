import L from 'leaflet';
import type { Frame } from '../geometry/frame';
import type { Projection } from '../geometry/projection';

/** Leaflet's name for a projection. It has no edges, so that the map goes on past 85°, where tiles end. */
export function crsOf(projection: Projection): L.CRS {
  return L.extend({}, L.CRS.Earth, {
    infinite: true,
    wrapLng: projection.wraps ? [-180, 180] : undefined,
    transformation: new L.Transformation(1, 0, 1, 0),
    projection: {
      project: ({ lat, lng }: L.LatLng) => L.point(projection.project(lat, lng)),
      unproject: ({ x, y }: L.Point) => {
        const { lat, lon } = projection.unproject(x, y);
        return L.latLng(lat, lon);
      },
    },
  });
}

/** What the map shows now, and `margin` pixels more on every side. */
export function frameOf(map: L.Map, projection: Projection, margin = 0): Frame {
  const corner = map.containerPointToLayerPoint([-margin, -margin]).add(map.getPixelOrigin()).round();
  const size = map.getSize();
  return {
    projection: projection.name,
    scale: 256 * 2 ** map.getZoom(),
    left: corner.x,
    top: corner.y,
    width: size.x + 2 * margin,
    height: size.y + 2 * margin,
    margin,
    pixelRatio: window.devicePixelRatio,
  };
}
