import type { Budget } from '../../../common/budget';
import { sumOf } from '../../../common/lists';
import { coverage, demandOf, leewayOf, type Cut } from './cut';
import type { Network } from './network';

/** Keeps the division finite when no cut has a price. A higher earning only weakens the bound. */
const LEAST_EARNING = 1e-9;

/**
 * For every column that is open at `peak`, what a second of ferry time on it earns at the cuts' prices.
 * With `ferriesNeeded`, this is all that the flow bound's truth rests on: any prices of 0 or more give a valid answer.
 */
export function earningsAt(network: Network, cuts: Cut[], peak: number, budget: Budget): Float64Array {
  const { size, length, opensAt } = network;
  const earned = new Float64Array(size * size);
  for (const cut of cuts) {
    if (!(cut.price > 0)) continue;
    const leeway = leewayOf(network, cut, peak);
    // A column counts only if it has an end on this side.
    const side = cut.relative ? 0 : 1;
    let ends = 0;
    for (let u = 0; u < size; u++) {
      if (cut.inside[u] !== side) continue;
      ends++;
      for (let v = 0, row = u * size; v < size; v++) {
        if (v <= u || cut.inside[v] !== side)
          earned[row + v] += cut.price * coverage(cut, leeway, u, v, length[row + v]);
      }
    }
    budget.spend((ends * size) / 4);
  }
  for (let u = 0; u < size; u++) {
    for (let v = u + 1; v < size; v++) {
      const column = u * size + v;
      earned[column] = opensAt[column] > peak ? -Infinity : (earned[column] + earned[v * size + u]) / length[column];
      earned[v * size + u] = -Infinity;
    }
  }
  return earned;
}

/** No plan reaches the peak with fewer ferries: the cuts are worth so much, and no second earns more than the best. */
export function ferriesNeeded(network: Network, cuts: Cut[], earnings: Float64Array): number {
  const { size, dwelling, otherShare } = network;
  let [best, bestWaiting] = [LEAST_EARNING, -Infinity];
  for (const earning of earnings) best = Math.max(best, earning);
  for (let node = 0; node < size; node++) bestWaiting = Math.max(bestWaiting, earnings[node * size + node]);
  const worth = sumOf(cuts, (cut) => (cut.price > 0 ? cut.price * demandOf(network, cut) : 0));
  return dwelling + (worth - otherShare * bestWaiting) / best;
}
