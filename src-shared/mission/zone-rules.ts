import { InputError } from '../common/errors';
import { formatDistance, formatNumber } from '../common/format';
import { quote } from '../common/text';
import { spanOf } from '../geo/span';
import { placesOf } from './places';
import { LIMITS, type Mission, type Zone } from './schema';
import { hasZones, vertexCount } from './zones';

export function checkVertexCount(count: number): void {
  if (count <= LIMITS.zoneVertices) return;
  const [most, found] = [LIMITS.zoneVertices, count].map((each) => each.toLocaleString('en-US'));
  throw new InputError(`A mission's zones have at most ${most} vertices, not ${found}. Simplify or delete some.`);
}

function checkShape({ id, polygon, centre, radius }: Zone): void {
  const isCircle = centre !== undefined && radius !== undefined;
  if (polygon ? (centre ?? radius) !== undefined : !isCircle) {
    throw new InputError(`Zone ${quote(id)} needs either a polygon, or a centre and a radius.`);
  }
  const open = polygon?.findIndex((ring) => String(ring[0]) !== String(ring.at(-1))) ?? -1;
  if (open >= 0) throw new InputError(`Ring ${formatNumber(open + 1)} of zone ${quote(id)} must end where it begins.`);
}

/** Ways round zones are found on one flat chart, which is true only so far from its middle. */
export function checkExtent(mission: Mission): void {
  const places = placesOf(mission);
  const { radius, farthest } = spanOf(places);
  if (radius <= LIMITS.zonedRadius) return;
  throw new InputError(
    `With zones, every place must be within ${formatDistance(LIMITS.zonedRadius)} of the middle of the mission. ` +
      `${quote(places[farthest].id)} is ${formatDistance(radius)} from it.`,
  );
}

export function checkZones(mission: Mission): void {
  const { zones = [] } = mission;
  checkVertexCount(vertexCount(zones));
  const ids = new Set<string>();
  for (const zone of zones) {
    if (ids.has(zone.id)) throw new InputError(`Two zones are called ${quote(zone.id)}. Each needs an id of its own.`);
    ids.add(zone.id);
    checkShape(zone);
  }
  const [first, second] = zones.filter(({ kind }) => kind === 'keep-in');
  if (second) {
    throw new InputError(
      `A mission has at most one keep-in zone, and both ${quote(first.id)} and ${quote(second.id)} are.`,
    );
  }
  if (hasZones(mission)) checkExtent(mission);
}
