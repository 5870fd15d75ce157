/** A step is one pass through an inner loop, some tens of nanoseconds. `--iterations` counts thousands of them. */
export const STEPS_PER_ITERATION = 1000;

const TYPICAL_STEPS_PER_MILLISECOND = 15_000;
const STEPS_BETWEEN_CLOCK_READS = 20_000;

/** What a budget allows. It is plain data, so that it can go to another thread. */
export interface Allowance {
  /** Milliseconds since 1970. */
  deadline?: number;
  steps?: number;
  /** Its first entry turns to 1 when the operator presses Stop. */
  stop?: Int32Array;
}

/** How long work may go on: until a time, or for a count of steps, which gives the same result on any machine. */
export class Budget {
  private readonly begun = Date.now();
  private spent = 0;
  private nextClockRead = 0;
  private timeIsUp = false;

  constructor(
    readonly allowance: Allowance,
    private readonly parent?: Budget,
  ) {}

  static ofIterations(iterations: number): Budget {
    return new Budget({ steps: iterations * STEPS_PER_ITERATION });
  }

  static ofSeconds(seconds: number): Budget {
    return new Budget({ deadline: Date.now() + seconds * 1000 });
  }

  /** Records work done, and says whether more may follow. Cheap enough for an inner loop. */
  spend(steps: number): boolean {
    this.charge(steps);
    if (this.spent >= this.nextClockRead) {
      this.nextClockRead = this.spent + STEPS_BETWEEN_CLOCK_READS;
      this.timeIsUp = this.stopped || Date.now() >= (this.allowance.deadline ?? Infinity);
    }
    return !this.timeIsUp && this.spent < (this.allowance.steps ?? Infinity);
  }

  get stopped(): boolean {
    return this.allowance.stop !== undefined && Atomics.load(this.allowance.stop, 0) !== 0;
  }

  get exhausted(): boolean {
    return this.fractionUsed >= 1;
  }

  get fractionUsed(): number {
    if (this.stopped) return 1;
    const { deadline = Infinity, steps = Infinity } = this.allowance;
    if (deadline <= this.begun || steps <= 0) return 1;
    return Math.min(1, Math.max((Date.now() - this.begun) / (deadline - this.begun), this.spent / steps));
  }

  /** About how many steps are left, for sizing work in advance. */
  get expectedSteps(): number {
    const { deadline = Infinity, steps = Infinity } = this.allowance;
    return Math.min(steps - this.spent, (deadline - Date.now()) * TYPICAL_STEPS_PER_MILLISECOND);
  }

  /** A budget for a fraction of what is left, and at most `mostSteps`. What it spends counts against this one. */
  share(fraction: number, mostSteps = Infinity): Budget {
    const { deadline, steps = Infinity, stop } = this.allowance;
    const now = Date.now();
    return new Budget(
      {
        deadline: deadline === undefined ? undefined : now + (deadline - now) * fraction,
        steps: Math.min(mostSteps, (steps - this.spent) * fraction),
        stop,
      },
      this,
    );
  }

  private charge(steps: number): void {
    this.spent += steps;
    this.parent?.charge(steps);
  }
}
