import { countWhile } from '../common/sorted';
import type { Stop } from './schema';

type Timed = Pick<Stop, 'arrive'>;

/** So many laps of a route, whose times count from `origin`. */
export interface Laps<Visited extends Timed> {
  route: { period: number; stops: readonly Visited[] };
  origin: number;
  laps: number;
}

/** When a ferry leaves: for its first stop of all, and from a stop in the lap that starts at `lapStart`. */
export interface Departures<Visited> {
  first: number;
  from(stop: Visited, lapStart: number): number;
}

export type Progress<Visited> =
  | { at: Visited }
  /** `fraction` is how much of the time between the two has passed. Before its first stop it has no `from`. */
  | { from: Visited | undefined; to: Visited; fraction: number };

interface Visit<Visited> {
  stop: Visited;
  lapStart: number;
}

/** How far a ferry has come through some routes, one after another. The last must repeat for ever. */
export function progressAt<Visited extends Timed>(
  routes: readonly Laps<Visited>[],
  departures: Departures<Visited>,
  time: number,
): Progress<Visited> {
  const { last, next } = visitsAround(routes, time);
  const departure = last ? departures.from(last.stop, last.lapStart) : departures.first;
  if (last && time <= departure) return { at: last.stop };
  const arrival = next.lapStart + next.stop.arrive;
  const fraction = arrival > departure ? Math.min(1, Math.max(0, (time - departure) / (arrival - departure))) : 1;
  return { from: last?.stop, to: next.stop, fraction };
}

/** The last call to have begun by a time, and the one after it. */
function visitsAround<Visited extends Timed>(
  routes: readonly Laps<Visited>[],
  time: number,
): { last?: Visit<Visited>; next: Visit<Visited> } {
  let last: Visit<Visited> | undefined;
  for (const { route, origin, laps } of routes) {
    const { stops, period } = route;
    const visit = (lap: number, index: number): Visit<Visited> => ({
      stop: stops[index],
      lapStart: origin + lap * period,
    });
    const lap = Math.min(laps - 1, Math.floor((time - origin - stops[0].arrive) / period));
    if (lap < 0) return { last, next: visit(0, 0) };
    const reached = countWhile(stops, ({ arrive }) => origin + lap * period + arrive <= time);
    // Rounding can put a lap's first stop just after a time that is in that lap.
    const begun = Math.max(1, reached);
    last = visit(lap, begun - 1);
    if (begun < stops.length) return { last, next: visit(lap, begun) };
    if (lap + 1 < laps) return { last, next: visit(lap + 1, 0) };
  }
  throw new Error('A ferry must end on a route that repeats');
}
