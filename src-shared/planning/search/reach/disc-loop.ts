import type { Random } from '../../../common/random';
import type { Discs } from './discs';

/** What `passedBy` holds for a disc that the loop turns at, and for one that may not be touched at all. */
const TURN = -1;
const UNKNOWN = -2;

/** A loop tightens until no turn moves by this part of its mean edge. */
const SETTLED = 2e-3;
const MOST_TIGHTENINGS_FOR_EACH_TURN = 12;

/**
 * A closed line that touches every disc. It turns at only some of them, and passes through the rest on its way. An
 * edge is known by the disc that it leaves.
 */
export class DiscLoop {
  /** The discs that it turns at, in order. */
  readonly turns: Int32Array;
  turnCount = 0;
  /** By disc: where it turns there; or else which edge passes through it. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly passedBy: Int32Array;
  /** Work done since the caller last cleared this. */
  steps = 0;
  private readonly slotOf: Int32Array;
  /** By disc: whether its edge has changed since the discs that it passed were checked. */
  private readonly changed: Uint8Array;
  /** By disc: whether it became a turn in this repair. Those are not dropped again, or the repair might never end. */
  private readonly pinned: Uint8Array;
  private readonly slack: number[] = [];
  private readonly isSlack: Uint8Array;
  private tolerance = 0;

  constructor(private readonly discs: Discs) {
    const { count } = discs;
    this.turns = new Int32Array(count);
    this.x = discs.centreX.slice();
    this.y = discs.centreY.slice();
    this.passedBy = new Int32Array(count).fill(UNKNOWN);
    this.slotOf = new Int32Array(count);
    this.changed = new Uint8Array(count);
    this.pinned = new Uint8Array(count);
    this.isSlack = new Uint8Array(count);
  }

  /** Turns at each of some discs, at the points in `x` and `y`. It needs a repair. */
  assign(order: readonly number[]): void {
    this.turns.set(order);
    this.turnCount = order.length;
    this.numberSlots(0);
    for (const disc of order) this.passedBy[disc] = TURN;
    for (const disc of order) this.loosen(disc);
    this.measure();
  }

  copyFrom(other: DiscLoop): void {
    this.turns.set(other.turns);
    this.x.set(other.x);
    this.y.set(other.y);
    this.passedBy.set(other.passedBy);
    this.slotOf.set(other.slotOf);
    this.turnCount = other.turnCount;
    this.tolerance = other.tolerance;
    this.steps += this.discs.count / 50;
  }

  measure(): number {
    const { turns, turnCount, x, y } = this;
    let length = 0;
    for (let slot = 0, from = turns[turnCount - 1]; slot < turnCount; from = turns[slot++]) {
      length += Math.sqrt((x[turns[slot]] - x[from]) ** 2 + (y[turns[slot]] - y[from]) ** 2);
    }
    this.tolerance = (SETTLED * length) / turnCount;
    this.steps += turnCount / 8;
    return length;
  }

  after(disc: number): number {
    const slot = this.slotOf[disc] + 1;
    return this.turns[slot === this.turnCount ? 0 : slot];
  }

  before(disc: number): number {
    return this.turns[(this.slotOf[disc] || this.turnCount) - 1];
  }

  /** Stops turning at a disc, unless it is the last. */
  drop(disc: number): void {
    if (this.turnCount === 1 || this.passedBy[disc] !== TURN) return;
    const [before, after, slot] = [this.before(disc), this.after(disc), this.slotOf[disc]];
    this.turns.copyWithin(slot, slot + 1, this.turnCount--);
    this.numberSlots(slot);
    this.passedBy[disc] = UNKNOWN;
    this.changed[disc] = this.changed[before] = 1;
    this.loosen(before);
    this.loosen(after);
  }

  /** Replaces the edges that leave two turns by the two that join them the other way. */
  cross(first: number, second: number): void {
    const { turns, slotOf } = this;
    const [from, to] = [Math.min(slotOf[first], slotOf[second]), Math.max(slotOf[first], slotOf[second])];
    for (const disc of [first, second, this.after(first), this.after(second)]) this.loosen(disc);
    for (let slot = from; slot <= to; slot++) this.changed[turns[slot]] = 1;
    turns.subarray(from + 1, to + 1).reverse();
    this.numberSlots(from);
  }

  /** Pulls the loop tight and adds turns until it touches every disc. It gives up, with Infinity, once past `limit`. */
  repair(random: Random, limit: number): number {
    let length: number;
    this.pinned.fill(0);
    for (;;) {
      this.tighten();
      length = this.measure();
      const missed = length < limit ? this.missedDiscs() : undefined;
      if (!missed) return Infinity;
      if (missed.length === 0) return length;
      for (const disc of random.shuffle(missed)) this.visit(disc);
    }
  }

