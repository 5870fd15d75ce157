import { geodesicMetres, type LatLon } from '../../../geo/distance';
import {
  distanceToSegment,
  flatDistance,
  partWay,
  stepsOf,
  type Flat,
  type Plane,
  type Step,
} from '../../../geo/plane';
import type { Mission, Zone } from '../../../mission/schema';
import { activeZones } from '../../../mission/zones';
import { Guard } from '../../../travel/zones/chart/guard';
import { flattenCircle, flattenZone, withShortSteps } from '../../../travel/zones/chart/outlines';
import { planeOf } from '../../../travel/zones/charts';
import { bowAt } from '../bow';
import { positionKey } from '../groundwork';
import { Protection, SLACK_METRES } from './protection';
import { samplesAlong } from './samples';
import type { Fence, FenceStore } from './schema';
import { surroundingsOf, type FlatZone } from './surroundings';
import { thinToFit, type Shape } from './thin';
import { Track, windingOf } from './track';

/** An autopilot measures on a flat Earth, so a wider circle is given to it as a polygon. */
const WIDEST_CIRCLE = 10_000;
const CIRCLE_SAG = 0.5;
/** Before they are thinned, edges are so short that they stray no further from their geodesics. */
const FIRST_BOW_METRES = 0.5;
/** What counts as near the route: so many times the fence's room, and at least some metres. */
const NEAR = { rooms: 8, least: 200 };
/** An autopilot keeps positions to 10⁻⁷°. */
const PARTS_OF_A_DEGREE = 1e7;

type Circle = Fence['circles'][number];

/** What all of a mission's fences are made from. */
interface Setting {
  zones: FlatZone[];
  plane: Plane;
  /** Finds the steps that pass within the room of a zone. */
  guard: Guard;
  room: number;
  store: FenceStore;
}

function nearMetres(room: number): number {
  return Math.max(NEAR.least, NEAR.rooms * room);
}

function rounded({ lat, lon }: LatLon): LatLon {
  const round = (degrees: number): number => Math.round(degrees * PARTS_OF_A_DEGREE) / PARTS_OF_A_DEGREE;
  return { lat: round(lat), lon: round(lon) };
}

function distinctSteps(lines: readonly LatLon[][]): LatLon[][] {
  const steps = lines.map(withShortSteps).flatMap((line) => line.slice(1).map((to, index) => [line[index], to]));
  return [...new Map(steps.map((step) => [step.map(positionKey).sort().join(' '), step])).values()];
}

function withEdgesUnder(ring: Flat[], longest: number): Flat[] {
  return stepsOf(ring).flatMap(([from, to]) => {
    const length = Math.max(1, Math.ceil(flatDistance(from, to) / longest));
    return Array.from({ length }, (_, piece) => partWay(from, to, piece / length));
  });
}

/** A circular zone as the autopilot's own circle, made to leave room for the track. */
function circleFor({ kind, centre, radius = 0 }: Zone, track: Track, { plane, room }: Setting): Circle[] {
  if (!centre) return [];
  if (kind === 'keep-in') {
    const farthest = track.steps
      .flat()
      .reduce((most, end) => Math.max(most, geodesicMetres(centre, plane.positionOf(end))), 0);
    return [{ inclusion: true, centre: rounded(centre), radius: Math.max(radius, Math.ceil(farthest + room)) }];
  }
  const middle = plane.flatten(centre);
  const widest = Math.floor(track.distanceTo(middle) / plane.scaleAt(middle) - room);
  return widest >= 1 ? [{ inclusion: false, centre: rounded(centre), radius: Math.min(radius, widest) }] : [];
}

