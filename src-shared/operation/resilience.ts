import type { Call } from '../forecast/calls';
import { Forecast } from '../forecast/forecast';
import { underWay } from '../forecast/settled';
import type { Mission, Site } from '../mission/schema';
import { withSites } from '../mission/with-sites';
import type { Plan, Route } from '../plan/schema';
import { damageBetween, type Damage } from './damage';
import { horizonFor } from './horizon';

/** What a settled plan can take, at constant rates. */
export interface Resilience {
  /** Seconds over which losses are counted. */
  horizon: number;
  /** The longest delay of any one ferry, at its worst moment, that loses nothing. Infinity if none does. */
  longestDelay: number;
  /** The site that a longer delay overflows. */
  weakestSite?: string;
  /** For each ferry: the harm of losing it, beyond what the plan loses anyway. `first.at` counts from the loss. */
  losses: Damage[];
}

/** Laps after which a plan that began under way, with empty buffers, has settled. */
const SETTLING_LAPS = 2;
/** Delays are tried in steps of this ratio, since a longer one can be harmless again, and then bisected. */
const STEP = 1.3;
const PRECISION = 1e-4;
/** Roughly, the calls that the search for the longest delay may make. */
const MOST_WORK = 3_000_000;

/** Some of a route's sites as a mission of their own, with the timetable unchanged. */
function partOf(mission: Mission, route: Route, sites: Site[]): { mission: Mission; route: Route } {
  const ids = new Set(sites.map(({ id }) => id));
  const base = mission.fleet.storage === undefined ? undefined : mission.base;
  const stops = route.stops.filter(({ site }) => ids.has(site) || site === base?.id);
  return { mission: { ...mission, sites, base }, route: { ...route, stops } };
}

export function resilienceOf(given: Mission, plan: Pick<Plan, 'routes'>): Resilience {
  const mission = withSites(given, () => ({ level: 0, profile: undefined }));
  const horizon = horizonFor(plan.routes);
  const resilience: Resilience = { horizon, longestDelay: Infinity, losses: [] };
  for (const route of underWay(plan.routes)) {
    const visited = new Set(route.stops.map(({ site }) => site));
    const sites = mission.sites.filter(({ id }) => visited.has(id));
    const forecast = new Forecast({ ...mission, sites }, { routes: [route] });
    const at = SETTLING_LAPS * route.period;
    const usual = damageBetween(forecast, at, at + horizon);
    route.offsets.forEach((_, index) => {
      const damage = damageBetween(
        forecast.with({ events: [{ type: 'ferry-down', at, ferry: index + 1 }] }),
        at,
        at + horizon,
      );
      const first = damage.first && { ...damage.first, at: damage.first.at - at };
      resilience.losses.push({ ...damage, first, lost: Math.max(0, damage.lost - usual.lost) });
    });
    if (usual.first) Object.assign(resilience, { longestDelay: 0, weakestSite: usual.first.site });
    else shortenDelay(resilience, forecast, route);
  }
  return resilience;
}

/** Lowers the longest delay to what one route survives. A delay is worst just before a call's first byte. */
function shortenDelay(resilience: Resilience, forecast: Forecast, route: Route): void {
  const { mission } = forecast;
  const from = SETTLING_LAPS * route.period;
  // A delay adds at most its own length of production, so each site is safe up to its margin.
  const margins = forecast
    .outlook(from, from + route.period)
    .map(({ peak }, index) => ({
      site: mission.sites[index],
      safe: ((mission.sites[index].capacity ?? Infinity) - peak) / mission.sites[index].rate,
    }))
    .filter(({ safe }) => safe < Infinity)
    .sort((a, b) => a.safe - b.safe);

  let work = 0;
  for (const { site, safe } of margins) {
    const part = partOf(mission, route, mission.fleet.storage === undefined ? [site] : mission.sites);
    const alone = new Forecast(part.mission, { routes: [part.route] });
    for (const call of alone.calls(from, from + route.period, { site: site.id })) {
      if (safe >= resilience.longestDelay) return;
      // Out of time, the margin is what can be promised.
      if (work > MOST_WORK) return void Object.assign(resilience, { longestDelay: safe, weakestSite: site.id });
      const loser = (seconds: number): string | undefined => {
        work += 100 + 8 * part.route.stops.length * route.offsets.length;
        return firstToLose(alone, call, seconds, resilience.horizon);
      };
      const longest = Math.min(resilience.longestDelay, Math.max(resilience.horizon, 2 * safe + route.period));
      let [survived, tried] = [safe, Math.min(longest, Math.max(safe * (1 + PRECISION), 1e-3))];
      while (!loser(tried) && tried < longest) [survived, tried] = [tried, Math.min(longest, tried * STEP)];
      const weakestSite = loser(tried);
      if (weakestSite === undefined) continue;
      while (tried - survived > PRECISION * tried && tried > 1e-3) {
        const middle = (survived + tried) / 2;
        if (loser(middle)) tried = middle;
        else survived = middle;
      }
      Object.assign(resilience, { longestDelay: survived, weakestSite });
    }
  }
}

function firstToLose(forecast: Forecast, { ferry, start }: Call, seconds: number, horizon: number): string | undefined {
  const at = Math.max(0, start * (1 - 1e-12));
  const delayed = forecast.with({ events: [{ type: 'delay', at, ferry, seconds }] });
  return damageBetween(delayed, at, at + seconds + 2 * horizon).first?.site;
}
