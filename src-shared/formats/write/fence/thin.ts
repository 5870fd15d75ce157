import { area } from 'clipper2-ts';
import { sumOf } from '../../../common/lists';
import { distanceToSegment, flatDistance, stepsCross, stepsOf, type Flat, type Step } from '../../../geo/plane';
import { cornerFor } from '../flat';
import type { Protection } from './protection';
import { boxAround, windingOf, type Track } from './track';

/** A corner this close to the line between its neighbours says nothing, and goes even if there is space for it. */
const IDLE_METRES = 0.15;
/** Each round makes this share of the cuts that are still needed, before all are priced again. */
const SHARE_A_ROUND = 0.25;
/** A keep-out with no more corners may go whole. */
const FEW_CORNERS = 5;
/** Two corners become one no further away than this many times the edge between them. */
const LONGEST_SPIKE = 3;

/** One of a fence's shapes. The side that the ferry stays on is to the left of its corners. */
export interface Shape {
  corners: Flat[];
  inclusion: boolean;
  /** It is stored as a circle, so it stays or goes whole. */
  isCircle?: boolean;
}

export interface Limits {
  track: Track;
  /** The metres that an edge of some length must keep from the track. */
  roomFor(length: number): number;
  pointsOf(shape: Shape): number;
  capacity: number;
}

/** Puts the line `after` in the place of `before`, which has the same ends. With no `after`, the shape goes. */
interface Cut {
  shape: Shape;
  before: Flat[];
  after?: Flat[];
}

const changeOf = ({ before, after = [] }: Cut): Flat[] => [...before, ...after.slice(1, -1)];

function* cutsOf(shape: Shape): Generator<Cut> {
  const { corners, inclusion, isCircle } = shape;
  if (isCircle || (!inclusion && corners.length <= FEW_CORNERS)) yield { shape, before: [...corners] };
  if (isCircle || corners.length <= 3) return;
  for (const index of corners.keys()) {
    const [a, b, c, d] = [0, 1, 2, 3].map((ahead) => corners[(index + ahead) % corners.length]);
    yield { shape, before: [a, b, c], after: [a, c] };
    const corner = cornerFor(a, b, c, d);
    if (corner && distanceToSegment(corner, b, c) <= LONGEST_SPIKE * flatDistance(b, c)) {
      yield { shape, before: [a, b, c, d], after: [a, corner, d] };
    }
  }
}

/** Whether a new edge would cross or touch a ring, other than at its own ends. */
function meets(edge: Step, corners: readonly Flat[]): boolean {
  const [left, bottom, right, top] = boxAround(edge, IDLE_METRES);
  return corners.some((from, index) => {
    const to = corners[(index + 1) % corners.length];
    if ((from.x < left && to.x < left) || (from.x > right && to.x > right)) return false;
    if ((from.y < bottom && to.y < bottom) || (from.y > top && to.y > top)) return false;
    return stepsCross(edge, [from, to]) || (!edge.includes(from) && distanceToSegment(from, ...edge) < IDLE_METRES);
  });
}

/** The shape's corners after a cut. Undefined if that is out of date, tangles the shape, or comes near the track. */
function cornersAfter(cut: Cut, limits: Limits): Flat[] | undefined {
  const { shape, before, after } = cut;
  const { corners, inclusion } = shape;
  const start = corners.indexOf(before[0]);
  if (start < 0 || before.some((corner, ahead) => corners[(start + ahead) % corners.length] !== corner))
    return undefined;
  if (!after) return before.length === corners.length ? [] : undefined;
  if (corners.length <= 3 || windingOf(changeOf(cut), limits.track.start) !== 0) return undefined;
  const edges = stepsOf(after).slice(0, -1);
  if (edges.some((edge) => limits.track.comesWithin(edge, limits.roomFor(flatDistance(...edge))))) return undefined;
  const result = [...after.slice(0, -1), ...corners.slice(start), ...corners.slice(0, start)];
  result.splice(after.length - 1, before.length - 1);
  return edges.some((edge) => meets(edge, result)) || area(result) > 0 !== inclusion ? undefined : result;
}

/** Takes corners from some shapes, and whole shapes, until they fit: first those that protect the least. True if it had to. */
export function thinToFit(shapes: Shape[], protection: Protection, limits: Limits): boolean {
  const left = (): Shape[] => shapes.filter(({ corners }) => corners.length > 0);
  const excess = (): number => sumOf(left(), limits.pointsOf) - limits.capacity;
  const make = (cut: Cut): number => {
    const corners = cornersAfter(cut, limits);
    if (!corners) return 0;
    const saved = cut.after ? 1 : limits.pointsOf(cut.shape);
    protection.record(changeOf(cut));
    cut.shape.corners = corners;
    return saved;
  };

  const isIdle = ({ before: [a, b, c], after }: Cut): boolean =>
    after?.length === 2 && distanceToSegment(b, a, c) < IDLE_METRES;
  for (let saved = 1; saved > 0;) {
    saved = sumOf(
      left().flatMap((shape) => [...cutsOf(shape)].filter(isIdle)),
      make,
    );
  }

  const isNeeded = excess() > 0;
  while (excess() > 0) {
    const cuts = left().flatMap((shape) => [...cutsOf(shape)]);
    const priceOf = (cut: Cut): number =>
      protection.costOf(changeOf(cut)) / (cut.after ? 1 : limits.pointsOf(cut.shape));
    const priced = cuts.map((cut) => ({ cut, price: priceOf(cut) })).sort((a, b) => a.price - b.price);
    const wanted = SHARE_A_ROUND * excess();
    let saved = 0;
    for (const { cut, price } of priced) {
      if (saved >= wanted) break;
      // An earlier cut may have left this shape as the only one over what it covers.
      if (saved === 0 || priceOf(cut) <= price + Math.abs(price) / 2) saved += make(cut);
    }
    if (saved === 0) make(wholeOfLargest(left()));
  }
  return isNeeded;
}

/** The last resort, which always helps. */
function wholeOfLargest(shapes: Shape[]): Cut {
  const shape = shapes.reduce((most, other) => (other.corners.length > most.corners.length ? other : most));
  return { shape, before: shape.corners };
}
