/** The share of a run after which a limit that has not been kept is eased. */
const PATIENCE = 0.2;
const STEP = { least: 2e-4, most: 0.25, growth: 1.5 };
/** With no rota at all so far, a limit rises by this factor. */
const RETREAT = 1.2;

/** The limits by which one run seeks the lowest peak: lower after each success, and back a little after each failure. */
export class Descent {
  private since = 0;

  constructor(
    public limit: number,
    private step: number,
    private readonly floor: number,
  ) {}

  /** Whether no plan can do better than the limit. */
  get isAtFloor(): boolean {
    return this.limit <= this.floor;
  }

  /** Among many sites some call is nearly always a little late, so half of the step will do. */
  isReachedBy(peak: number): boolean {
    return !this.isAtFloor && peak <= this.limit * (1 + this.step / 2);
  }

  /** `progress` is the share of the run that has passed. */
  succeed(peak: number, progress: number): void {
    this.limit = Math.max(this.floor, peak * (1 - this.step));
    if (progress - this.since < PATIENCE / 4) this.step = Math.min(STEP.most, this.step * STEP.growth);
    this.since = progress;
  }

  /** Eases the limit if it has stood for too long, and says whether it did. */
  ease(lowestPeak: number | undefined, progress: number): boolean {
    if (progress - this.since < PATIENCE) return false;
    this.since = progress;
    const gap = lowestPeak === undefined ? Infinity : 1 - this.limit / lowestPeak;
    this.step = Math.max(STEP.least, Math.min(this.step, gap) / 2);
    this.limit = lowestPeak === undefined ? this.limit * RETREAT : Math.max(this.floor, lowestPeak * (1 - this.step));
    return true;
  }
}
