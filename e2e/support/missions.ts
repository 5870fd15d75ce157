import type { Mission } from '../../src-shared/mission/schema';

/** A stable mission of `count` sites with uneven rates, on a spiral in the Aegean. */
export function spiralMission(count: number, rest: Partial<Mission> = {}): Mission {
  const sites = Array.from({ length: count }, (_, index) => {
    const [radius, angle] = [0.5 * Math.sqrt((index + 1) / count), index * 2.4];
    const rate = 100 * (1 + ((index * 7) % 11));
    return { id: `Site ${index + 1}`, lat: 37 + radius * Math.sin(angle), lon: 25.3 + radius * Math.cos(angle), rate };
  });
  const fleet = { count: 2, speed: 10, linkRate: 10_000 * (count + 1), headroom: 0.1 };
  return { format: 'ferrydeck-mission', version: 1, name: 'Spiral', fleet, sites, ...rest };
}
