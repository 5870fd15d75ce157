import type { Mission, Zone } from '../../../mission/schema';
import { activeZones } from '../../../mission/zones';
import { ringsOf, unwrapped, ZONE_COLOURS } from '../map-features';
import { LAND, pixelsOf } from './coasts';
import { MAP_WIDTH, pathData, type View } from './view';

const HATCH =
  '<pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">' +
  `<path d="M3 0v7" stroke="${ZONE_COLOURS['keep-out']}" stroke-opacity=".45" stroke-width="1.5"/></pattern>`;

function outlineOf(zone: Zone, view: View): string {
  const rings = ringsOf(zone).map((ring) => {
    const points = Float64Array.from(unwrapped(ring, view.meridian).flatMap(({ lat, lon }) => [lon, lat]));
    const data = pathData(pixelsOf(points, -view.meridian, view));
    return data && `${data}z`;
  });
  return rings.join('');
}

/** The zones that ferries obey: land as land, other keep-outs hatched, and grey beyond the keep-in. */
export function zonesSvg(view: View, mission: Mission): string {
  const zones = activeZones(mission);
  if (zones.length === 0) return '';
  const paths = (wanted: (zone: Zone) => boolean, beyond = ''): string =>
    zones
      .filter(wanted)
      .map((zone) => beyond + outlineOf(zone, view))
      .map((data) => data && `<path d="${data}"/>`)
      .join('');
  const paper = `M-9 -9H${MAP_WIDTH + 9}V${view.height + 9}H-9z`;
  return (
    `<defs>${HATCH}</defs><g fill-rule="evenodd" stroke-linejoin="round">` +
    `<g fill="${LAND}" stroke="${ZONE_COLOURS.land}" stroke-width=".9">${paths(({ kind, land }) => kind === 'keep-out' && land === true)}</g>` +
    `<g fill="url(#hatch)" stroke="${ZONE_COLOURS['keep-out']}">${paths(({ kind, land }) => kind === 'keep-out' && !land)}</g>` +
    `<g fill="#556375" fill-opacity=".16" stroke="${ZONE_COLOURS['keep-in']}" stroke-dasharray="7 3">${paths(({ kind }) => kind === 'keep-in', paper)}</g></g>`
  );
}
