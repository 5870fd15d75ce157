import type { Mission } from '../mission/schema';
import type { Route } from '../plan/schema';

/** For tests: two sites 100 s apart, and one ferry whose calls just keep up. A peaks at 84,000 B, and B at 64,000. */
export function pair(fleet: Partial<Mission['fleet']> = {}): { mission: Mission; plan: { routes: Route[] } } {
  const sites = [
    { id: 'A', lat: 60, lon: 5, rate: 300, capacity: 200_000 },
    { id: 'B', lat: 60.009, lon: 5, rate: 200, capacity: 200_000 },
  ];
  const stops = [
    { site: 'A', arrive: 0, dwell: 120 },
    { site: 'B', arrive: 220, dwell: 80 },
  ];
  const distances = sites.map((from) => sites.map((to) => (from === to ? 0 : 1000)));
  return {
    mission: {
      format: 'ferrydeck-mission',
      version: 1,
      name: 'Two sites',
      sites,
      fleet: { count: 1, speed: 10, linkRate: 1000, ...fleet },
      distances,
    },
    plan: { routes: [{ period: 400, offsets: [0], stops }] },
  };
}

/** For tests: a base and two sites, each 100 s from the others, and an instant link. */
export function triangle(fleet: Partial<Mission['fleet']> = {}): ReturnType<typeof pair> {
  const { mission } = pair({ linkRate: undefined, ...fleet });
  const distances = [0, 1, 2].map((from) => [0, 1, 2].map((to) => (from === to ? 0 : 1000)));
  const stops = ['Home', 'A', 'B'].map((site, index) => ({ site, arrive: 100 * index, dwell: 0 }));
  return {
    mission: { ...mission, distances, base: { id: 'Home', lat: 60.0045, lon: 5.0155 } },
    plan: { routes: [{ period: 300, offsets: [0], stops }] },
  };
}
