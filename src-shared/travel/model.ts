import type { Budget } from '../common/budget';
import type { LatLon } from '../geo/distance';
import type { Place, Zone } from '../mission/schema';
import type { Leg, Point } from './leg';

/** How a mission's ferries get from one point to another. The way back may take a different time. */
export interface Travel {
  /** Whether a leg's path is the way that it was timed on. If not, the path only joins its ends. */
  readonly knowsPaths: boolean;
  seconds(from: Point, to: Point): number;
  /** The quickest way. An end that is one of the mission's places stands for its berth. */
  leg(from: Point, to: Point): Leg;
  /** A leg whose path is known already, as a plan's are. */
  along(path: readonly Point[]): Leg;
  /** Where a call at a place is made unless a planner chooses: the place itself, or the nearest point clear of zones. */
  berthOf(place: Point): Point;
  /** Seconds to a point, for a ferry that gives up the leg that it is on. */
  secondsFromLeg(underWay: UnderWay, to: Point): number;
  /** How many times longer every leg takes at another speed. */
  slowdownAt(speed: number): number;
  /** The form that a search needs, for some of the mission's places. */
  timesAmong(places: readonly Place[]): TravelTimes;
  /** Points within reach of each of some places, for a search to choose from. */
  berthsAround(places: readonly Place[]): Berths;
  /** Whether a planner may send a ferry straight from one position to another. */
  isOpen(from: LatLon, to: LatLon): boolean;
  /** The first zone that a path breaks, by entering it, leaving it or coming within the clearance. */
  zoneBrokenBy(path: readonly LatLon[]): Zone | undefined;
  /** Those of some places that have no berth. Asking for a leg to one is an `InputError`. */
  unreachableAmong(places: readonly Place[]): Unreachable[];
}

/** A place that no ferry can serve, and the smallest changes to it that would help. */
export interface Unreachable {
  id: string;
  /** It is on the wrong side of a zone's edge; or within the clearance of one; or in a pocket that one shuts off. */
  cause: 'inside' | 'outside' | 'too-close' | 'cut-off';
  zone?: string;
  /** The nearest position that ferries can get to. There is none if the zones leave no room at all. */
  nearest?: LatLon;
  /** The reach that would serve it from there, in metres. */
  reach?: number;
}

/** Berths by index. The first are the places' own, in the order of the places. */
export interface Berths {
  readonly positions: readonly LatLon[];
  /** For each place, the berths that serve it. */
  readonly choices: readonly (readonly number[])[];
  seconds(from: number, to: number): number;
  /** Between places, and true wherever within their reach the calls are made. */
  leastTimes(): LeastTimes;
}

/** A ferry part of the way along a leg. `from` is absent if it did not set out from a place. */
export interface UnderWay {
  position: LatLon;
  from?: Place;
  to: Place;
  fraction: number;
}

/** Finds, for any place, the `count` nearest among some members other than itself, nearest first. */
export type NearestSearch = (place: number, count: number) => number[];

/** Travel between places that are given by index, quick enough for a search's inner loop. */
export interface TravelTimes {
  /** Whether times follow from positions. Then no detour saves time, and places at one spot are alike. */
  readonly followsPositions: boolean;
  /** For searches. It is the truth or a little less, except between far places among very many zones: then an estimate. */
  seconds(from: number, to: number): number;
  /** For timetables. */
  exactSeconds(from: number, to: number): number;
  nearestAmong(members: Iterable<number>): NearestSearch;
  /** For any of two or more members, the least that a leg from it can take on the way to another. */
  shortestLegsFrom(members: Iterable<number>): (place: number) => number;
  /** For bounds, with each call at its place's own berth. Any work that they need later counts against `budget`. */
  leastTimes(budget: Budget): LeastTimes;
}

/**
 * The least time that any plan needs between calls at two places, whichever comes first. It holds half of each one's
 * overhead, which keeps it symmetric while a closed walk still pays each overhead in full.
 */
export interface LeastTimes {
  /** The first use of each `from` may cost a search. */
  seconds(from: number, to: number): number;
  /** As many of `places`, from the first, as the budget can make ready for use as `from`. */
  afford(places: readonly number[], budget: Budget): number[];
  /** For any place, the least that a call there takes when it follows one at another: travel, and its own overhead. */
  cheapestCalls(): (place: number) => number;
}
