import { cycleGaps, denserThan } from './density';
import { fold, unfolded, type Folded, type FoldedSchedule } from './fold';
import { searchCycle } from './search';

type Scheduling = { kind: 'found'; schedule: FoldedSchedule } | { kind: 'impossible' | 'not-found' };

/** Folded to this limit, every list of density up to 5/6 still has a schedule (Kawamura, arXiv 2606.27104). */
const PROVEN_LIMIT = 22;
/** Shorter lists are tried first: they are often enough, and their cycles are short. */
const QUICK_LIMITS = [2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, PROVEN_LIMIT];
const QUICK_STATES = 150;
const WIDER_LIMITS = [PROVEN_LIMIT, 32, 48, 64];
/** Longer lists are never searched as they stand. */
const SEARCHED_TASKS = 64;

/** A schedule by folding. It always finds one up to density 5/6; above, it spends about `maxStates` on each fold. */
export function foldSchedule(periods: readonly number[], maxStates = 0): FoldedSchedule | undefined {
  if (denserThan(periods, 1)) return undefined;
  const tasks = unfolded(periods);
  const short = fold(tasks, PROVEN_LIMIT);
  for (const limit of QUICK_LIMITS) {
    const result = scheduleRoots(fold(short, limit), QUICK_STATES);
    if (result.kind === 'found') return result.schedule;
  }

  const proven = !denserThan(periods, 5, 6);
  for (let states = 4 * QUICK_STATES; proven || states <= maxStates; states *= 4) {
    const limits = proven ? QUICK_LIMITS : [...QUICK_LIMITS, ...WIDER_LIMITS];
    let open = false;
    for (const limit of limits) {
      const result = scheduleRoots(fold(limit > PROVEN_LIMIT ? tasks : short, limit), states);
      if (result.kind === 'found') return result.schedule;
      open ||= result.kind === 'not-found';
    }
    if (!open) break;
  }
  return undefined;
}

/** Like `foldSchedule`, and where folding fails it searches the list itself, which can prove that none exists. */
export function decideSchedule(periods: readonly number[], maxStates: number): Scheduling {
  if (denserThan(periods, 1)) return { kind: 'impossible' };
  const schedule = foldSchedule(periods, maxStates / 16);
  if (schedule) return { kind: 'found', schedule };
  if (leavesNoSlot(periods, maxStates)) return { kind: 'impossible' };
  return periods.length > SEARCHED_TASKS ? { kind: 'not-found' } : scheduleRoots(unfolded(periods), maxStates);
}

/**
 * Whether the most urgent tasks never leave a slot free, as 2 and 3 do not. If they ever can, then they can once in
 * as many slots as they have states, so a very long period need not be waited out.
 */
function leavesNoSlot(periods: readonly number[], maxStates: number): boolean {
  const rising = periods.toSorted((a, b) => a - b);
  for (let count = 1, states = rising[0]; count < rising.length && states < maxStates; states *= rising[count++]) {
    const relaxed = [...rising.slice(0, count), Math.min(states, rising[count])];
    if (searchCycle(relaxed, maxStates / 16).kind === 'impossible') return true;
  }
  return false;
}

function scheduleRoots(roots: Folded[], maxStates: number): Scheduling {
  const periods = roots.map((root) => Math.floor(root.period));
  if (denserThan(periods, 1)) return { kind: 'impossible' };
  const result = searchCycle(periods, maxStates);
  if (result.kind !== 'found') return result;
  if (cycleGaps(result.cycle, roots.length).some((gap, root) => gap > periods[root])) {
    throw new Error(`The cycle found for periods ${periods.join(', ')} misses a deadline`);
  }
  return { kind: 'found', schedule: { roots, cycle: result.cycle } };
}
