import type { Problem } from '../problem/problem';
import type { Norm } from './norm';
import type { ScoredWalk } from './scored-walk';

/**
 * Each site's calls as a ring in order of time. Taking calls out and putting them in gives a move's effect on those
 * sites' own gaps while the rest of the timetable is held still. Nodes are stops, then the calls added since.
 */
export class CallRings {
  private readonly before: Int32Array;
  private readonly after: Int32Array;
  private readonly phase: Float64Array;
  private readonly price: Float64Array;
  /** Some node of each site's ring, or −1 when it is empty. */
  private readonly entry: Int32Array;
  /** Pairs of node and site since `keep`; a removed node is complemented. */
  private readonly journal: Int32Array;
  private journalLength = 0;
  private nodes = 0;
  private beat = 0;
  /** Sites left with no call. */
  abandoned = 0;

  constructor(
    private readonly problem: Problem,
    private readonly norm: Norm,
    capacity: number,
  ) {
    this.before = new Int32Array(3 * capacity);
    this.after = new Int32Array(3 * capacity);
    this.phase = new Float64Array(3 * capacity);
    this.price = new Float64Array(3 * capacity);
    this.entry = new Int32Array(problem.places.length);
    this.journal = new Int32Array(8 * capacity);
  }

  reset({ walk, previous, phase, length, beat }: ScoredWalk, prices: Float64Array): void {
    const { before, after, entry } = this;
    for (let stop = 0; stop < length; stop++) {
      before[stop] = previous[stop];
      after[previous[stop]] = stop;
      entry[walk[stop]] = stop;
      this.phase[stop] = phase[stop];
      this.price[stop] = prices[stop];
    }
    this.nodes = length;
    this.beat = beat;
    this.journalLength = this.abandoned = 0;
  }

  /** Returns the change in the sum of terms. */
  remove(node: number, site: number): number {
    const earlier = this.before[node];
    const later = this.after[node];
    this.journal[this.journalLength++] = ~node;
    this.journal[this.journalLength++] = site;
    this.unlink(node, site);
    return -this.worth(site, node, earlier, later);
  }

  /** Adds a call that ends at `time`, where a second costs `price`. Returns the change in the sum of terms. */
  insert(site: number, time: number, price: number): number {
    const { phase, before, after, beat } = this;
    const node = this.nodes++;
    const at = time >= 0 && time < beat ? time : time - beat * Math.floor(time / beat);
    phase[node] = at;
    this.price[node] = price;
    let earlier = this.entry[site];
    if (earlier < 0) earlier = after[node] = node;
    else {
      // Phases rise round the ring except at one wrap, so each loop stops there at the latest.
      if (phase[earlier] <= at) {
        while (phase[after[earlier]] <= at && phase[after[earlier]] > phase[earlier]) earlier = after[earlier];
      } else {
        while (phase[before[earlier]] > at && phase[before[earlier]] < phase[earlier]) earlier = before[earlier];
        earlier = before[earlier];
      }
      after[node] = after[earlier];
    }
    before[node] = earlier;
    this.journal[this.journalLength++] = node;
    this.journal[this.journalLength++] = site;
    this.link(node, site);
    return this.worth(site, node, earlier, after[node]);
  }

  keep(): void {
    this.journalLength = 0;
  }

  takeBack(): void {
    while (this.journalLength > 0) {
      const site = this.journal[--this.journalLength];
      const node = this.journal[--this.journalLength];
      if (node < 0) this.link(~node, site);
      else {
        this.unlink(node, site);
        this.nodes--;
      }
    }
  }

  /** What a call between two others changes: it splits their gap, and takes over part of the later one's dwell. */
  private worth(site: number, node: number, earlier: number, later: number): number {
    const { phase, price, norm, beat } = this;
    const weight = this.problem.gapWeight[site];
    const share = this.problem.share[site];
    if (earlier === node) return norm.term(weight * beat) + share * beat * price[node];
    let first = phase[node] - phase[earlier];
    if (first < 0) first += beat;
    let second = phase[later] - phase[node];
    if (second < 0) second += beat;
    const split = norm.term(weight * first) + norm.term(weight * second) - norm.term(weight * (first + second));
    return split + share * first * (price[node] - price[later]);
  }

  private link(node: number, site: number): void {
    if (this.before[node] === node) this.abandoned--;
    this.after[this.before[node]] = this.before[this.after[node]] = this.entry[site] = node;
  }

  private unlink(node: number, site: number): void {
    const earlier = this.before[node];
    const later = this.after[node];
    this.after[earlier] = later;
    this.before[later] = earlier;
    this.entry[site] = earlier === node ? -1 : earlier;
    if (earlier === node) this.abandoned++;
  }
}
