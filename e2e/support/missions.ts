import type { Mission } from '../../src-shared/mission/schema';
import type { Plan } from '../../src-shared/plan/schema';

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

/** Four corners of a square 1 km a side, by its matrix, so one ferry at 10 m/s goes round in 400 s. */
export function squareMission(rest: Partial<Mission> = {}): Mission {
  const sites = [
    { id: 'Alder', lat: 37, lon: 25, rate: 1000 },
    { id: 'Birch', lat: 37, lon: 25.011, rate: 400 },
    { id: 'Cedar', lat: 37.009, lon: 25.011, rate: 300 },
    { id: 'Douglas', lat: 37.009, lon: 25, rate: 200 },
  ];
  const distances = sites.map((_, from) => sites.map((_, to) => [0, 1000, 1500, 1000][Math.abs(from - to)]));
  const fleet = { count: 1, speed: 10 };
  return { format: 'ferrydeck-mission', version: 1, name: 'Square', fleet, sites, distances, ...rest };
}

/** The square at 1 m/s, with an instant link: F1 goes between Alder and Birch, F2 between Cedar and Douglas. */
export function twoShuttles(): { mission: Mission; plan: Plan } {
  const mission = squareMission({ fleet: { count: 2, speed: 1 } });
  mission.sites.forEach((site, index) => (site.capacity = [6e6, 3e6, 1.5e6, 1.5e6][index]));
  const shuttle = (...ids: string[]) => ({
    period: 2000,
    offsets: [0],
    stops: ids.map((site, stop) => ({ site, arrive: 1000 * stop, dwell: 0 })),
  });
  const routes = [shuttle('Alder', 'Birch'), shuttle('Cedar', 'Douglas')];
  return {
    mission,
    plan: { format: 'ferrydeck-plan', version: 1, planner: 'tour', routes, objective: 2e6, lowerBound: 0 },
  };
}
