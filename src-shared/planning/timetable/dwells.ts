import { arrivalsOf, type MeasuredWalk } from './measured-walk';

const MOST_ROUNDS = 200;
const MOST_STOP_UPDATES = 3_000_000;
const SETTLED = 1e-12;

/**
 * Gives each call the dwell that drains what gathered since the site's last call, as if `evenFerries` ferries were
 * evenly spaced on the walk. Every round keeps each site's total, so stopping early still gives a stable plan.
 */
export function drainingDwells(measured: MeasuredWalk, evenFerries: number): Float64Array {
  const { problem, walk, stopsBySite, period, ferries } = measured;
  const dwells = new Float64Array(walk.length);
  const repeated: [perPeriod: number, stops: number[]][] = [];
  for (const [site, stops] of stopsBySite) {
    const perPeriod = (problem.share[site] * period) / ferries;
    for (const stop of stops) dwells[stop] = perPeriod / stops.length;
    if (stops.length > 1 && perPeriod > 0) repeated.push([perPeriod, [...stops]]);
  }
  const beat = period / evenFerries;
  // With several ferries, calls can change order between rounds; half steps keep that from oscillating.
  const step = evenFerries === 1 ? 1 : 0.5;
  const rounds = repeated.length === 0 ? 0 : Math.min(MOST_ROUNDS, 3 + MOST_STOP_UPDATES / walk.length);
  for (let round = 0; round < rounds; round++) {
    const ends = arrivalsOf(measured, dwells);
    for (let stop = 0; stop < ends.length; stop++) ends[stop] += dwells[stop];
    if (evenFerries > 1) for (let stop = 0; stop < ends.length; stop++) ends[stop] %= beat;
    let change = 0;
    for (const [perPeriod, stops] of repeated) {
      if (evenFerries > 1) stops.sort((a, b) => ends[a] - ends[b]);
      let lastEnd = ends[stops[stops.length - 1]] - beat;
      for (const stop of stops) {
        const correction = (perPeriod * Math.max(0, ends[stop] - lastEnd)) / beat - dwells[stop];
        dwells[stop] += step * correction;
        change = Math.max(change, Math.abs(correction));
        lastEnd = ends[stop];
      }
    }
    if (change < SETTLED * period) break;
  }
  return dwells;
}
