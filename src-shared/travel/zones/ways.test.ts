import { describe, expect, test } from 'vitest';
import { Budget } from '../../common/budget';
import { Random } from '../../common/random';
import { geodesicMetres } from '../../geo/distance';
import { travelOf } from '../travel';
import { triangulate } from './chart/triangulate';
import { chartOf } from './charts';
import { archipelago, depthFinder, Ground, sampledBreach, zonedMission } from './test-support';
import { WayEstimates } from './way-estimates';
import { WayTable } from './way-table';

const ground = new Ground();
const pairsOf = (items) => items.flatMap((from, index) => items.slice(0, index).map((to) => [from, to]));
const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const legOf = (mission) => travelOf(mission).leg(mission.sites[0], mission.sites[1]);
const across = [ground.site('West', -2000, 0), ground.site('East', 2000, 0)];

/** Shortest ways that keep a margin from every zone, over every pair of points set round every vertex. */
function bruteForce(mission, margin) {
  const flat = new Ground(mission.sites[0]);
  const depths = mission.zones.map((zone) => depthFinder(zone, flat));
  const room = (point) => -Math.max(...depths.map((depthAt) => depthAt(point))) - margin;
  const around = ({ x, y }, radius) => {
    const sides = Math.max(8, Math.ceil(Math.PI / Math.acos(radius / (radius + 1))));
    const turns = Array.from({ length: sides }, (_, side) => (2 * Math.PI * side) / sides);
    return turns.map((turn) => ({ x: x + (radius + 1.5) * Math.cos(turn), y: y + (radius + 1.5) * Math.sin(turn) }));
  };
  const corners = mission.zones.flatMap(({ polygon, centre, radius }) =>
    centre
      ? around(flat.flat(centre), radius + margin)
      : polygon.flatMap((ring) => ring.slice(1).flatMap(([lon, lat]) => around(flat.flat({ lat, lon }), margin))),
  );
  const points = [...mission.sites.map((site) => flat.flat(site)), ...corners.filter((point) => room(point) > 0)];
  // Nothing lies within a point's room, so the test may stride that far.
  const isClear = (from, to, length) => {
    for (let gone = 0; gone < length;) {
      const stride = room({
        x: from.x + ((to.x - from.x) * gone) / length,
        y: from.y + ((to.y - from.y) * gone) / length,
      });
      if (stride < 0.05) return false;
      gone += stride;
    }
    return true;
  };
  const metres = points.map((_, index) => (index === 0 ? 0 : Infinity));
  const open = new Set(points.keys());
  while (open.size > 0) {
    const from = [...open].reduce((nearest, other) => (metres[other] < metres[nearest] ? other : nearest));
    open.delete(from);
    for (const to of open) {
      const length = Math.hypot(points[to].x - points[from].x, points[to].y - points[from].y);
      if (metres[from] + length < metres[to] && isClear(points[from], points[to], length))
        metres[to] = metres[from] + length;
    }
  }
  return metres.slice(0, mission.sites.length);
}

