import type { Fleet, Mission, Site } from '../../mission/schema';
import { legFinder } from '../../plan/legs';
import type { Plan, Route } from '../../plan/schema';
import type { ExportSource } from './source';

/** Names that break a careless writer. */
export const AWKWARD_NAMES = [
  '=HYPERLINK("x")',
  '-12',
  '@home, "north"; pier',
  '<script>alert(1)</script> & ]]>',
  '__proto__',
  'Νάξος 🛶',
  'two\na contact +0 +9 1 2 3',
  'é'.repeat(500),
];

/** Sites in a zigzag that starts just west of the 180th meridian and crosses it. */
export function missionOf(ids: string[], fleet: Partial<Fleet> = {}, rest: Partial<Mission> = {}): Mission {
  const siteOf = (id: string, index: number): Site => {
    const lon = 179.985 + index * 0.01;
    return { id, lat: -16.8 + (index % 2) * 0.01, lon: lon > 180 ? lon - 360 : lon, rate: 100 + index };
  };
  const sites = ids.map(siteOf);
  return {
    format: 'ferrydeck-mission',
    version: 1,
    name: 'Strait',
    fleet: { count: 4, speed: 10, ...fleet },
    sites,
    ...rest,
  };
}

/** Sites A and B, this far apart by the mission's matrix. */
export function pairOf(metres: number, fleet: Partial<Fleet> = {}): Mission {
  const distances = [0, 1].map((from) => [0, 1].map((to) => (from === to ? 0 : metres)));
  return missionOf(['A', 'B'], fleet, { distances });
}

/** Times a list of calls at full speed, and spreads the ferries evenly. `wait` is idle time after the dwell. */
export function routeOf(mission: Mission, calls: [site: string, dwell?: number, wait?: number][], ferries = 1): Route {
  const legs = legFinder(mission)(calls.map(([site]) => ({ site })));
  const overheads = new Map(mission.sites.map(({ id, overhead }) => [id, overhead]));
  let period = 0;
  const stops = calls.map(([site, dwell = 0, wait = 0], index) => {
    const arrive = period;
    period += (overheads.get(site) ?? 0) + dwell + wait + legs[index].seconds;
    return { site, arrive, dwell };
  });
  return { period, stops, offsets: Array.from({ length: ferries }, (_, ferry) => (ferry * period) / ferries) };
}

export function planOf(...routes: Route[]): Plan {
  return { format: 'ferrydeck-plan', version: 1, planner: 'tour', routes, objective: 84_000, lowerBound: 0 };
}

/** One route through every site in order, with the same dwell at each. */
export function tourOf(mission: Mission, dwell = 30, ferries = 1): ExportSource {
  const calls = mission.sites.map(({ id }): [string, number] => [id, dwell]);
  return { mission, plan: planOf(routeOf(mission, calls, ferries)) };
}

/** A ferry that never leaves a place, as the planners write it. */
export function stayAt(id: string): Route {
  return { period: 1, offsets: [0], stops: [{ site: id, arrive: 0, dwell: 1 }] };
}
