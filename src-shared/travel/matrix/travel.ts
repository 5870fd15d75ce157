import { placeIndexesOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import { SteadyLeg, type Leg, type Point } from '../leg';
import type { TravelTimes, UnderWay } from '../model';
import { StraightTravel } from '../straight/travel';
import { MatrixTimes } from './times';

/** A matrix gives the metres between places, but not the way: so its legs are drawn straight. */
export class MatrixTravel extends StraightTravel {
  override readonly knowsPaths = false;
  private readonly rows: ReadonlyMap<string | undefined, number>;

  constructor(
    mission: Mission,
    private readonly distances: number[][],
  ) {
    super(mission);
    this.rows = placeIndexesOf(mission);
  }

  /** To or from a point that is no place, a leg is as long as its geodesic. */
  override along(path: readonly Point[]): Leg {
    const row = this.rows.get(path[0].id);
    const column = this.rows.get(path[path.length - 1].id);
    const metres = row === undefined || column === undefined ? undefined : this.distances[row][column];
    return new SteadyLeg(path, this.mission.fleet.speed, metres);
  }

  /** On roads or sea lanes, a ferry either finishes its leg or turns back. */
  override secondsFromLeg({ position, from, to: ahead, fraction }: UnderWay, to: Point): number {
    if (!from) return this.seconds(position, ahead) + this.seconds(ahead, to);
    const onward = (1 - fraction) * this.seconds(from, ahead) + this.seconds(ahead, to);
    const back = fraction * this.seconds(ahead, from) + this.seconds(from, to);
    return Math.min(onward, back);
  }

  override timesAmong(places: readonly Place[]): TravelTimes {
    const rows = places.map(({ id }) => {
      const row = this.rows.get(id);
      if (row === undefined) throw new Error(`No place is called ${id}`);
      return row;
    });
    return new MatrixTimes(this.mission, this.distances, rows);
  }
}
