import type { Budget } from '../common/budget';
import type { LatLon } from '../geo/distance';
import type { Place } from '../mission/schema';
import type { Leg, Point } from './leg';

/** How a mission's ferries get from one point to another. The way back may take a different time. */
export interface Travel {
  /** Whether a leg's path is the way that it was timed on. If not, the path only joins its ends. */
  readonly knowsPaths: boolean;
  seconds(from: Point, to: Point): number;
  leg(from: Point, to: Point): Leg;
  /** Seconds to a point, for a ferry that gives up the leg that it is on. */
  secondsFromLeg(underWay: UnderWay, to: Point): number;
  /** How many times longer every leg takes at another speed. */
  slowdownAt(speed: number): number;
  /** The form that a search needs, for some of the mission's places. */
  timesAmong(places: readonly Place[]): TravelTimes;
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
  /** For searches. It is never above the truth, and at most a little below it. */
  seconds(from: number, to: number): number;
  /** For timetables. */
  exactSeconds(from: number, to: number): number;
  nearestAmong(members: Iterable<number>): NearestSearch;
  /** For any of two or more members, the least that a leg from it can take on the way to another. */
  shortestLegsFrom(members: Iterable<number>): (place: number) => number;
  /** For bounds. Any work that they need later counts against `budget`. */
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
  /** For any place, some others that are sure to include the quickest to come from. */
  closestCandidates(): (place: number) => number[];
}
