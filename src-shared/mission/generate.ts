import { Random } from '../common/random';
import { wrapLongitude } from '../geo/distance';
import type { Fleet, Mission, Site } from './schema';

export interface MissionRecipe {
  sites: number;
  seed: number;
  /** Spread evenly over a square, or gathered in villages. */
  layout?: 'field' | 'villages';
  rates?: 'equal' | 'lognormal' | 'zipf' | 'cameras';
  fleet?: Partial<Fleet>;
}

const CENTRE = { lat: -17.4, lon: 179.98 };
const SIDE_DEGREES = 0.2;

/** A random mission astride the 180th meridian, for tests and benchmarks. */
export function generateMission({ sites, seed, layout = 'field', rates = 'lognormal', fleet }: MissionRecipe): Mission {
  const random = new Random(seed);
  const anywhere = (): [number, number] => [random.next() - 0.5, random.next() - 0.5];
  const villages = Array.from({ length: Math.ceil(Math.sqrt(sites) / 1.5) }, anywhere);
  const inVillage = (): number[] => villages[random.below(villages.length)].map((at) => at + 0.02 * random.normal());
  const rateOf = {
    equal: (): number => 1000,
    lognormal: (): number => Math.ceil(500 * Math.exp(1.2 * random.normal())),
    zipf: (index: number): number => Math.ceil(50_000 / (index + 1)),
    cameras: (): number => (random.next() < 0.12 ? 20_000 : 500),
  }[rates];
  const siteAt = (index: number): Site => {
    const [north, east] = layout === 'field' ? anywhere() : inVillage();
    const lon = wrapLongitude(CENTRE.lon + east * SIDE_DEGREES);
    return { id: `S${index + 1}`, lat: CENTRE.lat + north * SIDE_DEGREES, lon, rate: rateOf(index) };
  };
  return {
    format: 'ferrydeck-mission',
    version: 1,
    name: `${layout} ${rates} ${sites}`,
    sites: Array.from({ length: sites }, (_, index) => siteAt(index)),
    fleet: { count: 1, speed: 15, ...fleet },
  };
}

/** A mission with the given rates and distances, at a speed of 1, as in the paper. */
export function matrixMission(
  rates: number[],
  distance: (i: number, j: number) => number,
  fleet?: Partial<Fleet>,
): Mission {
  return {
    format: 'ferrydeck-mission',
    version: 1,
    name: 'Matrix',
    sites: rates.map((rate, index) => ({ id: `S${index + 1}`, lat: 0, lon: index / 1000, rate })),
    fleet: { count: 1, speed: 1, ...fleet },
    distances: rates.map((_, i) => rates.map((_, j) => (i === j ? 0 : distance(i, j)))),
  };
}
