import { overheadsOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import type { LeastTimes, NearestSearch, TravelTimes } from '../model';
import { nearestByTime } from '../nearest';
import { PairwiseLeastTimes } from '../pairwise-least-times';
import { StraightTimes } from '../straight/times';
import type { Anchor } from './chart/anchor';
import type { Chart } from './chart/chart';
import { WayEstimates } from './way-estimates';
import { fitsTable, WayTable, type WayLengths } from './way-table';

/** What times and berths need of the travel that they belong to. */
export interface Ways {
  chart: Chart;
  anchorOf(place: Place): Anchor;
  seconds(from: Place, to: Place): number;
  timesAmong(places: readonly Place[]): TravelTimes;
}

/** Times round zones. Nothing is searched for until it is asked for, since a timetable alone needs only its own legs. */
export class ZonedTimes implements TravelTimes {
  readonly followsPositions = true;
  private readonly secondsPerMetre: number;
  private readonly exact = new Map<number, number>();
  private knownLengths: WayLengths | undefined;

  constructor(
    private readonly mission: Mission,
    private readonly places: readonly Place[],
    private readonly ways: Ways,
  ) {
    this.secondsPerMetre = 1 / mission.fleet.speed;
  }

  seconds(from: number, to: number): number {
    return (this.knownLengths ?? this.lengths).metres(from, to) * this.secondsPerMetre;
  }

  exactSeconds(from: number, to: number): number {
    const key = Math.min(from, to) * this.places.length + Math.max(from, to);
    const seconds = this.exact.get(key) ?? this.ways.seconds(this.places[from], this.places[to]);
    this.exact.set(key, seconds);
    return seconds;
  }

  nearestAmong(members: Iterable<number>): NearestSearch {
    const { lengths } = this;
    const list = Array.from(members);
    if (!lengths.nearTo) return nearestByTime(this, () => list);
    const [isMember, byStraightLine] = [new Set(list), this.straight().nearestAmong(list)];
    return nearestByTime(this, (place, count) => {
      const nearByWay = [...(lengths.nearTo?.(place) ?? [])].filter((other) => isMember.has(other));
      return [...new Set([...nearByWay, ...byStraightLine(place, 2 * count)])];
    });
  }

  shortestLegsFrom(members: Iterable<number>): (place: number) => number {
    if (this.lengths.nearTo) return this.straight().shortestLegsFrom(members);
    const nearest = this.nearestAmong(members);
    return (place) => this.seconds(place, nearest(place, 1)[0]);
  }

  leastTimes(): LeastTimes {
    const { lengths, secondsPerMetre, places } = this;
    return new PairwiseLeastTimes(
      (from, to) => lengths.leastMetres(from, to) * secondsPerMetre,
      overheadsOf(this.mission, places),
      () => this.shortestLegsFrom(places.keys()),
    );
  }

  private get lengths(): WayLengths {
    const { chart } = this.ways;
    const Lengths = fitsTable(chart, this.places.length) ? WayTable : WayEstimates;
    return (this.knownLengths ??= new Lengths(
      chart,
      this.places.map((place) => this.ways.anchorOf(place)),
    ));
  }

  /** Times between the same berths as if there were no zones. */
  private straight(): TravelTimes {
    const berths = this.places.map((place) => {
      const { lat, lon } = this.ways.anchorOf(place).position;
      return { id: place.id, lat, lon };
    });
    return new StraightTimes(this.mission, berths);
  }
}
