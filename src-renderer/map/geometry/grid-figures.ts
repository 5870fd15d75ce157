import { wrapLongitude } from '@shared/geo/distance';
import type { Frame } from './frame';
import { gridLines, type GridLine } from './grid';

export interface GridFigure {
  key: string;
  text: string;
  x: number;
  y: number;
}

/** The strips that the controls and the scale take up. */
const CLEAR_PIXELS = { top: 16, right: 100, bottom: 56 };
const FIGURE_PIXELS = { width: 44, height: 14 };

/** 37.5°N or 37°30′N, with no more digits than it has. */
function figureOf({ axis, degrees }: GridLine, inMinutes: boolean): string {
  const signed = Number((axis === 'lon' ? wrapLongitude(degrees) : degrees).toFixed(7));
  const size = Math.abs(signed);
  const side = size === 0 || size === 180 ? '' : (axis === 'lat' ? 'NS' : 'EW')[signed > 0 ? 0 : 1];
  const minutes = Number(((size % 1) * 60).toFixed(2));
  if (!inMinutes || minutes === 0) return `${size}°${side}`;
  return `${Math.floor(size)}°${minutes < 10 ? '0' : ''}${minutes}′${side}`;
}

/** A figure for each grid line: along the top and left edges, or around a pole, on the line itself. */
export function gridFigures(view: Frame, inMinutes: boolean): GridFigure[] {
  const fits = (x: number, y: number): boolean =>
    x >= 0 && x <= view.width - CLEAR_PIXELS.right && y >= 0 && y <= view.height - CLEAR_PIXELS.bottom;
  const figures: GridFigure[] = [];
  const isFree = (x: number, y: number): boolean =>
    figures.every(
      (other) => Math.abs(other.x - x) > FIGURE_PIXELS.width || Math.abs(other.y - y) > FIGURE_PIXELS.height,
    );
  for (const line of gridLines(view, inMinutes)) {
    const pixels = line.points.map((value, at) => value * view.scale - (at % 2 ? view.top : view.left));
    const spot = spotsOn(line, pixels, view).find(
      ([x, y]) => fits(x, y) && isFree(x, y) && (line.axis === 'lon' || y > CLEAR_PIXELS.top),
    );
    if (spot) figures.push({ key: line.axis + line.degrees, text: figureOf(line, inMinutes), x: spot[0], y: spot[1] });
  }
  return figures;
}

function spotsOn({ axis }: GridLine, pixels: number[], view: Frame): number[][] {
  if (view.projection === 'mercator') return [axis === 'lon' ? [pixels[0], 0] : [0, pixels[1]]];
  if (axis === 'lat') return Array.from({ length: pixels.length / 2 }, (_, at) => pixels.slice(2 * at, 2 * at + 2));
  // From the far end of a meridian inward, where they have room.
  const [nearX, nearY, farX, farY] = pixels;
  return Array.from({ length: 40 }, (_, step) => [
    farX + ((nearX - farX) * step) / 50,
    farY + ((nearY - farY) * step) / 50,
  ]);
}
