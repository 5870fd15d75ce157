import { InputError } from '@shared/common/errors';
import { parseDuration } from '@shared/common/units';
import { readTime } from '@shared/operation/time/read';
import { formatDateTime } from '@shared/operation/time/write';
import type { Quantity } from '../ui/quantities';
import { clock } from './clock.svelte';

function readMoment(text: string): number {
  const { zone } = clock;
  const now = clock.read();
  if (/^now$/i.test(text)) return now;
  const [, ahead, ago] = /^(?:in (.+)|(.+) ago)$/i.exec(text) ?? [];
  if (ahead ?? ago) return Math.round(now + (ahead ? 1000 : -1000) * parseDuration(ahead ?? ago, 'min'));
  const [, day = 'today', time] =
    /^(?:(today|yesterday|tomorrow) )?(\d\d?[:.]\d\d(?::\d\d)?(?: ?[ap]m)?)$/i.exec(text) ?? [];
  if (!time) return readTime(text, { zone });
  const date = new Date(formatDateTime(now, zone).slice(0, 10));
  date.setUTCDate(date.getUTCDate() + ['yesterday', 'today', 'tomorrow'].indexOf(day.toLowerCase()) - 1);
  return readTime(`${date.toISOString().slice(0, 10)} ${time}`, { zone });
}

function parseMoment(text: string): number {
  const instant = readMoment(text);
  if (!(instant >= 0 && instant < Date.UTC(9999, 0))) throw new InputError('That is too far off.');
  return instant;
}

/** A date and time on the operator's clock, as milliseconds since 1970: 14:08, 20 min ago, tomorrow 06:00. */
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
