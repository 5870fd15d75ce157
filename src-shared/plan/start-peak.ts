import { append } from '../common/lists';
import type { Mission, Site } from '../mission/schema';
import { drainRate, objectiveScale } from '../mission/traffic';
import { timeAfterLaps } from './calendar';
import { overheadOn } from './ferries';
import type { Route, Stop } from './schema';

/** Once every ferry is on its route, no level is higher than it was in these first laps. */
const LAPS_TO_PEAK = 2;

/** How a route starts up, at constant rates and with buffers and storage unlimited. */
export interface StartUp {
  /** Each of its sites' peak in bytes. */
  peaks: Map<Site, number>;
  objective: number;
  /** The most that any sortie of the launch collects. */
  heaviestSortie: number;
  /** Whether a call of the launch finds another ferry at its site. */
  meets: boolean;
}

interface Transfer {
  start: number;
  dwell: number;
  /** For a call of the launch. */
  sortie: { bytes: number } | undefined;
}

/** `launch` has a list for each of the route's ferries. `sites` are the mission's, by id. */
export function startUpOf(
  { fleet, objective }: Mission,
  sites: ReadonlyMap<string, Site>,
  route: Route,
  launch: readonly Stop[][],
): StartUp {
  const launched = new Map<string, Transfer[]>();
  const sorties: { bytes: number }[] = [];
  for (const stops of launch) {
    let sortie = { bytes: 0 };
    for (const { site: id, arrive, dwell } of stops) {
      const site = sites.get(id);
      if (site) append(launched, id, { start: arrive + (site.overhead ?? 0), dwell, sortie });
      else sorties.push((sortie = { bytes: 0 }));
    }
  }
  const stopsAt = new Map<string, Stop[]>([...launched.keys()].map((id) => [id, []]));
  for (const stop of route.stops) append(stopsAt, stop.site, stop);

  const end = timeAfterLaps({ routes: [route] }, LAPS_TO_PEAK);
  const startUp: StartUp = { peaks: new Map(), objective: 0, heaviestSortie: 0, meets: false };
  for (const [id, stops] of stopsAt) {
    const site = sites.get(id);
    if (!site) continue;
    const overhead = overheadOn(route, site);
    const transfers = launched.get(id) ?? [];
    // Lap by lap, so that they are nearly in order already.
    for (let lap = 0; lap * route.period <= end; lap++) {
      for (const offset of route.offsets) {
        for (const { arrive, dwell } of stops) {
          const arrives = offset + lap * route.period + arrive;
          if (arrives <= end) transfers.push({ start: arrives + overhead, dwell, sortie: undefined });
        }
      }
    }
    const { peak, meets } = play(site, transfers, drainRate(site, fleet));
    startUp.peaks.set(site, peak);
    startUp.objective = Math.max(startUp.objective, peak * objectiveScale(site, objective));
    startUp.meets ||= meets;
  }
  startUp.heaviestSortie = sorties.reduce((most, { bytes }) => Math.max(most, bytes), 0);
  return startUp;
}

/** Seconds. */
const ROUNDING = 1e-4;

function play(site: Site, transfers: Transfer[], drain: number): { peak: number; meets: boolean } {
  const { rate, overhead = 0 } = site;
  let level = site.level ?? 0;
  let [peak, clock, meets] = [level, 0, false];
  let last: Transfer | undefined;
  for (const transfer of transfers.sort((a, b) => a.start - b.start || a.dwell - b.dwell)) {
    const { start, dwell, sortie } = transfer;
    if (last && (sortie ?? last.sortie) && start - overhead < clock - ROUNDING) meets = true;
    level += rate * Math.max(0, start - clock);
    peak = Math.max(peak, level);
    const seconds = Math.max(0, start + dwell - Math.max(start, clock));
    const left = drain === Infinity ? 0 : Math.max(0, level - (drain - rate) * seconds);
    if (sortie) sortie.bytes += level + rate * seconds - left;
    level = left;
    clock = Math.max(clock, start + dwell);
    last = transfer;
  }
  return { peak, meets };
}
