import { sumOf } from '../../../common/lists';
import type { Fleet, Site } from '../../../mission/schema';
import { drainRate, linkLoad } from '../../../mission/traffic';
import type { ExportCall, ExportFerry } from '../export-plan';

/** ionadmin keeps a rate in 32 bits, which its routing reads as signed. */
export const MAX_RATE = 2 ** 31 - 1;

/** What a ferry's contacts with one place must offer. */
export interface Link {
  /** Bytes a second to the ferry and from it, in a contact of that length. */
  rates(seconds: number): number[];
  /** At least 1, and more where a rate past ION's limit would have carried the traffic. */
  shortestSeconds: number;
  isCapped: boolean;
}

/** The most that one call can have to move: a lap's traffic, and what the buffer starts with. */
function lapBytes(site: Site, fleet: Fleet, period: number): number {
  return linkLoad(site, fleet) * period * (1 + (fleet.headroom ?? 0)) + (site.level ?? 0);
}

/** The longest that a ferry transfers between two base calls, with room for contacts' whole seconds. */
function longestTransferSeconds(calls: ExportCall[]): number {
  let longest = 0;
  let seconds = 0;
  for (const { site, dwell } of calls) {
    seconds = site ? seconds + Math.ceil(dwell) + 1 : 0;
    longest = Math.max(longest, seconds);
  }
  return longest;
}

/** The most that a ferry can bring to the base, or take from it. */
export function cargoBytes({ route, leadIn }: ExportFerry, fleet: Fleet): number {
  // Twice round, for a sortie that spans the end of a lap.
  const calls = [...(leadIn?.calls ?? []), ...route.calls, ...route.calls];
  const sites = new Set(calls.flatMap(({ site }) => site ?? []));
  const traffic = sumOf([...sites], (site) => lapBytes(site, fleet, route.period));
  return fleet.linkRate === undefined ? traffic : Math.min(traffic, fleet.linkRate * longestTransferSeconds(calls));
}

function withinLimits(bytes: number, wantedRates: (seconds: number) => number[]): Link {
  const isCapped = Math.max(...wantedRates(1)) > MAX_RATE;
  return {
    rates: (seconds) => wantedRates(seconds).map((rate) => Math.min(MAX_RATE, Math.max(1, Math.ceil(rate)))),
    shortestSeconds: isCapped ? Math.max(1, Math.ceil(bytes / MAX_RATE)) : 1,
    isCapped,
  };
}

/** A plan unloads at the base however short the call, so there the rate rises to fit. */
function baseLink(exportFerry: ExportFerry, fleet: Fleet): Link {
  const bytes = cargoBytes(exportFerry, fleet);
  return withinLimits(bytes, (seconds) => {
    const rate = Math.max(fleet.linkRate ?? bytes, bytes / seconds);
    return [rate, rate];
  });
}

/** An instant link gets what carries a lap's traffic in a second. */
function siteLink(site: Site, { route }: ExportFerry, fleet: Fleet): Link {
  const { linkRate } = fleet;
  const bytes = lapBytes(site, fleet, route.period);
  if (linkRate === undefined) return withinLimits(bytes, () => [bytes, bytes]);

  const isShared = Boolean(site.inboundRate) && fleet.duplex !== 'full';
  const rates = isShared ? [drainRate(site, fleet), linkRate - drainRate(site, fleet)] : [linkRate, linkRate];
  // A ferry that stays among several sites serves them by turns.
  const turns = route.isStay ? route.calls.filter((call) => call.site === site) : [];
  const share = turns.length > 0 ? sumOf(turns, ({ dwell }) => dwell) / route.period : 1;
  return withinLimits(bytes, () => rates.map((rate) => rate * share));
}

/** A ferry's link with a site, or with the base for `undefined`. */
export function linkFinder(exportFerry: ExportFerry, fleet: Fleet): (site: Site | undefined) => Link {
  const links = new Map<Site | undefined, Link>();
  return (site) => {
    const link = links.get(site) ?? (site ? siteLink(site, exportFerry, fleet) : baseLink(exportFerry, fleet));
    links.set(site, link);
    return link;
  };
}
