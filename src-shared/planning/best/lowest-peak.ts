import type { Frame } from '../problem/frame';
import type { Found, RotaJobs, RunOrder } from './rota-jobs';

const ROUNDS = { fewest: 4, most: 12 };
/** In this share of the rounds, new periods are tried. The rest go on with the best. */
const EXPLORING = 0.6;
/** Periods are sought for limits this far below the lowest peak so far. */
const AMBITIONS = [0.97, 0.88, 0.75];
const FRAMES = { promising: 3, short: 8 };
/** With no plan to go by, the first limit is so many times the bound, and it grows so in each round. */
const FIRST_GUESS = 3;
/** The share by which a run first lowers its limit. One that goes on with a rota draws it from a range. */
const STEP = { afresh: 0.08, least: 0.001, most: 0.03 };

/** The search for the rota with the lowest peak. It stops at `floor`. */
export class LowestPeak {
  private readonly tried = new Set<number>();

  constructor(
    private readonly jobs: RotaJobs,
    private readonly floor: number,
  ) {}

  /** Spends a fraction of the time that is left. */
  async seek(fraction: number): Promise<void> {
    const { jobs, floor } = this;
    const { dispatcher, standing } = jobs;
    const runs = jobs.runsLeft * fraction;
    const rounds = Math.max(ROUNDS.fewest, Math.min(ROUNDS.most, Math.round(runs)));
    for (let round = 0; round < rounds; round++) {
      if (standing.objective <= floor * (1 + 1e-9) || (standing.best && jobs.dispatcher.outOfTime)) return;
      const explores = round < EXPLORING * rounds;
      const width = dispatcher.threads * (explores && runs > 2 * ROUNDS.most ? 2 : 1);
      const leaders = this.leaders.slice(0, round < rounds - 2 ? width : 1);
      const orders = leaders.length === 0 ? await this.first(round) : [this.onward(leaders[0])];
      if (leaders.length > 0 && explores) orders.push(...(await this.untried(Math.max(1, width - 1))));
      while (leaders.length > 0 && orders.length < width) orders.push(this.onward(jobs.random.pick(leaders)));
      await jobs.round(fraction / (rounds - round * fraction), orders);
    }
  }

  /** The lowest peak found for each period, lowest first. */
  private get leaders(): Found[] {
    const ranked = this.jobs.found.toSorted((a, b) => a.rota.peak - b.rota.peak);
    const periodOf = ({ rota }: Found): number => rota.frame.period;
    return ranked.filter((found) => ranked.find((other) => periodOf(other) === periodOf(found)) === found);
  }

  /** The bound itself comes first, since the time off often decides the peak. */
  private async first(round: number): Promise<RunOrder[]> {
    const { jobs, floor } = this;
    const peak = jobs.standing.best ? jobs.standing.objective : floor * FIRST_GUESS ** (round + 1);
    const limits = round === 0 ? [floor || peak / 2, Math.sqrt(floor * peak) || peak] : [0.8 * peak, peak];
    const frames = await jobs.frames({ limits, promising: 1 });
    return limits.map((limit, index) => this.afresh(frames[index][0], limit));
  }

  private async untried(count: number): Promise<RunOrder[]> {
    const { jobs, floor } = this;
    const limits = AMBITIONS.map((ambition) => Math.max(floor, ambition * jobs.standing.objective));
    const lists = await jobs.frames({ limits, ...FRAMES });
    const orders: RunOrder[] = [];
    for (let rank = 0; rank < FRAMES.promising + FRAMES.short; rank++) {
      lists.forEach((frames, ambition) => {
        const frame = frames.at(rank);
        if (frame && orders.length < count && !this.tried.has(frame.period))
          orders.push(this.afresh(frame, limits[ambition]));
      });
    }
    return orders;
  }

  private afresh(frame: Frame, limit: number): RunOrder {
    const { floor } = this;
    this.tried.add(frame.period);
    return { frame, limit: Math.max(floor, limit), descent: { step: STEP.afresh, floor }, heat: 0.8 };
  }

  private onward({ rota }: Found): RunOrder {
    const { floor, jobs } = this;
    const step = STEP.least * (STEP.most / STEP.least) ** jobs.random.next();
    const limit = Math.max(floor, rota.peak * (1 - step));
    return { frame: rota.frame, limit, descent: { step, floor }, from: rota, heat: 0.4 + 0.5 * jobs.random.next() };
  }
}
