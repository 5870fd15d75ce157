import { areaPaths, FillRule, intersect, pointInPolygon, PointInPolygonResult, union } from 'clipper2-ts';
import { formatCount } from '../../../common/format';
import type { Region } from '../../../geo/decimetres';
import type { LatLon } from '../../../geo/distance';
import { distanceToSegment, type Flat } from '../../../geo/plane';
import type { Findings } from '../findings';
import type { Outline, Piece } from './pieces';
import type { Window } from './window';

/** Enough places to tell which lake is theirs. */
const MOST_VOTERS = 40;

/** Several shapes as one. An autopilot keeps within all of its fences at once; any other shapes add to each other. */
export function joined(pieces: Piece[], findings: Findings): Piece {
  if (pieces.length === 1) return pieces[0];
  const [{ shape }] = pieces;
  const count = formatCount(pieces.length, 'shape');
  if (pieces.every((piece) => piece.shape.isFence)) {
    const region = pieces.map((piece) => piece.region).reduce((a, b) => intersect(a, b, FillRule.NonZero));
    if (region.length > 0) {
      findings.warn(`The fence has ${count} to stay within. The keep-in zone is the area that they share.`);
      return { shape, region };
    }
  }
  const outlines = pieces.flatMap(({ region }) => union(region, FillRule.NonZero));
  return { shape, region: union(outlines, FillRule.NonZero), members: pieces };
}

function regionOf({ polygon = [] }: Outline, window: Window): Region {
  return polygon.map((ring) => ring.map(([lon, lat]) => window.pointOf({ lat, lon })));
}

/** The piece that a part of a joined one is named after: the largest member that is mostly in it. */
export function namesakeOf(part: Outline, whole: Piece, window: Window): Piece {
  if (!whole.members) return whole;
  const kept = regionOf(part, window);
  const sizeOf = (region: Region): number => Math.abs(areaPaths(region));
  const largestFirst = whole.members.toSorted((a, b) => sizeOf(b.region) - sizeOf(a.region));
  const isKept = ({ region }: Piece): boolean => sizeOf(intersect(region, kept, FillRule.EvenOdd)) > sizeOf(region) / 2;
  return largestFirst.find(isKept) ?? largestFirst[0];
}

/** 0 for a point inside it. */
function distanceTo(point: Flat, rings: Region): number {
  const holding = rings.filter((ring) => pointInPolygon(point, ring) !== PointInPolygonResult.IsOutside);
  if (holding.length % 2 === 1) return 0;
  let least = Infinity;
  for (const ring of rings) {
    for (let at = 1; at < ring.length; at++) least = Math.min(least, distanceToSegment(point, ring[at - 1], ring[at]));
  }
  return least;
}

/** No ferry can get from one separate part to another. This is the part nearest to most places, or else the first. */
export function mainPart(parts: Outline[], places: readonly LatLon[], window: Window): Outline | undefined {
  if (parts.length < 2) return parts.at(0);
  const regions = parts.map((part) => regionOf(part, window));
  const stride = Math.ceil(places.length / MOST_VOTERS);
  const votes = parts.map(() => 0);
  for (const place of places.filter((_, index) => index % stride === 0)) {
    const distances = regions.map((rings) => distanceTo(window.pointOf(place), rings));
    votes[distances.indexOf(distances.reduce((a, b) => Math.min(a, b)))]++;
  }
  return parts[votes.indexOf(votes.reduce((a, b) => Math.max(a, b)))];
}
