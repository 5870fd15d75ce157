import { sumOf } from '../common/lists';
import type { Mission } from '../mission/schema';
import { objectiveScale } from '../mission/traffic';
import { withSites } from '../mission/with-sites';
import { stopCount } from '../plan/ferries';
import type { Replay } from '../plan/replay';
import type { Itinerary } from '../plan/schema';
import { Forecast, type SiteOutlook } from './forecast';
import { longestPeriod } from './settled';
import { startUpSeconds } from './start-up';

/** Each site's peak in bytes, and the worst of them in the terms of the mission's objective. */
export type Peaks = Pick<Replay, 'peaks' | 'objective' | 'worstSite'>;

const ROUNDING = 1e-9;
/** Roughly, the stops through which a backlog is followed. */
const MOST_STOPS = 50_000;

export function hasStartingLevels({ sites }: Pick<Mission, 'sites'>): boolean {
  return sites.some(({ level = 0 }) => level > 0);
}

/** How long the starting levels can go on raising peaks. While a backlog fills the ferries, other sites wait. */
export function backlogSeconds({ sites, fleet }: Mission, plan: Itinerary): number {
  if (fleet.storage === undefined || plan.routes.length === 0) return startUpSeconds(plan);
  const loads = sumOf(sites, ({ level = 0 }) => level) / fleet.storage;
  // Only the room that a lap's own traffic leaves carries the backlog, and this allows for a tenth of each load.
  const laps = Math.min(10 * loads, MOST_STOPS / stopCount(plan.routes));
  return startUpSeconds(plan) + laps * longestPeriod(plan.routes);
}

/** Each site's peak and first overflow for as long as the starting levels tell, at constant rates. */
export function backlogOutlook(mission: Mission, plan: Itinerary): SiteOutlook[] {
  const atConstantRates = withSites(mission, () => ({ profile: undefined }));
  return new Forecast(atConstantRates, plan).summary(backlogSeconds(mission, plan));
}

/** The peaks from time 0 at constant rates, were buffers large enough. With no starting levels, the settled ones. */
export function peaksFromStart(mission: Mission, plan: Itinerary, settled: Peaks): Peaks {
  if (!hasStartingLevels(mission)) return settled;
  const unlimited = withSites(mission, () => ({ capacity: undefined }));
  const peaks = new Map(settled.peaks);
  let { objective, worstSite } = settled;
  backlogOutlook(unlimited, plan).forEach(({ id, peak }, index) => {
    if (peak <= (peaks.get(id) ?? 0) * (1 + ROUNDING)) return;
    peaks.set(id, peak);
    const value = peak * objectiveScale(mission.sites[index], mission.objective);
    if (value <= objective) return;
    objective = value;
    worstSite = id;
  });
  return { peaks, objective, worstSite };
}
