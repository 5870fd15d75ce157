import { departuresBetween } from '../forecast/departures';
import { Forecast } from '../forecast/forecast';
import { steadyState, underWay } from '../forecast/settled';
import { backlogSeconds, hasStartingLevels } from '../forecast/starting-levels';
import type { Mission, Site } from '../mission/schema';
import { withSites } from '../mission/with-sites';
import { ferriesOf } from '../plan/ferries';
import type { Itinerary, Route, Stop } from '../plan/schema';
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

/** One of a route's sites as a mission of its own, with the timetable unchanged. */
function siteAlone({ mission, plan }: Forecast, site: Site): Forecast {
  const own = (stops: Stop[]): Stop[] => stops.filter((stop) => stop.site === site.id);
  const routes = plan.routes.map((route) => ({ ...route, stops: own(route.stops) }));
  return new Forecast({ ...mission, sites: [site], base: undefined }, { routes, launch: plan.launch?.map(own) });
}

/** One route, with the moment at which a ferry is lost and the window in which one may be delayed. */
interface Trial {
  forecast: Forecast;
  route: Route;
  from: number;
  to: number;
}

/** A route once it has settled, and from time 0 as well if its sites have starting levels. */
function trialsOf(whole: Mission, route: Route, launch: Stop[][]): Trial[] {
  const visited = new Set(route.stops.map(({ site }) => site));
  const mission = { ...whole, sites: whole.sites.filter(({ id }) => visited.has(id)) };
  const routes = underWay([route]);
  const empty = withSites(mission, () => ({ level: 0 }));
  const from = SETTLING_LAPS * route.period;
  const settled = { forecast: new Forecast(empty, { routes }), route: routes[0], from, to: from + route.period };
  if (!hasStartingLevels(mission)) return [settled];
  const plan = { routes: [route], launch };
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

export function resilienceOf(given: Mission, plan: Itinerary): Resilience {
  const mission = withSites(given, () => ({ profile: undefined }));
  const horizon = horizonFor(plan.routes);
  const resilience: Resilience = { horizon, longestDelay: Infinity, losses: [] };
  for (const route of plan.routes) {
    const launch = ferriesOf(plan).flatMap((ferry) => (ferry.route === route ? [ferry.launch] : []));
    const trials = trialsOf(mission, route, launch);
    const losses = trials.map((trial) => lossesIn(trial, horizon));
    resilience.losses.push(...route.offsets.map((_, ferry) => losses.map((all) => all[ferry]).reduce(worseLoss)));
    for (const trial of trials) {
      const { first } = damageBetween(trial.forecast, trial.from, Math.max(trial.to, trial.from + horizon));
      if (first) Object.assign(resilience, { longestDelay: 0, weakestSite: first.site });
      else {
        if (mission.fleet.hours) shortenToSorties(resilience, trial);
        shortenDelay(resilience, trial);
      }
    }
  }
  return resilience;
}

/** With working hours, a short delay can cost a whole sortie. So one is also tried as each sortie leaves. */
function shortenToSorties(resilience: Resilience, { forecast, route, from, to }: Trial): void {
  const departures = departuresBetween(forecast.timetable, from, to).filter(({ leaves }) => leaves >= from);
  // Those with the least time to spare come first, since the work may not last for all.
  departures.sort((a, b) => a.closes - a.returns - (b.closes - b.returns));
  let work = 0;
  for (const { ferry, leaves } of departures) {
    if (work > MOST_WORK) return;
    const loser = (seconds: number): string | undefined => {
      work += workOfTrial(route);
      return firstToLose(forecast, { ferry, start: leaves }, seconds, resilience.horizon);
    };
    narrowDelay(resilience, loser, 0, Math.min(resilience.longestDelay, resilience.horizon));
  }
}

function workOfTrial({ stops, offsets }: Route): number {
  return 100 + 8 * stops.length * offsets.length;
}

/** If a delay of `tried` loses data, finds the longest that does not, by halving from one that is `survived`. */
function narrowDelay(
  resilience: Resilience,
  loser: (seconds: number) => string | undefined,
  survived: number,
  tried: number,
): void {
  const weakestSite = loser(tried);
  if (weakestSite === undefined) return;
  let [low, high] = [survived, tried];
  while (high - low > PRECISION * high && high > 1e-3) {
    const middle = (low + high) / 2;
    if (loser(middle)) high = middle;
    else low = middle;
  }
  Object.assign(resilience, { longestDelay: low, weakestSite });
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
    const alone = (mission.fleet.storage ?? mission.fleet.hours) ? forecast : siteAlone(forecast, site);
    for (const call of alone.calls(from, to, { site: site.id })) {
      if (safe >= resilience.longestDelay) return;
      // With no work left to search further, only the margin is certain.
      if (work > MOST_WORK) {
        Object.assign(resilience, { longestDelay: safe, weakestSite: site.id });
        return;
      }
      const loser = (seconds: number): string | undefined => {
        work += workOfTrial(alone.plan.routes[0]);
        return firstToLose(alone, call, seconds, resilience.horizon);
      };
      const longest = Math.min(resilience.longestDelay, Math.max(resilience.horizon, 2 * safe + route.period));
      let [survived, tried] = [safe, Math.min(longest, Math.max(safe * (1 + PRECISION), 1e-3))];
      while (!loser(tried) && tried < longest) [survived, tried] = [tried, Math.min(longest, tried * STEP)];
      narrowDelay(resilience, loser, survived, tried);
    }
  }
}

function firstToLose(
  forecast: Forecast,
  { ferry, start }: { ferry: number; start: number },
  seconds: number,
  horizon: number,
): string | undefined {
  const at = Math.max(0, start * (1 - 1e-12));
  const delayed = forecast.with({ events: [{ type: 'delay', at, ferry, seconds }] });
  return damageBetween(delayed, at, at + seconds + 2 * horizon).first?.site;
}
