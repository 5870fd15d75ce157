import type { Budget } from '../../common/budget';
import { overheadsOf, reachOf } from '../../mission/places';
import type { Fleet, Mission, Place, Site } from '../../mission/schema';
import { linkShare, needsVisits, objectiveScale } from '../../mission/traffic';
import type { Berths, LeastTimes, TravelTimes } from '../../travel/model';
import { travelOf } from '../../travel/travel';

/** A cyclic list of place indexes, with repeats. */
export type Walk = ArrayLike<number> & Iterable<number>;

/** A mission as planners see it. Places are indexes: the sites from 0 to `size` − 1, then the base. */
export class Problem {
  readonly fleet: Fleet;
  readonly places: Place[];
  /** The number of sites. */
  readonly size: number;
  /** The base's index, or −1. */
  readonly base: number;
  /** Objective gained in each second that a site waits: its rate, over its capacity under `fill`. */
  readonly weight: Float64Array;
  /** The fraction of all time that a site needs a ferry's link; 0 for an instant link. */
  readonly share: Float64Array;
  /** Objective for each second between the ends of two calls. The dwell is part of that, and adds nothing. */
  readonly gapWeight: Float64Array;
  /** Seconds that each call takes apart from transfer. At the base this is the turnaround. */
  readonly overhead: Float64Array;
  /** Between the places' own berths. */
  readonly travel: TravelTimes;
  /** Metres from which each place can be served, and whether any can be from more than none. */
  readonly reach: Float64Array;
  readonly hasReach: boolean;
  private knownBerths: Berths | undefined;

  /** `sites` must be some of the mission's own site objects. */
  constructor(
    readonly mission: Mission,
    readonly sites: Site[] = mission.sites.filter(needsVisits),
  ) {
    const { fleet, base, objective } = mission;
    const perPlace = (ofSite: (site: Site) => number): Float64Array =>
      new Float64Array(base ? [...sites.map(ofSite), 0] : sites.map(ofSite));
    this.fleet = fleet;
    this.places = base ? [...sites, base] : sites;
    this.size = sites.length;
    this.base = base ? sites.length : -1;
    this.weight = perPlace((site) => site.rate * objectiveScale(site, objective));
    this.share = perPlace((site) => linkShare(site, fleet));
    this.gapWeight = this.weight.map((weight, place) => weight * (1 - this.share[place]));
    this.overhead = overheadsOf(mission, this.places);
    this.travel = travelOf(mission).timesAmong(this.places);
    this.reach = Float64Array.from(this.places, (place) => reachOf(mission, place));
    this.hasReach = this.reach.some((metres) => metres > 0);
  }

  /** Where calls may be made. Without reach there is no choice, and this is undefined. */
  get berths(): Berths | undefined {
    return this.hasReach ? (this.knownBerths ??= travelOf(this.mission).berthsAround(this.places)) : undefined;
  }

  /** What no plan can beat, wherever it makes its calls. */
  leastTimes(budget: Budget): LeastTimes {
    return this.berths?.leastTimes() ?? this.travel.leastTimes(budget);
  }

  /** 0, 1, … `size` − 1. */
  siteIndexes(): number[] {
    return this.sites.map((_, index) => index);
  }
}
