import { geodesicPath, wrapLongitude, type LatLon } from '../../geo/distance';
import { hasZones } from '../../mission/zones';
import { routeColour } from '../../plan/route-colours';
import { metresAlong, pathAlong, type Leg } from '../../travel/leg';
import { withBowUnder } from './bow';
import { legsOfSortie } from './dates/named-sorties';
import { leadInLegs, legsAfter, type ExportPlan } from './export-plan';
import { nameFerries, utcTime } from './text';

/** Map software joins points with lines straight in degrees. Over a longer step than this, those stray from the geodesic. */
const MAX_STEP_DEGREES = 2;
/** Among zones, no line may stray by more metres than this, or a route would seem to enter one. */
export const MOST_BOW_METRES = 0.25;

export interface RouteLine {
  name: string;
  kind: 'route' | 'launch' | 'catch-up' | 'sortie';
  ferries: number[];
  colour: string;
  /** In the files' units, by name. */
  figures: Record<string, number>;
  /** When a sortie leaves and returns, in ISO 8601. */
  span?: { leaves: string; returns: string };
  /** More than one where the line crosses the 180th meridian. */
  parts: LatLon[][];
}

function alongGeodesics(path: LatLon[]): LatLon[] {
  return path.flatMap((to, index) => {
    const from = path[index - 1] ?? to;
    const span = Math.max(Math.abs(to.lat - from.lat), Math.abs(wrapLongitude(to.lon - from.lon)));
    const steps = Math.ceil(span / MAX_STEP_DEGREES);
    if (steps <= 1) return [to];
    const at = geodesicPath(from, to);
    return [...Array.from({ length: steps - 1 }, (_, step) => at((step + 1) / steps)), to];
  });
}

/** A path as lines that follow its geodesics and never cross the 180th meridian. */
export function cutAtAntimeridian(path: LatLon[]): LatLon[][] {
  const [first, ...rest] = alongGeodesics(path);
  const parts = [[first]];
  let from = first;
  for (const to of rest) {
    if (Math.abs(to.lon - from.lon) > 180) {
      const edge = Math.sign(from.lon) * 180;
      const share = (edge - from.lon) / (to.lon + 2 * edge - from.lon) || 0;
      const lat = from.lat + share * (to.lat - from.lat);
      if (from.lon !== edge) parts[parts.length - 1].push({ lat, lon: edge });
      parts.push(to.lon === -edge ? [] : [{ lat, lon: -edge }]);
    }
    parts[parts.length - 1].push(to);
    from = to;
  }
  return parts.filter((part) => part.some(({ lat, lon }) => lat !== part[0].lat || lon !== part[0].lon));
}

/** Each sortie of the range, or else every route and lead-in that goes anywhere. Ferries that share a route share its line. */
export function routeLinesOf({ mission, routes, exportFerries, range }: ExportPlan, start = 0): RouteLine[] {
  const partsOf = (legs: Leg[]): LatLon[][] =>
    cutAtAntimeridian(hasZones(mission) ? withBowUnder(pathAlong(legs), MOST_BOW_METRES) : pathAlong(legs));
  if (range) {
    const sorties = range.sorties.map((sortie): RouteLine => {
      const [legs, { ferry, route }] = [legsOfSortie(sortie), sortie.exportFerry];
      return {
        name: sortie.name,
        kind: 'sortie',
        ferries: [ferry],
        colour: routeColour(route.routeIndex),
        figures: { stops: sortie.calls.length, metres: Math.round(metresAlong(legs)) },
        span: { leaves: utcTime(start, sortie.leaves), returns: utcTime(start, sortie.returns) },
        parts: partsOf(legs),
      };
    });
    return sorties.filter(({ parts }) => parts.length > 0);
  }
  const repeating = routes.map((route): RouteLine => ({
    name: nameFerries(route.ferries),
    kind: 'route',
    ferries: route.ferries,
    colour: routeColour(route.routeIndex),
    figures: { stops: route.calls.length, period: route.period, metres: Math.round(route.metres) },
    parts: partsOf(legsAfter(route.calls)),
  }));
  const leadIns = exportFerries.flatMap((exportFerry): RouteLine[] => {
    const { ferry, leadIn, route } = exportFerry;
    if (!leadIn) return [];
    const { kind, calls } = leadIn;
    const [colour, parts] = [routeColour(route.routeIndex), partsOf(leadInLegs(exportFerry))];
    return [
      { name: `Ferry ${ferry} ${kind}`, kind, ferries: [ferry], colour, figures: { stops: calls.length }, parts },
    ];
  });
  return [...repeating, ...leadIns].filter(({ parts }) => parts.length > 0);
}
