import { remembered } from '../common/remembered';
import type { LatLon } from '../geo/distance';
import { missionFingerprint } from '../mission/fingerprint';
import type { Mission, Place } from '../mission/schema';
import { hasZones } from '../mission/zones';
import type { Leg, Point } from '../travel/leg';
import { travelOf } from '../travel/travel';
import { wayOut } from './way-out';

/**
 * The ways round zones that a forecast has searched for. They are plain data, so that a worker can find them for the
 * window, whose forecast of the same log then needs no chart.
 */
export type KnownWays = Map<string, readonly LatLon[]>;

/** Where a ferry that is reported at a place is: at its berth, if it has one. */
export function berthAt(ways: KnownWays, mission: Mission, place: Place): Point {
  if (!hasZones(mission)) return place;
  const [berth] = remembered(ways, JSON.stringify([missionFingerprint(mission), place.id]), () => {
    const travel = travelOf(mission);
    return [travel.unreachableAmong([place]).length === 0 ? travel.berthOf(place) : place];
  });
  return berth;
}

/** The quickest leg to a call, for a ferry that may first have to get out of a zone. `missions` come newest first. */
export function legToCall(ways: KnownWays, [mission, ...earlier]: readonly Mission[], start: Point, call: Point): Leg {
  const travel = travelOf(mission);
  if (!hasZones(mission)) return travel.leg(start, call);
  const [from, to] = [start, call].map(({ lat, lon }) => ({ lat, lon }));
  return travel.along(
    remembered(ways, JSON.stringify([missionFingerprint(mission), from, to]), () => {
      const out = wayOut(mission, earlier, from, to);
      return [from, ...out, ...travel.leg(out.at(-1) ?? from, to).path.slice(1)];
    }),
  );
}
