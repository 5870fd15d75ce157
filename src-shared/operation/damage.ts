import { sumOf } from '../common/lists';
import type { Forecast, SiteOutlook } from '../forecast/forecast';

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

/** A site that loses more in another future. */
export interface Harm {
  site: string;
  /** The extra bytes. */
  lost: number;
  overflowAt: number;
  /** False if it would overflow at that time anyway. */
  isSooner: boolean;
}

/** The sites that lose more in one outlook than in another, the most first. */
export function harmOf(before: readonly SiteOutlook[], after: readonly SiteOutlook[]): Harm[] {
  return after
    .flatMap(({ id, lost, overflowAt }, site) => {
      const extra = lost - before[site].lost;
      if (overflowAt === null || extra < 0.5) return [];
      return { site: id, lost: extra, overflowAt, isSooner: overflowAt + 1 < (before[site].overflowAt ?? Infinity) };
    })
    .sort((a, b) => b.lost - a.lost);
}

/** What to lead with: the first overflow that is new or sooner, or else the largest extra loss. */
export function leadingHarm(harms: readonly Harm[]): Harm | undefined {
  return (
    harms
      .filter(({ isSooner }) => isSooner)
      .sort((a, b) => a.overflowAt - b.overflowAt)
      .at(0) ?? harms.at(0)
  );
}
