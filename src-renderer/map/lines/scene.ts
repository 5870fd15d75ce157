import type { LatLon } from '@shared/geo/distance';
import { routeColour } from '@shared/plan/route-colours';
import { pathAlong } from '@shared/travel/leg';
import type { Palette } from '../palette';
import type { MapArea, MapRoute } from '../types';

/** Everything that is drawn as lines, in a form that is quick to hand to a worker. */
export interface LineScene {
  palette: Palette;
  grid: 'degrees' | 'minutes' | 'none';
  /** Whether routes need an edge, to show on tiles of any colour. */
  halo: boolean;
  routes: { positions: Float64Array; colour: string; style: MapRoute['style'] }[];
  areas: { positions: Float64Array; hub?: LatLon }[];
}

function packPositions(places: readonly LatLon[]): Float64Array {
  const positions = new Float64Array(2 * places.length);
  places.forEach(({ lat, lon }, index) => {
    positions[2 * index] = lat;
    positions[2 * index + 1] = lon;
  });
  return positions;
}

export function unpackPositions(positions: Float64Array): LatLon[] {
  return Array.from({ length: positions.length / 2 }, (_, at) => ({
    lat: positions[2 * at],
    lon: positions[2 * at + 1],
  }));
}

export function lineScene(
  routes: readonly MapRoute[],
  areas: readonly MapArea[],
  look: Pick<LineScene, 'palette' | 'grid' | 'halo'>,
): LineScene {
  return {
    ...look,
    routes: routes.map(({ legs, colour, style }) => ({
      positions: packPositions(pathAlong(legs)),
      colour: routeColour(colour, look.palette.dark),
      style,
    })),
    areas: areas.map(({ members, hub }) => ({
      positions: packPositions(members),
      hub: hub && { lat: hub.lat, lon: hub.lon },
    })),
  };
}
