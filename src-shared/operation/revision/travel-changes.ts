import { formatDistance, type UnitSystem } from '../../common/format';
import { listSome, shortName } from '../../common/text';
import { fingerprintOf } from '../../mission/fingerprint';
import type { Medium, Mission, Zone } from '../../mission/schema';

const NAMED = 3;
const VEHICLES: Record<Medium, string> = { air: 'drones', water: 'boats', road: 'road vehicles' };

const shapeOf = ({ polygon, centre, radius }: Zone): string => fingerprintOf({ polygon, centre, radius });

/** What an edit did to the zones, as short sentences. Land comes in many pieces, and is spoken of as one. */
export function describeZoneChanges(before: Mission, after: Mission): string[] {
  const [was, is] = [before.zones ?? [], after.zones ?? []];
  const [drawnBefore, drawnAfter] = [was, is].map((zones) => zones.filter(({ land }) => !land));
  const names = new Set(drawnAfter.map(({ id }) => id));
  const byName = new Map(drawnBefore.map((zone) => [zone.id, zone]));
  const goneByShape = new Map(drawnBefore.filter(({ id }) => !names.has(id)).map((zone) => [shapeOf(zone), zone]));
  const pairs = drawnAfter.map((zone) => {
    const old = byName.get(zone.id) ?? goneByShape.get(shapeOf(zone));
    if (old && old.id !== zone.id) goneByShape.delete(shapeOf(zone));
    return { old, zone };
  });
  const kept = new Set(pairs.map(({ old }) => old));
  const where = (holds: (old: Zone, zone: Zone) => boolean): Zone[] =>
    pairs.filter(({ old, zone }) => old && holds(old, zone)).map(({ zone }) => zone);
  const lists: [string, Zone[]][] = [
    ['Added', pairs.filter(({ old }) => !old).map(({ zone }) => zone)],
    ['Removed', drawnBefore.filter((zone) => !kept.has(zone))],
    ['Renamed', where((old, zone) => old.id !== zone.id)],
    ['Reshaped', where((old, zone) => shapeOf(old) !== shapeOf(zone))],
    ['Changed the kind of', where((old, zone) => old.kind !== zone.kind)],
    ['Switched off', where((old, zone) => !old.off && zone.off === true)],
    ['Switched on', where((old, zone) => old.off === true && !zone.off)],
  ];
  const changes = lists
    .filter(([, zones]) => zones.length > 0)
    .map(([verb, zones]) => {
      const listed = listSome(
        zones.map(({ id }) => shortName(id)),
        NAMED,
      );
      return `${verb} the ${zones.length === 1 ? 'zone' : 'zones'} ${listed}.`;
    });

  const [landBefore, landAfter] = [was, is].map((zones) => zones.filter(({ land }) => land));
  if (fingerprintOf(landBefore) === fingerprintOf(landAfter)) return changes;
  const verb = landBefore.length === 0 ? 'Added' : landAfter.length === 0 ? 'Removed' : 'Changed';
  return [...changes, `${verb} the land.`];
}

/** What an edit did to the fleet's medium, clearance and reach. */
export function describeTravelChanges({ fleet: was }: Mission, { fleet: is }: Mission, units?: UnitSystem): string[] {
  const changes: string[] = [];
  if (was.medium !== is.medium) {
    changes.push(
      is.medium ? `The ferries are now ${VEHICLES[is.medium]}.` : 'The ferries are no longer of a stated kind.',
    );
  }
  for (const field of ['clearance', 'reach'] as const) {
    const [old, now] = [was[field] ?? 0, is[field] ?? 0];
    if (old !== now) changes.push(`The ${field} is ${formatDistance(now, units)}, not ${formatDistance(old, units)}.`);
  }
  return changes;
}
