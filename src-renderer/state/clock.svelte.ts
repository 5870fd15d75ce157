import { formatClock } from '@shared/common/time/write';
import { computerTimeZone, TimeZone } from '@shared/common/time/zones';

/** The real time and the system's time zone. Both are read each second, so waking or a change of zone needs no care. */
class SystemClock {
  /** Milliseconds since 1970. */
  now = $state(Date.now());
  #zoneName = $state(computerTimeZone());
  readonly zone: TimeZone = $derived(new TimeZone(this.#zoneName));

  constructor() {
    setInterval(() => this.read(), 1000);
  }

  /** Brings `now` up to date, and gives it. */
  read(): number {
    this.#zoneName = computerTimeZone();
    const now = Date.now();
    this.now = now;
    return now;
  }

  /** 14:08, with the day if that is not today. */
  format(instant: number): string {
    return formatClock(instant, this.zone, this.now);
  }
}

export const clock = new SystemClock();
