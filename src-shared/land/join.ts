import { EndType, FillRule, getBoundsPaths, inflatePaths, intersect, JoinType, union } from 'clipper2-ts';
import type { Zone } from '../mission/schema';
import type { Region, Sheet } from './sheet';

/** Shapes within this many steps of the grid are taken to touch. */
const TOUCH = 3;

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
  const [one, other] = [getBoundsPaths(a), getBoundsPaths(b)];
  const across = Math.max(one.left - other.right, other.left - one.right);
  return Math.max(across, one.top - other.bottom, other.top - one.bottom) <= TOUCH;
}

/** Whether a zone is land that a channel can be cut through. */
export function isCuttable({ land, kind, polygon, builtIn }: Zone): boolean {
  return Boolean(land && polygon) && kind === 'keep-out' && builtIn !== 'edge';
}

/** Adds pieces of land. Each becomes one with the zones of its own sort that it touches, under the first one's name. */
export function joinLand(zones: readonly Zone[], pieces: readonly Zone[], sheet: Sheet): Zone[] {
  const nameFor = namer(zones);
  const regions = new Map<Zone, Region>();
  const regionOf = (zone: Zone): Region => {
    if (!regions.has(zone)) regions.set(zone, sheet.regionOf(zone) ?? []);
    return regions.get(zone) ?? [];
  };
  let joined = [...zones];
  for (const piece of pieces) {
    const own = regionOf(piece);
    const alike = joined.filter(
      (zone) => isCuttable(zone) && zone.builtIn === piece.builtIn && !zone.off === !piece.off,
    );
    const near = alike.filter((zone) => mayMeet(regionOf(zone), own));
    const swollen = near.length > 0 ? inflatePaths(own, TOUCH, JoinType.Bevel, EndType.Polygon) : [];
    const touched = near.filter((zone) => intersect(regionOf(zone), swollen, FillRule.EvenOdd).length > 0);
    if (touched.length === 0) {
      joined.push({ ...piece, id: nameFor(piece.id, true) });
      continue;
    }
    const parts = [...touched, piece];
    for (const zone of parts) sheet.remember(zone, regionOf(zone));
    const named = touched.find(({ id }) => id === piece.id) ?? touched[0];
    const made = sheet
      .polygonsOf(parts.flatMap((zone) => union(regionOf(zone), FillRule.EvenOdd)))
      .map((polygon, index) => ({ ...named, id: index === 0 ? named.id : nameFor(named.id), polygon }));
    joined = joined.flatMap((zone) => (zone === named ? made : touched.includes(zone) ? [] : [zone]));
  }
  return joined;
}
