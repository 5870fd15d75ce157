import { append } from '../../common/lists';
import { Shifts } from '../../mission/shifts';
import type { Route } from '../../plan/schema';
import type { Problem } from '../problem/problem';
import { routeOfSorties, type RotaSortie } from './rota';
import type { AssignedWalk } from './timetable';

/**
 * An edited walk on the days of the route that it was made from: each sortie leaves when it did, or as near to that as
 * its shift allows. Undefined if the sorties or the ferries are no longer as many.
 */
export function onSameDays(problem: Problem, { walk, ferries, at }: AssignedWalk, earlier: Route): Route | undefined {
  const { base, places, share, fleet } = problem;
  const { period, offsets } = earlier;
  const order = Array.from(walk);
  const dwellsAt = new Map<string, number[]>();
  for (const { site, dwell } of earlier.stops) append(dwellsAt, site, dwell);
  const stays = earlier.stops.filter(({ site }) => site === places[base].id);
  const countOf = new Map<number, number>();
  for (const place of order) countOf.set(place, (countOf.get(place) ?? 0) + 1);
  if (ferries !== offsets.length || order[0] !== base || countOf.get(base) !== stays.length) return undefined;

  // A site that has as many calls as before keeps their dwells, which may be the parts of a split transfer.
  for (const [place, count] of countOf) {
    const even = (share[place] * period) / (ferries * count);
    if (dwellsAt.get(places[place].id)?.length !== count)
      dwellsAt.set(places[place].id, Array<number>(count).fill(even));
  }
  const shifts = fleet.hours && new Shifts(fleet.hours);
  const sorties: RotaSortie[] = [];
  order.forEach((site, stop) => {
    if (site === base) {
      const leaves = stays[sorties.length].arrive + stays[sorties.length].dwell;
      const { opens = 0, closes = Infinity } = shifts?.from(offsets[0] + leaves) ?? {};
      sorties.push({ ferry: 0, leaves, opens: opens - offsets[0], closes: closes - offsets[0], calls: [] });
    } else
      sorties[sorties.length - 1].calls.push({
        site,
        dwell: dwellsAt.get(places[site].id)?.shift() ?? 0,
        at: at?.[stop],
      });
  });
  const route = routeOfSorties(problem, sorties, period, offsets);
  const isRested = route.stops.every(
    ({ site, dwell }) => site !== places[base].id || dwell >= problem.overhead[base] - 1e-6,
  );
  return isRested ? route : undefined;
}
