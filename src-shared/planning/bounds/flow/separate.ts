import type { Budget } from '../../../common/budget';
import { leewayOf, type Cut } from './cut';
import { CutFinder } from './min-cut';
import { isWaiting, type Network } from './network';

/** A cut is worth adding if the current times leave this much of its demand unmet. */
const SHORTFALL = 0.01;
/** Cuts sought for each node, one outside the other. */
const NESTED = 2;
/** The capacity that holds the nodes of an inner cut within the next. */
const UNCUTTABLE = 1e9;

/** For each node, the cuts that the current times meet worst. Coverage is a cut function, so a maximum flow finds them. */
export function unmetCuts(
  network: Network,
  columns: number[],
  time: Float64Array,
  peak: number,
  budget: Budget,
): Cut[] {
  const { size, length, share, ferries, base } = network;
  const edges = columns.filter((column) => time[column] > 0 && !isWaiting(network, column));
  const ends = Int32Array.from(edges.flatMap((column) => [Math.floor(column / size), column % size]));
  const finder = new CutFinder(size, ends);
  const waiting = share.map((transfers, node) => transfers + time[node * size + node]);
  const total = waiting.reduce((sum, each) => sum + each, 0) + edges.reduce((sum, column) => sum + time[column], 0);

  const cuts: Cut[] = [];
  for (let node = 0; node < size; node++) {
    const kind = node === base ? 'sortie' : 'site';
    if (kind === 'sortie' && network.sortieSeconds === Infinity) continue;
    const leeway = leewayOf(network, { kind, node }, peak);
    const mayBeRelative = kind === 'sortie' || ferries === 1;
    const sources = new Uint8Array(size);
    for (let nested = 0; nested < NESTED; nested++) {
      finder.drain.set(waiting);
      for (let edge = 0; edge < edges.length; edge++) {
        const [u, v, column] = [ends[2 * edge], ends[2 * edge + 1], edges[edge]];
        const rate = time[column] / length[column];
        // Time inside is split between the edge's ends, so that no arc's capacity is negative.
        const inside = Math.min(1, length[column] / (leeway[u] + leeway[v]));
        finder.drain[u] += rate * leeway[u] * inside;
        finder.drain[v] += rate * leeway[v] * inside;
        finder.capacity[2 * edge] = sources[u] ? UNCUTTABLE : rate * leeway[u] * (1 - inside);
        finder.capacity[2 * edge + 1] = sources[v] ? UNCUTTABLE : rate * leeway[v] * (1 - inside);
      }
      finder.passes = 1;
      const inside = finder.cutBelow(node, (mayBeRelative ? total : 1) * (1 - SHORTFALL));
      if (!budget.spend((finder.passes * (edges.length + size)) / 2)) return cuts;
      if (!inside) break;
      let within = waiting.reduce((sum, each, other) => sum + each * inside[other], 0);
      edges.forEach((column, edge) => (within += time[column] * inside[ends[2 * edge]] * inside[ends[2 * edge + 1]]));
      const relative = kind === 'sortie' || (mayBeRelative && within > total / 2);
      cuts.push({ kind, node, inside, relative, price: 0, idleRounds: 0 });
      if (!inside.includes(0)) break;
      sources.set(inside);
    }
  }
  return cuts;
}
