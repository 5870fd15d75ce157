import { InputError } from '../errors';
import { quote } from '../text';

const DAY = 86_400_000;

/** A time zone, such as Europe/Athens. A wall time is a local date and time, counted as if it were UTC. */
export class TimeZone {
  private readonly format: Intl.DateTimeFormat;
  private readonly dailyOffsets = new Map<number, number>();

  constructor(readonly name: string) {
    try {
      this.format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
    } catch {
      throw new InputError(`${quote(name)} is not a time zone. Try UTC or Europe/Athens.`);
    }
  }

  /** Milliseconds ahead of UTC. */
  offsetAt(instant: number): number {
    const day = Math.floor(instant / DAY);
    const offset = this.offsetOnDay(day);
    return offset === this.offsetOnDay(day + 1) ? offset : this.lookUp(instant);
  }

  /** The instants at which clocks show a wall time: none when they skip it, and two when they go back over it. */
  instantsOf(wallTime: number): number[] {
    const offsets = new Set([this.offsetAt(wallTime - DAY), this.offsetAt(wallTime + DAY)]);
    return [...offsets]
      .filter((offset) => this.offsetAt(wallTime - offset) === offset)
      .map((offset) => wallTime - offset);
  }

  private offsetOnDay(day: number): number {
    const offset = this.dailyOffsets.get(day) ?? this.lookUp(day * DAY);
    this.dailyOffsets.set(day, offset);
    return offset;
  }

  private lookUp(instant: number): number {
    const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(this.format.format(instant)) ?? [];
    return (sign === '-' ? -1 : 1) * (Number(hours) * 60 + Number(minutes)) * 60_000;
  }
}

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(new TimeZone(name));
  } catch {
    return false;
  }
}

/** The zone that the computer's clock is set to. */
export function computerTimeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

/** +02:00 */
export function formatOffset(milliseconds: number): string {
  return `${milliseconds < 0 ? '-' : '+'}${new Date(Math.abs(milliseconds)).toISOString().slice(11, 16)}`;
}
