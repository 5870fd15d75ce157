import { TimeZone } from '@shared/common/time/zones';
import type { Mission } from '@shared/mission/schema';
import { momentIn } from '../../export/dates';
import { clock } from '../../state/clock.svelte';
import type { Quantity } from '../../ui/quantities';

/** The zone in which an operation's times are shown and taken. It follows the computer's, unless the mission has one. */
export function zoneNamed(name: Mission['timeZone']): TimeZone {
  return name ? new TimeZone(name) : clock.zone;
}

/** A date and time on a zone's clocks, as seconds since `start`: 14:08, 20 min ago, yesterday 8am. */
export function momentSince(start: number, zone: TimeZone): Quantity {
  const { parse, format } = momentIn(zone, () => clock.read());
  return {
    parse: (text) => (parse(text) - start) / 1000,
    format: (seconds) => format(Math.round(start + 1000 * seconds)),
  };
}

export function momentHint(examples: string, zone: TimeZone): string {
  return `${examples}, or a date and time (${zone.name}).`;
}
