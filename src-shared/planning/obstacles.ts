import { formatBytes, formatCount, formatDuration } from '../mission/format';
import { listSome } from '../mission/quote';
import type { Problem } from './problem';

/** Why a stable mission can have no plan, where that can be proven (section 4.1). */
export function findObstacle(problem: Problem, maxStops: number): string | undefined {
  return tooFewStops(problem, maxStops) ?? (problem.base < 0 ? undefined : sortieObstacle(problem));
}

function tooFewStops({ size, base, fleet }: Problem, maxStops: number): string | undefined {
  const needed = Math.ceil(size / fleet.count) + (base < 0 ? 0 : 1);
  if (needed <= maxStops) return undefined;
  const fleetText = formatCount(fleet.count, 'ferry', 'ferries');
  return `To serve ${formatCount(size, 'site')} with ${fleetText}, some route needs ${needed} stops, and the limit is ${maxStops}.`;
}

function sortieObstacle(problem: Problem): string | undefined {
  const { sites, share, overhead, fleet } = problem;
  const { endurance = Infinity, storage = Infinity, turnaround = 0, count } = fleet;
  const roundTrips = secondsFromBase(problem).map((seconds, site) => 2 * seconds + overhead[site]);
  const all = problem.siteIndexes();

  const outOfRange = all
    .filter((site) => roundTrips[site] > endurance || (roundTrips[site] === endurance && share[site] > 0))
    .sort((a, b) => roundTrips[b] - roundTrips[a]);
  if (outOfRange.length > 0) {
    const [names, one] = [listSome(outOfRange.map((site) => sites[site].id)), outOfRange.length === 1];
    const trip = `${one ? 'its' : 'the longest'} round trip from the base takes ${formatDuration(roundTrips[outOfRange[0]])}`;
    return `${names} ${one ? 'is' : 'are'} out of range: ${trip}, and the endurance is ${formatDuration(endurance)}.`;
  }

  // Every byte, and every second of transfer, belongs to a sortie that pays for its site's round trip.
  const sortieSeconds = (site: number): number => roundTrips[site] + turnaround;
  const bytesPerCall = (site: number): number => (sites[site].rate * sortieSeconds(site)) / count;
  const tooHeavy = all.find((site) => bytesPerCall(site) > storage);
  if (tooHeavy !== undefined) {
    const gathers = `${sites[tooHeavy].id} gathers ${formatBytes(bytesPerCall(tooHeavy))} between calls`;
    return `The storage is too small for one call: with every ferry serving it alone, ${gathers}, and a ferry stores ${formatBytes(storage)}.`;
  }
  const ferriesFor = (travelShare: (site: number) => number): number =>
    all.reduce((sum, site) => sum + share[site] + travelShare(site), 0);
  const byStorage = ferriesFor((site) => (sites[site].rate * sortieSeconds(site)) / storage);
  const byEndurance = ferriesFor(
    (site) => share[site] && (share[site] * sortieSeconds(site)) / (endurance - roundTrips[site]),
  );
  const needed = Math.ceil(Math.max(byStorage, byEndurance) - 1e-9);
  if (needed <= count) return undefined;
  const limit =
    byStorage > byEndurance ? `${formatBytes(storage)} of storage` : `an endurance of ${formatDuration(endurance)}`;
  return `There are too few ferries: with ${limit}, the mission needs at least ${needed}, and the fleet has ${count}.`;
}

/** By the quickest way, which in a distance matrix may pass through other sites. */
function secondsFromBase(problem: Problem): number[] {
  const { mission, base } = problem;
  const { distances, sites, fleet } = mission;
  if (!distances) return problem.siteIndexes().map((site) => problem.exactTravel(base, site));
  const metres = [...distances[sites.length]];
  const open = new Set(sites.keys());
  while (open.size > 0) {
    const nearest = [...open].reduce((a, b) => (metres[a] <= metres[b] ? a : b));
    open.delete(nearest);
    for (const row of open) metres[row] = Math.min(metres[row], metres[nearest] + distances[nearest][row]);
  }
  const rowOf = new Map(sites.map((site, row) => [site, row]));
  return problem.sites.map((site) => metres[rowOf.get(site) ?? 0] / fleet.speed);
}
