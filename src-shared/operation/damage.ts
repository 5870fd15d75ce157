import type { Forecast, SiteOutlook } from '../forecast/forecast';
import { sumOf } from './situation';

/** How bad a stretch of a forecast is, over all sites. */
export interface Damage {
  lost: number;
  /** How many sites lose bytes. */
  sites: number;
  first?: { site: string; at: number };
  /** The largest peak in bytes, and the largest as a fraction of a capacity. */
  peak: number;
  fill: number;
}

export function damageOf({ mission }: Forecast, outlook: readonly SiteOutlook[]): Damage {
  const damage: Damage = { lost: sumOf(outlook, ({ lost }) => lost), sites: 0, peak: 0, fill: 0 };
  outlook.forEach(({ id, overflowAt, peak }, site) => {
    damage.peak = Math.max(damage.peak, peak);
    damage.fill = Math.max(damage.fill, peak / (mission.sites[site].capacity ?? Infinity));
    if (overflowAt === null) return;
    damage.sites++;
    if (overflowAt < (damage.first?.at ?? Infinity)) damage.first = { site: id, at: overflowAt };
  });
  return damage;
}

export function damageBetween(forecast: Forecast, from: number, to: number): Damage {
  return damageOf(forecast, forecast.outlook(from, to));
}
