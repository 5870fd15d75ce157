import { formatDuration } from '../mission/format';
import { metresBetween } from '../mission/places';
import { listSome, quote } from '../mission/quote';
import type { Mission, Site } from '../mission/schema';
import { linkShare, needsVisits } from '../mission/traffic';
import { overheadOn } from './ferries';
import { roundingSlack } from './parse';
import type { Plan } from './schema';

const TOLERANCE = 1e-5;

function nameSome(sites: Site[]): string {
  const names = sites.map(({ id }) => quote(id));
  return listSome(names, 3);
}

function firstLateLeg({ routes }: Plan, mission: Mission): string | undefined {
  const sites = new Map(mission.sites.map((site) => [site.id, site]));
  const metres = metresBetween(mission);
  for (const route of routes) {
    for (const [index, { site, arrive, dwell }] of route.stops.entries()) {
      const next = route.stops[(index + 1) % route.stops.length];
      const due = next.arrive + (index + 1 === route.stops.length ? route.period : 0);
      const allowed = due - arrive - overheadOn(route, sites.get(site)) - dwell;
      const needed = metres(site, next.site) / mission.fleet.speed;
      if (allowed < needed * (1 - TOLERANCE) - roundingSlack(route)) {
        return `a ferry would reach ${quote(next.site)} from ${quote(site)} ${formatDuration(needed - allowed)} late`;
      }
    }
  }
  return undefined;
}

/** Signs that the mission has changed since the plan was made, each as a warning. */
export function planMisfits(plan: Plan, mission: Mission): string[] {
  const linkShares = new Map<string, number>();
  for (const { stops, offsets, period } of plan.routes) {
    for (const { site, dwell } of stops) {
      linkShares.set(site, (linkShares.get(site) ?? 0) + (dwell * offsets.length) / period);
    }
  }
  const unvisited = mission.sites.filter((site) => needsVisits(site) && !linkShares.has(site.id));
  const underserved = mission.sites.filter(
    (site) => (linkShares.get(site.id) ?? Infinity) < linkShare(site, mission.fleet) * (1 - TOLERANCE),
  );
  const skipsBase =
    mission.base && plan.routes.some(({ stops }) => stops.every(({ site }) => site !== mission.base?.id));
  return [
    firstLateLeg(plan, mission),
    unvisited.length > 0 && `no route calls at ${nameSome(unvisited)}`,
    underserved.length > 0 && `calls are too short for the traffic at ${nameSome(underserved)}`,
    skipsBase && 'a route never calls at the base',
  ].flatMap((misfit) => (misfit ? [`The plan is out of date for this mission: ${misfit}.`] : []));
}
