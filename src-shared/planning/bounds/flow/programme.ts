import type { Budget } from '../../../common/budget';
import { coverage, demandOf, leewayOf, type Cut } from './cut';
import type { Network } from './network';

/** The step sizes follow the current solution, and these fractions of a typical value let a zero grow. */
const TIME_FLOOR = 0.05;
const PRICE_FLOOR = 0.1;
/** The ferries' worth of time that is typical of waiting at a node. */
const TYPICAL_WAITING = 0.1;
/** Keeps the step finite in a row or column that has no entries. */
const LEAST_SUM = 1e-3;
/** Prices are trimmed in passes, first for the columns that count for at least this share of a cut's largest entry. */
const LEVERAGES = [0.5, 0.1, 0];
/** For the budget: a column costs as much as so many entries, and so many entries make a step. */
const ENTRIES_FOR_A_COLUMN = 4;
const ENTRIES_PER_STEP = 9;

/** The least ferry time on some columns that meets some cuts, as a sparse linear programme. */
export class Programme {
  private readonly starts: Int32Array;
  private readonly slots: Int32Array;
  private readonly values: Float64Array;
  private readonly demands: Float64Array;
  private readonly typicalTime: Float64Array;
  private readonly typicalPrice: Float64Array;

  constructor(
    network: Network,
    private readonly cuts: Cut[],
    private readonly columns: number[],
    peak: number,
  ) {
    const { size, length, weight, sortieSeconds } = network;
    const lowEnds = Int32Array.from(columns, (column) => column / size);
    const highEnds = Int32Array.from(columns, (column) => column % size);
    const [slots, values]: number[][] = [[], []];
    this.starts = new Int32Array(cuts.length + 1);
    this.demands = Float64Array.from(cuts, (cut) => demandOf(network, cut));
    this.typicalPrice = Float64Array.from(cuts, (cut, row) => {
      const leeway = leewayOf(network, cut, peak);
      const { inside } = cut;
      // A column counts for nothing with both ends outside the set, or in a relative cut with both inside.
      const idle = cut.relative ? 2 : 0;
      let largest = 1;
      for (let slot = 0; slot < columns.length; slot++) {
        if (inside[lowEnds[slot]] + inside[highEnds[slot]] === idle) continue;
        const value =
          coverage(cut, leeway, lowEnds[slot], highEnds[slot], length[columns[slot]]) / length[columns[slot]];
        if (value === 0) continue;
        slots.push(slot);
        values.push(value);
        largest = Math.max(largest, value);
      }
      this.starts[row + 1] = slots.length;
      return 1 / largest;
    });
    [this.slots, this.values] = [Int32Array.from(slots), Float64Array.from(values)];
    const callRate = (node: number): number =>
      weight[node] / peak || 1 / Math.min(sortieSeconds, network.unloadSeconds);
    this.typicalTime = Float64Array.from(columns, (column, slot) =>
      lowEnds[slot] === highEnds[slot]
        ? TYPICAL_WAITING
        : length[column] * Math.min(callRate(lowEnds[slot]), callRate(highEnds[slot])),
    );
  }

  /** Moves `time` and the cuts' prices towards the optimum, by the primal-dual hybrid gradient method with Halpern's anchor. */
  improve(time: Float64Array, restarts: number, steps: number, budget: Budget): void {
    const own = Float64Array.from(this.columns, (column) => time[column]);
    const prices = Float64Array.from(this.cuts, (cut) => cut.price);
    const work = (steps * (this.values.length + ENTRIES_FOR_A_COLUMN * own.length)) / ENTRIES_PER_STEP;
    for (let restart = 0; restart < restarts && budget.spend(work); restart++) this.descend(own, prices, steps);
    this.columns.forEach((column, slot) => (time[column] = own[slot]));
    this.cuts.forEach((cut, row) => (cut.price = prices[row]));
  }

