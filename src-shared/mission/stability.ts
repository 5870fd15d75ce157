import { formatCount, formatPercent, formatRate } from '../common/format';
import { listSome, quote } from '../common/text';
import { LIMITS, type Fleet, type Mission } from './schema';
import { linkLoad } from './traffic';

/** A change that is enough, alone, to make the mission stable. */
export type Fix =
  | { kind: 'ferries'; count: number }
  | { kind: 'link-rate'; linkRate: number }
  | { kind: 'site-rate'; site: string; rate: number };

export interface Stability {
  stable: boolean;
  /** The sites' loads, headroom included, as a fraction of what the fleet can transfer. 0 with an instant link. */
  utilisation: number;
  /** Why it is unstable. Empty when it is stable. */
  reasons: string[];
  /** The smallest change of each kind, to two digits. */
  fixes: Fix[];
  /** Set when it is stable, but only just. */
  warning?: string;
}

/** Buffers grow as 1 / (1 − utilisation): from here on they are five times what travel alone needs. */
const THIN_MARGIN = 0.8;

/** Theorems 3 and 20: the loads sum to less than the fleet's links, and none exceeds one link. */
export function assessStability({ sites, fleet }: Mission): Stability {
  const { count, linkRate } = fleet;
  if (linkRate === undefined) return { stable: true, utilisation: 0, reasons: [], fixes: [] };

  const loads = sites.map((site) => linkLoad(site, fleet) * (1 + (fleet.headroom ?? 0)));
  const total = loads.reduce((sum, load) => sum + load, 0);
  const busiest = loads.reduce((most, load, index) => (load > loads[most] ? index : most), 0);
  const heaviest = loads.at(busiest) ?? 0;
  const tooFast = sites.filter((_, index) => loads[index] > linkRate);
  const utilisation = total / (count * linkRate);
  const withHeadroom = fleet.headroom ? ' with headroom' : '';

  const reasons: string[] = [];
  if (total >= count * linkRate) {
    reasons.push(
      `Sites need ${formatRate(total)}${withHeadroom}, which is ${formatPercent(utilisation)} of the ` +
        `${formatRate(count * linkRate)} that ${formatCount(count, 'ferry', 'ferries')} can transfer.`,
    );
  }
  if (tooFast.length > 0) {
    const names = listSome(tooFast.map((site) => quote(site.id)));
    reasons.push(
      `${names} ${tooFast.length === 1 ? 'needs' : 'need up to'} ${formatRate(heaviest)}${withHeadroom}, ` +
        `more than the link’s ${formatRate(linkRate)}. More ferries cannot help: a site takes one at a time.`,
    );
  }
  if (reasons.length === 0) {
    const warning = marginWarning(utilisation, heaviest / linkRate, sites.at(busiest)?.id ?? '');
    return { stable: true, utilisation, reasons, fixes: [], warning };
  }

  const fixes: Fix[] = [];
  const ferries = Math.max(count, Math.floor(total / linkRate)) + 1;
  if (tooFast.length === 0 && ferries <= LIMITS.ferries) fixes.push({ kind: 'ferries', count: ferries });
  const fasterLink = twoDigitsAbove(Math.max(total / count, heaviest));
  if (Number.isFinite(fasterLink)) fixes.push({ kind: 'link-rate', linkRate: fasterLink });
  if (tooFast.length === 1) {
    const others = loads.reduce((sum, load, index) => (index === busiest ? sum : sum + load), 0);
    const rate = rateWithin(Math.min(linkRate, count * linkRate - others), tooFast[0].inboundRate ?? 0, fleet);
    if (rate !== undefined) fixes.push({ kind: 'site-rate', site: tooFast[0].id, rate });
  }
  return { stable: false, utilisation, reasons, fixes };
}

function marginWarning(utilisation: number, busiestShare: number, busiestId: string): string | undefined {
  if (utilisation >= THIN_MARGIN) {
    return `Ferries have only ${formatPercent(1 - utilisation)} of their time left for travel, so buffers grow large.`;
  }
  if (busiestShare < THIN_MARGIN) return undefined;
  return `${quote(busiestId)} needs a ferry alongside for ${formatPercent(busiestShare)} of the time.`;
}

/** The rate at which a site's load stays under `allowed`, if its inbound rate leaves room for any. */
function rateWithin(allowed: number, inboundRate: number, fleet: Fleet): number | undefined {
  const link = allowed / (1 + (fleet.headroom ?? 0));
  if (inboundRate >= link) return undefined;
  return twoDigitsBelow(fleet.duplex === 'full' ? link : link - inboundRate);
}

/** Keeps a fix clear of the edge, where rounding error could leave it unstable. */
const ROUNDING_MARGIN = 1 + 1e-9;

function twoDigitsAbove(value: number): number {
  return toTwoDigits(value * ROUNDING_MARGIN, Math.ceil);
}

function twoDigitsBelow(value: number): number {
  return toTwoDigits(value / ROUNDING_MARGIN, Math.floor);
}

function toTwoDigits(value: number, round: (value: number) => number): number {
  const step = 10 ** (Math.floor(Math.log10(value)) - 1);
  return Number((round(value / step) * step).toPrecision(2));
}
