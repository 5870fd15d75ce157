import { shifted, type ExportCall } from '../export-plan';
import { wayKey, type Grounded } from '../groundwork';
import { waysOf, type Sortie } from '../sorties';

/** Seconds. */
const ROUNDING = 1e-3;

function leavesAlike(a: ExportCall, b: ExportCall): boolean {
  return a.place === b.place && Math.abs(a.depart - b.depart) < ROUNDING && wayKey(a.leg) === wayKey(b.leg);
}

/**
 * A launch is mostly the end of a lap. This is the sortie with its laps beginning where the ferry joins its route, so
 * that those calls take no items of their own. Undefined if there are no such calls.
 */
export function withLaunchFolded(grounded: Grounded, sortie: Sortie): Sortie | undefined {
  const { once, repeated, offset, origin, home, periodAfterLaunch: period } = sortie;
  if (period === undefined) return undefined;
  const lapBefore = repeated.map((call) => shifted(call, -period));
  let [kept, first] = [once.length, repeated.length];
  while (kept > 0 && first > 0) {
    const [made, planned] = [once[kept - 1], shifted(lapBefore[first - 1], offset)];
    // The first call of all may be the end of one that began before time 0. The ferry then starts that much sooner.
    if (!leavesAlike(made, planned) || (kept > 1 && Math.abs(made.arrive - planned.arrive) > ROUNDING)) break;
    [kept, first] = [kept - 1, first - 1];
  }
  if (kept === once.length) return undefined;
  const lap = [...lapBefore.slice(first), ...repeated.slice(0, first)];
  const sooner = kept === 0 ? once[0].arrive - (lap[0].arrive + offset) : 0;
  const { wayHome } = waysOf(grounded, [origin, home], [...once.slice(0, kept), ...lap], sortie.wayOut);
  return {
    ...sortie,
    once: once.slice(0, kept),
    repeated: lap,
    wayHome,
    launch: sortie.launch - sooner,
    folded: { sooner },
  };
}
