import { booleanOpWithPolyTree, ClipType, difference, EndType, FillRule, inflatePaths } from 'clipper2-ts';
import { intersect, JoinType, PolyTree64, union, type PolyPath64 } from 'clipper2-ts';
import { childrenOf, offGrid, onGrid, STEPS_IN_A_METRE } from '../../../geo/decimetres';
import type { Flat, Step } from '../../../geo/plane';
import type { Zone } from '../../../mission/schema';
import { boxAround, windingOf, type Track } from './track';

/** A fence takes in the zones within this much of the track's box: a share of its diagonal, and at least some metres. */
const FRAME = { share: 0.5, least: 10_000 };

export interface FlatZone {
  zone: Zone;
  rings: Flat[][];
}

/** The open space round a track. It lies to the left of each ring. */
export interface Surroundings {
  /** Absent if no zone bounds it. */
  outline?: Flat[];
  holes: Flat[][];
}

const ringOnGrid = (ring: readonly Flat[]): Flat[] => ring.map(onGrid);
const ringOffGrid = (node: PolyPath64): Flat[] => (node.polygon ?? []).map(offGrid);

function frameAround({ steps }: Track, room: number): Flat[] {
  const [west, south, east, north] = boxAround(steps.flat());
  const margin = room + Math.max(FRAME.least, FRAME.share * Math.hypot(east - west, north - south));
  const [left, bottom, right, top] = [west - margin, south - margin, east + margin, north + margin];
  return ringOnGrid([
    { x: left, y: bottom },
    { x: right, y: bottom },
    { x: right, y: top },
    { x: left, y: top },
  ]);
}

/** The innermost outline round a point. */
function pieceHolding(parent: PolyPath64, point: Flat): PolyPath64 | undefined {
  const holder = childrenOf(parent).find((child) => windingOf(ringOffGrid(child), point) !== 0);
  return holder && (pieceHolding(holder, point) ?? (holder.isHole ? undefined : holder));
}

/** What the zones leave open, widened to leave `room` round the `tight` steps of the track. */
export function surroundingsOf(zones: FlatZone[], track: Track, tight: Step[], room: number): Surroundings {
  const frame = frameAround(track, room);
  const filled = ({ rings }: FlatZone): Flat[][] => intersect(rings.map(ringOnGrid), [frame], FillRule.EvenOdd);
  const keepIn = zones.find(({ zone }) => zone.kind === 'keep-in');
  const keepOuts = zones.filter((zone) => zone !== keepIn).flatMap(filled);
  const open = difference(keepIn ? filled(keepIn) : [frame], keepOuts, FillRule.Positive);
  // A round end is drawn with chords, which cut inside it by the arc's tolerance.
  const [radius, tolerance] = [(1.1 * room + 1) * STEPS_IN_A_METRE, 0.1 * room * STEPS_IN_A_METRE];
  const corridor = inflatePaths(tight.map(ringOnGrid), radius, JoinType.Round, EndType.Round, 2, tolerance);
  const tree = new PolyTree64();
  booleanOpWithPolyTree(ClipType.Union, open, union(corridor, FillRule.Positive), tree, FillRule.Positive);
  const piece = pieceHolding(tree, track.start);
  if (!piece) return { holes: [] };
  const isFrame = piece.polygon?.every(({ x, y }) => frame.some((corner) => corner.x === x && corner.y === y));
  return { outline: isFrame ? undefined : ringOffGrid(piece), holes: childrenOf(piece).map(ringOffGrid) };
}
