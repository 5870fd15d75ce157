/** The fraction of all slots that tasks with these periods need. */
export function density(periods: readonly number[]): number {
  return periods.reduce((sum, period) => sum + 1 / period, 0);
}

/** Whether whole periods have density above a fraction. Exact, because lists such as (2, 3) sit on a threshold. */
export function denserThan(periods: readonly number[], numerator: number, denominator = 1): boolean {
  const excess = density(periods) - numerator / denominator;
  if (!(Math.abs(excess) <= 1e-10)) return excess > 0;

  const counts = new Map<number, number>();
  for (const period of periods) counts.set(period, (counts.get(period) ?? 0) + 1);
  let [top, bottom] = [0n, 1n];
  for (const [period, count] of counts) {
    if (period !== Infinity) [top, bottom] = [top * BigInt(period) + bottom * BigInt(count), bottom * BigInt(period)];
  }
  return top * BigInt(denominator) > bottom * BigInt(numerator);
}

/** For each task, the most slots from one of its turns to the next as the cycle repeats; infinite if it has none. */
export function cycleGaps(cycle: readonly number[], taskCount: number): number[] {
  const last = new Array<number>(taskCount).fill(-Infinity);
  cycle.forEach((task, slot) => (last[task] = slot - cycle.length));
  const gaps = last.map((slot) => (slot === -Infinity ? Infinity : 0));
  cycle.forEach((task, slot) => {
    gaps[task] = Math.max(gaps[task], slot - last[task]);
    last[task] = slot;
  });
  return gaps;
}
