import { InputError } from '../common/errors';
import { formatCount, formatNumber, SECONDS_PER } from '../common/format';
import { quote } from '../common/text';
import { hasReach, placesOf } from './places';
import { LIMITS, type Mission } from './schema';
import { checkZones } from './zone-rules';
import { hasZones } from './zones';

/** Matrices from routing software differ across the diagonal by rounding. */
const SYMMETRY_TOLERANCE = 1e-9;

export function checkSiteCount(count: number): void {
  if (count > LIMITS.sites) {
    throw new InputError(`A mission holds at most ${formatCount(LIMITS.sites, 'site')}, not ${formatNumber(count)}.`);
  }
}

function checkIds({ sites, base }: Mission): void {
  const ids = new Set<string>();
  for (const { id } of sites) {
    if (ids.has(id)) {
      throw new InputError(`Two sites are called ${quote(id)}. Each needs an id of its own.`);
    }
    ids.add(id);
  }
  if (base && ids.has(base.id)) throw new InputError(`The base and a site are both called ${quote(base.id)}.`);
}

function checkDistances(mission: Mission, distances: number[][]): void {
  const ids = placesOf(mission).map((place) => quote(place.id));
  if (mission.sites.length > LIMITS.sitesWithDistances) {
    const most = formatCount(LIMITS.sitesWithDistances, 'site');
    throw new InputError(`A mission with distances holds at most ${most}, not ${formatNumber(mission.sites.length)}.`);
  }
  const clash = hasZones(mission) ? 'zones' : hasReach(mission) && 'radio reach';
  if (clash) {
    throw new InputError(
      `A distance matrix does not say which way a ferry goes, so it cannot be combined with ${clash}. Remove one of the two.`,
    );
  }
  const wanted = `${formatCount(ids.length, 'row')} of ${ids.length}: one for each site${mission.base ? ', then the base' : ''}`;
  if (distances.length !== ids.length)
    throw new InputError(`The distances have ${formatCount(distances.length, 'row')}, and need ${wanted}.`);
  for (const [i, row] of distances.entries()) {
    if (row.length !== ids.length) {
      throw new InputError(
        `The distances from ${ids[i]} have ${formatCount(row.length, 'entry', 'entries')}, and need ${wanted}.`,
      );
    }
    if (row[i] !== 0) throw new InputError(`In the distances, ${ids[i]} is ${row[i]} m from itself. That must be 0.`);
    for (let j = 0; j < i; j++) {
      if (Math.abs(row[j] - distances[j][i]) <= SYMMETRY_TOLERANCE * row[j]) continue;
      throw new InputError(
        `The distances are not symmetric: ${ids[j]} to ${ids[i]} is ${distances[j][i]} m and the way back is ${row[j]} m.`,
      );
    }
  }
}

function checkCrew({ fleet: { hours }, base, objective, fillLimit }: Mission): void {
  if (hours && !base) {
    throw new InputError('Working hours need a base for the ferries to rest at. Add a base, or remove the hours.');
  }
  if (hours && hours.to - hours.from > SECONDS_PER.day) {
    throw new InputError(`The working hours run from ${hours.from} s to ${hours.to} s, which is longer than a day.`);
  }
  if (fillLimit === undefined) return;
  if (!base) {
    throw new InputError('A fill limit needs a base for the ferries to rest at. Add a base, or remove the limit.');
  }
  if (objective !== 'fill') throw new InputError('A fill limit needs the objective "fill".');
}

/** Throws an `InputError` unless a mission of the right shape also keeps the rules that span fields. */
export function checkMissionRules(mission: Mission): void {
  checkSiteCount(mission.sites.length);
  checkIds(mission);
  checkZones(mission);
  if (mission.distances) checkDistances(mission, mission.distances);
  for (const field of ['endurance', 'storage'] as const) {
    if (mission.fleet[field] !== undefined && !mission.base) {
      throw new InputError(
        `The fleet's ${field} needs a base for the ferries to return to. Add a base, or remove the ${field}.`,
      );
    }
  }
  checkCrew(mission);
  const flat = mission.sites.find((site) => site.profile?.every((weight) => weight === 0));
  if (flat)
    throw new InputError(`The profile of site ${quote(flat.id)} is all zeros. Give it a weight above 0, or remove it.`);
}
