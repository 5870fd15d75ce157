import { formatCount } from '@shared/common/format';
import type { MissionPatch } from '@shared/mission/patch';
import { settingsOf } from '@shared/mission/patch';
import type { Mission, Place } from '@shared/mission/schema';
import type { Unreachable } from '@shared/travel/model';

/** Places this many metres from any water are taken to be on a lake or a river that the built-in coast lacks. */
const FAR_INLAND = 2000;

function changePlaces(
  mission: Mission,
  stranded: readonly Unreachable[],
  changeOf: (place: Unreachable) => Partial<Place> | undefined,
): MissionPatch {
  const changes = new Map(stranded.map((place) => [place.id, changeOf(place)]));
  const { base, sites } = mission;
  const ofBase = base && changes.get(base.id);
  return {
    replace: sites
      .filter(({ id }) => changes.get(id))
      .map((site) => ({ id: site.id, site: { ...site, ...changes.get(site.id) } })),
    ...(ofBase && { settings: { ...settingsOf(mission), base: { ...base, ...ofBase } } }),
  };
}

/** Gives each place the least reach that serves it. */
export function reachPatch(mission: Mission, stranded: readonly Unreachable[]): MissionPatch {
  return changePlaces(mission, stranded, ({ reach }) => (reach === undefined ? undefined : { reach }));
}

/** Moves each place to the nearest point that ferries can get to. */
export function movePatch(mission: Mission, stranded: readonly Unreachable[]): MissionPatch {
  return changePlaces(mission, stranded, ({ nearest }) => nearest);
}

/** "Naxos", "3 sites", or "3 places" if the base is among them. */
export function nameOfPlaces({ base }: Mission, stranded: readonly Unreachable[]): string {
  if (stranded.length === 1) return stranded[0].id;
  return formatCount(stranded.length, stranded.some(({ id }) => id === base?.id) ? 'place' : 'site');
}

/** Whether the built-in land seems to lie over the mission's own water. */
export function seemsInland({ zones = [], sites }: Mission, stranded: readonly Unreachable[]): boolean {
  const builtIn = new Set(zones.filter((zone) => zone.builtIn).map(({ id }) => id));
  const ashore = stranded.filter(({ cause, zone = '' }) => cause === 'inside' && builtIn.has(zone));
  if (ashore.length > 0 && zones.some(({ kind, off }) => kind === 'keep-in' && !off)) return true;
  const far = ashore.filter(({ reach = Infinity }) => reach > FAR_INLAND);
  return far.length > sites.length / 2;
}