  /** The cuts, with prices lowered where that brings a column's earnings down to 1 at little loss. */
  trimmedCuts(): Cut[] {
    const { starts, slots, values, cuts } = this;
    const earnings = new Float64Array(this.columns.length);
    const trimmed = cuts.map((cut) => ({ ...cut }));
    cuts.forEach(({ price }, row) => {
      for (let at = starts[row]; at < starts[row + 1]; at++) earnings[slots[at]] += price * values[at];
    });
    const rows = [...cuts.keys()].filter((row) => cuts[row].price > 0 && !cuts[row].relative);
    rows.sort((a, b) => this.typicalPrice[a] - this.typicalPrice[b]);
    for (const leverage of LEVERAGES) {
      for (const row of rows) {
        const least = leverage / this.typicalPrice[row];
        let drop = 0;
        for (let at = starts[row]; at < starts[row + 1]; at++) {
          if (values[at] > least) drop = Math.max(drop, (earnings[slots[at]] - 1) / values[at]);
        }
        drop = Math.min(drop, trimmed[row].price);
        trimmed[row].price -= drop;
        for (let at = starts[row]; drop > 0 && at < starts[row + 1]; at++) earnings[slots[at]] -= drop * values[at];
      }
    }
    return trimmed;
  }

  private descend(time: Float64Array, prices: Float64Array, steps: number): void {
    const { starts, slots, values, demands } = this;
    const [timeStep, priceStep] = this.stepSizes(time, prices);
    const [timeAnchor, priceAnchor] = [time.slice(), prices.slice()];
    let [earnings, nextEarnings] = [new Float64Array(time.length), new Float64Array(time.length)];
    const reflected = new Float64Array(time.length);
    for (let row = 0; row < prices.length; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) earnings[slots[at]] += prices[row] * values[at];
    }
    for (let step = 1; step <= steps; step++) {
      const pull = 1 / (step + 1);
      for (let slot = 0; slot < time.length; slot++) {
        const moved = Math.max(0, time[slot] + timeStep[slot] * (earnings[slot] - 1));
        reflected[slot] = 2 * moved - time[slot];
        time[slot] = step === steps ? moved : reflected[slot] + pull * (timeAnchor[slot] - reflected[slot]);
      }
      nextEarnings.fill(0);
      for (let row = 0; row < prices.length; row++) {
        const end = starts[row + 1];
        let shortfall = demands[row];
        for (let at = starts[row]; at < end; at++) shortfall -= values[at] * reflected[slots[at]];
        const moved = Math.max(0, prices[row] + priceStep[row] * shortfall);
        const price = step === steps ? moved : (2 * moved - prices[row]) * (1 - pull) + pull * priceAnchor[row];
        prices[row] = price;
        if (price !== 0) for (let at = starts[row]; at < end; at++) nextEarnings[slots[at]] += price * values[at];
      }
      [earnings, nextEarnings] = [nextEarnings, earnings];
    }
  }

  /** Pock and Chambolle's diagonal steps, after scaling each variable by its size. */
  private stepSizes(time: Float64Array, prices: Float64Array): Float64Array[] {
    const { starts, slots, values } = this;
    const timeScale = time.map((value, slot) => value + TIME_FLOOR * this.typicalTime[slot]);
    const priceScale = prices.map((value, row) => value + PRICE_FLOOR * this.typicalPrice[row]);
    const [columnSums, rowSums] = [
      new Float64Array(time.length).fill(LEAST_SUM),
      new Float64Array(prices.length).fill(LEAST_SUM),
    ];
    for (let row = 0; row < prices.length; row++) {
      for (let at = starts[row]; at < starts[row + 1]; at++) {
        columnSums[slots[at]] += Math.abs(values[at]) * priceScale[row];
        rowSums[row] += Math.abs(values[at]) * timeScale[slots[at]];
      }
    }
    return [
      timeScale.map((scale, slot) => scale / columnSums[slot]),
      priceScale.map((scale, row) => scale / rowSums[row]),
    ];
  }
}
