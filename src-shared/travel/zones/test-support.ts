import { Random } from '../../common/random';
import { destination, geodesicMetres, type LatLon } from '../../geo/distance';
import { Plane, type Flat } from '../../geo/plane';
import type { Fleet, Mission, Ring, Site, Zone } from '../../mission/schema';
import { travelOf } from '../travel';

/** Lays out a mission in metres east and north of a position. */
export class Ground {
  private readonly plane: Plane;

  constructor(readonly origin: LatLon = { lat: 47.2, lon: 8.3 }) {
    this.plane = new Plane(origin);
  }

  at(x: number, y: number): LatLon {
    return this.plane.positionOf({ x, y });
  }

  flat(position: LatLon): Flat {
    return this.plane.flatten(position);
  }

  site(id: string, x: number, y: number, fields: Partial<Site> = {}): Site {
    return { id, ...this.at(x, y), rate: 1, ...fields };
  }

  /** `corners` are x and y in turn. */
  ring(...corners: number[]): Ring {
    const points = corners.flatMap((x, index) => (index % 2 === 0 ? [this.at(x, corners[index + 1])] : []));
    return [...points, points[0]].map(({ lat, lon }) => [lon, lat]);
  }

  box(id: string, [left, bottom, right, top]: number[], kind: Zone['kind'] = 'keep-out'): Zone {
    return { id, kind, polygon: [this.ring(left, bottom, right, bottom, right, top, left, top)] };
  }

  mission(sites: Site[], zones: Zone[], fleet: Partial<Fleet> = {}): Mission {
    const wholeFleet = { count: 1, speed: 5, ...fleet };
    return { format: 'ferrydeck-mission', version: 2, name: 'Zones', sites, fleet: wholeFleet, zones };
  }
}

const ORIGINS = [
  { lat: 47.2, lon: 8.3 },
  { lat: -16.8, lon: 179.99 },
  { lat: 78.2, lon: 15.6 },
  { lat: 0, lon: 0 },
];
const SIDE = 6000;

interface Scatter {
  sites?: number;
  zones?: number;
  fleet?: Partial<Fleet>;
}

/** Zones of every kind that overlap at random, some of them crossing themselves, and sites that can all be reached. */
export function zonedMission(seed: number, { sites = 6, zones = 6, fleet = {} }: Scatter = {}): Mission {
  const random = new Random(seed);
  const ground = new Ground(random.pick(ORIGINS));
  const anywhere = (): number => (random.next() - 0.5) * SIDE;
  const shapes = Array.from({ length: zones }, (_, index): Zone => {
    const [id, x, y, size] = [`Zone ${index + 1}`, anywhere(), anywhere(), 300 + 900 * random.next()];
    const kind = random.below(4);
    if (kind === 0) return { id, kind: 'keep-out', centre: ground.at(x, y), radius: size / 2 };
    // On a coarse grid, edges of different boxes fall in line and corners meet.
    if (kind === 1) {
      const [left, bottom] = [x, y].map((metres) => 500 * Math.round(metres / 500));
      return ground.box(id, [left, bottom, left + 500, bottom + 1000]);
    }
    const turns = Array.from({ length: 3 + random.below(5) }, () => 2 * Math.PI * random.next());
    if (kind === 2) turns.sort();
    const corners = turns.flatMap((turn) => {
      const reach = size * (0.3 + random.next());
      return [x + reach * Math.cos(turn), y + reach * Math.sin(turn)];
    });
    return { id, kind: 'keep-out', polygon: [ground.ring(...corners)] };
  });
  if (random.below(3) === 0) {
    const outline = ground.ring(-3300, -3300, 0, -2000, 3300, -3300, 3300, 3300, -3300, 3300);
    shapes.push({ id: 'Lake', kind: 'keep-in', polygon: [outline, ground.ring(0, 0, 400, 100, 100, 500)] });
  }
  const candidates = Array.from({ length: 6 * sites }, (_, index) =>
    ground.site(`Site ${index + 1}`, anywhere(), anywhere(), { rate: 1 + random.below(20) }),
  );
  const all = ground.mission(candidates, shapes, { clearance: random.pick([0, 0, 20, 60]), ...fleet });
  const stranded = new Set(
    travelOf(all)
      .unreachableAmong(candidates)
      .map(({ id }) => id),
  );
  return { ...all, sites: candidates.filter(({ id }) => !stranded.has(id)).slice(0, sites) };
}

