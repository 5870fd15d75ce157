import { SECONDS_PER } from '../common/format';
import type { Mission } from '../mission/schema';
import { withSites } from '../mission/with-sites';
import type { Plan } from '../plan/schema';
import { Forecast, type SiteOutlook } from './forecast';

/** Long enough for every ferry to have set out and gone round three times. */
export function startUpSeconds({ routes }: Pick<Plan, 'routes'>): number {
  const ends = routes.map(({ offsets, stops, period }) => Math.max(...offsets) + stops[0].arrive + 3 * period);
  return ends.length > 0 ? Math.max(...ends) : SECONDS_PER.day;
}

/** Each site's peak and first overflow while a plan starts up, at constant rates, in the order of the sites. */
export function startUpOutlook(mission: Mission, plan: Pick<Plan, 'routes'>): SiteOutlook[] {
  const atConstantRates = withSites(mission, () => ({ profile: undefined }));
  return new Forecast(atConstantRates, plan).summary(startUpSeconds(plan));
}
