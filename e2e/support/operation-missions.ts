import type { Mission } from '../../src-shared/mission/schema';
import type { Plan } from '../../src-shared/plan/schema';
import { withLaunch } from '../../src-shared/planning/launch/launch';

const [HOUR, WEEK] = [3600, 604_800];

/** A crew in Athens works from 08:00 to 17:00 on weekdays. On Mondays it calls at Alder and Birch, which hold ten days' data. */
export function morningRound(): { mission: Mission; plan: Plan } {
  const sites = [
    { id: 'Alder', lat: 37, lon: 25, rate: 1000, capacity: 864e6 },
    { id: 'Birch', lat: 37, lon: 25.011, rate: 400, capacity: 345.6e6 },
  ];
  const hours = { from: 6 * HOUR, to: 15 * HOUR, days: [1, 2, 3, 4, 5], utcOffset: 2 * HOUR };
  const mission: Mission = {
    format: 'ferrydeck-mission',
    version: 2,
    name: 'Morning round',
    sites,
    base: { id: 'Harbour', lat: 37.008, lon: 25.0055 },
    fleet: { count: 1, speed: 1, hours },
    distances: [0, 1, 2].map((from) => [0, 1, 2].map((to) => (from === to ? 0 : 1000))),
    objective: 'fill',
    fillLimit: 0.8,
    timeZone: 'Europe/Athens',
  };
  const stops = [
    { site: 'Harbour', arrive: 6 * HOUR + 3000, dwell: WEEK - 3000 },
    { site: 'Alder', arrive: WEEK + 6 * HOUR + 1000, dwell: 0 },
    { site: 'Birch', arrive: WEEK + 6 * HOUR + 2000, dwell: 0 },
  ];
  const routes = [{ period: WEEK, offsets: [0], stops }];
  const plan: Plan = { format: 'ferrydeck-plan', version: 1, planner: 'best', routes, objective: 0.7, lowerBound: 0 };
  return { mission, plan: withLaunch(mission, plan) };
}
