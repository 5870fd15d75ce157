import type { Call } from '../forecast/calls';
import { Forecast } from '../forecast/forecast';
import { steadyState, underWay } from '../forecast/settled';
import { backlogSeconds, hasStartingLevels } from '../forecast/starting-levels';
import type { Mission, Site } from '../mission/schema';
import { withSites } from '../mission/with-sites';
import type { Plan, Route } from '../plan/schema';
import { damageBetween, type Damage } from './damage';
import { horizonFor } from './horizon';

/** What a plan can take at constant rates: the worse of its settled state and its start from any starting levels. */
export interface Resilience {
  /** Seconds over which losses are counted. */
  horizon: number;
  /** The longest delay of any one ferry, at its worst moment, that loses nothing. Infinity if none does. */
  longestDelay: number;
  /** The site that a longer delay overflows. */
  weakestSite?: string;
  /**
   * For each ferry: the harm of losing it, beyond what the plan loses anyway. `first.at` counts from the loss, and
   * may be past the horizon.
   */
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

/** One route, with the moment at which a ferry is lost and the window in which one may be delayed. */
interface Trial {
  forecast: Forecast;
  route: Route;
  from: number;
  to: number;
}

/** A route once it has settled, and from time 0 as well if its sites have starting levels. */
function trialsOf(whole: Mission, route: Route): Trial[] {
  const visited = new Set(route.stops.map(({ site }) => site));
  const mission = { ...whole, sites: whole.sites.filter(({ id }) => visited.has(id)) };
  const routes = underWay([route]);
  const empty = withSites(mission, () => ({ level: 0 }));
  const from = SETTLING_LAPS * route.period;
  const settled = { forecast: new Forecast(empty, { routes }), route: routes[0], from, to: from + route.period };
  if (!hasStartingLevels(mission)) return [settled];
  const plan = { routes: [route] };
  return [settled, { forecast: new Forecast(mission, plan), route, from: 0, to: backlogSeconds(mission, plan) }];
}

/** The first overflow after a moment, however far off. There is none if no buffer with a capacity keeps growing. */
function eventualOverflow(forecast: Forecast, from: number, period: number): Damage['first'] {
  const { sites } = forecast.mission;
  const latest = steadyState(forecast, from).reduce(
    (soonest, { growth }, site) => Math.min(soonest, (sites[site].capacity ?? Infinity) / growth),
    Infinity,
  );
  // Growth is an average over laps, so the search goes well past the time that it gives.
  return latest < Infinity ? damageBetween(forecast, from, from + 2 * (latest + period)).first : undefined;
}

/** For each of a route's ferries, the harm of losing it as a trial begins. */
function lossesIn({ forecast, route, from }: Trial, horizon: number): Damage[] {
  const usual = damageBetween(forecast, from, from + horizon);
  return route.offsets.map((_, index) => {
    const without = forecast.with({ events: [{ type: 'ferry-down', at: from, ferry: index + 1 }] });
    const damage = damageBetween(without, from, from + horizon);
    const overflow = damage.first ?? eventualOverflow(without, from, route.period);
    const first = overflow && { ...overflow, at: overflow.at - from };
    return { ...damage, first, lost: Math.max(0, damage.lost - usual.lost) };
  });
}

function worseLoss(one: Damage, other: Damage): Damage {
  const sooner = (other.first?.at ?? Infinity) < (one.first?.at ?? Infinity) ? other : one;
  return { ...sooner, lost: Math.max(one.lost, other.lost) };
}

export function resilienceOf(given: Mission, plan: Pick<Plan, 'routes'>): Resilience {
  const mission = withSites(given, () => ({ profile: undefined }));
  const horizon = horizonFor(plan.routes);
  const resilience: Resilience = { horizon, longestDelay: Infinity, losses: [] };
  for (const route of plan.routes) {
    const trials = trialsOf(mission, route);
    const losses = trials.map((trial) => lossesIn(trial, horizon));
    resilience.losses.push(...route.offsets.map((_, ferry) => losses.map((all) => all[ferry]).reduce(worseLoss)));
    for (const trial of trials) {
      const { first } = damageBetween(trial.forecast, trial.from, Math.max(trial.to, trial.from + horizon));
      if (first) Object.assign(resilience, { longestDelay: 0, weakestSite: first.site });
      else shortenDelay(resilience, trial);
    }
  }
  return resilience;
}

/** Lowers the longest delay to what one route survives. A delay is worst just before a call's first byte. */
function shortenDelay(resilience: Resilience, { forecast, route, from, to }: Trial): void {
  const { mission } = forecast;
  // A delay adds at most its own length of production, so each site is safe up to its margin.
  const margins = forecast
    .outlook(from, to)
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
    for (const call of alone.calls(from, to, { site: site.id })) {
      if (safe >= resilience.longestDelay) return;
      // With no work left to search further, only the margin is certain.
      if (work > MOST_WORK) {
        Object.assign(resilience, { longestDelay: safe, weakestSite: site.id });
        return;
      }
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
