import { STEPS_IN_A_METRE } from '../../geo/decimetres';
import { bearingBetween, destination, geodesicMetres, RADIANS, type LatLon } from '../../geo/distance';
import { flatDistance, nearestOnSegment, partWay } from '../../geo/plane';
import { reachOf } from '../../mission/places';
import type { Mission, Place } from '../../mission/schema';
import type { Berths } from '../model';
import { RIM, rimPointsFor } from '../reach/berths';
import { discGaps, leastTimesWithReach } from '../reach/least-times';
import type { Anchor } from './chart/anchor';
import type { Chart } from './chart/chart';
import type { Ways } from './times';
import { fitsTable, WayTable } from './way-table';

/** Points on the rim of a place's reach. Every free point of the rim is within `slack` metres of one, along the rim. */
interface Rim {
  anchors: Anchor[];
  slack: number;
}

const FEWEST_RIM_POINTS = 4;
/** Metres allowed for the rim being not quite a circle on the chart, and for arcs too short to hold a point. */
const RIM_ERROR = { metres: 1, ofReach: 0.01 };

/** The free points on the rim of each place's reach, if there is room for a table of the ways between them. */
export function zonedBerths(mission: Mission, places: readonly Place[], ways: Ways): Berths {
  const { chart } = ways;
  const own = places.map((place) => ways.anchorOf(place));
  const gaps = discGaps(mission, places);
  for (let count = rimPointsFor(places.length); count >= FEWEST_RIM_POINTS; count = Math.floor(count / 1.5)) {
    if (!fitsTable(chart, (places.length * count) / 2)) continue;
    const rims = places.map((place, index) => rimOf(chart, own[index], place, reachOf(mission, place), count));
    const added = rims.map(({ anchors }, index) => anchors.filter((anchor) => anchor !== own[index]));
    const anchors = [...own, ...added.flat()];
    if (!fitsTable(chart, anchors.length)) continue;
    const table = new WayTable(chart, anchors);
    const indexOf = new Map(anchors.map((anchor, index) => [anchor, index]));
    const indexes = (list: Anchor[]): number[] => list.map((anchor) => indexOf.get(anchor) ?? 0);
    const secondsPerMetre = 1 / mission.fleet.speed;
    return {
      positions: anchors.map(({ position }) => position),
      choices: added.map((list, index) => [index, ...indexes(list.filter(({ basin }) => basin === own[index].basin))]),
      seconds: (from, to) => table.metres(from, to) * secondsPerMetre,
      leastTimes: () => {
        const listed = rims.map((rim) => ({ berths: indexes(rim.anchors), slack: rim.slack }));
        return leastTimesWithReach(mission, places, rimGaps(listed, table, gaps));
      },
    };
  }
  const times = ways.timesAmong(places);
  return {
    positions: own.map(({ position }) => position),
    choices: places.map((_, index) => [index]),
    seconds: (from, to) => times.seconds(from, to),
    leastTimes: () => leastTimesWithReach(mission, places, gaps),
  };
}

/** A way between two discs that lie apart crosses both rims, so it is nearly as long as the shortest between their points. */
function rimGaps(
  rims: { berths: number[]; slack: number }[],
  table: WayTable,
  straightGaps: (from: number, to: number) => number,
): (from: number, to: number) => number {
  const size = rims.length;
  const gaps = new Float64Array(size * size);
  rims.forEach((rim, from) => {
    rims.slice(0, from).forEach((other, to) => {
      const straight = straightGaps(from, to);
      let shortest = Infinity;
      for (const a of rim.berths) for (const b of other.berths) shortest = Math.min(shortest, table.metres(a, b));
      const byWay = straight > 0 && shortest < Infinity ? shortest - rim.slack - other.slack : 0;
      gaps[from * size + to] = gaps[to * size + from] = Math.max(straight, byWay);
    });
  });
  return (from, to) => gaps[from * size + to];
}

/** Each free arc of the rim gets points of its own, whatever basin it is in, so that none is overlooked by a bound. */
function rimOf(chart: Chart, own: Anchor, place: Place, reach: number, count: number): Rim {
  if (reach === 0) return { anchors: [own], slack: 0 };
  const onRim = (bearing: number): Anchor | undefined => chart.anchorAt(destination(place, bearing, reach * RIM));
  const cuts = bearingsOfWalls(chart, place, reach);
  if (cuts.length === 0) cuts.push(0);
  const rim: Rim = { anchors: [], slack: 0 };
  cuts.forEach((from, index) => {
    const degrees = (cuts[index + 1] ?? cuts[0] + 360) - from;
    const points = Math.ceil((degrees / 360) * count);
    const free = Array.from({ length: points }, (_, point) => onRim(from + (degrees * (point + 0.5)) / points) ?? []);
    rim.anchors.push(...free.flat());
    if (free.flat().length > 0) rim.slack = Math.max(rim.slack, (reach * degrees * RADIANS) / (2 * points));
  });
  return { anchors: rim.anchors, slack: rim.slack + RIM_ERROR.metres + RIM_ERROR.ofReach * reach };
}

/** Where walls cross the rim, in rising degrees from north. */
function bearingsOfWalls(chart: Chart, place: Place, reach: number): number[] {
  const { mesh } = chart;
  const centre = chart.pointOf(place);
  const isWithin = (position: LatLon): boolean => geodesicMetres(place, position) <= reach * RIM;
  const bearings: number[] = [];
  for (const wall of mesh.wallsNear(centre, 1.02 * reach * STEPS_IN_A_METRE)) {
    const ends = [mesh.startOf(wall), mesh.endOf(wall)];
    if (ends.every((end) => flatDistance(centre, end) < 0.99 * reach * STEPS_IN_A_METRE)) continue;
    const nearest = nearestOnSegment(centre, ends[0], ends[1]);
    if (!isWithin(chart.positionOf(nearest))) continue;
    for (const end of ends.filter((each) => !isWithin(chart.positionOf(each)))) {
      let [inside, outside] = [nearest, end];
      while (flatDistance(inside, outside) > 1) {
        const middle = partWay(inside, outside, 0.5);
        if (isWithin(chart.positionOf(middle))) inside = middle;
        else outside = middle;
      }
      bearings.push(bearingBetween(place, chart.positionOf(inside)));
    }
  }
  return bearings.sort((a, b) => a - b);
}
