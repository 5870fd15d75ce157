/** Each node's parent and the penalised length of the edge to it. Node 0 is the root. */
export interface Tree {
  parent: Int32Array;
  length: Float64Array;
}

export type Cost = (a: number, b: number) => number;

function emptyTree(size: number): Tree {
  return { parent: new Int32Array(size).fill(-1), length: new Float64Array(size).fill(Infinity) };
}

/** The shortest tree when each edge also pays the penalties of its ends. It reads every pair, and stores none. */
export function shortestTree(cost: Cost, penalty: Float64Array, goOn: (pairs: number) => boolean): Tree | undefined {
  const { parent, length } = emptyTree(penalty.length);
  const open = Int32Array.from(penalty.keys());
  for (let count = open.length, at = 0; count > 1;) {
    const node = open[at];
    open[at] = open[--count];
    for (let slot = 0, least = Infinity; slot < count; slot++) {
      const other = open[slot];
      const edge = cost(node, other) + penalty[node] + penalty[other];
      if (edge < length[other]) {
        length[other] = edge;
        parent[other] = node;
      }
      if (length[other] <= least) {
        least = length[other];
        at = slot;
      }
    }
    if (!goOn(count)) return undefined;
  }
  return { parent, length };
}

const UNSEEN = -1;
const IN_TREE = -2;

/** A few edges at each node, on which a tree is quick to find. They must connect the nodes. */
export class SparseGraph {
  edgeCount = 0;
  private readonly neighbours: number[][];
  private readonly costs: number[][];
  private readonly heap: Int32Array;
  /** Each node's place in the heap, or one of the two marks. */
  private readonly slots: Int32Array;

  constructor(
    size: number,
    private readonly cost: Cost,
  ) {
    this.neighbours = Array.from({ length: size }, () => []);
    this.costs = Array.from({ length: size }, () => []);
    this.heap = new Int32Array(size);
    this.slots = new Int32Array(size);
  }

  connect(a: number, b: number): void {
    if (b < 0 || a === b || this.neighbours[a].includes(b)) return;
    this.edgeCount++;
    this.neighbours[a].push(b);
    this.neighbours[b].push(a);
    this.costs[a].push(this.cost(a, b));
    this.costs[b].push(this.cost(a, b));
  }

  shortestTree(penalty: Float64Array): Tree {
    const { heap, slots } = this;
    const { parent, length } = emptyTree(penalty.length);
    slots.fill(UNSEEN);
    heap[0] = 0;
    for (let count = 1; count > 0;) {
      const node = heap[0];
      this.sink(heap[--count], count, length);
      slots[node] = IN_TREE;
      const [neighbours, costs] = [this.neighbours[node], this.costs[node]];
      for (let index = 0; index < neighbours.length; index++) {
        const other = neighbours[index];
        const edge = costs[index] + penalty[node] + penalty[other];
        if (slots[other] === IN_TREE || edge >= length[other]) continue;
        length[other] = edge;
        parent[other] = node;
        this.raise(other, slots[other] === UNSEEN ? count++ : slots[other], length);
      }
    }
    return { parent, length };
  }

  private put(node: number, slot: number): void {
    this.heap[slot] = node;
    this.slots[node] = slot;
  }

  private raise(node: number, from: number, keys: Float64Array): void {
    const { heap } = this;
    let slot = from;
    for (let above = (slot - 1) >> 1; slot > 0 && keys[heap[above]] > keys[node]; above = (slot - 1) >> 1) {
      this.put(heap[above], slot);
      slot = above;
    }
    this.put(node, slot);
  }

  private sink(node: number, count: number, keys: Float64Array): void {
    const { heap } = this;
    let slot = 0;
    for (let below = 1; below < count; below = 2 * slot + 1) {
      if (below + 1 < count && keys[heap[below + 1]] < keys[heap[below]]) below++;
      if (keys[heap[below]] >= keys[node]) break;
      this.put(heap[below], slot);
      slot = below;
    }
    this.put(node, slot);
  }
}
