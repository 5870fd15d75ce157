import type { Mission } from '../mission/schema';
import { SiteBuffer, type Hold } from './buffer';
import { CallCursor } from './call-cursor';
import { inTimeOrder, type ForecastEvent } from './events';
import { timesOf, type Run, type Schedule } from './schedule';
import { Simulation, type PlaceEvent, type SimulationParts } from './simulation';

export interface Partition {
  buffers: SiteBuffer[];
  simulations: Simulation[];
  /** For each site, an index into `simulations`. */
  simulationOf: number[];
  /** By ferry number. Empty without a base. */
  holds: Map<number, Hold>;
}

/**
 * Splits a forecast into parts that can run apart. Without a base every site stands alone. With one, the sites
 * that share a ferry share its hold, and so go together.
 */
export function partition(
  mission: Mission,
  schedule: Schedule,
  events: readonly ForecastEvent[],
  start: number,
): Partition {
  const buffers = mission.sites.map((site) => new SiteBuffer(site, mission.fleet, start));
  const base = buffers.length;
  const runs = [...schedule.duties.values()].flat().flatMap((duty) => duty.runs);
  const placeEvents = placeEventsOf(events, schedule);
  const keyOf = groupKeys(mission, runs, placeEvents);

  const groups = new Map<number, SimulationParts & { index: number }>();
  const groupOf = (place: number, ferry = 0): SimulationParts & { index: number } => {
    const key = keyOf(place === base ? base + ferry : place);
    let group = groups.get(key);
    if (!group) {
      group = {
        index: groups.size,
        buffers: [],
        bufferAt: buffers,
        cursors: [],
        events: [],
        gaps: [],
        holds: new Map(),
      };
      groups.set(key, group);
    }
    return group;
  };
  buffers.forEach((buffer, place) => groupOf(place).buffers.push(buffer));

  const holds = new Map<number, Hold>();
  const addHold = (ferry: number): void => {
    if (!mission.base || holds.has(ferry)) return;
    const hold = { aboard: 0, storage: mission.fleet.storage ?? Infinity };
    holds.set(ferry, hold);
    groupOf(base, ferry).holds.set(ferry, hold);
  };
  for (const run of runs) {
    addHold(run.ferry);
    if (mission.base) groupOf(base, run.ferry).cursors.push(new CallCursor(run, [...run.course.stops.keys()]));
    else for (const [place, stops] of run.course.stopsAt) groupOf(place).cursors.push(new CallCursor(run, stops));
  }
  for (const placeEvent of placeEvents) {
    const { event, place } = placeEvent;
    if (event.type === 'call') addHold(event.ferry);
    if (event.type === 'call' || place < base)
      groupOf(place, 'ferry' in event ? event.ferry : 0).events.push(placeEvent);
  }
  for (const call of schedule.replaced.values()) {
    const { start, end } = timesOf(call);
    groupOf(call.run.course.stops[call.stop].place, call.run.ferry).gaps.push(start, end);
  }
  for (const { gaps } of groups.values()) gaps.sort((a, b) => a - b);

  const simulations = [...groups.values()].map((parts) => new Simulation(parts));
  return { buffers, simulations, simulationOf: buffers.map((_, place) => groupOf(place).index), holds };
}

function placeEventsOf(events: readonly ForecastEvent[], { placeIndexes }: Schedule): PlaceEvent[] {
  const placeEvents: PlaceEvent[] = [];
  for (const event of events) {
    if (!('site' in event) || event.type === 'missed') continue;
    const place = placeIndexes.get(event.site);
    if (place === undefined) throw new Error(`No place is called ${event.site}`);
    placeEvents.push({ at: event.at, place, event });
    if (event.type === 'site-down')
      placeEvents.push({ at: Math.max(event.at, event.until), place, event: { type: 'site-up' } });
  }
  return inTimeOrder(placeEvents);
}

/** Union-find over the sites and then the ferries: ferry `n` is node `sites.length + n`. */
function groupKeys(mission: Mission, runs: readonly Run[], events: readonly PlaceEvent[]): (node: number) => number {
  if (!mission.base) return (node) => node;
  const base = mission.sites.length;
  const parents: (number | undefined)[] = [];
  const rootOf = (node: number): number => {
    const parent = parents[node];
    return parent === undefined ? node : (parents[node] = rootOf(parent));
  };
  const join = (place: number, ferry: number): void => {
    if (place < base && rootOf(place) !== rootOf(base + ferry)) parents[rootOf(place)] = rootOf(base + ferry);
  };
  for (const { course, ferry } of runs) for (const place of course.stopsAt.keys()) join(place, ferry);
  for (const { place, event } of events) if (event.type === 'call') join(place, event.ferry);
  return rootOf;
}
