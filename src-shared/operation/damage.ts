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

/** What becomes of one site in two futures. `peak` is in bytes. */
export interface SiteChange {
  site: string;
  capacity?: number;
  /** Absent for a site that only the second future has. */
  before?: Pick<SiteOutlook, 'lost' | 'peak'>;
  after: Pick<SiteOutlook, 'lost' | 'peak'>;
  /** The bytes more that it loses: negative if it is spared some. */
  extraLoss: number;
}

/** Bytes. Less than this is rounding. */
const NOTICEABLE = 0.5;
/** Peaks that differ by less than this share are the same. */
const SAME_PEAK = 0.01;

/** The sites that fare differently: those that lose more first, then those that lose less, then by their peaks. */
export function siteChanges(
  { mission }: Forecast,
  before: ReadonlyMap<string, SiteOutlook>,
  after: readonly SiteOutlook[],
): SiteChange[] {
  const changes = after.flatMap(({ id, lost, peak }, index): SiteChange[] => {
    const was = before.get(id);
    const difference = lost - (was?.lost ?? 0);
    const extraLoss = Math.abs(difference) < NOTICEABLE ? 0 : difference;
    if (was && extraLoss === 0 && Math.abs(peak - was.peak) <= SAME_PEAK * was.peak) return [];
    const { capacity } = mission.sites[index];
    return [
      { site: id, capacity, before: was && { lost: was.lost, peak: was.peak }, after: { lost, peak }, extraLoss },
    ];
  });
  const rank = ({ extraLoss }: SiteChange): number => (extraLoss > 0 ? 0 : extraLoss < 0 ? 1 : 2);
  const rise = ({ before, after, capacity }: SiteChange): number =>
    (after.peak - (before?.peak ?? 0)) / (capacity ?? Number.MAX_SAFE_INTEGER);
  return changes.sort(
    (a, b) => rank(a) - rank(b) || Math.abs(b.extraLoss) - Math.abs(a.extraLoss) || rise(b) - rise(a),
  );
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
