import { sumOf } from '../common/lists';
import { geodesicMetres, geodesicPath, type LatLon } from '../geo/distance';

/** One of the mission's places, if it has an id. Otherwise any position, such as a ferry's. */
export interface Point extends LatLon {
  id?: string;
}

/** A position between two neighbouring points of a path: `fraction` of the way along the geodesic that joins them. */
export interface PathPosition {
  from: LatLon;
  to: LatLon;
  fraction: number;
}

/** The way from one point to another. */
export interface Leg {
  readonly from: Point;
  readonly to: Point;
  /** Both ends, and any turning points between them, joined by geodesics. */
  readonly path: readonly LatLon[];
  /** What the ferry covers, which by a matrix can be more than the path shows. */
  readonly metres: number;
  readonly seconds: number;
  /** Where a ferry is after a fraction of the time that it spends on the leg. A timetable may allow more than `seconds`. */
  positionAt(fraction: number): LatLon;
  /** The same, for a caller that draws the path in a plane of its own. */
  pathPositionAt(fraction: number): PathPosition;
}

/** A leg at one speed throughout. It is measured only when asked, since a map needs nothing but the path. */
export class SteadyLeg implements Leg {
  constructor(
    readonly path: readonly Point[],
    private readonly speed: number,
    private knownMetres?: number,
  ) {}

  get from(): Point {
    return this.path[0];
  }

  get to(): Point {
    return this.path[this.path.length - 1];
  }

  get metres(): number {
    this.knownMetres ??= sumOf(stepLengths(this.path), (metres) => metres);
    return this.knownMetres;
  }

  get seconds(): number {
    return this.metres / this.speed;
  }

  positionAt(fraction: number): LatLon {
    const onStep = this.pathPositionAt(fraction);
    return geodesicPath(onStep.from, onStep.to)(onStep.fraction);
  }

  pathPositionAt(fraction: number): PathPosition {
    const { path } = this;
    if (path.length === 2) return { from: path[0], to: path[1], fraction };
    const lengths = stepLengths(path);
    let metresLeft = fraction * sumOf(lengths, (metres) => metres);
    let step = 0;
    for (; step < lengths.length - 1 && metresLeft > lengths[step]; step++) metresLeft -= lengths[step];
    return { from: path[step], to: path[step + 1], fraction: lengths[step] > 0 ? metresLeft / lengths[step] : 0 };
  }
}

/** Metres from each point of a path to the next. */
export function stepLengths(path: readonly LatLon[]): number[] {
  return path.slice(1).map((to, step) => geodesicMetres(path[step], to));
}

/** The one path of legs that follow each other. */
export function pathAlong(legs: readonly Leg[]): LatLon[] {
  const points: LatLon[] = legs.length > 0 ? [legs[0].from] : [];
  for (const { path } of legs) {
    for (let index = 1; index < path.length; index++) points.push(path[index]);
  }
  return points;
}

export function metresAlong(legs: readonly Leg[]): number {
  return sumOf(legs, (leg) => leg.metres);
}
