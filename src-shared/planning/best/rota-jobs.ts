import { Random } from '../../common/random';
import type { PlanOptions } from '../planner/options';
import type { Proposal } from '../planner/planner';
import type { Standing } from '../planner/standing';
import type { Frame } from '../problem/frame';
import type { Problem } from '../problem/problem';
import type { RotaRun } from '../rota/anneal';
import type { SavedRota } from '../rota/saved';
import type { Dispatcher, Job } from '../threads/dispatcher';
import type { FrameOrder } from '../threads/rota-tasks';

/** What the search holds back of each shift and battery. It grows whenever true legs turn out longer than that allows. */
const MARGIN = { first: 2e-6, growth: 20, most: 0.2 };
/** A run that is worth making has about so many steps for each site. */
const STEPS_FOR_EACH_SITE = 60_000;

/** A rota that true legs bear out. */
export interface Found {
  rota: SavedRota;
  proposal: Proposal;
  /** How many ferries it uses. */
  ferries: number;
  guardsBuffers: boolean;
}

export type RunOrder = Pick<RotaRun, 'limit' | 'descent' | 'from' | 'heat'> & {
  frame: Frame;
  ferries?: number;
  guardsBuffers?: boolean;
};

/** Runs of the rota search as jobs, and all that they have found. */
export class RotaJobs {
  readonly found: Found[] = [];
  readonly random: Random;
  private margin = MARGIN.first;

  constructor(
    readonly problem: Problem,
    readonly dispatcher: Dispatcher,
    readonly standing: Standing,
    private readonly options: PlanOptions,
  ) {
    this.random = new Random(options.seed ?? 1);
  }

  /** How many runs each thread has time left for. */
  get runsLeft(): number {
    return this.dispatcher.expectedSteps / (STEPS_FOR_EACH_SITE * this.problem.size);
  }

  async frames(order: FrameOrder): Promise<Frame[][]> {
    const { dispatcher } = this;
    let frames: Frame[][] = [];
    await dispatcher.round(0, [dispatcher.job('frames', order, (found) => (frames = found))]);
    return frames;
  }

  /** Makes some runs in a fraction of the time that is left. */
  async round(fraction: number, orders: RunOrder[]): Promise<void> {
    await this.dispatcher.round(
      fraction,
      orders.map((order) => this.search(order)),
    );
  }

  private search(order: RunOrder): Job {
    const run = this.runOf(order);
    return this.dispatcher.job('rota', { run, timed: true }, (result) => {
      if (!result?.answer) return;
      const { rota, answer } = result;
      this.standing.consider(answer);
      if (answer.kind === 'proposal')
        this.found.push({
          rota,
          proposal: answer,
          ferries: new Set(rota.sorties.map(({ ferry }) => ferry)).size,
          guardsBuffers: order.guardsBuffers ?? false,
        });
      if (answer.kind !== 'proposal' || answer.objective > Math.max(run.limit, rota.peak) * (1 + 1e-6))
        this.margin = Math.min(MARGIN.most, run.terms.margin * MARGIN.growth);
    });
  }

  /** A run whose rota is wanted only for its duty. */
  estimate(order: RunOrder, use: (duty: number) => void): Job {
    return this.dispatcher.job(
      'rota',
      { run: this.runOf(order), timed: false },
      (result) => result && use(result.rota.duty),
    );
  }

  private runOf({ frame, ferries = this.problem.fleet.count, guardsBuffers, limit, ...order }: RunOrder): RotaRun {
    const { maxStops = Infinity, separateRoutes = false } = this.options;
    const { margin } = this;
    return {
      ...order,
      // A limit on stops is for each route, and ferries that share one would add theirs together.
      terms: { frame, ferries, separateRoutes: separateRoutes || maxStops < Infinity, maxStops, margin, guardsBuffers },
      limit: limit * (1 - (margin - MARGIN.first) / 10),
      seed: this.random.nextSeed(),
    };
  }
}
