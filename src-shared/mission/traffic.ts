import type { Fleet, Mission, Site } from './schema';

export function needsVisits(site: Site): boolean {
  return site.rate > 0 || (site.inboundRate ?? 0) > 0;
}

/** Without any, no buffer can be seen to overflow. */
export function hasCapacities({ sites }: Pick<Mission, 'sites'>): boolean {
  return sites.some(({ capacity }) => capacity !== undefined);
}

/** Bytes a second of link that a site uses, before headroom (Lemma 19). */
export function linkLoad(site: Site, fleet: Fleet): number {
  const inbound = site.inboundRate ?? 0;
  return fleet.duplex === 'full' ? Math.max(site.rate, inbound) : site.rate + inbound;
}

/** The fraction of all time that a ferry must spend transferring at a site, headroom included. */
export function linkShare(site: Site, fleet: Fleet): number {
  return (linkLoad(site, fleet) * (1 + (fleet.headroom ?? 0))) / (fleet.linkRate ?? Infinity);
}

/** Bytes a second that leave a site's buffer during a call. Half duplex splits the link as rate to inbound rate. */
export function drainRate(site: Site, fleet: Fleet): number {
  if (fleet.linkRate === undefined) return Infinity;
  if (fleet.duplex === 'full' || !site.inboundRate) return fleet.linkRate;
  return (fleet.linkRate * site.rate) / linkLoad(site, fleet);
}

/** What one byte in a site's buffer counts for in the mission's objective. */
export function objectiveScale(site: Site, objective: Mission['objective']): number {
  return objective === 'fill' ? 1 / (site.capacity ?? Infinity) : 1;
}
