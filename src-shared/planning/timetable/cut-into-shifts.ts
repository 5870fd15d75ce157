import type { LatLon } from '../../geo/distance';
import type { Shifts } from '../../mission/shifts';
import { linkLoad } from '../../mission/traffic';
import { travelOf } from '../../travel/travel';
import { workingFrame, type Frame } from '../problem/frame';
import type { Problem, Walk } from '../problem/problem';
import { usableStops } from '../problem/walks';
import type { Rota, RotaSortie } from './rota';

/** Ten years of days. A walk that needs more has no plan worth keeping. */
const MOST_CYCLES = 3660;
/** A transfer is split only into parts of at least this share of the longest sortie. */
const LEAST_PART = 0.02;
/** A call's dwell may carry this many times its even share of the site's bytes, when its calls are unevenly spaced. */
const STORAGE_MARGINS = [1, 1.25, 1.6, 2.5];

interface Cut {
  problem: Problem;
  /** It may hold base calls, which end a sortie. */
  walk: number[];
  at: readonly LatLon[] | undefined;
  /** Seconds between two stops of the walk, where −1 is the base. */
  seconds: (from: number, to: number) => number;
  storageMargin: number;
}

/** Fills one ferry's shifts after another's with so many laps of a walk. Undefined if they do not fit. */
function fill(cut: Cut, frame: Frame, ferries: number, laps: number): Rota | undefined {
  const { problem, walk, at, seconds } = cut;
  const { base, overhead, share, sites, fleet } = problem;
  const { endurance = Infinity, storage = Infinity } = fleet;
  const callsAt = new Float64Array(problem.places.length);
  for (const place of walk) callsAt[place] += laps;

  const sorties: RotaSortie[] = [];
  let [slot, free] = [0, frame.shifts[0].opens];
  let open: RotaSortie | undefined;
  let [last, clock, aboard] = [-1, 0, 0];
  const goHome = (): void => {
    if (open) free = clock + seconds(last, -1) + overhead[base];
    [open, last] = [undefined, -1];
  };
  for (let call = 0; call < laps * walk.length; call++) {
    const stop = call % walk.length;
    const site = walk[stop];
    if (site === base) goHome();
    const dwell = (share[site] * frame.period) / callsAt[site];
    const bytes = site === base ? 0 : (cut.storageMargin * sites[site].rate * frame.period) / callsAt[site];
    for (let left = site === base ? 0 : 1; left > 0;) {
      if (slot >= ferries * frame.shifts.length) return undefined;
      const shift = frame.shifts[slot % frame.shifts.length];
      const leaves = open?.leaves ?? free;
      const flows = (open ? clock : free) + seconds(last, stop) + overhead[site];
      const room = Math.min(shift.closes, leaves + endurance) - flows - seconds(stop, -1);
      const space = storage - (open ? aboard : 0);
      const part = Math.min(left, dwell > 0 ? room / dwell : 1, bytes > 0 ? space / bytes : 1);
      const isWorthIt = dwell > 0 && part * dwell >= LEAST_PART * Math.min(endurance, shift.closes - shift.opens);
      const isFresh = !open && free === shift.opens;
      if (room >= 0 && (part === left || (dwell > 0 && part > 0 && (isWorthIt || isFresh)))) {
        if (!open) {
          open = { ferry: Math.floor(slot / frame.shifts.length), leaves, ...shift, calls: [] };
          sorties.push(open);
          aboard = 0;
        }
        open.calls.push({ site, dwell: part * dwell, at: at?.[stop] });
        [last, clock, aboard, left] = [stop, flows + part * dwell, aboard + part * bytes, left - part];
        if (left > 0) goHome();
      } else if (open) goHome();
      else free = frame.shifts[++slot % frame.shifts.length].opens;
    }
  }
  return { period: frame.period, sorties };
}

/** The highest count that passes, from one that does, if none passes beyond one that fails. */
function mostThatPass(passing: number, most: number, passes: (count: number) => boolean): number {
  let [low, high] = [passing, most + 1];
  for (let step = 1; low + 1 < high; step *= 2) {
    const count = Math.min(low + step, (low + high) >> 1);
    if (passes(count)) low = count;
    else high = count;
  }
  return low;
}

/**
 * Ways to cut a walk into shifts, the most promising first. Each has the shortest period that holds the walk. A walk
 * that one ferry makes within it is repeated for as long as there is time, unless it is to be kept as it is.
 */
export function* cutsIntoShifts(
  problem: Problem,
  shifts: Shifts,
  assigned: { walk: Walk; ferries: number; at?: readonly LatLon[] },
  mostStops = usableStops(problem.size),
): Generator<Rota> {
  const { base, places, fleet, mission } = problem;
  const { ferries, at } = assigned;
  const walk = Array.from(assigned.walk);
  const travel = travelOf(mission);
  const seconds = (from: number, to: number): number =>
    at
      ? travel.seconds(at[from] ?? travel.berthOf(places[base]), at[to] ?? travel.berthOf(places[base]))
      : problem.travel.exactSeconds(walk[from] ?? base, walk[to] ?? base);
  const frameFor = (cycles: number): Frame => workingFrame(shifts, cycles, problem.overhead[base]);
  const weighs = fleet.storage !== undefined && problem.sites.some((site) => linkLoad(site, fleet) > 0);

  for (const storageMargin of weighs ? STORAGE_MARGINS : [1]) {
    const cut = { problem, walk, at, seconds, storageMargin };
    // Longer periods gather more at each site, so with a limit on storage they can stop fitting again.
    const fits = (cycles: number): boolean => fill(cut, frameFor(cycles), ferries, 1) !== undefined;
    let [tooFew, enough] = [0, 1];
    while (enough <= MOST_CYCLES && !fits(enough)) [tooFew, enough] = [enough, Math.ceil(enough * 1.3)];
    if (enough > MOST_CYCLES) return;
    const frame = frameFor(mostThatPass(tooFew, enough - 1, (cycles) => !fits(cycles)) + 1);
    const mostLaps = walk.includes(base) ? 1 : Math.floor(mostStops / (2 * walk.length));
    const laps = mostThatPass(1, mostLaps, (count) => fill(cut, frame, 1, count) !== undefined);
    for (const count of new Set([laps, 1])) {
      const rota = fill(cut, frame, ferries, count);
      if (rota) yield rota;
    }
  }
}
