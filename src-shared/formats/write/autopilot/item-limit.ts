import { InputError } from '../../../common/errors';
import { formatCount } from '../../../common/format';
import type { Mission } from '../../../mission/schema';
import { needsVisits } from '../../../mission/traffic';
import type { Sortie } from '../sorties';
import { countItems } from './items';
import type { Autopilot } from './vehicles';

/** A route does not fit the vehicle. It is never cut short. */
export class TooManyItems extends InputError {
  constructor(
    message: string,
    /** A limit on each route's stops under which a new plan would fit, and the fewest ferries that it takes. */
    readonly remedy?: { maxStops: number; ferries: number },
  ) {
    super(message);
  }
}

export function checkItemLimit(sorties: Sortie[], autopilot: Autopilot, mission: Mission): void {
  const { maxItems } = autopilot;
  const tooLong = sorties
    .map((sortie) => ({ sortie, items: countItems(sortie, autopilot) }))
    .filter(({ items }) => items > maxItems)
    .sort((a, b) => b.items - a.items);
  if (tooLong.length === 0) return;

  const [{ sortie, items }] = tooLong;
  const problem =
    `Ferry ${sortie.ferry}'s ${sortie.part ?? 'route'} takes ${formatCount(items, 'mission item')}, ` +
    `and the vehicle holds ${maxItems.toLocaleString('en-US')}. A route is never cut short.`;
  const stopsOf = ({ once, repeated }: Sortie): number => repeated.length || once.length;
  const maxStops = Math.min(...tooLong.map((long) => maxItems - (long.items - stopsOf(long.sortie))));
  const sitesARoute = maxStops - (mission.base ? 1 : 0);
  if (sitesARoute < 1) throw new TooManyItems(`${problem} Not even one call fits in that limit.`);

  const sites = mission.sites.filter(needsVisits).length;
  const ferries = Math.ceil(sites / sitesARoute);
  const needs =
    ferries <= mission.fleet.count ? '' : `, which for ${formatCount(sites, 'site')} takes at least ${ferries} ferries`;
  const advice = `Plan again with at most ${formatCount(maxStops, 'stop')} a route${needs}.`;
  throw new TooManyItems(`${problem} ${advice}`, { maxStops, ferries });
}
