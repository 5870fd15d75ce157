import { arcBetween, earthCentredList, geodesicMetres } from '../../geo/distance';
import { KdTree } from '../../geo/kd-tree';
import { overheadsOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import type { LeastTimes, NearestSearch, TravelTimes } from '../model';
import { directLeastTimes } from '../pairwise-least-times';
import { tabulate } from '../table';

const MOST_PLACES_WITH_EXACT_TABLE = 48;
/** Past this a table takes over a megabyte, and each chord is worked out when it is needed. */
const MOST_PLACES_WITH_TABLE = 400;

/** `seconds` is exact for a few dozen places. With more it comes from chords, and is a millionth short at 100 km. */
export class StraightTimes implements TravelTimes {
  readonly followsPositions = true;
  private readonly size: number;
  private readonly xyz: Float64Array;
  private readonly secondsPerMetre: number;
  private readonly geodesicSeconds = new Map<number, number>();
  private readonly table: Float64Array | undefined;

  constructor(
    private readonly mission: Mission,
    private readonly places: readonly Place[],
  ) {
    this.size = places.length;
    this.xyz = earthCentredList(places);
    this.secondsPerMetre = 1 / mission.fleet.speed;
    if (this.size <= MOST_PLACES_WITH_EXACT_TABLE) {
      this.table = tabulate(this.size, (from, to) => this.exactSeconds(from, to));
    } else if (this.size <= MOST_PLACES_WITH_TABLE) {
      this.table = tabulate(this.size, (from, to) => this.chordSeconds(from, to));
    }
  }

  seconds(from: number, to: number): number {
    return this.table === undefined ? this.chordSeconds(from, to) : this.table[from * this.size + to];
  }

  exactSeconds(from: number, to: number): number {
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    let seconds = this.geodesicSeconds.get(low * this.size + high);
    if (seconds === undefined) {
      seconds = geodesicMetres(this.places[low], this.places[high]) / this.mission.fleet.speed;
      this.geodesicSeconds.set(low * this.size + high, seconds);
    }
    return seconds;
  }

  nearestAmong(members: Iterable<number>): NearestSearch {
    const tree = new KdTree(this.xyz, members);
    return (place, count) => tree.nearest(place, count);
  }

  shortestLegsFrom(members: Iterable<number>): (place: number) => number {
    const nearest = this.nearestAmong(members);
    return (place) => this.seconds(place, nearest(place, 1)[0]);
  }

  leastTimes(): LeastTimes {
    return directLeastTimes(this, overheadsOf(this.mission, this.places));
  }

  private chordSeconds(from: number, to: number): number {
    return arcBetween(this.xyz, from, to) * this.secondsPerMetre;
  }
}
