import { Budget } from '../../common/budget';
import { formatBytes, formatCount, formatDuration, formatPercent, SECONDS_PER } from '../../common/format';
import { sumOf } from '../../common/lists';
import { listSome, shortName } from '../../common/text';
import { Shifts } from '../../mission/shifts';
import type { Problem } from '../problem/problem';

/** A round trip this close to the endurance, as a fraction, differs from it only by rounding. */
const ROUNDING = 1e-12;
/** Keeps a need for exactly so many ferries from being rounded up to one more. */
const FERRY_ROUNDING = 1e-9;

/** Why a stable mission can have no plan, where that can be proven (section 4.1). */
export function whyNoPlanExists(problem: Problem, maxStops: number): string | undefined {
  return tooFewStops(problem, maxStops) ?? (problem.base < 0 ? undefined : sortiesFallShort(problem));
}

function tooFewStops({ size, base, fleet }: Problem, maxStops: number): string | undefined {
  const needed = Math.ceil(size / fleet.count) + (base < 0 ? 0 : 1);
  if (needed <= maxStops) return undefined;
  const fleetText = formatCount(fleet.count, 'ferry', 'ferries');
  return `To serve ${formatCount(size, 'site')} with ${fleetText}, some route needs ${needed} stops, and the limit is ${maxStops}.`;
}

function sortiesFallShort(problem: Problem): string | undefined {
  const { sites, share, base, fleet } = problem;
  const { endurance = Infinity, storage = Infinity, turnaround = 0, count } = fleet;
  const all = problem.siteIndexes();
  const least = problem.leastTimes(new Budget({}));
  // A least time holds half of each end's overhead, and the turnaround is not time away.
  const roundTrips = all.map((site) => 2 * least.seconds(base, site) - turnaround);

  const shifts = fleet.hours && new Shifts(fleet.hours);
  const longestSortie = Math.min(endurance, shifts?.seconds ?? Infinity);
  const range = `${longestSortie < endurance ? 'a shift lasts' : 'the endurance is'} ${formatDuration(longestSortie)}`;
  const outOfRange = all
    .filter((site) => roundTrips[site] > longestSortie * (share[site] > 0 ? 1 - ROUNDING : 1 + ROUNDING))
    .sort((a, b) => roundTrips[b] - roundTrips[a]);
  if (outOfRange.length > 0) {
    const names = listSome(outOfRange.map((site) => shortName(sites[site].id)));
    const one = outOfRange.length === 1;
    const longest = `${one ? 'its' : 'the longest'} round trip from the base takes ${formatDuration(roundTrips[outOfRange[0]])}`;
    return `${names} ${one ? 'is' : 'are'} out of range: ${longest}, and ${range}.`;
  }
  const tooLittleTime = shifts && hoursFallShort(problem, shifts, roundTrips, longestSortie);
  if (tooLittleTime) return tooLittleTime;

  // Every byte, and every second of transfer, belongs to a sortie that pays for its site's round trip.
  const sortieSeconds = (site: number): number => roundTrips[site] + turnaround;
  const bytesPerCall = (site: number): number => (sites[site].rate * sortieSeconds(site)) / count;
  const tooHeavy = all.find((site) => bytesPerCall(site) > storage);
  if (tooHeavy !== undefined) {
    const gathers = `${shortName(sites[tooHeavy].id)} gathers ${formatBytes(bytesPerCall(tooHeavy))} between calls`;
    return `The storage is too small for one call: with every ferry serving it alone, ${gathers}, and a ferry stores ${formatBytes(storage)}.`;
  }
  const ferriesFor = (travelShare: (site: number) => number): number =>
    sumOf(all, (site) => share[site] + travelShare(site));
  const byStorage = ferriesFor((site) => (sites[site].rate * sortieSeconds(site)) / storage);
  const byEndurance = ferriesFor(
    (site) => share[site] && (share[site] * sortieSeconds(site)) / (endurance - roundTrips[site]),
  );
  const needed = Math.ceil(Math.max(byStorage, byEndurance) - FERRY_ROUNDING);
  if (needed <= count) return undefined;
  const limit =
    byStorage > byEndurance ? `${formatBytes(storage)} of storage` : `an endurance of ${formatDuration(endurance)}`;
  return `There are too few ferries: with ${limit}, the mission needs at least ${needed}, and the fleet has ${count}.`;
}

/** Transfers need working time, and so do the round trips that they are made in. */
function hoursFallShort(
  problem: Problem,
  shifts: Shifts,
  roundTrips: number[],
  longestSortie: number,
): string | undefined {
  const { sites, share, fleet } = problem;
  const { workingShare } = shifts;
  const all = problem.siteIndexes();
  const working = `the working hours are ${formatPercent(workingShare)} of the time`;
  const busiest = all.find((site) => share[site] > workingShare);
  if (busiest !== undefined)
    return `${shortName(sites[busiest].id)} needs the link for ${formatPercent(share[busiest])} of the time, and ${working}.`;
  const duty = sumOf(all, (site) => share[site] && (share[site] * longestSortie) / (longestSortie - roundTrips[site]));
  const needed = Math.ceil(duty / workingShare - FERRY_ROUNDING);
  if (needed <= fleet.count) return undefined;
  const weekly = `${Math.ceil((duty * SECONDS_PER.week) / SECONDS_PER.hour)} h a week`;
  return `There are too few ferries: the transfers take at least ${weekly}, so with these hours the mission needs at least ${needed}, and the fleet has ${fleet.count}.`;
}
