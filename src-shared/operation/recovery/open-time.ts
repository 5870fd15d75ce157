import type { Span } from '../../forecast/ferry-clock';
import type { Shifts } from '../../mission/shifts';

/** Seconds. */
const ROUNDING = 1e-3;

/** When ferries may set out after some moment: within any working hours, and not in weather that has been logged. */
export class OpenTime {
  /** Times count from that moment. `weather` is in order of its start. */
  constructor(
    readonly shifts: Shifts | undefined,
    private readonly weather: readonly Span[],
  ) {}

  /** The first moment, from `time` on, at which a sortie of that length can leave. Infinity if no shift holds it. */
  departureFor(time: number, seconds: number): number {
    let leaves = this.shifts?.departureFor(time, seconds) ?? time;
    for (const { from, to } of this.weather)
      if (from - ROUNDING <= leaves && leaves < to) leaves = this.shifts?.departureFor(to, seconds) ?? to;
    return leaves;
  }

  allows(leaves: number, returns: number): boolean {
    return !this.isWeather(leaves) && (this.shifts?.holds(leaves, returns) ?? true);
  }

  /** When a ferry that left the base at a time must be back. One that is out when it should not be must be back now. */
  closingFor(left: number): number {
    const time = Math.max(0, left);
    const shift = this.shifts?.from(left);
    if (this.isWeather(time) || (shift && shift.opens > time + ROUNDING)) return time;
    return shift?.closes ?? Infinity;
  }

  private isWeather(time: number): boolean {
    return this.weather.some(({ from, to }) => from - ROUNDING <= time && time < to - ROUNDING);
  }
}
