/** One task, or two that take the slots of a task of half the period in turn. */
export type Folded = { period: number; depth: number } & ({ task: number } | { parts: [Folded, Folded] });

/** A cycle over folded tasks, which stands for an endless schedule of the tasks inside them. */
export interface FoldedSchedule {
  roots: Folded[];
  /** Indexes into `roots`. */
  cycle: number[];
}

export function unfolded(periods: readonly number[]): Folded[] {
  return periods.map((period, task) => ({ period, depth: 0, task }));
}

/** Merges the two longest periods into one of half the shorter, until none exceeds `limit`. */
export function fold(tasks: readonly Folded[], limit: number): Folded[] {
  const given = tasks.toSorted((a, b) => b.period - a.period);
  // Merges come out in falling order too, so two queues serve as a heap.
  const merged: Folded[] = [];
  let [nextGiven, nextMerged] = [0, 0];
  const takeLongest = (): Folded | undefined => {
    const [fromGiven, fromMerged] = [given[nextGiven]?.period ?? 0, merged[nextMerged]?.period ?? 0];
    if (Math.max(fromGiven, fromMerged) <= limit) return undefined;
    return fromGiven >= fromMerged ? given[nextGiven++] : merged[nextMerged++];
  };

  for (let longest = takeLongest(); longest; longest = takeLongest()) {
    const second = takeLongest();
    if (!second) merged.push({ ...longest, period: limit });
    else
      merged.push({
        period: second.period / 2,
        depth: 1 + Math.max(longest.depth, second.depth),
        parts: [second, longest],
      });
  }
  return [...given.slice(nextGiven), ...merged.slice(nextMerged)];
}

/** The endless schedule of the original tasks. */
export function* unfoldSlots({ roots, cycle }: FoldedSchedule): Generator<number, never> {
  const turns = roots.map(() => 0);
  for (;;) {
    for (const root of cycle) {
      let node = roots[root];
      for (let turn = turns[root]++; 'parts' in node; turn = Math.floor(turn / 2)) node = node.parts[turn % 2];
      yield node.task;
    }
  }
}

/** After how many slots the unfolded schedule repeats. */
export function unfoldedLength({ roots, cycle }: FoldedSchedule): number {
  const turns = roots.map(() => 0);
  for (const root of cycle) turns[root]++;
  let repeats = 1;
  roots.forEach(({ depth }, root) => {
    while ((turns[root] * repeats) % 2 ** depth !== 0) repeats *= 2;
  });
  return repeats * cycle.length;
}

export function takeSlots(slots: Iterator<number, never>, count: number): number[] {
  return Array.from({ length: count }, () => slots.next().value);
}
