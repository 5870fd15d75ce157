import { withSites } from '../mission/with-sites';
import type { Route } from '../plan/schema';
import { Forecast } from './forecast';

/** Enough laps for a peak that still rises to stand out from rounding. */
const LAPS_TO_MEASURE = 200;
/** Growth below this share of a site's rate is the rounding that a plan is allowed. */
const NEGLIGIBLE_GROWTH = 1e-4;

/** The same routes with every ferry out already at time 0. From empty buffers, they settle with no start-up. */
export function underWay(routes: readonly Route[]): Route[] {
  return routes.map((route) => {
    const { period, offsets, stops } = route;
    const lapsBack = (offset: number): number => Math.ceil((offset + stops[0].arrive) / period) + 1;
    return { ...route, offsets: offsets.map((offset) => offset - lapsBack(offset) * period) };
  });
}

export function longestPeriod(routes: readonly Route[]): number {
  return routes.reduce((longest, { period }) => Math.max(longest, period), 0);
}

/** The routes in force at a moment, each ferry as late as it then is, without those that are down. */
function routesInForce(forecast: Forecast, time: number): Route[] {
  const { timetable } = forecast;
  const { routes, ferryNumbers } = forecast.stageAt(time);
  let next = 0;
  return routes
    .map((route) => {
      const offsets = route.offsets.flatMap((offset) => {
        const ferry = ferryNumbers[next++];
        if (timetable.outageAt(ferry, time)) return [];
        return [(offset + (timetable.ferryStageAt(ferry, time)?.clock.lateness(time) ?? 0)) % route.period];
      });
      return { ...route, offsets };
    })
    .filter(({ offsets }) => offsets.length > 0);
}

/** If things stay as they are at a moment: each site's settled peak, or the bytes a second by which it keeps growing. */
export function steadyState(forecast: Forecast, moment: number): { peak: number; growth: number }[] {
  // Routes from before the latest revision may call at sites that have gone.
  const time = Math.max(moment, forecast.roster.latest.from);
  const rates = forecast.ratesAt(time);
  const routes = underWay(routesInForce(forecast, time));
  const mission = withSites(forecast.mission, (_, index) => {
    return { rate: rates[index], level: 0, capacity: undefined, profile: undefined };
  });
  const steady = new Forecast(mission, { routes });
  const window = LAPS_TO_MEASURE * Math.max(1, longestPeriod(routes));
  const [first, second] = [steady.summary(window), steady.outlook(window, 2 * window)];
  return rates.map((rate, site) => {
    const growth = (second[site].peak - first[site].peak) / window;
    return { peak: second[site].peak, growth: growth > NEGLIGIBLE_GROWTH * rate ? growth : 0 };
  });
}
