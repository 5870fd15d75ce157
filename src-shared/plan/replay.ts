import { formatBytes, formatCount, formatDuration } from '../common/format';
import { append, sumOf } from '../common/lists';
import type { Fleet, Mission, Site } from '../mission/schema';
import { drainRate, linkShare, needsVisits, objectiveScale } from '../mission/traffic';
import { ferryCount, overheadOn } from './ferries';
import type { Route } from './schema';

export interface PlanFault {
  kind:
    | 'unserved'
    | 'two-routes'
    | 'ferries'
    | 'meeting'
    | 'link'
    | 'no-base'
    | 'endurance'
    | 'storage'
    | 'hours'
    | 'fill-limit'
    | 'stops'
    | 'repeat'
    | 'unreachable';
  message: string;
  site?: string;
}

export interface Replay {
  /** Each visited site's settled peak, in bytes. */
  peaks: Map<string, number>;
  objective: number;
  /** The site that sets the objective. */
  worstSite: string | undefined;
  /** For each route, the most that any of its ferries collects at each stop. */
  collected: Float64Array[];
  faults: PlanFault[];
}

interface Transfer {
  /** When data starts to flow, within the period. */
  start: number;
  dwell: number;
  stop: number;
  ferry: number;
}

const ROUNDING = 1e-7;

/** From empty, one period reaches the settled state and the next shows all of it. */
const PERIODS_TO_SETTLE = 2;

const slackOf = (route: Route): number => Math.min(1e-4, ROUNDING * route.period);

/** The settled state of some routes at constant rates. It trusts their travel times. */
export function replayRoutes(mission: Mission, routes: Route[]): Replay {
  const sites = new Map<string, Site>();
  for (const site of mission.sites) sites.set(site.id, site);
  const replay: Replay = { peaks: new Map(), objective: 0, worstSite: undefined, collected: [], faults: [] };
  for (const route of routes) {
    const collected: Float64Array[] = route.offsets.map(() => new Float64Array(route.stops.length));
    for (const [site, stops] of stopsBySite(route, sites)) {
      const transfers = transfersAt(site, stops, route);
      if (replay.peaks.has(site.id)) {
        replay.faults.push({ kind: 'two-routes', site: site.id, message: `${site.id} is on two routes.` });
      }
      replay.faults.push(...transferFaults(site, transfers, route, mission.fleet));
      const peak = settle(site, transfers, route.period, mission.fleet, collected);
      replay.peaks.set(site.id, peak);
      const value = peak * objectiveScale(site, mission.objective);
      if (value > replay.objective) [replay.objective, replay.worstSite] = [value, site.id];
    }
    if (mission.base) replay.faults.push(...sortieFaults(route, mission.base.id, mission.fleet, collected));
    replay.collected.push(collected.reduce(keepLarger));
  }
  return replay;
}

/** As `replayRoutes`, for routes that must serve the whole mission with its fleet. */
export function replayPlan(mission: Mission, routes: Route[]): Replay {
  const replay = replayRoutes(mission, routes);
  for (const { id } of mission.sites.filter((site) => needsVisits(site) && !replay.peaks.has(site.id))) {
    replay.faults.push({ kind: 'unserved', site: id, message: `No ferry calls at ${id}.` });
  }
  const used = ferryCount(routes);
  if (used > mission.fleet.count) {
    const message = `The routes use ${formatCount(used, 'ferry', 'ferries')}, and the fleet has ${mission.fleet.count}.`;
    replay.faults.push({ kind: 'ferries', message });
  }
  return replay;
}

function keepLarger(most: Float64Array, bytes: Float64Array): Float64Array {
  for (let stop = 0; stop < most.length; stop++) most[stop] = Math.max(most[stop], bytes[stop]);
  return most;
}

function stopsBySite({ stops }: Route, sites: Map<string, Site>): Map<Site, number[]> {
  const bySite = new Map<Site, number[]>();
  stops.forEach(({ site: id }, stop) => {
    const site = sites.get(id);
    if (site) append(bySite, site, stop);
  });
  return bySite;
}

