import { SECONDS_PER } from '../common/format';
import type { Mission } from '../mission/schema';
import { objectiveScale } from '../mission/traffic';
import { withSites } from '../mission/with-sites';
import { timeAfterLaps } from '../plan/calendar';
import type { Itinerary } from '../plan/schema';
import { Forecast, type SiteOutlook } from './forecast';

/** Long enough for every ferry to have made its launch and gone round three times. */
export function startUpSeconds(plan: Itinerary): number {
  return plan.routes.length > 0 ? timeAfterLaps(plan, 3) : SECONDS_PER.day;
}

/** Each site's peak and first overflow while a plan starts up, at constant rates, in the order of the sites. */
export function startUpOutlook(mission: Mission, plan: Itinerary): SiteOutlook[] {
  const atConstantRates = withSites(mission, () => ({ profile: undefined }));
  return new Forecast(atConstantRates, plan).summary(startUpSeconds(plan));
}

/** The objective from time 0 at constant rates, were buffers and ferries large enough. */
export function startPeakOf(mission: Mission, plan: Itinerary): number {
  const unlimited = withSites(mission, () => ({ capacity: undefined }));
  return startUpOutlook({ ...unlimited, fleet: { ...mission.fleet, storage: undefined } }, plan).reduce(
    (most, { peak }, site) => Math.max(most, peak * objectiveScale(mission.sites[site], mission.objective)),
    0,
  );
}
