import { countUpTo } from '../common/sorted';

/** A set of laps. Replaying a log asks about each lap in turn, and this answers that without a search. */
export class LapSet {
  private readonly rising: number[] = [];
  /** No lap between these two is in the set, so a question about one is answered at once. */
  private below = -Infinity;
  private above = Infinity;

  add(lap: number): void {
    const { rising } = this;
    if (rising.length === 0 || lap > rising[rising.length - 1]) rising.push(lap);
    else if (!this.has(lap)) rising.splice(countUpTo(rising, lap), 0, lap);
    this.below = Infinity;
  }

  has(lap: number): boolean {
    if (this.below < lap && lap < this.above) return false;
    const { rising } = this;
    const count = countUpTo(rising, lap);
    this.below = count > 0 ? rising[count - 1] : -Infinity;
    this.above = count < rising.length ? rising[count] : Infinity;
    return this.below === lap;
  }
}