  private loosen(disc: number): void {
    if (this.isSlack[disc] === 0) this.slack.push(disc);
    this.isSlack[disc] = 1;
  }

  private numberSlots(first: number): void {
    const { turns, slotOf, turnCount } = this;
    for (let slot = first; slot < turnCount; slot++) slotOf[turns[slot]] = slot;
    this.steps += (turnCount - first) / 20;
  }

  private tighten(): void {
    const { discs, slack, isSlack, x, y } = this;
    const most = MOST_TIGHTENINGS_FOR_EACH_TURN * slack.length;
    for (let next = 0; next < slack.length; next++) {
      const disc = slack[next];
      isSlack[disc] = 0;
      if (this.passedBy[disc] !== TURN || next >= most || this.turnCount === 1) continue;
      const before = this.before(disc);
      const after = this.after(disc);
      const isPassed = discs.nearestOn(disc, x[before], y[before], x[after], y[after]) < discs.radius[disc] ** 2;
      if (isPassed && this.pinned[disc] === 0) {
        this.drop(disc);
        continue;
      }
      discs.touch(disc, x[before], y[before], x[after], y[after]);
      if (Math.abs(discs.x - x[disc]) + Math.abs(discs.y - y[disc]) <= this.tolerance) continue;
      x[disc] = discs.x;
      y[disc] = discs.y;
      this.changed[disc] = this.changed[before] = 1;
      this.loosen(before);
      this.loosen(after);
    }
    this.steps += 4 * slack.length;
    slack.length = 0;
  }

  /** The discs that were passed by an edge that has changed, and that neither it nor those beside it pass now. */
  private missedDiscs(): number[] {
    const { passedBy, changed } = this;
    const missed: number[] = [];
    for (let disc = 0; disc < passedBy.length; disc++) {
      const edge = passedBy[disc];
      if (edge === TURN || (edge !== UNKNOWN && changed[edge] === 0)) continue;
      const stands = edge !== UNKNOWN && passedBy[edge] === TURN;
      if (stands && (this.passes(edge, disc) || this.passes(this.before(edge), disc))) continue;
      passedBy[disc] = UNKNOWN;
      missed.push(disc);
    }
    changed.fill(0);
    this.steps += passedBy.length / 10;
    return missed;
  }

  /** If the edge passes through the disc, this is noted. */
  private passes(edge: number, disc: number): boolean {
    const { discs, x, y } = this;
    const to = this.after(edge);
    if (discs.nearestOn(disc, x[edge], y[edge], x[to], y[to]) > discs.radius[disc] ** 2) return false;
    this.passedBy[disc] = edge;
    return true;
  }

  /** Finds an edge that passes a disc, or else turns at it from the edge where that costs least. */
  private visit(disc: number): void {
    const { discs, turns, turnCount, x, y } = this;
    const radius = discs.radius[disc];
    let [cheapest, least] = [0, Infinity];
    this.steps += turnCount / 3;
    for (let slot = 0, from = turns[turnCount - 1]; slot < turnCount; from = turns[slot++]) {
      const to = turns[slot];
      const square = discs.nearestOn(disc, x[from], y[from], x[to], y[to]);
      if (square <= radius * radius) {
        this.passedBy[disc] = from;
        return;
      }
      // A detour to a point at some distance from an edge is least when the point faces the edge's middle.
      const edgeSquare = (x[to] - x[from]) ** 2 + (y[to] - y[from]) ** 2;
      const short = Math.sqrt(square) - radius;
      const edge = Math.sqrt(edgeSquare);
      if (edgeSquare + 4 * short * short >= (edge + least) ** 2) continue;
      const pull = radius / (short + radius);
      const rimX = discs.centreX[disc] + (discs.x - discs.centreX[disc]) * pull;
      const rimY = discs.centreY[disc] + (discs.y - discs.centreY[disc]) * pull;
      const back = Math.sqrt((x[from] - rimX) ** 2 + (y[from] - rimY) ** 2);
      const cost = back + Math.sqrt((x[to] - rimX) ** 2 + (y[to] - rimY) ** 2) - edge;
      if (cost >= least) continue;
      cheapest = slot;
      least = cost;
    }
    this.turnAt(disc, cheapest);
  }

  private turnAt(disc: number, slot: number): void {
    const { discs, turns, x, y } = this;
    const [before, after] = [turns[(slot || this.turnCount) - 1], turns[slot]];
    discs.touch(disc, x[before], y[before], x[after], y[after]);
    x[disc] = discs.x;
    y[disc] = discs.y;
    turns.copyWithin(slot + 1, slot, this.turnCount++);
    turns[slot] = disc;
    this.numberSlots(slot);
    this.passedBy[disc] = TURN;
    this.pinned[disc] = this.changed[disc] = this.changed[before] = 1;
    this.loosen(before);
    this.loosen(after);
  }
}