/**
 * The id of a zone that a path breaks, judged by points a few metres apart along it. It shares no code with the product's
 * own test, and is slow.
 */
export function sampledBreach(mission: Mission, path: readonly LatLon[], spacing = 5): string | undefined {
  const ground = new Ground(path[0]);
  const { clearance = 0 } = mission.fleet;
  const points = path.slice(1).flatMap((end, step) => {
    const [from, to] = [ground.flat(path[step]), ground.flat(end)];
    const count = 1 + Math.ceil(geodesicMetres(path[step], end) / spacing);
    return Array.from({ length: count + 1 }, (_, index) => ({
      x: from.x + ((to.x - from.x) * index) / count,
      y: from.y + ((to.y - from.y) * index) / count,
    }));
  });
  return mission.zones?.find((zone) => {
    const depthAt = depthFinder(zone, ground);
    return !zone.off && points.some((point) => depthAt(point) > 0.6 - clearance);
  })?.id;
}

/** Metres by which a point is on the wrong side of a zone's edge; negative on the right side. */
export function depthFinder({ kind, polygon = [], centre, radius = 0 }: Zone, ground: Ground): (point: Flat) => number {
  const sign = kind === 'keep-out' ? 1 : -1;
  if (centre) {
    const middle = ground.flat(centre);
    return ({ x, y }) => sign * (radius - Math.hypot(x - middle.x, y - middle.y));
  }
  const rings = polygon.map((ring) => ring.map(([lon, lat]) => ground.flat({ lat, lon })));
  const edges = rings.flatMap((ring) => ring.slice(1).map((to, index) => [ring[index], to]));
  return ({ x, y }) => {
    let [inside, nearest] = [false, Infinity];
    for (const [a, b] of edges) {
      const [dx, dy] = [b.x - a.x, b.y - a.y];
      if (a.y > y !== b.y > y && x < a.x + ((y - a.y) * dx) / dy) inside = !inside;
      const along = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)));
      nearest = Math.min(nearest, Math.sqrt((x - a.x - along * dx) ** 2 + (y - a.y - along * dy) ** 2));
    }
    return sign * (inside ? nearest : -nearest);
  };
}

/** Ragged islands over a sea, with so many vertices in all, and sites in the water between them. */
export function archipelago(seed: number, vertices: number, sites: number): Mission {
  const random = new Random(seed);
  const ground = new Ground({ lat: 59.4, lon: 18.7 });
  const [verticesOfAnIsland, seaForEachIsland] = [20, 2000];
  const islands = Math.round(vertices / (verticesOfAnIsland + 1));
  const anywhere = (): number => (random.next() - 0.5) * seaForEachIsland * Math.sqrt(islands);
  const zones = Array.from({ length: islands }, (_, index): Zone => {
    const [centre, size] = [ground.at(anywhere(), anywhere()), 150 + 1000 * random.next() ** 2];
    const shore = Array.from({ length: verticesOfAnIsland }, (_, corner) =>
      destination(centre, (360 * corner) / verticesOfAnIsland, size * (0.7 + 0.6 * random.next())),
    );
    const ring: Ring = [...shore, shore[0]].map(({ lat, lon }) => [lon, lat]);
    return { id: `Island ${index + 1}`, kind: 'keep-out', land: true, polygon: [ring] };
  });
  const candidates = Array.from({ length: 2 * sites }, (_, index) =>
    ground.site(`Site ${index + 1}`, anywhere(), anywhere(), { rate: 100 * Math.exp(random.normal()) }),
  );
  const all = ground.mission(candidates, zones, { clearance: 50, medium: 'water' });
  const stranded = new Set(
    travelOf(all)
      .unreachableAmong(candidates)
      .map(({ id }) => id),
  );
  return { ...all, sites: candidates.filter(({ id }) => !stranded.has(id)).slice(0, sites) };
}
