import type { Budget } from '../../common/budget';
import { overheadsOf, placesOf } from '../../mission/places';
import type { Mission } from '../../mission/schema';
import type { LeastTimes, NearestSearch, TravelTimes } from '../model';
import { nearestByTime } from '../nearest';
import { directLeastTimes } from '../pairwise-least-times';
import { tabulate } from '../table';
import { isSymmetric, isTreeMetric, shorterWays } from './shape';
import { ShortestPathTimes } from './shortest-paths';

export class MatrixTimes implements TravelTimes {
  readonly followsPositions = false;
  private readonly size: number;
  private readonly table: Float64Array;

  /** `rows` has each place's row in `distances`, which may hold other places too. */
  constructor(
    private readonly mission: Mission,
    private readonly distances: number[][],
    private readonly rows: number[],
  ) {
    this.size = rows.length;
    this.table = tabulate(this.size, (from, to) => distances[rows[from]][rows[to]] / mission.fleet.speed);
  }

  seconds(from: number, to: number): number {
    return this.table[from * this.size + to];
  }

  exactSeconds(from: number, to: number): number {
    return this.seconds(from, to);
  }

  nearestAmong(members: Iterable<number>): NearestSearch {
    const list = Array.from(members);
    return nearestByTime(this, () => list);
  }

  /** The quickest way to a member may be by any other place, so every entry of the row counts. */
  shortestLegsFrom(): (place: number) => number {
    return (place) => {
      const row = this.rows[place];
      return Math.min(...this.distances[row].toSpliced(row, 1)) / this.mission.fleet.speed;
    };
  }

  leastTimes(budget: Budget): LeastTimes {
    const { mission, distances, rows } = this;
    const overheads = overheadsOf(mission, placesOf(mission));
    const symmetric = isSymmetric(distances);
    if (symmetric && isTreeMetric(distances)) {
      const own = Float64Array.from(rows, (row) => overheads[row]);
      return directLeastTimes(this, own);
    }
    const graph = { distances: symmetric ? distances : shorterWays(distances), overheads, speed: mission.fleet.speed };
    return new ShortestPathTimes(graph, rows, budget);
  }
}
