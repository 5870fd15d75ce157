import type { LatLon } from '../../geo/distance';
import { Shifts } from '../../mission/shifts';
import { drainRate } from '../../mission/traffic';
import { tabulate } from '../../travel/table';
import type { Problem } from '../problem/problem';

/** Past this a table of all legs takes more than 32 MB. */
const MOST_TABULATED = 2000;
const NEIGHBOURS = 24;
/** A guarded buffer's fill, which is just short of where alerts begin, and how far one that must overflow may pass its least. */
const GUARD = { fill: 0.89, ofLeast: 1.1 };

/** What every search for a mission's rota needs to know. A spot is a point that calls are made from, by index. */
export class RotaSurvey {
  private static readonly known = new WeakMap<Problem, RotaSurvey>();

  /** The base's spot. */
  readonly home: number;
  readonly spotsOf: readonly (readonly number[])[];
  /** For each site, the most that any of its spots is from its own. */
  readonly spread: Float64Array;
  /** Each site's spot that is nearest to the base. */
  readonly nearestHome: Int32Array;
  /** Seconds for a sortie to one site alone, its overhead included. */
  readonly roundTrip: Float64Array;
  /** Seconds of a site's production that one second of dwell takes from its buffer. */
  readonly relief: Float64Array;
  readonly turnaround: number;
  private readonly longestTimeOff: number;
  private readonly spotCount: number;
  private readonly table: Float64Array | undefined;
  private readonly times: { seconds(from: number, to: number): number };
  private readonly nearest: (number[] | undefined)[] = [];
  private search: ((place: number, count: number) => number[]) | undefined;

  private constructor(readonly problem: Problem) {
    const { berths, base, overhead, sites, fleet } = problem;
    const times = berths ?? problem.travel;
    this.times = times;
    this.home = base;
    this.longestTimeOff = fleet.hours ? new Shifts(fleet.hours).longestTimeOff : 0;
    this.turnaround = overhead[base];
    this.spotsOf = berths?.choices ?? problem.places.map((_, place) => [place]);
    this.spotCount = berths?.positions.length ?? problem.places.length;
    if (this.spotCount <= MOST_TABULATED) this.table = tabulate(this.spotCount, (from, to) => times.seconds(from, to));
    const fromEach = (site: number, origin: number): number[] =>
      this.spotsOf[site].map((spot) => this.seconds(origin, spot));
    this.spread = Float64Array.from(sites, (_, site) => Math.max(...fromEach(site, site)));
    this.nearestHome = Int32Array.from(sites, (_, site) => {
      const seconds = fromEach(site, base);
      return this.spotsOf[site][seconds.indexOf(Math.min(...seconds))];
    });
    this.roundTrip = Float64Array.from(this.nearestHome, (spot, site) => 2 * this.seconds(base, spot) + overhead[site]);
    this.relief = Float64Array.from(sites, (site) =>
      site.rate > 0 ? drainRate(site, fleet) / site.rate - 1 : Infinity,
    );
  }

  static of(problem: Problem): RotaSurvey {
    const survey = RotaSurvey.known.get(problem) ?? new RotaSurvey(problem);
    RotaSurvey.known.set(problem, survey);
    return survey;
  }

  seconds(from: number, to: number): number {
    return this.table === undefined ? this.times.seconds(from, to) : this.table[from * this.spotCount + to];
  }

  /**
   * The highest level that a limit on the peak allows a site, in seconds of its production. A guarded one also stays
   * below its capacity or, if the time off does not let it, near the least that it can.
   */
  allowedLevel(site: number, limit: number, isGuarded = false): number {
    const { weight, sites } = this.problem;
    const byLimit = weight[site] > 0 ? limit / weight[site] : Infinity;
    if (!isGuarded) return byLimit;
    const { rate, capacity = Infinity } = sites[site];
    const [full, least] = [capacity / rate, this.longestTimeOff + this.roundTrip[site]];
    const safe = least < full ? Math.max(GUARD.fill * full, (least + full) / 2) : GUARD.ofLeast * least;
    return Math.min(byLimit, safe);
  }

  /** The nearest other sites, nearest first. */
  neighboursOf(site: number): number[] {
    this.search ??= this.problem.travel.nearestAmong(this.problem.siteIndexes());
    return (this.nearest[site] ??= this.search(site, NEIGHBOURS));
  }

  /** Undefined where there is no choice of spots. */
  positionOf(spot: number): LatLon | undefined {
    const position = this.problem.berths?.positions[spot];
    return position && { lat: position.lat, lon: position.lon };
  }
}
