import { endlessCallsOf, type ExportFerry, type ExportRoute, type NumberedCall, type TimedSortie } from './export-plan';

export function callsAtBase({ calls }: ExportRoute): boolean {
  return calls.some(({ site }) => !site);
}

/**
 * A ferry's sorties in order, for as long as it has any. Laps that are long over by `from` are left out. One that is
 * under way begins with its way to the base, even if that has no calls.
 */
export function* timedSortiesOf(exportFerry: ExportFerry, from = 0): Generator<TimedSortie> {
  const { leadIn, route, offset } = exportFerry;
  if (!callsAtBase(route)) return;
  const goesOn = !route.neverMoves && route.calls.some(({ site }) => site);
  const skipped = Math.max(0, Math.floor((from - offset - route.calls[0].arrive) / route.period) - 1);
  const setsOut = skipped === 0 ? leadIn?.depart : undefined;
  let before: NumberedCall | undefined;
  let calls: NumberedCall[] = [];
  for (const call of endlessCallsOf(exportFerry, skipped)) {
    if (call.site) {
      calls.push(call);
      continue;
    }
    const leaves = before?.depart ?? setsOut;
    if (leaves !== undefined && (calls.length > 0 || (!before && leadIn?.kind === 'catch-up')))
      yield { exportFerry, before, calls, after: call, leaves, returns: call.arrive };
    if (call.lap > 0 && !goesOn) return;
    [before, calls] = [call, []];
  }
}

/** The sorties of a ferry's lead-in, and those that leave in so many laps. */
export function sortiesInLaps(exportFerry: ExportFerry, laps: number): TimedSortie[] {
  const sorties: TimedSortie[] = [];
  for (const sortie of timedSortiesOf(exportFerry)) {
    if ((sortie.before?.lap ?? 0) > laps) break;
    sorties.push(sortie);
  }
  return sorties;
}