describe('a way', () => {
  test('goes round a box by its two nearer corners, at the clearance', () => {
    const zones = [ground.box('Box', [-1000, -1000, 1000, 500])];
    const tight = 2000 + 2 * Math.hypot(1000, 500);
    expect(legOf(ground.mission(across, zones)).metres - tight).toSatisfy((extra) => extra > 0 && extra < 7);
    // Each end runs along a tangent to a circle of 100 m about a corner, and then round it.
    const apart = Math.hypot(1000, 500);
    const wide = 2000 + 2 * (Math.sqrt(apart ** 2 - 100 ** 2) + 100 * (Math.atan(0.5) + Math.asin(100 / apart)));
    const { metres } = legOf(ground.mission(across, zones, { clearance: 100 }));
    expect(metres - wide).toSatisfy((extra) => extra > 0 && extra < 7);
  });

  test('is straight where nothing is in the way, or the zone is switched off', () => {
    const off = { ...ground.box('Off', [-100, -100, 100, 100]), off: true };
    expect(legOf(ground.mission(across, [off, ground.box('Aside', [0, 500, 900, 900])])).path).toEqual(across);
  });

  test('stays inside a keep-in circle that a keep-out nearly divides', () => {
    const lake = { id: 'Lake', kind: 'keep-in', centre: ground.origin, radius: 2500 };
    const mission = ground.mission(across, [lake, ground.box('Boom', [-50, -2300, 50, 2600])], { clearance: 40 });
    const { path } = legOf(mission);
    expect(Math.min(...path.map((point) => ground.flat(point).y))).toBeLessThan(-2340);
    expect(sampledBreach(mission, path)).toBeUndefined();
  });

  test('keeps clear of a ring with no area, and of a spike on a polygon', () => {
    const line = { id: 'Cable', kind: 'keep-out', polygon: [ground.ring(0, -900, 0, 900, 0, -900)] };
    const jetty = {
      id: 'Jetty',
      kind: 'keep-out',
      polygon: [ground.ring(0, 900, 0, -900, 0, 900, 500, 2000, -500, 2000)],
    };
    for (const zone of [line, jetty]) {
      const mission = ground.mission(across, [zone], { clearance: 10 });
      expect(legOf(mission).metres).toBeGreaterThan(2 * Math.hypot(2000, 900));
    }
  });

  test('passes a gap that leaves 6 m more than the clearance on each side', () => {
    const walls = [ground.box('North', [-100, 26, 100, 3000]), ground.box('South', [-100, -3000, 100, -26])];
    expect(legOf(ground.mission(across, walls, { clearance: 20 })).metres).toBeCloseTo(4000, 0);
  });

  test('leads from a site that keeps the clearance with nothing to spare', () => {
    const sites = [ground.site('Quay', -130.2, 0), across[1]];
    const mission = ground.mission(sites, [ground.box('Pier', [-100, -500, 100, 500])], { clearance: 30 });
    const { path } = legOf(mission);
    expect(path[0]).toBe(sites[0]);
    expect(sampledBreach(mission, path, 0.5)).toBeUndefined();
  });

  test('keeps its clearance 450 km from the middle, past an edge of 600 km and a zone that spans the globe', () => {
    const sites = [ground.site('West', -450_000, 100_000), ground.site('East', 450_000, 100_000)];
    const beyond = {
      id: 'Far',
      kind: 'keep-out',
      polygon: [
        [
          [-170, -40],
          [-100, -40],
          [-140, 20],
          [-170, -40],
        ],
      ],
    };
    const zones = [ground.box('Wall', [380_000, -300_000, 400_000, 300_000]), beyond];
    const mission = ground.mission(sites, zones, { clearance: 1000 });
    const { path } = legOf(mission);
    const corners = zones[0].polygon[0].map(([lon, lat]) => ({ lat, lon }));
    const nearest = Math.min(...path.flatMap((point) => corners.map((corner) => geodesicMetres(point, corner))));
    expect(nearest).toSatisfy((metres) => metres > 1000 && metres < 1012);
    expect(Math.max(...path.slice(1).map((to, step) => geodesicMetres(path[step], to)))).toBeLessThan(100_001);
  });
});

