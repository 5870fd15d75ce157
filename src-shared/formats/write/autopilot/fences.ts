import { formatCount, formatDistance, type UnitSystem } from '../../../common/format';
import { append, sumOf } from '../../../common/lists';
import { remembered } from '../../../common/remembered';
import { listSome, quote } from '../../../common/text';
import { fingerprintOf } from '../../../mission/fingerprint';
import { hasZones } from '../../../mission/zones';
import { fenceMaker } from '../fence/fence';
import { countPoints, type Fence, type FenceStore } from '../fence/schema';
import type { Grounded } from '../groundwork';
import { tracksOf, type Course } from './course';
import { fenceRoom } from './room';
import type { Autopilot } from './vehicles';

/** ArduPilot stores a point in 8 bytes, a circle in 13, and 2 more for each polygon. Three are left over. */
const ARDUPILOT_STORE = { spare: 3 / 8, perPolygon: 2 / 8, perCircle: 13 / 8 };

function storeOf({ firmware, fencePoints }: Autopilot): FenceStore {
  if (firmware === 'px4') return { capacity: fencePoints, perPolygon: 0, perCircle: 1 };
  return { ...ARDUPILOT_STORE, capacity: fencePoints + ARDUPILOT_STORE.spare };
}

/** Each ferry's fence, by its number. One serves all of its sorties. */
export function fencesOf(grounded: Grounded, courses: Course[], autopilot: Autopilot): Map<number, Fence> {
  const { mission, groundwork } = grounded;
  if (!mission.fleet.medium || !hasZones(mission) || autopilot.fencePoints === 0) return new Map();
  const [room, store] = [fenceRoom(autopilot, mission.fleet), storeOf(autopilot)];
  const fenceAround = fenceMaker(mission, room, store);
  const byFerry = new Map<number, Course[]>();
  for (const course of courses) append(byFerry, course.ferry, course);
  return new Map(
    [...byFerry].map(([ferry, own]) => {
      const lines = own.flatMap((course) => tracksOf(course, autopilot));
      const key = fingerprintOf([room, store, lines.map((line) => line.flatMap(({ lat, lon }) => [lat, lon]))]);
      return [ferry, remembered(groundwork.fences, key, () => fenceAround(lines))];
    }),
  );
}

function crossesAntimeridian({ polygons }: Fence): boolean {
  return polygons.some(({ corners }) => corners.some(({ lon }) => Math.abs(lon - corners[0].lon) > 180));
}

function gapWarning(fences: Fence[], room: string, { fencePoints }: Autopilot, units?: UnitSystem): string | false {
  const open = [...new Set(fences.flatMap(({ openZones }) => openZones))];
  const isThinned = fences.some((fence) => fence.isThinned);
  if (open.length === 0 && !isThinned) return false;
  const near = fences.map(({ nearEdge }) => nearEdge);
  const share = sumOf(near, ({ shutMetres }) => shutMetres) / sumOf(near, ({ metres }) => metres);
  const sentences = [
    isThinned
      ? `The fence is simplified, to fit in ${formatCount(fencePoints, 'point')} and keep ${room} from the route, so it may shut off open space too.`
      : `The fence keeps ${room} from the route, and takes in only the zones around it.`,
    !Number.isNaN(share) &&
      `It shuts off ${Math.floor(100 * share + 1e-9)}% of the zones' edges within ${formatDistance(near[0].within, units)} of the route.`,
    open.length > 0 &&
      `It leaves all or part of ${formatCount(open.length, 'zone')} open: ${listSome(open.map(quote), 4)}.`,
  ];
  return sentences.filter((sentence) => sentence !== false).join(' ');
}

export function fenceWarnings(
  { mission }: Grounded,
  byFerry: Map<number, Fence>,
  autopilot: Autopilot,
  units: UnitSystem | undefined,
): string[] {
  if (hasZones(mission) && !mission.fleet.medium) {
    return ['The zones make no fence, since the mission does not say whether it is for air, water or road.'];
  }
  const fences = [...new Set(byFerry.values())];
  const isAny = fences.some((fence) => countPoints(fence) > 0);
  return [
    gapWarning(fences, formatDistance(fenceRoom(autopilot, mission.fleet), units), autopilot, units),
    isAny &&
      (autopilot.firmware === 'px4'
        ? 'GF_ACTION sets what the vehicle does at the fence. Older PX4 holds only 15 fence points.'
        : 'Uploading does not turn the fence on. Set FENCE_ENABLE to 1, and in FENCE_TYPE keep polygons and clear the circle round home.'),
    fences.some(crossesAntimeridian) &&
      'The fence crosses the 180th meridian, which an autopilot may misread. Try it in a simulator first.',
  ].filter((warning) => warning !== false);
}
