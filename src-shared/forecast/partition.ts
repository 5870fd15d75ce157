import type { Mission } from '../mission/schema';
import { SiteBuffer, type Cargo } from './buffer';
import { CallCursor } from './call-cursor';
import { timesOf, type FerryRoute } from './ferry-stage';
import { Simulation, type SimulationParts } from './simulation';
import type { PlaceEntry, Timetable } from './timetable';

export interface Partition {
  buffers: SiteBuffer[];
  simulations: Simulation[];
  /** For each site, an index into `simulations`. */
  simulationOf: number[];
  /** By ferry number. Empty without a base. */
  cargoes: Map<number, Cargo>;
}

type Group = SimulationParts & { index: number };

/**
 * Splits a forecast into parts that can run apart. Without a base every site stands alone. With one, the sites
 * that share a ferry share its storage, and so go together.
 */
export function partition(mission: Mission, timetable: Timetable, start: number): Partition {
  const buffers = mission.sites.map((site) => new SiteBuffer(site, mission.fleet, start));
  const base = buffers.length;
  const ferryRoutes = [...timetable.ferryStages.values()].flat().flatMap((ferryStage) => ferryStage.ferryRoutes);
  const keyOf = groupKeys(mission, ferryRoutes, timetable.entries);

  const groups: Group[] = [];
  const byKey: (Group | undefined)[] = [];
  const newGroup = (): Group => {
    const index = groups.length;
    groups.push({ index, buffers: [], bufferAt: buffers, cursors: [], events: [], gaps: [], cargoes: new Map() });
    return groups[index];
  };
  const groupOf = (place: number, ferry = 0): Group => {
    const key = keyOf(place === base ? base + ferry : place);
    byKey[key] ??= newGroup();
    return byKey[key];
  };
  buffers.forEach((buffer, place) => groupOf(place).buffers.push(buffer));

  const cargoes = new Map<number, Cargo>();
  const addCargo = (ferry: number): void => {
    if (!mission.base || cargoes.has(ferry)) return;
    const cargo = { aboard: 0, storage: mission.fleet.storage ?? Infinity };
    cargoes.set(ferry, cargo);
    groupOf(base, ferry).cargoes.set(ferry, cargo);
  };
  for (const ferryRoute of ferryRoutes) {
    addCargo(ferryRoute.ferry);
    if (mission.base)
      groupOf(base, ferryRoute.ferry).cursors.push(new CallCursor(ferryRoute, [...ferryRoute.route.stops.keys()]));
    else
      for (const [place, stops] of ferryRoute.route.stopsAt)
        groupOf(place).cursors.push(new CallCursor(ferryRoute, stops));
  }

  const unsorted = new Set<Group>();
  for (const entry of timetable.entries) {
    const { at, event, place, replaces } = entry;
    if (replaces) {
      const { start, end } = timesOf(replaces);
      groupOf(place, replaces.ferryRoute.ferry).gaps.push(start, end);
    }
    if (event.type === 'call') {
      addCargo(event.ferry);
      groupOf(place, event.ferry).events.push(entry);
    } else if (event.type !== 'missed' && place < base) {
      const group = groupOf(place);
      group.events.push(entry);
      if (event.type !== 'site-down') continue;
      group.events.push({ at: Math.max(at, event.until), place, event: { type: 'site-up' } });
      unsorted.add(group);
    }
  }
  for (const { events } of unsorted) events.sort((a, b) => a.at - b.at);
  for (const { gaps } of groups) gaps.sort((a, b) => a - b);

  const simulations = groups.map((parts) => new Simulation(parts));
  return { buffers, simulations, simulationOf: buffers.map((_, place) => groupOf(place).index), cargoes };
}

/** Union-find over the sites and then the ferries: ferry `n` is node `sites.length + n`. */
function groupKeys(
  mission: Mission,
  ferryRoutes: readonly FerryRoute[],
  entries: readonly PlaceEntry[],
): (node: number) => number {
  if (!mission.base) return (node) => node;
  const base = mission.sites.length;
  const parents: (number | undefined)[] = [];
  const rootOf = (node: number): number => {
    const parent = parents[node];
    if (parent === undefined) return node;
    const root = rootOf(parent);
    parents[node] = root;
    return root;
  };
  const join = (place: number, ferry: number): void => {
    if (place < base && rootOf(place) !== rootOf(base + ferry)) parents[rootOf(place)] = rootOf(base + ferry);
  };
  for (const { route, ferry } of ferryRoutes) for (const place of route.stopsAt.keys()) join(place, ferry);
  for (const { place, event } of entries) if (event.type === 'call') join(place, event.ferry);
  return rootOf;
}
