import { formatDistance } from '../../common/format';
import { quote } from '../../common/text';
import { LIMITS, type Place } from '../../mission/schema';
import type { Unreachable } from '../model';
import type { Guard } from './chart/guard';
import type { Moorings } from './moorings';

/** Up to three digits, as it is shown, and never down. */
function roundedUp(metres: number): number {
  const step = 10 ** Math.max(0, Math.floor(Math.log10(metres)) - 2);
  return Math.ceil(metres / step) * step;
}

export function whyUnreachable(place: Place, moorings: Moorings, guard: Guard): Unreachable {
  const { id } = place;
  const anchor = moorings.near(place);
  const reach = anchor && roundedUp(anchor.leadMetres);
  const fixes = { nearest: anchor?.entry, reach: reach !== undefined && reach <= LIMITS.reach ? reach : undefined };
  const holding = guard.zoneHolding(place);
  if (holding) return { id, cause: holding.kind === 'keep-in' ? 'outside' : 'inside', zone: holding.id, ...fixes };
  const close = guard.zoneBrokenBy([place]);
  if (close) return { id, cause: 'too-close', zone: close.id, ...fixes };
  const between = anchor && guard.zoneBrokenBy([place, anchor.entry]);
  return { id, cause: 'cut-off', zone: (between ?? guard.zoneNearest(place))?.id, ...fixes };
}

/** One sentence for the cause. */
export function causeOfUnreachable({ id, cause, zone = '' }: Unreachable): string {
  const relation = {
    inside: 'is inside zone',
    outside: 'is outside the keep-in zone',
    'too-close': 'is within the clearance of zone',
    'cut-off': 'is cut off from the other places by zone',
  }[cause];
  return `${quote(id)} ${relation} ${quote(zone)}.`;
}

/** The cause, and what would mend it. */
export function describeUnreachable(unreachable: Unreachable): string {
  const { nearest, reach } = unreachable;
  if (!nearest) return `${causeOfUnreachable(unreachable)} The zones leave no room for a ferry to move in.`;
  const move = `move it to ${nearest.lat.toFixed(6)}, ${nearest.lon.toFixed(6)}`;
  const fix = reach === undefined ? `To serve it, ${move}` : `Give it a reach of ${formatDistance(reach)}, or ${move}`;
  return `${causeOfUnreachable(unreachable)} ${fix}.`;
}
