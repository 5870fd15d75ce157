import { formatTimeOfDay } from '../../../common/time/write';
import type { Mission } from '../../../mission/schema';
import type { Leg } from '../../../travel/leg';
import { legsAfter, type ExportPlan, type NamedSortie, type TimedSortie } from '../export-plan';
import { isSameSpot } from '../stays';
import { sortiesInLaps } from '../timed-sorties';
import { dayOf, instantOf, isoDate, type Dating } from './days';

/** False for the way home of a ferry that is there already. */
export function goesAnywhere({ base }: Mission, { exportFerry, calls, after }: TimedSortie): boolean {
  const from = exportFerry.leadIn?.firstLeg.from ?? after.point;
  return calls.length > 0 || ![after.point, base ?? after.point].some((home) => isSameSpot(from, home));
}

/** In order of leaving, each with its date and its name. The sorties must make up whole days, or names would shift. */
export function named(sorties: TimedSortie[], dating: Dating): NamedSortie[] {
  const counts = new Map<string, number>();
  const countOf = (key: string): number => {
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count;
  };
  const leaves = (sortie: TimedSortie): number => instantOf(dating, sortie.leaves);
  return sorties
    .toSorted((a, b) => leaves(a) - leaves(b) || a.exportFerry.ferry - b.exportFerry.ferry)
    .map((sortie) => {
      const [day, { ferry }] = [dayOf(dating, sortie.leaves), sortie.exportFerry];
      const stem = `${isoDate(day)}-${formatTimeOfDay(leaves(sortie), dating.zone).replace(':', '')}-ferry-${ferry}`;
      // A ferry can leave twice in a minute, or in the hour that comes twice. "_" sorts after the extension's dot.
      const count = countOf(stem);
      const name = count > 1 ? `${stem}_${count}` : stem;
      return { ...sortie, day, name, numberInDay: countOf(`${day} ${ferry}`) };
    });
}

/** The sorties of the range of dates, or else of so many laps. */
export function listedSorties(exportPlan: ExportPlan, laps: number, dating: Dating): NamedSortie[] {
  const { mission, range, exportFerries } = exportPlan;
  if (range) return range.sorties;
  const sorties = exportFerries.flatMap((exportFerry) => sortiesInLaps(exportFerry, laps));
  return named(
    sorties.filter((sortie) => goesAnywhere(mission, sortie)),
    dating,
  );
}

/** From where a sortie begins to the base. */
export function legsOfSortie({ exportFerry, before, calls }: TimedSortie): Leg[] {
  const first = before?.leg ?? exportFerry.leadIn?.firstLeg;
  return [...(first ? [first] : []), ...legsAfter(calls)];
}

/** Its calls, between those at the base. */
export function callsOfSortie({ before, calls, after }: TimedSortie): TimedSortie['calls'] {
  return [...(before ? [before] : []), ...calls, after];
}

/** "launch" or "catch-up", for a sortie that is not yet one of the route's laps. */
export function leadInOfSortie({ exportFerry, before }: TimedSortie): string | undefined {
  return before?.lap ? undefined : exportFerry.leadIn?.kind;
}
