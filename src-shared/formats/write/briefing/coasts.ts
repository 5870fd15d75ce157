import type { PackedOutline, PackedWorld, WorldPart } from '../../../geo/world-pack';
import { MAP_WIDTH, pathData, type Pixel, type View } from './view';

export const LAND = '#f6f4ec';
const [SEA, COAST, BORDER] = ['#dbe9f3', '#9fadb5', '#bfb8a8'];
const OVERHANG = 10;

/** How far east to move an outline's longitudes, once for each copy of it in view. */
function copiesInView({ west, south, east, north }: PackedOutline, view: View): number[] {
  if (view.pole !== 0) return Math.max(view.pole * north, view.pole * south) > 0 ? [-view.meridian] : [];
  return [-360, 0, 360]
    .map((turn) => turn - view.meridian)
    .filter((shift) => {
      const [[left, top], [right, bottom]] = [view.pixel(north, west + shift), view.pixel(south, east + shift)];
      return right > 0 && left < MAP_WIDTH && bottom > 0 && top < view.height && right - left + bottom - top > 2;
    });
}

/** A bit for each side of the map that a pixel lies beyond. */
function sidesBeyond([x, y]: Pixel, { height }: View): number {
  const across = x < -OVERHANG ? 1 : x > MAP_WIDTH + OVERHANG ? 2 : 0;
  return across | (y < -OVERHANG ? 4 : y > height + OVERHANG ? 8 : 0);
}

/** An outline's pixels. A stretch that stays beyond one side of the map is reduced to its ends. */
export function* pixelsOf(points: Float64Array, shift: number, view: View): Generator<Pixel> {
  let sides = 0;
  let held: Pixel | undefined;
  for (let at = 0; at < points.length; at += 2) {
    const pixel = view.pixel(points[at + 1], points[at] + shift);
    const beyond = sidesBeyond(pixel, view);
    if (sides & beyond) {
      [sides, held] = [sides & beyond, pixel];
    } else {
      if (held) yield held;
      yield pixel;
      [sides, held] = [beyond, undefined];
    }
  }
  if (held) yield held;
}

/** Sea, land, lakes and borders as SVG. Without a world to draw from, it is plain paper. */
export function coastsSvg(view: View, world: PackedWorld | undefined): string {
  const paper = `<rect width="${MAP_WIDTH}" height="${view.height}" fill="${world ? SEA : LAND}"/>`;
  if (!world) return paper;
  const dataOf = (part: WorldPart): string =>
    (world.parts.get(part) ?? [])
      .flatMap((outline) =>
        copiesInView(outline, view).map((shift) => pathData(pixelsOf(world.pointsOf(outline), shift, view))),
      )
      .join('');
  const [land, lakes] = [dataOf('land'), dataOf('lakes')];
  return (
    paper +
    `<path d="${land}${dataOf('cutLand')}" fill="${LAND}" fill-rule="evenodd"/>` +
    `<path d="${lakes}" fill="${SEA}" fill-rule="evenodd"/>` +
    `<path d="${land}${dataOf('cutCoast')}${lakes}" fill="none" stroke="${COAST}" stroke-width=".8"/>` +
    `<path d="${dataOf('borders')}" fill="none" stroke="${BORDER}" stroke-dasharray="4 2"/>`
  );
}
