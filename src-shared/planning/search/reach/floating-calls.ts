import { sumOf } from '../../../common/lists';
import { arcMetres, earthCentred, positionAbove, type LatLon, type Vector } from '../../../geo/distance';
import { axesAt, dot, type Flat } from '../../../geo/plane';
import { stepLengths } from '../../../travel/leg';
import type { Travel } from '../../../travel/model';
import { travelOf } from '../../../travel/travel';
import type { Problem, Walk } from '../../problem/problem';

/** Calls stay this far out at most, as a fraction of the reach. It covers the error of a flat disc on a round Earth. */
const RIM = 1 - 1e-5;
/** A call moves only if it would go this far, in metres. If a zone is in the way it tries these parts of the step. */
const SHORTEST_STEP = 0.01;
const PARTS_OF_A_STEP = [1, 0.3];

/** What a leg does between its first and last turning points, which stay put while its ends move. */
interface Turns {
  first: Vector;
  last: Vector;
  metres: number;
}

const metresBetween = (a: Vector, b: Vector): number => arcMetres(a[0] - b[0], a[1] - b[1], a[2] - b[2]);

/** The points of a walk's calls, each free to move within its place's reach. */
export class FloatingCalls {
  readonly at: LatLon[];
  private readonly xyz: Vector[];
  private readonly discs: { centre: Vector; east: Vector; north: Vector; radius: number }[];
  private turns: (Turns | undefined)[] = [];
  private readonly travel: Travel;

  constructor({ mission, places, reach }: Problem, walk: Walk, at: readonly LatLon[]) {
    this.travel = travelOf(mission);
    this.at = [...at];
    this.xyz = at.map(earthCentred);
    this.discs = Array.from(walk, (place) => ({
      centre: earthCentred(places[place]),
      ...axesAt(places[place]),
      radius: reach[place] * RIM,
    }));
  }

  /** Finds the true ways between some points for these calls, and returns their metres. Their turning points are kept. */
  findWays(at: readonly LatLon[]): number[] {
    const legs = at.map((from, stop) => this.travel.leg(from, at[(stop + 1) % at.length]));
    this.turns = legs.map(({ path }) => {
      if (path.length === 2) return undefined;
      const metres = sumOf(stepLengths(path.slice(1, -1)), (step) => step);
      return { first: earthCentred(path[1]), last: earthCentred(path[path.length - 2]), metres };
    });
    return legs.map((leg) => leg.metres);
  }

  /** Of the leg from a stop, by the turning points last found. */
  metresFrom(stop: number): number {
    const [from, to, turns] = [this.xyz[stop], this.xyz[(stop + 1) % this.at.length], this.turns[stop]];
    if (!turns) return metresBetween(from, to);
    return metresBetween(from, turns.first) + turns.metres + metresBetween(turns.last, to);
  }

  /**
   * Moves a call so as to lower the cost of its two legs, at a price for each metre of each: one step of Weiszfeld's
   * method. `softness`, in metres, keeps two calls at one point from holding each other still.
   */
  relax(stop: number, priceIn: number, priceOut: number, softness: number): void {
    const { centre, east, north, radius } = this.discs[stop];
    if (radius === 0) return;
    const { length } = this.at;
    const onDisc = ([x, y, z]: Vector): Flat => {
      const offset: Vector = [x - centre[0], y - centre[1], z - centre[2]];
      return { x: dot(offset, east), y: dot(offset, north) };
    };
    const stopBefore = (stop + length - 1) % length;
    const here = onDisc(this.xyz[stop]);
    const before = onDisc(this.turns[stopBefore]?.last ?? this.xyz[stopBefore]);
    const after = onDisc(this.turns[stop]?.first ?? this.xyz[(stop + 1) % length]);
    const pullOf = ({ x, y }: Flat, price: number): number =>
      price / Math.sqrt((x - here.x) ** 2 + (y - here.y) ** 2 + softness ** 2);
    const [back, forth] = [pullOf(before, priceIn), pullOf(after, priceOut)];
    const x = (back * before.x + forth * after.x) / (back + forth);
    const y = (back * before.y + forth * after.y) / (back + forth);
    const shrink = Math.min(1, radius / Math.sqrt(x * x + y * y));
    const step = { x: x * shrink - here.x, y: y * shrink - here.y };
    if (!(Math.abs(step.x) + Math.abs(step.y) >= SHORTEST_STEP)) return;
    for (const part of PARTS_OF_A_STEP) {
      const along = (axis: number): number =>
        centre[axis] + (here.x + part * step.x) * east[axis] + (here.y + part * step.y) * north[axis];
      const position = positionAbove([along(0), along(1), along(2)]);
      if (!this.travel.isOpen(this.at[stop], position)) continue;
      this.at[stop] = position;
      this.xyz[stop] = earthCentred(position);
      return;
    }
  }
}
