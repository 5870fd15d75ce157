import { placeIndexesOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import { SteadyLeg, type Leg, type Point } from '../leg';
import type { Travel, TravelTimes, UnderWay } from '../model';
import { MatrixTimes } from './times';

/** A matrix gives the metres between places, but not the way: so its legs are drawn straight. */
export class MatrixTravel implements Travel {
  readonly knowsPaths = false;
  private readonly rows: ReadonlyMap<string | undefined, number>;

  constructor(
    private readonly mission: Mission,
    private readonly distances: number[][],
  ) {
    this.rows = placeIndexesOf(mission);
  }

  seconds(from: Point, to: Point): number {
    return this.leg(from, to).seconds;
  }

  /** To or from a point that is no place, a leg is as long as its geodesic. */
  leg(from: Point, to: Point): Leg {
    const row = this.rows.get(from.id);
    const column = this.rows.get(to.id);
    const metres = row === undefined || column === undefined ? undefined : this.distances[row][column];
    return new SteadyLeg([from, to], this.mission.fleet.speed, metres);
  }

  /** On roads or sea lanes, a ferry either finishes its leg or turns back. */
  secondsFromLeg({ position, from, to: ahead, fraction }: UnderWay, to: Point): number {
    if (!from) return this.seconds(position, ahead) + this.seconds(ahead, to);
    const onward = (1 - fraction) * this.seconds(from, ahead) + this.seconds(ahead, to);
    const back = fraction * this.seconds(ahead, from) + this.seconds(from, to);
    return Math.min(onward, back);
  }

  slowdownAt(speed: number): number {
    return this.mission.fleet.speed / speed;
  }

  timesAmong(places: readonly Place[]): TravelTimes {
    const rows = places.map(({ id }) => {
      const row = this.rows.get(id);
      if (row === undefined) throw new Error(`No place is called ${id}`);
      return row;
    });
    return new MatrixTimes(this.mission, this.distances, rows);
  }
}
