import type { Budget } from '../../../common/budget';
import { Ring } from './ring';

/** Each step is a 3-opt move, so this allows about twice as many edges to change. */
const MOST_STEPS = 12;
const LEAST_GAIN = 1e-9;

/** Lin-Kernighan local search whose step is the best sequential 3-opt move, segment insertions included. */
export class LinKernighan {
  readonly ring: Ring;
  private readonly first: Int32Array;
  private readonly candidate: Int32Array;
  private readonly candidateCost: Float64Array;
  private readonly queue: number[] = [];
  private readonly queued: Uint8Array;
  /** The edges added by the chain in progress, which it may not remove. */
  private readonly added = new Int32Array(4 * MOST_STEPS);
  private addedLength = 0;
  /** The chosen move's nodes t3 to t6, and its gain before closing. */
  private readonly move = new Int32Array(4);
  private openGain = 0;
  private trials = 0;

  constructor(
    order: Int32Array,
    candidates: number[][],
    readonly cost: (a: number, b: number) => number,
  ) {
    this.ring = new Ring(order);
    this.first = new Int32Array(order.length + 1);
    candidates.forEach((list, node) => (this.first[node + 1] = this.first[node] + list.length));
    this.candidate = Int32Array.from(candidates.flat());
    this.candidateCost = Float64Array.from(candidates.flatMap((list, node) => list.map((other) => cost(node, other))));
    this.queued = new Uint8Array(order.length);
  }

  wake(node: number): void {
    if (this.queued[node] === 0) this.queue.push(node);
    this.queued[node] = 1;
  }

  /** Improves around the woken nodes until none is left or the budget ends. Returns the length saved. */
  descend(budget: Budget): number {
    const { ring, queue } = this;
    let saved = 0;
    for (let node = queue.pop(); node !== undefined; node = queue.pop()) {
      this.queued[node] = 0;
      saved += this.chain(node, ring.next(node)) || this.chain(node, ring.previous(node));
      const steps = 1 + this.trials + ring.work / 16;
      this.trials = 0;
      ring.work = 0;
      if (!budget.spend(steps)) break;
    }
    return saved;
  }

  /** Tries to gain by removing the edge t1–t2. Leaves the tour as it was if it cannot. */
  private chain(t1: number, firstEnd: number): number {
    const { move, added, ring } = this;
    let t2 = firstEnd;
    let gain = this.cost(t1, t2);
    let exchanges = 0;
    this.addedLength = 0;
    for (let step = 0; step < MOST_STEPS; step++) {
      const closedGain = this.chooseMove(t1, t2, gain);
      if (closedGain === 0 && this.openGain === 0) break;
      exchanges += this.applyMove(t1, t2);
      added[this.addedLength++] = t2;
      for (let slot = 0; slot < 3; slot++) added[this.addedLength++] = move[slot];
      if (closedGain > 0) {
        for (let slot = 0; slot < this.addedLength; slot++) if (added[slot] >= 0) this.wake(added[slot]);
        if (move[3] >= 0) this.wake(move[3]);
        this.wake(t1);
        return closedGain;
      }
      t2 = move[3];
      gain = this.openGain;
    }
    while (exchanges-- > 0) ring.undo();
    return 0;
  }

  /** Finds a move that closes with a gain, and returns that; or else leaves the most promising one in `move`. */
  private chooseMove(t1: number, t2: number, gain: number): number {
    const { ring, first, candidate, candidateCost, cost } = this;
    const forward = ring.next(t1) === t2;
    const afterT2 = ring.next(t2);
    const beforeT2 = ring.previous(t2);
    this.openGain = 0;
    for (let i = first[t2]; i < first[t2 + 1] && candidateCost[i] < gain; i++) {
      const t3 = candidate[i];
      if (t3 === afterT2 || t3 === beforeT2) continue;
      for (let side = 0; side < 2; side++) {
        const closes = side === 0;
        const t4 = closes === forward ? ring.previous(t3) : ring.next(t3);
        if (this.wasAdded(t3, t4)) continue;
        const gain2 = gain - candidateCost[i] + cost(t3, t4);
        const twoOptGain = closes ? gain2 - cost(t4, t1) : 0;
        if (twoOptGain > LEAST_GAIN) return this.choose(t3, t4, -1, -1, twoOptGain);
        const afterT4 = ring.next(t4);
        const beforeT4 = ring.previous(t4);
        for (let j = first[t4]; j < first[t4 + 1] && candidateCost[j] < gain2; j++) {
          const t5 = candidate[j];
          this.trials++;
          if (t5 === t1 || t5 === afterT4 || t5 === beforeT4) continue;
          const inside = forward ? this.between(t2, t5, t3) : this.between(t3, t5, t2);
          if (!closes && !inside) continue;
          for (let option = 0; option < (closes ? 1 : 2); option++) {
            const onward = closes ? inside : option === 0;
            if (!closes && t5 === (onward ? t3 : t2)) continue;
            const t6 = onward === forward ? ring.next(t5) : ring.previous(t5);
            const gain3 = gain2 - candidateCost[j] + cost(t5, t6);
            const closedGain = gain3 - cost(t6, t1);
            if (closedGain > LEAST_GAIN) return this.choose(t3, t4, t5, t6, closedGain);
            if (gain3 > this.openGain && gain3 > candidateCost[first[t6]] && !this.wasAdded(t5, t6)) {
              this.openGain = this.choose(t3, t4, t5, t6, gain3);
            }
          }
        }
      }
    }
    return 0;
  }

  private choose(t3: number, t4: number, t5: number, t6: number, gain: number): number {
    const { move } = this;
    move[0] = t3;
    move[1] = t4;
    move[2] = t5;
    move[3] = t6;
    return gain;
  }

  /** Makes the chosen move as two-edge exchanges, and returns how many it took. */
  private applyMove(t1: number, t2: number): number {
    const { ring, move } = this;
    const t3 = move[0];
    const t4 = move[1];
    const t5 = move[2];
    const t6 = move[3];
    const forward = ring.next(t1) === t2;
    if ((ring.next(t4) === t3) === forward) {
      ring.exchange(t1, t2, t4, t3);
      if (t5 < 0) return 1;
      ring.exchange(t1, t4, t6, t5);
      return 2;
    }
    if ((ring.next(t6) === t5) === forward) {
      ring.exchange(t1, t2, t6, t5);
      ring.exchange(t2, t5, t3, t4);
      return 2;
    }
    ring.exchange(t1, t2, t5, t6);
    ring.exchange(t2, t6, t3, t4);
    ring.exchange(t1, t5, t6, t4);
    return 3;
  }

  private between(from: number, node: number, to: number): boolean {
    const { position } = this.ring;
    const low = position[from];
    const at = position[node];
    const high = position[to];
    return low <= high ? low <= at && at <= high : at >= low || at <= high;
  }

  private wasAdded(a: number, b: number): boolean {
    const { added } = this;
    for (let slot = 0; slot < this.addedLength; slot += 2) {
      if ((added[slot] === a && added[slot + 1] === b) || (added[slot] === b && added[slot + 1] === a)) return true;
    }
    return false;
  }
}
