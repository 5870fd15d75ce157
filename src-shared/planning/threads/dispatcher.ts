import { Budget, STEPS_PER_ITERATION, type Allowance } from '../../common/budget';
import { sumOf } from '../../common/lists';
import { DEFAULT_SECONDS, type PlanOptions } from '../planner/options';
import type { Proposal } from '../planner/planner';
import type { Pool } from './pool';
import type { TaskInput, TaskName, TaskOutput } from './tasks';

/** Under `iterations`, work is cut up as if for this many threads, so that the real number cannot change the plan. */
const THREADS_WHEN_COUNTING = 2;

/** A run may end this late, which with start-up and output keeps the command within its 10% and a second. */
const TOLERATED_LATENESS = { milliseconds: 150, ofRun: 0.05 };

/** A task and what to do with its result. `weight` is its part of a round, against the others. */
export interface Job {
  weight: number;
  start: (allowance: Allowance) => Promise<() => void>;
}

export interface DispatcherSetting {
  pool: Pool;
  options: PlanOptions;
  /** Milliseconds since 1970 at which the time allowed began. */
  startedAt: number;
  stop: Int32Array | undefined;
  report: (proposal: Proposal) => void;
  /** Whether jobs overrun by their nature, so that later rounds must end early. Otherwise lateness is put down to a busy machine. */
  slowToEnd: boolean;
}

/** Shares a run's time or iterations among rounds of jobs, and the jobs among a pool's threads. */
export class Dispatcher {
  /** How many threads the work is cut up for. */
  readonly threads: number;
  private readonly maxStops: number;
  private readonly deadline: number | undefined;
  private readonly steps: number;
  private stepsLeft: number;
  /** Where jobs are slow to end, rounds aim to end this many milliseconds before the deadline. */
  private reserve = 0;

  constructor(private readonly setting: DispatcherSetting) {
    const { iterations, seconds = DEFAULT_SECONDS, maxStops = Infinity } = setting.options;
    this.threads = iterations === undefined ? setting.pool.size : THREADS_WHEN_COUNTING;
    this.maxStops = maxStops;
    this.deadline = iterations === undefined ? setting.startedAt + seconds * 1000 : undefined;
    this.steps = this.stepsLeft = (iterations ?? Infinity) * STEPS_PER_ITERATION;
  }

  get poolSize(): number {
    return this.setting.pool.size;
  }

  get stopped(): boolean {
    const { stop } = this.setting;
    return stop !== undefined && Atomics.load(stop, 0) !== 0;
  }

  /** Whether the run is measured in iterations, and so has no clock to beat. */
  get countsSteps(): boolean {
    return this.deadline === undefined;
  }

  /** About how many steps each thread has left. */
  get expectedSteps(): number {
    return new Budget({ deadline: this.deadline, steps: this.stepsLeft }).expectedSteps;
  }

  get fractionUsed(): number {
    const { startedAt } = this.setting;
    if (this.stopped) return 1;
    if (this.deadline === undefined) return 1 - this.stepsLeft / this.steps;
    return Math.min(1, (Date.now() - startedAt) / (this.deadline - startedAt));
  }

  /** Whether another round would end later than is tolerated, going by the slowest so far. */
  get tooLate(): boolean {
    return this.reserve > 0 && Date.now() + this.reserve >= (this.deadline ?? Infinity);
  }

  get outOfTime(): boolean {
    return this.fractionUsed >= 1 || this.tooLate;
  }

  job<Name extends TaskName>(
    name: Name,
    input: TaskInput<Name>,
    use: (output: TaskOutput<Name>) => void,
    weight = 1,
  ): Job {
    const { pool, report } = this.setting;
    return {
      weight,
      start: async (allowance) => {
        const output = await pool.run({ name, input, allowance, maxStops: this.maxStops }, report);
        return () => use(output);
      },
    };
  }

  /** Runs jobs in a fraction of what is left. */
  async round(fraction: number, jobs: Job[]): Promise<void> {
    const { stop, startedAt } = this.setting;
    const steps = this.stepsLeft * fraction;
    const totalWeight = sumOf(jobs, (job) => job.weight);
    const begun = Date.now();
    const milliseconds = Math.max(0, (this.deadline ?? begun) - this.reserve - begun) * fraction;
    const allowanceFor = ({ weight }: Job): Allowance => {
      const ofRound = Math.min(1, (this.threads * weight) / totalWeight);
      if (this.countsSteps) return { steps: steps * ofRound, stop };
      return { deadline: Math.min(begun + milliseconds, Date.now() + milliseconds * ofRound), stop };
    };
    await this.runAll(jobs, allowanceFor);
    if (this.deadline === undefined) this.stepsLeft -= steps;
    else if (this.setting.slowToEnd) {
      const tolerated = TOLERATED_LATENESS.milliseconds + TOLERATED_LATENESS.ofRun * (this.deadline - startedAt);
      this.reserve = Math.max(this.reserve, Date.now() - (begun + milliseconds) - tolerated);
    }
  }

  /** Gives each job a fraction of all of the run's iterations, beyond those that the rounds use. */
  async extraRound(fraction: number, jobs: Job[]): Promise<void> {
    await this.runAll(jobs, () => ({ steps: this.steps * fraction, stop: this.setting.stop }));
  }

  /** Results are used in the order of the jobs, whichever ends first. */
  private async runAll(jobs: Job[], allowanceFor: (job: Job) => Allowance): Promise<void> {
    const results: (() => void)[] = [];
    let next = 0;
    const workThrough = async (): Promise<void> => {
      for (let index = next++; index < jobs.length; index = next++) {
        results[index] = await jobs[index].start(allowanceFor(jobs[index]));
      }
    };
    await Promise.all(Array.from({ length: this.setting.pool.size }, workThrough));
    for (const use of results) use();
  }
}
