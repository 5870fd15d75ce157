import { arcBetween, earthCentredList } from '../../geo/distance';
import { KdTree } from '../../geo/kd-tree';
import { overheadsOf, reachOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import type { LeastTimes } from '../model';
import { PairwiseLeastTimes } from '../pairwise-least-times';

/** Up to this many places, each is compared with every other to find its shortest leg. */
const MOST_PAIRED = 2000;

type Gaps = (from: number, to: number) => number;

/** Metres between two places' discs of reach, in a straight line; 0 where they overlap. */
export function discGaps(mission: Mission, places: readonly Place[]): Gaps {
  const xyz = earthCentredList(places);
  const reaches = Float64Array.from(places, (place) => reachOf(mission, place));
  return (from, to) => Math.max(0, arcBetween(xyz, from, to) - (reaches[from] + reaches[to]));
}

/**
 * Least times from the least metres between two places' discs. A way by a third disc may seem shorter, since it can be
 * entered and left at different points, but no ferry makes it in less: so each pair's time is true by itself.
 */
export function leastTimesWithReach(mission: Mission, places: readonly Place[], gaps: Gaps): LeastTimes {
  const { speed } = mission.fleet;
  return new PairwiseLeastTimes(
    (from, to) => gaps(from, to) / speed,
    overheadsOf(mission, places),
    () => {
      const metresTo = places.length <= MOST_PAIRED ? smallestGaps(places.length, gaps) : safeGaps(mission, places);
      return (place) => metresTo(place) / speed;
    },
  );
}

function smallestGaps(count: number, gaps: Gaps): (place: number) => number {
  return (place) => {
    let smallest = Infinity;
    for (let other = 0; other < count; other++) if (other !== place) smallest = Math.min(smallest, gaps(place, other));
    return smallest;
  };
}

/** The gap to the nearest place, if that had the longest reach of all. */
function safeGaps(mission: Mission, places: readonly Place[]): (place: number) => number {
  const xyz = earthCentredList(places);
  const tree = new KdTree(xyz, places.keys());
  const longest = places.reduce((most, place) => Math.max(most, reachOf(mission, place)), 0);
  return (place) =>
    Math.max(0, arcBetween(xyz, place, tree.nearest(place, 1)[0]) - reachOf(mission, places[place]) - longest);
}
