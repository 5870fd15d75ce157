import { earthCentredList, geodesicMetres, type LatLon } from '../../geo/distance';
import { KdTree } from '../../geo/kd-tree';

/** The ellipsoid's largest radius of curvature. */
const FLATTEST_RADIUS = 6_399_594;

/** The sets of places that reach each other in hops of at most `range` metres, as rising lists of indexes. */
export function connectedWithin(places: readonly LatLon[], range: number): number[][] {
  const collect = new KdTree(earthCentredList(places), places.keys()).collector();
  const chord = longestChord(range);
  const joined = new Uint8Array(places.length);
  const components: number[][] = [];
  for (const first of places.keys()) {
    if (joined[first]) continue;
    const component = collect(first, 0, (place) => place === first);
    // The loop also takes in the members that it adds.
    for (const member of component) {
      joined[member] = 1;
      const inRange = (place: number): boolean => geodesicMetres(places[member], places[place]) <= range;
      for (const place of collect(member, chord, inRange)) component.push(place);
    }
    components.push(component.sort((a, b) => a - b));
  }
  return components;
}

/** No geodesic of this length has its ends further apart through the Earth, with a margin for rounding. */
function longestChord(metres: number): number {
  const halfAngle = Math.min(metres / (2 * FLATTEST_RADIUS), Math.PI / 2);
  return Math.min(metres, 2.002 * FLATTEST_RADIUS * Math.sin(halfAngle)) + 1e-6;
}
