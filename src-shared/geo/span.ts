import { earthCentredList, geodesicMetres, positionAbove, type LatLon } from './distance';

export interface Span {
  middle: LatLon;
  /** Metres from the middle to the farthest position, and that position's index. */
  radius: number;
  farthest: number;
}

/** A circle that holds some positions. It is found in three dimensions, which have no seam at the 180th meridian. */
export function spanOf(positions: readonly LatLon[]): Span {
  if (positions.length === 0) return { middle: { lat: 0, lon: 0 }, radius: 0, farthest: -1 };
  const xyz = earthCentredList(positions);
  const [x, y, z] = [0, 1, 2].map((axis) => {
    let [low, high] = [Infinity, -Infinity];
    for (let at = axis; at < xyz.length; at += 3) {
      low = Math.min(low, xyz[at]);
      high = Math.max(high, xyz[at]);
    }
    return (low + high) / 2;
  });
  let [farthest, longest] = [0, 0];
  for (let index = 0; index < positions.length; index++) {
    const square = (xyz[3 * index] - x) ** 2 + (xyz[3 * index + 1] - y) ** 2 + (xyz[3 * index + 2] - z) ** 2;
    if (square > longest) [farthest, longest] = [index, square];
  }
  const middle = positionAbove([x, y, z]);
  return { middle, radius: geodesicMetres(middle, positions[farthest]), farthest };
}
