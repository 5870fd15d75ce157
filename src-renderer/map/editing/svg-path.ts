import type { LatLon } from '@shared/geo/distance';
import { boxAround, visibleCopies, type Frame } from '../geometry/frame';
import { PROJECTIONS } from '../geometry/projection';
import { trace } from '../geometry/trace';
import { flattenLine } from '../zones/outline';

/** SVG path data for lines of flat x, y pairs. */
export function flatPath(view: Frame, lines: readonly ArrayLike<number>[]): string {
  let data = '';
  const pen = {
    moveTo: (x: number, y: number) => (data += `M${x.toFixed(1)} ${y.toFixed(1)}`),
    lineTo: (x: number, y: number) => (data += `L${x.toFixed(1)} ${y.toFixed(1)}`),
  };
  for (const line of lines) {
    for (const shift of visibleCopies(view, boxAround(line))) trace(pen, view, line, shift);
  }
  return data;
}

/** SVG path data for the geodesics through some positions. */
export function pathThrough(view: Frame, positions: readonly LatLon[]): string {
  if (positions.length < 2) return '';
  const pairs = positions.flatMap(({ lat, lon }) => [lon, lat]);
  return flatPath(view, [flattenLine(PROJECTIONS[view.projection], pairs)]);
}
