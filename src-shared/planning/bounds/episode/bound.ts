import type { Budget } from '../../../common/budget';
import { leastTable } from '../../../travel/table';
import type { RelaxedProblem } from '../survey';
import { refutesEpisode, type Setting } from './search';

const PINS = 5;
const FIRST_STEPS = 100_000;
/** Each search may be longer than the last, up to this; longer ones gain next to nothing. */
const MOST_STEPS = 2_500_000;
const LEAST_RISE = 0.002;

/** The highest peak that `refutesEpisode` rules out on some of `pool`, for any fleet. It ignores time spent on transfers. */
export function episodeBound(
  { problem, least }: RelaxedProblem,
  pool: number[],
  budget: Budget,
  known: number,
  enough: number,
): number {
  const { weight, fleet, base } = problem;
  if (!(known > 0) || budget.exhausted) return known;
  const table = leastTable(least, pool);
  const sortie = (fleet.endurance ?? Infinity) + (fleet.turnaround ?? 0);
  const settingAt = (peak: number): Setting => ({
    gaps: pool.map((place) => (place === base ? sortie * (1 + 1e-5) : peak / weight[place])),
    legs: table,
    ferries: fleet.count,
    base: sortie < Infinity ? pool.indexOf(base) : -1,
  });
  // A call far from the busy sites takes a ferry away from them for longest.
  const remoteness = pool.map((_, at) =>
    pool.reduce((sum, other, to) => sum + weight[other] ** 2 * table[at * pool.length + to], 0),
  );
  const pins = [...pool.keys()].sort((a, b) => remoteness[b] - remoteness[a]).slice(0, PINS);

  let bound = known;
  for (let steps = FIRST_STEPS, rise = 0.06; bound < enough && steps < MOST_STEPS && !budget.exhausted;) {
    const peak = Math.min(enough, bound * (1 + rise));
    let cutShort = false;
    const winner = pins.findIndex((pin, rank) => {
      const trial = budget.share(1, rank > 0 ? steps : 3 * steps);
      const refuted = refutesEpisode(settingAt(peak), pin, trial);
      cutShort ||= trial.exhausted;
      return refuted;
    });
    if (winner >= 0) {
      bound = peak;
      pins.unshift(...pins.splice(winner, 1));
    } else if (rise === LEAST_RISE && !cutShort) break;
    else [steps, rise] = [cutShort ? 1.7 * steps : steps, Math.max(LEAST_RISE, rise / 2)];
  }
  return bound;
}
