import {
  EndType,
  FillRule,
  getBoundsPaths,
  inflatePaths,
  intersect,
  JoinType,
  rectClip,
  union,
  type Rect64,
} from 'clipper2-ts';
import type { Region } from '../geo/decimetres';
import type { Zone } from '../mission/schema';
import type { Sheet } from './sheet';

/** Shapes within this many steps of the grid are taken to touch. */
const TOUCH = 3;

interface Shape {
  zone: Zone;
  region: Region;
  bounds: Rect64;
}

/** Gives names that no zone has yet: "Land 1", "Land 2" and so on, or the wanted name itself if `bare` and free. */
export function namer(zones: readonly { id: string }[]): (wanted: string, bare?: boolean) => string {
  const taken = new Set(zones.map(({ id }) => id));
  const lastNumbers = new Map<string, number>();
  return (wanted, bare = false) => {
    const stem = wanted.replace(/ \d+$/, '');
    let [name, number] = [wanted, lastNumbers.get(stem) ?? 0];
    if (!bare || taken.has(name)) {
      do name = `${stem} ${++number}`;
      while (taken.has(name));
      lastNumbers.set(stem, number);
    }
    taken.add(name);
    return name;
  };
}

export function mayMeet(a: Region, b: Region): boolean {
  return boundsMeet(getBoundsPaths(a), getBoundsPaths(b));
}

function boundsMeet(a: Rect64, b: Rect64): boolean {
  return Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom) <= TOUCH;
}

/** Whether a zone is land that a channel can be cut through. */
export function isCuttable({ land, kind, polygon, builtIn }: Zone): boolean {
  return Boolean(land && polygon) && kind === 'keep-out' && builtIn !== 'edge';
}

/** Adds pieces of land. Each becomes one with the zones of its own sort that it touches, under the name of one of them. */
export function joinLand(zones: readonly Zone[], pieces: readonly Zone[], sheet: Sheet): Zone[] {
  if (pieces.length === 0) return [...zones];
  const shapeOf = (zone: Zone): Shape => {
    const region = sheet.regionOf(zone) ?? [];
    return { zone, region, bounds: getBoundsPaths(region) };
  };
  const shapes = zones.filter(isCuttable).map(shapeOf);
  const groups = new Map<Zone, Shape[]>();
  for (const piece of pieces.map(shapeOf)) {
    const touched = shapes.filter((shape) => isAlike(shape.zone, piece.zone) && touches(shape, piece));
    const group = [...new Set(touched.flatMap((shape) => groups.get(shape.zone) ?? shape)), piece];
    for (const { zone } of group) groups.set(zone, group);
    shapes.push(piece);
  }

  const [nameFor, old] = [namer(zones), new Set(zones)];
  return [...zones, ...pieces].flatMap((zone) => {
    const group = groups.get(zone);
    if (!group) return [zone];
    const named = group.map((shape) => shape.zone).filter((each) => old.has(each));
    const leader = named.find(({ id }) => id === group.at(-1)?.zone.id) ?? named.at(0) ?? group[0].zone;
    if (zone !== leader) return [];
    const id = old.has(zone) ? zone.id : nameFor(zone.id, true);
    if (group.length === 1) return [{ ...zone, id }];
    for (const shape of group) sheet.remember(shape.zone, shape.region);
    return sheet
      .polygonsOf(group.flatMap(({ region }) => union(region, FillRule.EvenOdd)))
      .map((polygon, index) => ({ ...zone, id: index === 0 ? id : nameFor(id), polygon }));
  });
}

function isAlike(a: Zone, b: Zone): boolean {
  return a.builtIn === b.builtIn && !a.off === !b.off;
}

function touches(a: Shape, b: Shape): boolean {
  if (!boundsMeet(a.bounds, b.bounds)) return false;
  // Both are cut down first, which is far quicker than to intersect all of a continent with each islet.
  const shared = {
    left: Math.max(a.bounds.left, b.bounds.left) - 2 * TOUCH,
    top: Math.max(a.bounds.top, b.bounds.top) - 2 * TOUCH,
    right: Math.min(a.bounds.right, b.bounds.right) + 2 * TOUCH,
    bottom: Math.min(a.bounds.bottom, b.bounds.bottom) + 2 * TOUCH,
  };
  const [one, other] = [a, b].map(({ region }) => rectClip(shared, region).filter((ring) => ring.length > 2));
  if (one.length === 0 || other.length === 0) return false;
  const swollen = inflatePaths(union(other, FillRule.EvenOdd), TOUCH, JoinType.Bevel, EndType.Polygon);
  return intersect(one, swollen, FillRule.EvenOdd).length > 0;
}
