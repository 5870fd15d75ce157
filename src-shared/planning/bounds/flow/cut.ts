import type { Network } from './network';

/**
 * A demand that every plan meets, for a node and a set that holds it. Every instant is within half a gap of a call at
 * the node. A ferry covers such instants while it is inside the set, and for `leeway` more each time it crosses the edge.
 */
export interface Cut {
  /** `site`: the fleet covers all time. `sortie`: each ferry does so for the base. `unload`: storage needs base calls. */
  kind: 'site' | 'sortie' | 'unload';
  node: number;
  inside: Uint8Array;
  /** Whether it is stated less the fleet's total time. For one ferry that says the same, and on a large set has fewer terms. */
  relative: boolean;
  /** Its multiplier in the dual. */
  price: number;
  idleRounds: number;
}

/** For each node, how much of half a gap is left for a ferry there that came straight from the cut's own node. */
export function leewayOf(network: Network, { kind, node }: Pick<Cut, 'kind' | 'node'>, peak: number): Float64Array {
  const { size, length, weight, sortieSeconds, unloadSeconds } = network;
  const gap = kind === 'site' ? peak / weight[node] : kind === 'sortie' ? sortieSeconds : unloadSeconds;
  const leeway = new Float64Array(size);
  for (let other = 0; other < size; other++) {
    leeway[other] = Math.max(0, gap / 2 - (other === node ? 0 : length[node * size + other]));
  }
  return leeway;
}

/** The seconds that one use of a column adds to a cut. */
export function coverage(
  { inside, relative }: Cut,
  leeway: Float64Array,
  u: number,
  v: number,
  length: number,
): number {
  const lost = relative ? length : 0;
  if (inside[u] !== inside[v]) return leeway[inside[u] ? u : v] - lost;
  if (!inside[u]) return -lost;
  return relative ? 0 : u === v ? 1 : Math.min(length, leeway[u] + leeway[v]);
}

/** What the columns must add up to, once the transfers are counted. */
export function demandOf({ share }: Network, { inside, relative }: Cut): number {
  let demand = relative ? 0 : 1;
  for (let node = 0; node < share.length; node++) demand -= share[node] * (inside[node] - (relative ? 1 : 0));
  return demand;
}
