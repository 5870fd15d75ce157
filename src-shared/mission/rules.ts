import { InputError } from '../errors';
import { placesOf } from './places';
import { LIMITS, type Mission, type Place } from './schema';

/** Throws an `InputError` unless a mission of the right shape also keeps the rules that span fields. */
export function checkMissionRules(mission: Mission): void {
  const { sites, base, fleet, distances } = mission;
  const limit = distances ? LIMITS.sitesWithDistances : LIMITS.sites;
  if (sites.length > limit) {
    const kind = distances ? 'A mission with a distance matrix' : 'A mission';
    const [most, actual] = [limit, sites.length].map((count) => count.toLocaleString('en-US'));
    throw new InputError(`${kind} holds at most ${most} sites, not ${actual}.`);
  }

  const ids = new Set<string>();
  for (const { id, profile } of sites) {
    if (ids.has(id)) throw new InputError(`Two sites are called "${id}". Each needs a name of its own.`);
    ids.add(id);
    if (profile?.every((weight) => weight === 0)) {
      throw new InputError(`The profile of site "${id}" needs at least one weight above 0.`);
    }
  }
  if (base && ids.has(base.id)) throw new InputError(`The base and a site are both called "${base.id}".`);

  for (const field of ['endurance', 'storage'] as const) {
    if (!base && fleet[field] !== undefined) throw new InputError(`The fleet's ${field} needs a base.`);
  }
  if (distances) checkDistances(distances, placesOf(mission));
}

function checkDistances(distances: number[][], places: Place[]): void {
  const size = places.length;
  if (distances.length !== size || distances.some((row) => row.length !== size)) {
    throw new InputError(`The distances need ${size} rows of ${size}: one for each site, then any base.`);
  }
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const [there, back] = [distances[i][j], distances[j][i]];
      if (Math.abs(there - back) <= 1e-9 * there) continue;
      const pair = `"${places[i].id}" to "${places[j].id}"`;
      throw new InputError(`The distances are not symmetric: ${pair} is ${there} m, and ${back} m the other way.`);
    }
  }
}
