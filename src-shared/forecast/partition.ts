import { SiteBuffer, type Cargo } from './buffer';
import { CallCursor } from './call-cursor';
import { timesOf, type FerryRoute } from './ferry-stage';
import type { Roster } from './roster';
import { Simulation, type SimulationParts } from './simulation';
import type { PlaceEntry, Timetable } from './timetable';

export interface Partition {
  /** Those of the latest mission's sites. */
  buffers: SiteBuffer[];
  /** Every site's there has been, by its index in the roster. The base has none. */
  bufferAt: (SiteBuffer | undefined)[];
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
export function partition(timetable: Timetable, start: number, aboard: ReadonlyMap<number, number>): Partition {
  const { roster } = timetable;
  const { base, eras } = roster;
  const hasBase = eras.some(({ mission }) => mission.base);
  const bufferAt = Array.from({ length: roster.size }, (_, place) =>
    place === base ? undefined : new SiteBuffer(place, eras[0].sites[place], eras[0].mission.fleet, start),
  );
  const everyBuffer = bufferAt.filter((buffer) => buffer !== undefined);
  const buffers = everyBuffer.slice(0, base);
  const ferryRoutes = [...timetable.ferryStages.values()].flat().flatMap((ferryStage) => ferryStage.ferryRoutes);
  const keyOf = hasBase ? groupKeys(roster, ferryRoutes, timetable.entries) : (node: number): number => node;
  const revisions = eras.slice(1).map(({ from, indexes, levels }) => {
    const byPlace = new Map(levels.map(({ site, level }) => [indexes.get(site), level]));
    return { at: from, place: base, event: { type: 'revise' as const, levels: byPlace } };
  });

  const groups: Group[] = [];
  const byKey: (Group | undefined)[] = [];
  const newGroup = (): Group => {
    const index = groups.length;
    groups.push({
      index,
      buffers: [],
      bufferAt,
      eras,
      cursors: [],
      events: [...revisions],
      gaps: [],
      cargoes: new Map(),
    });
    return groups[index];
  };
  const groupOf = (place: number, ferry = 0): Group => {
    const key = keyOf(place === base ? roster.size + ferry : place);
    byKey[key] ??= newGroup();
    return byKey[key];
  };
  for (const buffer of everyBuffer) groupOf(buffer.place).buffers.push(buffer);

  const cargoes = new Map<number, Cargo>();
  const addCargo = (ferry: number): void => {
    if (!hasBase || cargoes.has(ferry)) return;
    const cargo = { aboard: aboard.get(ferry) ?? 0, storage: Infinity };
    cargoes.set(ferry, cargo);
    groupOf(base, ferry).cargoes.set(ferry, cargo);
  };
  for (const ferryRoute of ferryRoutes) {
    addCargo(ferryRoute.ferry);
    if (hasBase)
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
    } else if (event.type !== 'missed' && place !== base) {
      const group = groupOf(place);
      group.events.push(entry);
      if (event.type !== 'site-down') continue;
      group.events.push({ at: Math.max(at, event.until), place, event: { type: 'site-up' } });
      unsorted.add(group);
    }
  }
  for (const { events } of revisions.length > 0 ? groups : unsorted) events.sort((a, b) => a.at - b.at);
  for (const { gaps } of groups) gaps.sort((a, b) => a - b);

  const simulations = groups.map((parts) => new Simulation(parts));
  return { buffers, bufferAt, simulations, simulationOf: buffers.map((_, place) => groupOf(place).index), cargoes };
}

/** Union-find over the sites and then the ferries: ferry `n` is node `size + n`. */
function groupKeys(
  { base, size }: Roster,
  ferryRoutes: readonly FerryRoute[],
  entries: readonly PlaceEntry[],
): (node: number) => number {
  const parents: (number | undefined)[] = [];
  const rootOf = (node: number): number => {
    const parent = parents[node];
    if (parent === undefined) return node;
    const root = rootOf(parent);
    parents[node] = root;
    return root;
  };
  const join = (place: number, ferry: number): void => {
    if (place !== base && rootOf(place) !== rootOf(size + ferry)) parents[rootOf(place)] = rootOf(size + ferry);
  };
  for (const { route, ferry } of ferryRoutes) for (const place of route.stopsAt.keys()) join(place, ferry);
  for (const { place, event } of entries) if (event.type === 'call') join(place, event.ferry);
  return rootOf;
}
