/** A time, as so many seconds after a known call. */
interface Limit {
  call: number;
  seconds: number;
}

/** The limits on a new call's time. */
export interface Window {
  atMost: Limit[];
  atLeast: Limit[];
}

/** What is known of the times of some calls: for each two, how much later one can be than the other. */
export class Timeline {
  count = 1;
  /** One table for each count of calls, so that taking a call back costs nothing. */
  private readonly tables: Float64Array[];

  constructor(
    private readonly capacity: number,
    private readonly easeSeconds: number,
  ) {
    this.tables = [new Float64Array(0), new Float64Array(capacity)];
  }

  /** The most by which call `to` can follow call `from`. */
  latest(from: number, to: number): number {
    return this.tables[this.count][from * this.capacity + to];
  }

  /** The most by which a time in the window can follow a call. */
  closesAfter(call: number, { atMost }: Window): number {
    let most = Infinity;
    for (const upper of atMost) most = Math.min(most, this.latest(call, upper.call) + upper.seconds);
    return most + this.easeSeconds;
  }

  /** The most by which a time in the window can come before a call. */
  opensBefore(call: number, { atLeast }: Window): number {
    let most = Infinity;
    for (const lower of atLeast) most = Math.min(most, this.latest(lower.call, call) - lower.seconds);
    return most + this.easeSeconds;
  }

  /** The time to spare in a window; below 0 if no time fits it. */
  slack(window: Window): number {
    let slack = Infinity;
    for (const lower of window.atLeast) slack = Math.min(slack, this.closesAfter(lower.call, window) - lower.seconds);
    return slack;
  }

  /** Adds a call in a window that has slack. */
  push(window: Window): void {
    const { capacity, count } = this;
    const before = this.tables[count];
    const after = (this.tables[count + 1] ??= new Float64Array(capacity * (count + 1)));
    for (let call = 0; call < count; call++) {
      after[call * capacity + count] = this.closesAfter(call, window);
      after[count * capacity + call] = this.opensBefore(call, window);
    }
    for (let from = 0; from < count; from++) {
      const toNew = after[from * capacity + count];
      for (let to = 0; to < count; to++) {
        after[from * capacity + to] = Math.min(before[from * capacity + to], toNew + after[count * capacity + to]);
      }
    }
    after[count * capacity + count] = 0;
    this.count++;
  }

  pop(): void {
    this.count--;
  }
}