/** Which zones some shapes leave open, and how much of their edges near the track they shut off. */
function assess(shapes: Shape[], track: Track, { zones, room }: Setting): Pick<Fence, 'openZones' | 'nearEdge'> {
  const within = nearMetres(room);
  const edges = shapes.flatMap(({ corners }) => stepsOf(corners));
  const isOpen = (point: Flat): boolean =>
    shapes.every(({ corners, inclusion }) => (windingOf(corners, point) !== 0) === inclusion) &&
    edges.every((edge) => distanceToSegment(point, ...edge) > 1.5 * SLACK_METRES);
  const nearEdge = { within, metres: 0, shutMetres: 0 };
  const nearestGaps = zones.map(({ zone, rings }) => {
    let nearest = Infinity;
    for (const sample of rings.flatMap((ring) => samplesAlong(ring, track))) {
      const isShut = !isOpen(sample);
      if (!isShut) nearest = Math.min(nearest, sample.fromTrack);
      if (sample.fromTrack > within) continue;
      nearEdge.metres += sample.metres;
      if (isShut) nearEdge.shutMetres += sample.metres;
    }
    return { id: zone.id, nearest };
  });
  const open = nearestGaps.filter(({ nearest }) => nearest < Infinity).sort((a, b) => a.nearest - b.nearest);
  return { openZones: open.map(({ id }) => id), nearEdge };
}

function fenceAround(lines: readonly LatLon[][], setting: Setting): Fence {
  const { zones, plane, guard, room, store } = setting;
  const steps = distinctSteps(lines);
  const flat = ([from, to]: LatLon[]): Step => [plane.flatten(from), plane.flatten(to)];
  const track = new Track(steps.map(flat));
  const tight = steps.filter((step) => guard.zoneBrokenBy(step)).map(flat);
  const bow = bowAt(steps.reduce((highest, [{ lat }]) => Math.max(highest, Math.abs(lat)), 0));

  let round = zones.filter(({ zone, rings }) => rings.length > 0 && (zone.radius ?? Infinity) <= WIDEST_CIRCLE);
  const others = (): FlatZone[] => zones.filter((zone) => !round.includes(zone));
  let { outline, holes } = surroundingsOf(others(), track, tight, room);
  // Firmwares differ on what two inclusions mean, so a round keep-in becomes part of any outline.
  if (outline && round.some(({ zone }) => zone.kind === 'keep-in')) {
    round = round.filter(({ zone }) => zone.kind !== 'keep-in');
    ({ outline, holes } = surroundingsOf(others(), track, tight, room));
  }
  const circles = new Map(
    round
      .flatMap(({ zone }) => circleFor(zone, track, setting))
      .map((circle): [Shape, Circle] => {
        const corners = flattenCircle(circle.centre, circle.radius, SLACK_METRES / 4, plane);
        return [
          { corners: circle.inclusion ? corners : corners.reverse(), inclusion: circle.inclusion, isCircle: true },
          circle,
        ];
      }),
  );
  const polygons = [...(outline ? [outline] : []), ...holes].map((ring): Shape => ({
    corners: withEdgesUnder(ring, Math.sqrt(FIRST_BOW_METRES / bow)),
    inclusion: ring === outline,
  }));
  const shapes = [...polygons, ...circles.keys()];
  const rings = shapes.map(({ corners }) => corners);
  const isThinned =
    shapes.length > 0 &&
    thinToFit(shapes, new Protection(rings, track, nearMetres(room) / 2), {
      track,
      roomFor: (length) => room + bow * length ** 2,
      pointsOf: ({ corners, isCircle }) => (isCircle ? store.perCircle : store.perPolygon + corners.length),
      capacity: store.capacity,
    });
  const isKept = ({ corners }: Shape): boolean => corners.length > 0;
  return {
    polygons: polygons.filter(isKept).map(({ corners, inclusion }) => ({
      inclusion,
      corners: corners.map((corner) => rounded(plane.positionOf(corner))),
    })),
    circles: [...circles].filter(([shape]) => isKept(shape)).map(([, circle]) => circle),
    isThinned,
    ...assess(shapes.filter(isKept), track, setting),
  };
}

/** Makes fences from a mission's zones that fit a vehicle, and leave `room` metres round some joined lines. */
export function fenceMaker(mission: Mission, room: number, store: FenceStore): (lines: readonly LatLon[][]) => Fence {
  let setting: Setting | undefined;
  const settle = (): Setting => {
    const [zones, plane] = [activeZones(mission), planeOf(mission)];
    const flat = zones.map((zone) => ({ zone, rings: flattenZone(zone, CIRCLE_SAG, plane) }));
    return { zones: flat, plane, guard: new Guard(zones, room + 2 * SLACK_METRES, plane), room, store };
  };
  return (lines) => fenceAround(lines, (setting ??= settle()));
}
