import { InputError } from '@shared/common/errors';
import { readMoment } from '@shared/operation/time/moment';
import { formatDateTime } from '@shared/common/time/write';
import type { Quantity } from '../ui/quantities';
import { clock } from './clock.svelte';

function parseMoment(text: string): number {
  const instant = readMoment(text, clock.read(), clock.zone);
  if (!(instant >= 0 && instant < Date.UTC(9999, 0))) throw new InputError('That is too far off.');
  return instant;
}

/** A date and time on the operator's clock, as milliseconds since 1970: 14:08, 20 min ago, yesterday 8am. */
export const MOMENT: Quantity = { parse: parseMoment, format: (instant) => formatDateTime(instant, clock.zone) };

/** The same, as seconds since `start`. */
export function momentSince(start: number): Quantity {
  return {
    parse: (text) => (MOMENT.parse(text) - start) / 1000,
    format: (seconds) => MOMENT.format(Math.round(start + 1000 * seconds)),
  };
}

export function momentHint(examples: string): string {
  return `${examples}, or a date and time (${clock.zone.name}).`;
}