/** Every ferry's calls at a site, in order of time. Made for one site at a time, since a fleet can have millions. */
function transfersAt(site: Site, stops: number[], route: Route): Transfer[] {
  const { offsets, period } = route;
  const overhead = overheadOn(route, site);
  const transfers: Transfer[] = [];
  for (const stop of stops) {
    const { arrive, dwell } = route.stops[stop];
    for (let ferry = 0; ferry < offsets.length; ferry++) {
      transfers.push({ start: (arrive + overhead + offsets[ferry]) % period, dwell, stop, ferry });
    }
  }
  return transfers.length > 1 ? transfers.sort((a, b) => a.start - b.start || a.dwell - b.dwell) : transfers;
}

/** Returns the site's peak, and records in `collected` what each call takes. */
function settle(site: Site, transfers: Transfer[], period: number, fleet: Fleet, collected: Float64Array[]): number {
  const netDrain = drainRate(site, fleet) - site.rate;
  let [level, clock, peak] = [0, transfers[0].start, 0];
  for (let round = 0; round <= PERIODS_TO_SETTLE; round++) {
    for (const { start, dwell, stop, ferry } of transfers) {
      level += site.rate * Math.max(0, start + round * period - clock);
      peak = Math.max(peak, level);
      const left = netDrain === Infinity ? 0 : Math.max(0, level - netDrain * dwell);
      collected[ferry][stop] = level + site.rate * dwell - left;
      level = left;
      clock = start + round * period + dwell;
    }
  }
  return peak;
}

function transferFaults(site: Site, transfers: Transfer[], route: Route, fleet: Fleet): PlanFault[] {
  const faults: PlanFault[] = [];
  const overhead = overheadOn(route, site);
  const meets = transfers.some(({ start, dwell }, index) => {
    const nextStart = index + 1 < transfers.length ? transfers[index + 1].start : transfers[0].start + route.period;
    return nextStart - overhead < start + dwell - slackOf(route);
  });
  if (meets) faults.push({ kind: 'meeting', site: site.id, message: `Two ferries would be at ${site.id} at once.` });
  const served = sumOf(transfers, (transfer) => transfer.dwell);
  if (served < linkShare(site, fleet) * route.period * (1 - ROUNDING)) {
    faults.push({ kind: 'link', site: site.id, message: `The calls at ${site.id} are too short to empty it.` });
  }
  return faults;
}

function sortieFaults(route: Route, base: string, fleet: Fleet, collected: Float64Array[]): PlanFault[] {
  const { stops, period } = route;
  const atBase = stops.flatMap((stop, index) => (stop.site === base ? [index] : []));
  if (atBase.length === 0) return [{ kind: 'no-base', message: `A route never calls at the base, ${base}.` }];
  let [longest, heaviest] = [0, 0];
  atBase.forEach((from, sortie) => {
    const to = atBase[(sortie + 1) % atBase.length];
    longest = Math.max(longest, stops[to].arrive + (to <= from ? period : 0) - stops[from].arrive - stops[from].dwell);
    for (const bytes of collected) {
      let carried = 0;
      for (let stop = (from + 1) % stops.length; stop !== to; stop = (stop + 1) % stops.length) carried += bytes[stop];
      heaviest = Math.max(heaviest, carried);
    }
  });
  const { endurance = Infinity, storage = Infinity } = fleet;
  const faults: PlanFault[] = [];
  if (longest > endurance + slackOf(route)) {
    const message = `A sortie lasts ${formatDuration(longest)}, and the endurance is ${formatDuration(endurance)}.`;
    faults.push({ kind: 'endurance', message });
  }
  if (heaviest > storage * (1 + ROUNDING)) {
    const message = `A sortie collects ${formatBytes(heaviest)}, and a ferry stores ${formatBytes(storage)}.`;
    faults.push({ kind: 'storage', message });
  }
  return faults;
}
