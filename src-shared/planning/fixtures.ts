import { metresBetween } from '../mission/places';
import type { Fleet, Mission } from '../mission/schema';
import { Random } from '../random';
import { overheadOn } from './ferries';
import { generateMission } from './generate';
import { replayPlan } from './replay';
import type { Route } from './schema';

/** A small stable mission with a random mixture of the contract's features. */
export function mixedMission(seed: number): Mission {
  const random = new Random(seed);
  const sometimes = <Value>(value: Value): Value | undefined => (random.next() < 0.45 ? value : undefined);
  const mission = generateMission({ sites: 1 + random.below(14), seed, layout: sometimes('villages' as const) });
  const [overhead, inbound] = [sometimes(60), sometimes(400)];
  for (const site of mission.sites) {
    site.overhead = overhead && overhead * random.next();
    site.inboundRate = inbound && inbound * random.next();
    site.capacity = random.next() < 0.9 ? 1e6 * (1 + random.below(50)) : undefined;
  }
  const count = 1 + random.below(4);
  const loads = mission.sites.map((site) => 1.1 * (site.rate + (site.inboundRate ?? 0)));
  const leastLink = Math.max(...loads, loads.reduce((sum, load) => sum + load) / count);
  const fleet: Fleet = { count, speed: 15, linkRate: sometimes(leastLink * (1.05 + 4 * random.next())) };
  Object.assign(fleet, { duplex: sometimes('full'), headroom: sometimes(0.1) });
  const base = sometimes({ id: 'Base', lat: -17.4, lon: 179.98 });
  if (base) Object.assign(fleet, { turnaround: sometimes(200), endurance: sometimes(5000), storage: sometimes(1e8) });
  return { ...mission, fleet, base, objective: sometimes('fill' as const) };
}

/** Everything that is wrong with some routes: the replay's faults, and any leg that leaves too little time. */
export function routeFaults(mission: Mission, routes: Route[]): string[] {
  const metres = metresBetween(mission);
  const faults = replayPlan(mission, routes).faults.map((fault) => fault.message);
  for (const route of routes) {
    const { stops, period } = route;
    if (period < 1) faults.push(`The period is ${period} s.`);
    stops.forEach(({ site, arrive, dwell }, index) => {
      const next = stops[(index + 1) % stops.length];
      const overhead = overheadOn(
        route,
        mission.sites.find(({ id }) => id === site),
      );
      const earliest = arrive + overhead + dwell + metres(site, next.site) / mission.fleet.speed;
      const due = next.arrive + (index + 1 === stops.length ? period : 0);
      if (!(earliest <= due + 1e-9 * period))
        faults.push(`${next.site} is due at ${due} s, and reached at ${earliest} s.`);
    });
  }
  return faults;
}
