export type CycleSearch = { kind: 'found'; cycle: number[] } | { kind: 'impossible' | 'not-found' };

/** How far ahead a state's deadlines are counted against the slots there are. */
const HORIZON = 64;
/** The longest stretch of the current path that is tried as a cycle before any state repeats. */
const SHORT_CYCLE = 96;

interface Step {
  /** For each task, within how many slots it must run. */
  deadlines: number[];
  key: string;
  /** The tasks still to try from here, the most promising last. */
  choices: number[];
}

/**
 * Searches the states of a short list of whole periods, depth first, for a cycle. It starts with every deadline at
 * its longest, which is at least as good as any other state, so an exhausted search proves that there is no schedule.
 */
export function searchCycle(periods: readonly number[], maxStates: number): CycleSearch {
  const kinds = [...new Set(periods)].map((period) => periods.flatMap((other, task) => (other === period ? task : [])));
  const stepAt = (deadlines: number[]): Step => ({
    deadlines,
    key: kinds.map((tasks) => tasks.map((task) => deadlines[task]).sort((a, b) => a - b)).join(),
    choices: choicesAt(deadlines, periods, kinds),
  });

  const dead = new Set<string>();
  const path = [stepAt([...periods])];
  const depthOf = new Map([[path[0].key, 0]]);
  const slots: number[] = [];
  for (let states = 0; path.length > 0;) {
    const step = path[path.length - 1];
    const task = step.choices.pop();
    if (task === undefined) {
      dead.add(step.key);
      depthOf.delete(step.key);
      path.pop();
      slots.pop();
      continue;
    }
    if (++states > maxStates) return { kind: 'not-found' };
    const next = stepAt(step.deadlines.map((deadline, other) => (other === task ? periods[task] : deadline - 1)));
    if (next.choices.length === 0 || dead.has(next.key)) continue;

    slots.push(task);
    const repeated = depthOf.get(next.key);
    const cycle =
      closingStretch(slots, next.deadlines, periods) ??
      (repeated === undefined ? undefined : dealInTurn(slots.slice(repeated), kinds));
    if (cycle) return { kind: 'found', cycle };
    depthOf.set(next.key, path.length);
    path.push(next);
  }
  return { kind: 'impossible' };
}

/** Tasks of one period lose nothing by taking turns, so only the most urgent of each kind is a choice. */
function choicesAt(deadlines: number[], periods: readonly number[], kinds: number[][]): number[] {
  const due = new Array<number>(HORIZON + 1).fill(0);
  deadlines.forEach((deadline, task) => {
    for (let slot = deadline; slot <= HORIZON; slot += periods[task]) due[slot]++;
  });
  let firstFull = Infinity;
  for (let slot = 0, needed = 0; slot <= HORIZON; slot++) {
    needed += due[slot];
    if (needed > slot) return [];
    if (needed === slot && slot > 0) firstFull = Math.min(firstFull, slot);
  }
  return kinds
    .map((tasks) => tasks.reduce((urgent, task) => (deadlines[task] < deadlines[urgent] ? task : urgent)))
    .filter((task) => deadlines[task] <= firstFull)
    .sort((a, b) => (deadlines[b] - 1) / periods[b] - (deadlines[a] - 1) / periods[a] || periods[b] - periods[a]);
}

/** The shortest end of the path that can be repeated as it stands. */
function closingStretch(slots: number[], deadlines: number[], periods: readonly number[]): number[] | undefined {
  const first = periods.map(() => Infinity);
  for (let start = slots.length - 1; start >= Math.max(0, slots.length - SHORT_CYCLE); start--) {
    first[slots[start]] = start;
    if (first.every((slot, task) => slot - start < deadlines[task])) return slots.slice(start);
  }
  return undefined;
}

/** Repeats a stretch that ends where it began, up to swaps within kinds, until every task is back in its place. */
function dealInTurn(stretch: number[], kinds: number[][]): number[] {
  const kindOf = new Map(kinds.flatMap((tasks, kind) => tasks.map((task) => [task, kind] as const)));
  const turns = kinds.map(() => 0);
  const cycle: number[] = [];
  do {
    for (const task of stretch) {
      const kind = kindOf.get(task) ?? 0;
      cycle.push(kinds[kind][turns[kind]]);
      turns[kind] = (turns[kind] + 1) % kinds[kind].length;
    }
  } while (turns.some((turn) => turn > 0));
  return cycle;
}
