import type { Budget } from '../../../common/budget';
import { leastTable } from '../../../travel/table';
import { SORTIE_ROUNDING, type RelaxedProblem } from '../survey';
import { refutesEpisode, type Setting } from './search';

/** How many of the most remote places are tried as the pin. The one that last gave a proof goes first, with more steps. */
const PINS = 5;
const FIRST_PIN_STEPS = 3;
/** The steps of one search. They grow while searches are cut short, up to where longer ones gain next to nothing. */
const STEPS = { first: 100_000, growth: 1.7, most: 2_500_000 };
/** How far above the bound the next peak is tried, as a share. It halves at each failure. */
const RISE = { first: 0.06, least: 0.002 };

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
    gaps: pool.map((place) => (place === base ? sortie * SORTIE_ROUNDING : peak / weight[place])),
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
  let steps = STEPS.first;
  let rise = RISE.first;
  while (bound < enough && steps < STEPS.most && !budget.exhausted) {
    const peak = Math.min(enough, bound * (1 + rise));
    let cutShort = false;
    const winner = pins.findIndex((pin, rank) => {
      const trial = budget.share(1, rank > 0 ? steps : FIRST_PIN_STEPS * steps);
      const refuted = refutesEpisode(settingAt(peak), pin, trial);
      cutShort ||= trial.exhausted;
      return refuted;
    });
    if (winner >= 0) {
      bound = peak;
      const [pin] = pins.splice(winner, 1);
      pins.unshift(pin);
      continue;
    }
    if (cutShort) steps *= STEPS.growth;
    else if (rise === RISE.least) break;
    rise = Math.max(RISE.least, rise / 2);
  }
  return bound;
}
