import type { Frame } from '../problem/frame';
import type { Found, RotaJobs, RunOrder } from './rota-jobs';

const ROUNDS = { fewest: 3, most: 12 };
/** In this share of the rounds, new periods are tried. The rest go on with the best. */
const EXPLORING = 0.6;
/** Periods are sought for limits this far below the lowest peak so far. */
const AMBITIONS = [0.97, 0.88, 0.75];
const SHORT_FRAMES = 8;
/** With no plan to go by, the first limit is so many times the bound. */
const FIRST_GUESS = 3;

/** The lowest peak found for each period, lowest first. */
function leadersOf(found: readonly Found[]): Found[] {
  const ranked = found.toSorted((a, b) => a.rota.peak - b.rota.peak);
  return ranked.filter(
    ({ rota }, rank) => ranked.findIndex((other) => other.rota.frame.period === rota.frame.period) === rank,
  );
}

/** Seeks the lowest peak, down to `floor`, in a fraction of the time that is left. */
export async function seekLowestPeak(jobs: RotaJobs, floor: number, fraction: number): Promise<void> {
  const { dispatcher, standing, random } = jobs;
  const rounds = Math.max(ROUNDS.fewest, Math.min(ROUNDS.most, Math.round(jobs.runsLeft * fraction)));
  const width = dispatcher.threads * (jobs.runsLeft * fraction > 2 * ROUNDS.most ? 2 : 1);
  const tried = new Set<number>();
  const fresh = (frame: Frame, limit: number, from?: Found): RunOrder => {
    tried.add(frame.period);
    return { frame, limit: Math.max(floor, limit), descent: { step: 0.04, floor }, from: from?.rota, heat: 0.8 };
  };
  const onward = ({ rota }: Found): RunOrder => {
    const step = 0.001 * 30 ** random.next();
    const limit = Math.max(floor, rota.peak * (1 - step));
    return { frame: rota.frame, limit, descent: { step, floor }, from: rota, heat: 0.4 + 0.5 * random.next() };
  };

  let left = 1;
  for (let round = 0; round < rounds; round++) {
    if (standing.objective <= floor * (1 + 1e-9) || (standing.best && jobs.outOfTime)) return;
    const leaders = leadersOf(jobs.found);
    const peak = standing.best ? standing.objective : Math.max(floor, 1e-9) * FIRST_GUESS ** (round + 1);
    let orders: RunOrder[] = [];
    if (leaders.length === 0) {
      const limits =
        round === 0 ? [floor, Math.sqrt(floor * peak)].map((limit) => limit || peak / 2) : [0.8 * peak, peak];
      const frames = await jobs.frames(limits, 1);
      orders = limits.map((limit, index) => fresh(frames[index][0], limit));
    } else if (round < EXPLORING * rounds) {
      const lists = await jobs.frames(
        AMBITIONS.map((ambition) => Math.max(floor, ambition * peak)),
        3,
        SHORT_FRAMES,
      );
      const longest = Math.max(...lists.map(({ length }) => length));
      // The short periods are at the end of each list, and the longest of them have the most promise.
      const inTurn = Array.from({ length: longest }, (_, rank) => lists.flatMap((list) => rankOf(list, rank))).flat();
      for (const frame of inTurn)
        if (orders.length < width - 1 && !tried.has(frame.period)) orders.push(fresh(frame, 0.97 * peak));
    }
    const contenders = leaders.slice(0, round < rounds - 2 ? width : 1);
    for (
      let rank = 0;
      contenders.length > 0 && orders.length < (round < EXPLORING * rounds ? width : dispatcher.threads);
      rank++
    )
      orders.push(onward(rank === 0 ? contenders[0] : random.pick(contenders)));
    const share = fraction / rounds;
    await dispatcher.round(
      Math.min(1, share / left),
      orders.map((order) => jobs.search(order)),
    );
    left -= share;
  }
}

function rankOf(frames: Frame[], rank: number): Frame[] {
  const ordered = [...frames.slice(0, -SHORT_FRAMES), ...frames.slice(-SHORT_FRAMES).reverse()];
  return ordered.slice(rank, rank + 1);
}
