import { Shifts } from '../../mission/shifts';
import type { Plan } from '../../plan/schema';
import type { Found, RotaJobs, RunOrder } from './rota-jobs';

/** Among rotas whose duties are this close, fewer ferries win, and then a shorter period. */
const AS_GOOD = 1.01;
const MOST_FRAMES = 6;
/** Each later round's share of the time that is left, and how many periods it goes on with for each thread. */
const NARROWING = [
  { ofTimeLeft: 0.35, forEachThread: 1.5, heat: 0.8 },
  { ofTimeLeft: 0.5, forEachThread: 1, heat: 0.7 },
];
/** The other limits that the chart shows, as shares of the plan's own. A full buffer is shown too. */
const OTHER_LIMITS = [0.25, 0.5, 0.75];

type DutyAtFill = NonNullable<Plan['dutyByFill']>[number];

/** The search for the least travel that keeps a limit on the peak. */
export class LeastTravel {
  constructor(
    private readonly jobs: RotaJobs,
    private readonly limit: number,
    private readonly guardsBuffers = false,
  ) {}

  /** For each period and number of ferries, the least duty that keeps the limit. The least of all is first. */
  get leaders(): Found[] {
    const kept = this.jobs.found
      .filter(({ guardsBuffers }) => guardsBuffers === this.guardsBuffers)
      .filter(({ proposal }) => proposal.objective <= this.limit * (1 + 1e-7))
      .sort((a, b) => a.rota.duty - b.rota.duty);
    const isSameKind = (a: Found, b: Found): boolean =>
      a.rota.frame.period === b.rota.frame.period && a.ferries === b.ferries;
    return kept.filter((found) => kept.find((other) => isSameKind(found, other)) === found);
  }

  get chosen(): Found | undefined {
    const { leaders } = this;
    return leaders
      .filter(({ rota }) => rota.duty <= AS_GOOD * leaders[0].rota.duty)
      .sort((a, b) => a.ferries - b.ferries || a.rota.frame.period - b.rota.frame.period)[0];
  }

  /** Tries several periods afresh, and goes on from a rota if one is given. */
  async open(fraction: number, from?: Found): Promise<void> {
    const { jobs, limit, guardsBuffers } = this;
    const count = Math.max(2, Math.min(MOST_FRAMES, Math.round(jobs.runsLeft * fraction * jobs.dispatcher.threads)));
    const [frames] = await jobs.frames({ limits: [limit], promising: count, guardsBuffers });
    const orders = Array.from({ length: Math.max(frames.length, jobs.dispatcher.threads) }, (_, index) => {
      return { frame: frames[index % frames.length], limit, heat: 1, guardsBuffers };
    });
    await this.jobs.round(fraction, from ? [this.onward(from, 0.7), ...orders] : orders);
  }

  /** Goes on with the best periods, with fewer ferries too, and spends all the time that is left. */
  async narrow(): Promise<void> {
    const { threads } = this.jobs.dispatcher;
    for (const { ofTimeLeft, forEachThread, heat } of NARROWING) {
      const { leaders, chosen } = this;
      if (!chosen || this.jobs.dispatcher.outOfTime) return;
      const contenders = [...new Set([chosen, ...leaders])];
      const orders = Array.from({ length: Math.ceil(forEachThread * threads) }, (_, rank) =>
        this.onward(contenders[rank % contenders.length], heat),
      );
      await this.jobs.round(ofTimeLeft, [...orders, ...this.withFewerFerries(chosen)]);
    }
    const { chosen } = this;
    if (chosen && !this.jobs.dispatcher.outOfTime)
      await this.jobs.round(
        0.95,
        Array.from({ length: threads }, () => this.onward(chosen, 0.5)),
      );
  }

  /** Quick estimates of the duty at other fill limits. */
  async estimateOthers(fraction: number): Promise<DutyAtFill[]> {
    const { jobs, limit } = this;
    const limits = [...OTHER_LIMITS.map((share) => share * limit), ...(limit < 0.95 ? [1] : [])].filter(
      (other) => other >= jobs.standing.lowerBound,
    );
    if (jobs.dispatcher.outOfTime) return [];
    const frames = await jobs.frames({ limits, promising: 1 });
    const points: DutyAtFill[] = [];
    const estimates = limits.map((fill, index) =>
      jobs.estimate({ frame: frames[index][0], limit: fill, heat: 0.7 }, (duty) => points.push({ fill, duty })),
    );
    await jobs.dispatcher.round(fraction, estimates);
    return points;
  }

  private onward({ rota }: Found, heat: number): RunOrder {
    const ferries = 1 + Math.max(...rota.sorties.map(({ ferry }) => ferry));
    return { frame: rota.frame, limit: this.limit, from: rota, heat, ferries, guardsBuffers: this.guardsBuffers };
  }

  /** One fewer, and halfway to the fewest that have the time for its duty. */
  private withFewerFerries(found: Found): RunOrder[] {
    const { hours } = this.jobs.problem.fleet;
    const fewest = Math.max(1, Math.ceil(found.rota.duty / (hours ? new Shifts(hours).workingShare : 1)));
    if (found.ferries <= fewest) return [];
    const counts = new Set([found.ferries - 1, (found.ferries + fewest) >> 1]);
    return [...counts].map((ferries) => ({ ...this.onward(found, 0.8), ferries }));
  }
}

/** A rota keeps every higher limit too. An estimate that beats the plan's own was not borne out, and is left out. */
export function dutyCurve(own: DutyAtFill, estimates: DutyAtFill[]): DutyAtFill[] {
  const points = [own, ...estimates.filter(({ fill, duty }) => fill > own.fill || duty >= own.duty)];
  let least = Infinity;
  return points
    .sort((a, b) => a.fill - b.fill)
    .map(({ fill, duty }) => ({ fill, duty: (least = Math.min(least, duty)) }));
}
