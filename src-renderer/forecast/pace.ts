import { SECONDS_PER } from '@shared/common/format';
import { sumOf } from '@shared/common/lists';
import { startUpSeconds } from '@shared/forecast/start-up';
import { staysPut, stopCount } from '@shared/plan/ferries';
import type { Plan } from '@shared/plan/schema';

const { minute, hour, day } = SECONDS_PER;

/** Forecast seconds for each real one. */
export const SPEEDS = [1, 10, minute, 5 * minute, 15 * minute, hour, 6 * hour, day];

const READABLE_CALLS = 14;
/** The fewest real seconds in which a typical leg should pass. */
const LEG_SECONDS = 0.8;
const LEAST_SPAN = 10;
/** The span when every ferry stays put, so that there is no lap to go by. */
const SPAN_WITH_NO_LAPS = 30 * minute;

/** A speed at which the eye can follow the ferries. Stays at `restingPlace` are not played, and so do not count. */
export function speedFor({ routes }: Pick<Plan, 'routes'>, restingPlace?: string): number {
  const legs = stopCount(routes);
  const seconds = sumOf(
    routes,
    ({ period, stops }) => period - sumOf(stops, ({ site, dwell }) => (site === restingPlace ? dwell : 0)),
  );
  return SPEEDS.findLast((speed) => speed * LEG_SECONDS * legs <= seconds) ?? 1;
}

/** Seconds to chart: the whole start-up, or less for a site with so many calls that its line would be a blur. */
export function spanFor(plan: Pick<Plan, 'routes'>, siteId?: string): number {
  const routes = plan.routes.filter((route) => !staysPut(route));
  if (routes.length === 0) return SPAN_WITH_NO_LAPS;
  const spans = routes.map(({ stops, offsets, period }) => {
    const calls = stops.filter(({ site }) => site === siteId).length * offsets.length;
    // A site is worst off until every ferry has reached it, so that much is always shown.
    const lastFirstCall = Math.max(...offsets) + (stops.find(({ site }) => site === siteId)?.arrive ?? 0);
    return lastFirstCall + (READABLE_CALLS * period) / calls;
  });
  return Math.max(LEAST_SPAN, Math.min(startUpSeconds(plan), ...spans));
}
