import { earthCentred, geodesicMetres } from '../../geo/distance';
import { KdTree } from '../../geo/kd-tree';
import type { Fleet, Mission, Place, Site } from '../../mission/schema';
import { linkShare, needsVisits, objectiveScale } from '../../mission/traffic';

/** A cyclic list of place indexes, with repeats. */
export type Walk = ArrayLike<number> & Iterable<number>;

const MOST_PLACES_WITH_EXACT_TABLE = 48;
const MOST_PLACES_WITH_TABLE = 400;

/** An arc exceeds its chord c by c³ ÷ 24R². R here is above Earth's flattest curvature, so the sum stays short. */
const ARC_TERM = 1 / (24 * 6_410_000 ** 2);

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
  /** Seconds that each call takes apart from transfer. At the base this is the turnaround. */
  readonly overhead: Float64Array;

  private readonly xyz: Float64Array;
  private readonly stride: number;
  private readonly secondsPerMetre: number;
  private readonly table: Float64Array | undefined;
  private readonly geodesicSeconds = new Map<number, number>();

  /** `sites` must be some of the mission's own site objects. */
  constructor(
    readonly mission: Mission,
    readonly sites: Site[] = mission.sites.filter(needsVisits),
  ) {
    const { fleet, base, objective } = mission;
    const perPlace = (ofSite: (site: Site) => number, ofBase = 0): Float64Array =>
      new Float64Array(base ? [...sites.map(ofSite), ofBase] : sites.map(ofSite));
    this.fleet = fleet;
    this.places = base ? [...sites, base] : sites;
    this.size = sites.length;
    this.base = base ? sites.length : -1;
    this.weight = perPlace((site) => site.rate * objectiveScale(site, objective));
    this.share = perPlace((site) => linkShare(site, fleet));
    this.overhead = perPlace((site) => site.overhead ?? 0, fleet.turnaround);
    this.xyz = new Float64Array(3 * this.places.length);
    this.places.forEach((place, index) => this.xyz.set(earthCentred(place), 3 * index));
    this.stride = this.places.length;
    this.secondsPerMetre = 1 / fleet.speed;
    this.table = this.tabulate();
  }

  /**
   * Seconds from one place to another, for searches and bounds. It is exact with a matrix or a few dozen places.
   * Otherwise it is never above the truth, and below it by under a millionth at 100 km.
   */
  travel(from: number, to: number): number {
    return this.table === undefined ? this.estimate(from, to) : this.table[from * this.stride + to];
  }

  /** Seconds from one place to another, for timetables. */
  exactTravel(from: number, to: number): number {
    if (this.mission.distances) return this.travel(from, to);
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    let seconds = this.geodesicSeconds.get(low * this.stride + high);
    if (seconds === undefined) {
      seconds = geodesicMetres(this.places[low], this.places[high]) / this.fleet.speed;
      this.geodesicSeconds.set(low * this.stride + high, seconds);
    }
    return seconds;
  }

  /** A search among `members`: for any place, the `count` nearest of them other than itself, nearest first. */
  nearestAmong(members: Walk): (place: number, count: number) => number[] {
    if (this.mission.distances) {
      const list = Array.from(members);
      return (place, count) => {
        const nearest: number[] = [];
        // Starting from a different member for each place spreads ties, of which a matrix can have many.
        for (let step = 0; step < list.length && count > 0; step++) {
          const other = list[(place + step) % list.length];
          const seconds = this.travel(place, other);
          let slot = nearest.length;
          while (slot > 0 && this.travel(place, nearest[slot - 1]) > seconds) slot--;
          if (other === place || slot === count) continue;
          nearest.splice(slot, 0, other);
          if (nearest.length > count) nearest.pop();
        }
        return nearest;
      };
    }
    const tree = new KdTree(this.xyz, members);
    return (place, count) => tree.nearest(place, count);
  }

  /** 0, 1, … `size` − 1. */
  siteIndexes(): number[] {
    return this.sites.map((_, index) => index);
  }

  private estimate(from: number, to: number): number {
    const { xyz } = this;
    const x = xyz[3 * from] - xyz[3 * to];
    const y = xyz[3 * from + 1] - xyz[3 * to + 1];
    const z = xyz[3 * from + 2] - xyz[3 * to + 2];
    const square = x * x + y * y + z * z;
    return Math.sqrt(square) * (1 + square * ARC_TERM) * this.secondsPerMetre;
  }

  private tabulate(): Float64Array | undefined {
    const { stride, mission } = this;
    const { distances } = mission;
    let seconds = (from: number, to: number): number =>
      stride <= MOST_PLACES_WITH_EXACT_TABLE ? this.exactTravel(from, to) : this.estimate(from, to);
    if (distances) {
      const rowOf = new Map<Place, number>(mission.sites.map((site, row) => [site, row]));
      const rows = this.places.map((place) => rowOf.get(place) ?? mission.sites.length);
      seconds = (from, to) => distances[rows[from]][rows[to]] / this.fleet.speed;
    } else if (stride > MOST_PLACES_WITH_TABLE) return undefined;
    const table = new Float64Array(stride * stride);
    for (let from = 0; from < stride; from++) {
      for (let to = 0; to < stride; to++) table[from * stride + to] = seconds(from, to);
    }
    return table;
  }
}
