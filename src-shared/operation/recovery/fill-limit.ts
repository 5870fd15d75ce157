import { sumOf } from '../../common/lists';
import type { SiteOutlook } from '../../forecast/forecast';
import type { Mission } from '../../mission/schema';

/** By how much buffers pass the mission's fill limit, summed over the sites, as fractions of their capacities. */
export function excessOver({ sites, fillLimit = Infinity }: Mission, outlook: readonly SiteOutlook[]): number {
  return sumOf([...outlook.entries()], ([site, { peak }]) =>
    Math.max(0, peak / (sites[site].capacity ?? Infinity) - fillLimit),
  );
}
