import { earthCentred, geodesicMetres, type LatLon } from '../../geo/distance';

/** The ellipsoid's largest radius of curvature. */
const FLATTEST_RADIUS = 6_399_594;
const LEAF_SIZE = 8;

/** A box of a k-d tree. Points leave it as they join a component, so that each is found once. */
interface Box {
  low: number[];
  high: number[];
  points: number[];
  halves: Box[];
}

/** The sets of places that reach each other in hops of at most `range` metres, as rising lists of indexes. */
export function connectedWithin(places: readonly LatLon[], range: number): number[][] {
  const positions = places.map(earthCentred);
  const arc = Math.min(range / (2 * FLATTEST_RADIUS), Math.PI / 2);
  const longestChord = Math.min(range, 2.002 * FLATTEST_RADIUS * Math.sin(arc)) + 1e-6;
  const joined = new Uint8Array(places.length);

  const gather = (box: Box, from: number, component: number[]): void => {
    if (squaredGap(positions[from], box.low, box.high) > longestChord ** 2) return;
    for (const half of box.halves) gather(half, from, component);
    for (const point of box.points) {
      if (joined[point] || squaredGap(positions[from], positions[point], positions[point]) > longestChord ** 2)
        continue;
      if (geodesicMetres(places[from], places[point]) > range) continue;
      joined[point] = 1;
      component.push(point);
    }
    box.points = box.points.filter((point) => !joined[point]);
    box.halves = box.halves.filter((half) => half.points.length + half.halves.length > 0);
  };

  const root = boxAround([...places.keys()], positions);
  const components: number[][] = [];
  for (const first of places.keys()) {
    if (joined[first]) continue;
    joined[first] = 1;
    const component = [first];
    for (const member of component) gather(root, member, component);
    components.push(component.sort((a, b) => a - b));
  }
  return components;
}

function boxAround(points: number[], positions: number[][]): Box {
  const extreme = (pick: (a: number, b: number) => number, start: number): number[] =>
    [0, 1, 2].map((axis) => points.reduce((value, point) => pick(value, positions[point][axis]), start));
  const [low, high] = [extreme(Math.min, Infinity), extreme(Math.max, -Infinity)];
  if (points.length <= LEAF_SIZE) return { low, high, points, halves: [] };

  const widths = high.map((value, axis) => value - low[axis]);
  const axis = widths.indexOf(Math.max(...widths));
  points.sort((a, b) => positions[a][axis] - positions[b][axis]);
  const halves = [points.slice(0, points.length >> 1), points.slice(points.length >> 1)];
  return { low, high, points: [], halves: halves.map((half) => boxAround(half, positions)) };
}

function squaredGap(position: number[], low: number[], high: number[]): number {
  let sum = 0;
  for (let axis = 0; axis < 3; axis++) sum += Math.max(0, low[axis] - position[axis], position[axis] - high[axis]) ** 2;
  return sum;
}
