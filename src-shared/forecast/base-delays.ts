import type { SiteBuffer } from './buffer';
import type { CallCursor } from './call-cursor';

/** Watches calls, and keeps for each site the longest that a byte takes from being produced to reaching the base. */
export class BaseDelays {
  /** By place. Null until some of a site's bytes arrive. */
  readonly worst: (number | null)[];
  /** For each ferry, the sites whose bytes it has aboard, and when the oldest of those was produced. */
  private readonly cargo = new Map<number, Map<number, number>>();

  constructor(private readonly buffers: readonly (SiteBuffer | undefined)[]) {
    this.worst = buffers.map(() => null);
  }

  /** Call this just before the cursor's transfer. Buffers give up their oldest bytes first. */
  observe = ({ ferryRoute, place, start }: CallCursor): void => {
    const aboard = this.cargo.get(ferryRoute.ferry) ?? new Map<number, number>();
    this.cargo.set(ferryRoute.ferry, aboard);
    const buffer = this.buffers[place];
    if (!buffer) {
      for (const [site, produced] of aboard) this.worst[site] = Math.max(this.worst[site] ?? 0, start - produced);
      aboard.clear();
    } else if (buffer.rate > 0 && buffer.outages === 0 && !aboard.has(place)) {
      buffer.fillUntil(start);
      const seconds = buffer.level / buffer.rate;
      aboard.set(place, buffer.profile ? buffer.profile.timeAfter(start, -seconds) : start - seconds);
    }
  };

  /** After a jump over whole repetitions, what a ferry has aboard was produced that much later. */
  skip = (ferry: number, seconds: number): void => {
    const aboard = this.cargo.get(ferry);
    aboard?.forEach((produced, site) => aboard.set(site, produced + seconds));
  };
}
