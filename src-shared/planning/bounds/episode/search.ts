import type { Budget } from '../../../common/budget';
import { Timeline, type Window } from './timeline';

/** An episode of this many calls that keeps every gap ends the search. */
const MOST_CALLS = 40;
/**
 * The cheapest of the needed calls is placed first. One costs more for each slot that it fits, for the slack there, and
 * for its distance in time from the pin. Times count in shortest gaps.
 */
const SLOT_COST = 0.3;
const REMOTE_COST = 0.25;
/** Every limit is eased by this much of the shortest gap, so that rounding cannot close a window that is open. */
const EASE = 1e-9;
const STEPS_FOR_A_WINDOW = 10;
const ENTRIES_PER_STEP = 8;

/** Some places, the longest gap that each may have (Infinity for no limit), and the legs between them. */
export interface Setting {
  gaps: number[];
  legs: Float64Array;
  ferries: number;
  /** The base, if every ferry must call there within its gap. */
  base: number;
}

/** Successive calls at one place, each within its gap of the last. The first is within half a gap of `anchor`. */
interface Chain {
  place: number;
  anchor: number;
  /** The ferry that must make them, or −1 for any. */
  ferry: number;
  calls: number[];
}

/** The call that a chain needs next, at its start or its end, and the places in the ferries' lists where it fits. */
interface NeededCall {
  chain: Chain;
  atStart: boolean;
  window: Window;
  slots: { ferry: number; index: number; slack: number }[];
  cost: number;
}

/**
 * Whether it is impossible to keep every gap around the moment of a call at `pin`. The search adds one needed call at
 * a time, the one that fits in fewest ways, and tries every ferry and every position in that ferry's list for it.
 */
export function refutesEpisode({ gaps, legs, ferries, base }: Setting, pin: number, budget: Budget): boolean {
  const size = gaps.length;
  const shortestGap = Math.min(...gaps);
  const timeline = new Timeline(MOST_CALLS, EASE * shortestGap);
  const placeOf = [pin];
  const lists = [[0]];
  const chains = gaps.flatMap((gap, place): Chain[] =>
    gap < Infinity ? [{ place, anchor: 0, ferry: place === base ? 0 : -1, calls: place === pin ? [0] : [] }] : [],
  );

  const needOf = (chain: Chain, atStart: boolean, ceiling: number): NeededCall | undefined => {
    const window = windowOf(chain, atStart, gaps[chain.place]);
    const end = chain.calls.at(atStart ? 0 : -1) ?? 0;
    const remote = Math.max(0, atStart ? -timeline.latest(0, end) : -timeline.latest(end, 0));
    const need: NeededCall = { chain, atStart, window, slots: [], cost: (REMOTE_COST * remote) / shortestGap };
    const open = timeline.slack(window);
    for (let ferry = 0; ferry < Math.min(ferries, lists.length + 1); ferry++) {
      if (chain.ferry >= 0 && ferry !== chain.ferry) continue;
      const list = lists[ferry] ?? [];
      for (let index = 0; index <= list.length; index++) {
        const previous = index > 0 ? list[index - 1] : -1;
        const next = index < list.length ? list[index] : -1;
        const legIn = previous < 0 ? 0 : legs[placeOf[previous] * size + chain.place];
        const legOut = next < 0 ? 0 : legs[placeOf[next] * size + chain.place];
        let slack = open;
        if (previous >= 0) slack = Math.min(slack, timeline.closesAfter(previous, window) - legIn);
        if (next >= 0) slack = Math.min(slack, timeline.opensBefore(next, window) - legOut);
        if (previous >= 0 && next >= 0) slack = Math.min(slack, timeline.latest(previous, next) - legIn - legOut);
        if (slack < 0) continue;
        need.slots.push({ ferry, index, slack });
        need.cost += SLOT_COST + slack / shortestGap;
        if (need.cost >= ceiling) return undefined;
      }
    }
    return need;
  };

  const refutes = (): boolean => {
    const stepsToChoose = chains.length * (timeline.count + STEPS_FOR_A_WINDOW);
    if (!budget.spend(stepsToChoose + timeline.count ** 2 / ENTRIES_PER_STEP)) return false;
    let tightest: NeededCall | undefined;
    for (const chain of chains) {
      for (let side = chain.calls.length > 0 ? 1 : 0; side >= 0; side--) {
        const need = needOf(chain, side === 1, tightest?.cost ?? Infinity);
        if (need?.slots.length === 0) return true;
        tightest = need ?? tightest;
      }
    }
    if (!tightest || timeline.count === MOST_CALLS) return false;

    const { chain, atStart, window, slots } = tightest;
    const call = timeline.count;
    placeOf[call] = chain.place;
    chain.calls.splice(atStart ? 0 : chain.calls.length, 0, call);
    // The roomiest slot is the likeliest to survive, and one that survives ends the search.
    for (const { ferry, index } of slots.sort((a, b) => b.slack - a.slack)) {
      const isNew = ferry === lists.length;
      if (isNew) lists.push([]);
      if (isNew && base >= 0) chains.push({ place: base, anchor: call, ferry, calls: [] });
      const list = lists[ferry];
      const legTo = (other: number): number => legs[placeOf[other] * size + chain.place];
      timeline.push({
        atMost: [
          ...window.atMost,
          ...list.slice(index, index + 1).map((next) => ({ call: next, seconds: -legTo(next) })),
        ],
        atLeast: [
          ...window.atLeast,
          ...(index > 0 ? [{ call: list[index - 1], seconds: legTo(list[index - 1]) }] : []),
        ],
      });
      list.splice(index, 0, call);
      if (!refutes()) return false;
      list.splice(index, 1);
      timeline.pop();
      if (isNew) lists.pop();
      if (isNew && base >= 0) chains.pop();
    }
    chain.calls.splice(atStart ? 0 : -1, 1);
    return true;
  };
  return refutes();
}

/**
 * When a chain's next call can be. It is within a gap of the chain's end, and farther from the anchor. A chain skips
 * every call that it can, so the new one is also at least a gap from the last but one.
 */
function windowOf({ calls, anchor }: Chain, atStart: boolean, gap: number): Window {
  if (calls.length === 0)
    return { atMost: [{ call: anchor, seconds: gap / 2 }], atLeast: [{ call: anchor, seconds: -gap / 2 }] };
  const [end, inner] = atStart ? calls : [calls[calls.length - 1], calls.at(-2)];
  const sign = atStart ? -1 : 1;
  const outer = [{ call: end, seconds: sign * gap }];
  const beyond = [
    { call: end, seconds: 0 },
    { call: anchor, seconds: 0 },
    ...(inner === undefined ? [] : [{ call: inner, seconds: sign * gap }]),
  ];
  return atStart ? { atMost: beyond, atLeast: outer } : { atMost: outer, atLeast: beyond };
}
