import type { LatLon } from '@shared/geo/distance';
import { routeColour } from '@shared/plan/route-colours';
import { pathAlong, type Leg } from '@shared/travel/leg';
import type { Palette } from '../palette';
import type { MapContent, MapReach, MapRoute, MapTie } from '../types';

/** Everything that is drawn as lines, in a form that is quick to hand to a worker. */
export interface LineScene {
  palette: Palette;
  grid: 'degrees' | 'minutes' | 'none';
  /** Whether routes need an edge, to show on tiles of any colour. */
  halo: boolean;
  routes: { positions: Float64Array; colour: string; style: MapRoute['style'] }[];
  areas: { positions: Float64Array; hub?: LatLon }[];
  reaches: readonly MapReach[];
  /** The positions are in pairs: a point, and then its place. */
  ties: { positions: Float64Array; colour: string; kind: 'call' | 'opening'; faint: boolean }[];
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

/** Runs of legs that follow on from each other. */
function runsOf(legs: readonly Leg[]): Leg[][] {
  const runs: Leg[][] = [];
  legs.forEach((leg, index) => {
    const end = index > 0 ? legs[index - 1].to : undefined;
    if (end?.lat === leg.from.lat && end.lon === leg.from.lon) runs[runs.length - 1].push(leg);
    else runs.push([leg]);
  });
  return runs;
}

function packTies(ties: readonly MapTie[]): Float64Array {
  return packPositions(ties.flatMap(({ point, place }) => [point, place]));
}

export function lineScene(
  { routes = [], areas = [], reaches = [], openings = [] }: Partial<MapContent>,
  look: Pick<LineScene, 'palette' | 'grid' | 'halo'>,
): LineScene {
  return {
    ...look,
    routes: routes.flatMap(({ legs, colour, style }) =>
      runsOf(legs).map((run) => ({
        positions: packPositions(pathAlong(run)),
        colour: style === 'broken' ? look.palette.caution : routeColour(colour, look.palette.dark),
        style,
      })),
    ),
    reaches,
    ties: [
      ...routes.map(({ calls = [], colour, style }) => ({
        positions: packTies(calls),
        colour: routeColour(colour, look.palette.dark),
        kind: 'call' as const,
        faint: style === 'faint',
      })),
      { positions: packTies(openings), colour: look.palette.caution, kind: 'opening', faint: false },
    ],
    areas: areas.map(({ members, hub }) => ({
      positions: packPositions(members),
      hub: hub && { lat: hub.lat, lon: hub.lon },
    })),
  };
}