describe('among random zones', () => {
  test('no leg breaks one, the way back is the same, and the table agrees', () => {
    let turning = 0;
    for (const seed of seeds(30)) {
      const mission = zonedMission(seed, { sites: 5, zones: 9 });
      const travel = travelOf(mission);
      const times = travel.timesAmong(mission.sites);
      for (const [from, to] of pairsOf([...mission.sites.keys()])) {
        const leg = travel.leg(mission.sites[from], mission.sites[to]);
        expect(sampledBreach(mission, leg.path, 10), `seed ${seed}`).toBeUndefined();
        expect(travel.zoneBrokenBy(leg.path), `seed ${seed}`).toBeUndefined();
        expect(travel.leg(mission.sites[to], mission.sites[from]).path).toEqual(leg.path.toReversed());
        expect(times.seconds(from, to) / leg.seconds, `seed ${seed}`).toBeCloseTo(1, 7);
        if (leg.path.length > 2) turning++;
      }
    }
    expect(turning).toBeGreaterThan(100);
  });

  test('no way is longer than a brute-force search finds with 6 m more clearance', () => {
    let compared = 0;
    for (const seed of seeds(10)) {
      const mission = zonedMission(seed, { sites: 8, zones: 6 });
      bruteForce(mission, mission.fleet.clearance + 6).forEach((metres, to) => {
        if (to === 0 || metres === Infinity) return;
        const leg = travelOf(mission).leg(mission.sites[0], mission.sites[to]);
        expect(leg.metres, `seed ${seed}`).toBeLessThan(metres + 0.01);
        if (leg.path.length > 2) compared++;
      });
    }
    expect(compared).toBeGreaterThan(20);
  });

  test('the guard names a zone just when sampling does', () => {
    const verdicts = new Set();
    for (const seed of seeds(20)) {
      const mission = zonedMission(seed);
      for (const path of pairsOf(mission.sites)) {
        const isBroken = travelOf(mission).zoneBrokenBy(path) !== undefined;
        expect(isBroken, `seed ${seed}`).toBe(sampledBreach(mission, path, 2) !== undefined);
        verdicts.add(isBroken);
      }
    }
    expect(verdicts.size).toBe(2);
  });
});

test('estimates for many anchors are close, and their least lengths are never above the truth', () => {
  const mission = archipelago(1, 1500, 150);
  const chart = chartOf(mission);
  const anchors = mission.sites.map((site) => chart.anchorNear(site));
  const [table, estimates] = [new WayTable(chart, anchors), new WayEstimates(chart, anchors)];
  const errors = pairsOf([...anchors.keys()]).map(([from, to]) => {
    expect(estimates.leastMetres(from, to)).toBeLessThan(table.metres(from, to) + 1e-6);
    expect(estimates.metres(from, to)).toBe(estimates.metres(to, from));
    return Math.abs(estimates.metres(from, to) / table.metres(from, to) - 1);
  });
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.01);
  const least = travelOf(mission).timesAmong(mission.sites).leastTimes(new Budget({}));
  expect(least.seconds(3, 7) * mission.fleet.speed).toBeCloseTo(table.metres(3, 7), 6);
});

test('a chart is kept when a site moves or the speed changes, and not when a zone does', () => {
  const mission = ground.mission(across, [ground.box('Box', [-1000, -1000, 1000, 500])]);
  const chart = chartOf(mission);
  const moved = { ...mission, sites: [across[0], ground.site('East', 2500, 300)], fleet: { count: 2, speed: 9 } };
  expect(chartOf(structuredClone(moved))).toBe(chart);
  expect(chartOf({ ...mission, zones: [ground.box('Box', [-1000, -1000, 1000, 600])] })).not.toBe(chart);
});

test('rings that touch, or cross by a rounding, are still triangulated with walls that close', () => {
  const random = new Random(3);
  for (let round = 0; round < 50; round++) {
    const tip = { x: 100 + random.below(800), y: 0 };
    const slope = random.below(3) * 7;
    tip.y = Math.floor((tip.x * slope) / 1000);
    const below = [
      { x: 0, y: 0 },
      { x: 500, y: -500 },
      { x: 1000, y: slope },
    ];
    const { vertexOf, isWall, vertices } = triangulate([below, [tip, { x: 900, y: 600 }, { x: 100, y: 600 }]]);
    const wallsAt = vertices.map(
      (_, vertex) => vertexOf.filter((each, edge) => each === vertex && isWall[edge]).length,
    );
    expect(wallsAt.every((count) => count % 2 === 0)).toBe(true);
    expect(wallsAt.reduce((sum, count) => sum + count)).toBeGreaterThanOrEqual(12);
  }
});
