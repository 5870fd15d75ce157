import { formatCount, formatDistance } from '../common/format';
import { listSome, quote } from '../common/text';
import type { Mission, Place } from '../mission/schema';
import { needsVisits } from '../mission/traffic';
import type { Unreachable } from './model';
import { travelOf } from './travel';
import { clearanceToReach } from './zones/less-clearance';
import { describeUnreachable } from './zones/unreachable';

const MOST_DESCRIBED = 3;

function placesToServe({ sites, base }: Mission): Place[] {
  return [...(base ? [base] : []), ...sites.filter(needsVisits)];
}

/** The base and the sites with traffic that no ferry can get within reach of. */
export function unreachablePlaces(mission: Mission): Unreachable[] {
  return travelOf(mission).unreachableAmong(placesToServe(mission));
}

/** A smaller clearance at which every place can be reached, if that alone would do. It makes several charts, so it is slow. */
export function sufficientClearance(mission: Mission, unreachable: readonly Unreachable[]): number | undefined {
  const couldHelp = unreachable.every(({ cause }) => cause === 'too-close' || cause === 'cut-off');
  return unreachable.length > 0 && couldHelp ? clearanceToReach(mission, placesToServe(mission)) : undefined;
}

/** Which places cannot be reached, why, and what would mend it. Undefined if all can be. */
export function whyUnreachable(mission: Mission): string | undefined {
  const unreachable = unreachablePlaces(mission);
  if (unreachable.length === 0) return undefined;
  const sentences = unreachable.slice(0, MOST_DESCRIBED).map(describeUnreachable);
  const others = unreachable.slice(MOST_DESCRIBED).map(({ id }) => quote(id));
  if (others.length > 0)
    sentences.push(`Nor can ${formatCount(others.length, 'other')} be reached: ${listSome(others)}.`);
  const reach = unreachable.reduce((most, each) => Math.max(most, each.reach ?? Infinity), 0);
  if (unreachable.length > 1 && reach < Infinity)
    sentences.push(`A reach of ${formatDistance(reach)} would serve them all.`);
  const clearance = sufficientClearance(mission, unreachable);
  if (clearance !== undefined) sentences.push(`A clearance of ${clearance} m would do too.`);
  return sentences.join(' ');
}
