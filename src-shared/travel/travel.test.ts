import { describe, expect, test } from 'vitest';
import { Budget } from '../common/budget';
import { Random } from '../common/random';
import { geodesicMetres } from '../geo/distance';
import { generateMission, matrixMission } from '../mission/generate';
import { placesOf } from '../mission/places';
import { pathAlong, SteadyLeg } from './leg';
import { travelOf } from './travel';

const timesOf = (mission) => travelOf(mission).timesAmong(placesOf(mission));
const pairsOf = (items) => items.flatMap((from) => items.map((to) => [from, to]));

/** Legs that differ by direction, with many detours that pay. */
function oneWayMission(seed) {
  const random = new Random(seed);
  const mission = matrixMission(Array(7).fill(1), () => 1 + random.below(100), { speed: 2 });
  return { ...mission, sites: mission.sites.map((site) => ({ ...site, overhead: random.below(8) })) };
}

function straightMission(seed) {
  const mission = generateMission({ sites: 6, seed, fleet: { turnaround: 90 } });
  const sites = mission.sites.map((site, index) => ({ ...site, overhead: 10 * index }));
  return { ...mission, sites, base: { id: 'Base', lat: -17.4, lon: 179.98 } };
}

describe.each([
  ['straight lines', straightMission],
  ['a matrix', oneWayMission],
  ['a tree metric', (seed) => matrixMission(Array(6).fill(1), (i, j) => (i >> 1 === j >> 1 ? 1 : 2 + seed))],
])('by %s', (_, missionOf) => {
  const missions = [1, 2, 3, 4, 5].map(missionOf);

  test('a leg, the seconds and the form for searches all agree', () => {
    for (const mission of missions) {
      const [travel, times, places] = [travelOf(mission), timesOf(mission), placesOf(mission)];
      for (const [from, to] of pairsOf([...places.keys()])) {
        const leg = travel.leg(places[from], places[to]);
        const metres = mission.distances?.[from][to] ?? geodesicMetres(places[from], places[to]);
        expect(leg.metres).toBe(metres);
        expect(leg.seconds * mission.fleet.speed).toBeCloseTo(metres, 6);
        expect([travel.seconds(places[from], places[to]), times.exactSeconds(from, to)]).toEqual([
          leg.seconds,
          leg.seconds,
        ]);
        expect(geodesicMetres(leg.positionAt(0), places[from])).toBeLessThan(1e-6);
        expect(geodesicMetres(leg.positionAt(1), places[to])).toBeLessThan(1e-6);
      }
    }
  });

  test('the least time is symmetric, and is the quickest way by any calls with each leg taken its quicker way', () => {
    for (const mission of missions) {
      const [times, places] = [timesOf(mission), placesOf(mission)];
      const indexes = [...places.keys()];
      const overheads = places.map((place) => (place === mission.base ? 90 : (place.overhead ?? 0)));
      const direct = (a, b) => Math.min(times.seconds(a, b), times.seconds(b, a)) + (overheads[a] + overheads[b]) / 2;
      const quickest = indexes.map((a) => indexes.map((b) => (a === b ? 0 : direct(a, b))));
      for (const via of indexes) {
        for (const [a, b] of pairsOf(indexes))
          quickest[a][b] = Math.min(quickest[a][b], quickest[a][via] + quickest[via][b]);
      }
      const least = times.leastTimes(new Budget({}));
      for (const [a, b] of pairsOf(indexes)) {
        expect(least.seconds(a, b)).toBeCloseTo(quickest[a][b], 9);
        expect(least.seconds(a, b)).toBeCloseTo(least.seconds(b, a), 9);
      }
    }
  });
});

test('on a matrix, the least time may pass through a place that the search leaves out', () => {
  const mission = matrixMission([1, 0, 1], (i, j) => (i + j === 2 ? 50 : 3));
  const times = travelOf(mission).timesAmong([mission.sites[0], mission.sites[2]]);
  expect(times.seconds(0, 1)).toBe(50);
  expect(times.leastTimes(new Budget({})).seconds(0, 1)).toBe(6);
  expect(times.shortestLegsFrom([0, 1])(0)).toBe(3);
});

test('a ferry under way goes straight from where it is, but on a matrix finishes its leg or turns back', () => {
  const roads = matrixMission([1, 1, 1], (i, j) => (i + j === 1 ? 100 : 30));
  const [from, to, other] = roads.sites;
  const underWay = (fraction) => ({ from, to, fraction, position: { lat: 0, lon: fraction * to.lon } });
  expect([0.25, 0.9].map((fraction) => travelOf(roads).secondsFromLeg(underWay(fraction), other))).toEqual([55, 40]);
  const open = travelOf({ ...roads, distances: undefined });
  expect(open.secondsFromLeg(underWay(0.25), other)).toBeCloseTo(1.75 * open.seconds(from, to), 6);
});

test('a leg with turning points is as long as its steps, and a ferry follows them at a steady speed', () => {
  const [west, corner, north] = [
    { lat: 0, lon: 179.99 },
    { lat: 0, lon: -179.98 },
    { lat: 0.01, lon: -179.98 },
  ];
  const leg = new SteadyLeg([west, corner, corner, north], 10);
  expect(leg.metres).toBeCloseTo(geodesicMetres(west, corner) + geodesicMetres(corner, north), 6);
  expect(geodesicMetres(west, leg.positionAt(0.5))).toBeCloseTo(leg.metres / 2, 6);
  expect(leg.positionAt(0.5).lat).toBeCloseTo(0, 9);
  expect(geodesicMetres(leg.positionAt(0.9), north)).toBeCloseTo(leg.metres / 10, 6);
  expect(leg.positionAt(0.9).lon).toBeCloseTo(corner.lon, 9);
  expect(pathAlong([leg, new SteadyLeg([north, west], 10)])).toEqual([west, corner, corner, north, west]);
});

test('the quick travel time is never above the geodesic, and is close to it nearby', () => {
  const mission = generateMission({ sites: 500, seed: 1 });
  const random = new Random(2);
  const sites = mission.sites.map((site) => ({
    ...site,
    lat: 180 * random.next() - 90,
    lon: 360 * random.next() - 180,
  }));
  const [near, worldwide] = [timesOf(mission), timesOf({ ...mission, sites })];
  for (let site = 1; site < sites.length; site++) {
    expect(worldwide.seconds(site - 1, site)).toBeLessThanOrEqual(worldwide.exactSeconds(site - 1, site));
    expect(near.seconds(site - 1, site) / near.exactSeconds(site - 1, site)).toBeCloseTo(1, 6);
  }
});

test('nearest neighbours match a full sort, across the 180th meridian', () => {
  const mission = generateMission({ sites: 300, seed: 3, layout: 'villages' });
  const times = timesOf(mission);
  const sites = [...mission.sites.keys()];
  const members = sites.filter((site) => site % 3 > 0);
  const nearest = times.nearestAmong(members);
  for (const site of sites) {
    const sorted = members
      .filter((other) => other !== site)
      .sort((a, b) => times.seconds(site, a) - times.seconds(site, b));
    expect(nearest(site, 7)).toEqual(sorted.slice(0, 7));
  }
});
