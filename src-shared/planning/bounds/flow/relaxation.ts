import type { Budget } from '../../../common/budget';
import { earningsAt, ferriesNeeded } from './certificate';
import type { Cut } from './cut';
import { isWaiting, type Network } from './network';
import { Programme } from './programme';
import { unmetCuts } from './separate';

/** A node begins with legs to so many of its nearest, and as many of its nearest busier ones. */
const NEIGHBOURS = 4;
/** A cut is dropped after this many rounds without a price. */
const IDLE_ROUNDS = 3;
/** An unused column is kept while it earns this much. */
const NEARLY_USED = 0.75;
/** A column that earns this much is taken in, the best first, and in one round at most so many for each node. */
const WORTH_ADDING = 0.97;
const MOST_ADDED_FOR_A_NODE = 2;
/** The solver's effort in a round: before new columns are taken in, and after. */
const RESTARTS = { before: 3, after: 2 };
const STEPS_FOR_A_RESTART = 30;

/** The ferries that a peak takes: `proven` is a true lower bound, and `estimate` is where that is heading. */
export interface Need {
  proven: number;
  estimate: number;
}

/** The cuts and columns that matter so far, with their prices and times. */
export class Relaxation {
  private cuts: Cut[] = [];
  private columns: number[];
  private readonly time: Float64Array;

  /** `smaller` is a relaxation on the first nodes of this one, to start from. */
  constructor(
    readonly network: Network,
    smaller?: Relaxation,
  ) {
    const { size, length } = network;
    this.time = new Float64Array(size * size);
    this.columns = firstColumns(network);
    if (smaller) {
      const known = smaller.network.size;
      const widened = (column: number): number => Math.floor(column / known) * size + (column % known);
      for (const column of smaller.columns) this.time[widened(column)] = smaller.time[column];
      this.columns = [...new Set([...this.columns, ...smaller.columns.map(widened)])];
      // A new node is on the same side of each cut as the old node nearest to it.
      const twins = Array.from({ length: size }, (_, node) => {
        const legs = length.subarray(node * size, node * size + known);
        return node < known ? node : legs.indexOf(Math.min(...legs));
      });
      const priced = smaller.cuts.filter((cut) => cut.price > 0 && cut.kind !== 'unload');
      this.cuts = priced.map((cut) => ({ ...cut, inside: Uint8Array.from(twins, (twin) => cut.inside[twin]) }));
    }
    this.addCuts(loneCuts(network));
  }

  /** Improves the prices at a peak, then takes in the columns and cuts that the solution calls for. */
  round(peak: number, budget: Budget): Need {
    const { network, time } = this;
    const { size, opensAt } = network;
    this.columns = this.columns.filter((column) => opensAt[column] <= peak);
    this.solve(peak, RESTARTS.before, budget);
    if (budget.exhausted) return { proven: 0, estimate: 0 };
    const earnings = earningsAt(network, this.cuts, peak, budget);
    const present = new Set(this.columns);
    const wanted: number[] = [];
    earnings.forEach((earning, column) => {
      if (earning > WORTH_ADDING && !present.has(column)) wanted.push(column);
    });
    this.columns = [
      ...this.columns.filter(
        (column) => time[column] > 0 || earnings[column] > NEARLY_USED || isWaiting(network, column),
      ),
      ...wanted.sort((a, b) => earnings[b] - earnings[a]).slice(0, MOST_ADDED_FOR_A_NODE * size),
    ];

    const trimmed = this.solve(peak, RESTARTS.after, budget).trimmedCuts();
    const estimate = this.columns.reduce((sum, column) => sum + time[column], 0) + network.dwelling;
    const proven =
      estimate > network.ferries ? ferriesNeeded(network, trimmed, earningsAt(network, trimmed, peak, budget)) : 0;

    for (const cut of this.cuts) cut.idleRounds = cut.price > 0 ? 0 : cut.idleRounds + 1;
    this.cuts = this.cuts.filter((cut) => cut.idleRounds < IDLE_ROUNDS);
    this.addCuts([...loneCuts(network), ...unmetCuts(network, this.columns, time, peak, budget)]);
    return { proven, estimate };
  }

  private solve(peak: number, restarts: number, budget: Budget): Programme {
    const programme = new Programme(this.network, this.cuts, this.columns, peak);
    budget.spend((this.cuts.length * this.columns.length) / 4);
    programme.improve(this.time, restarts, STEPS_FOR_A_RESTART, budget);
    return programme;
  }

  private addCuts(cuts: Cut[]): void {
    const keyOf = ({ kind, node, inside }: Cut): string => `${kind} ${node} ${inside.join('')}`;
    const known = new Set(this.cuts.map(keyOf));
    for (const cut of cuts) {
      const key = keyOf(cut);
      if (!known.has(key)) this.cuts.push(cut);
      known.add(key);
    }
  }
}

/** Each node on its own. */
function loneCuts({ size, base, sortieSeconds, unloadSeconds }: Network): Cut[] {
  const alone = (kind: Cut['kind'], node: number): Cut => {
    const inside = new Uint8Array(size).fill(1, node, node + 1);
    return { kind, node, inside, relative: kind === 'sortie', price: 0, idleRounds: 0 };
  };
  const cuts = Array.from({ length: size - base - 1 }, (_, site) => alone('site', site + base + 1));
  if (base >= 0 && unloadSeconds < Infinity) cuts.push(alone('unload', base));
  if (base >= 0 && sortieSeconds < Infinity) cuts.push(alone('sortie', base));
  return cuts;
}

/** Waiting at each node, and the legs to the first node, to its nearest neighbours and to its nearest busier ones. */
function firstColumns({ size, length, weight }: Network): number[] {
  const columns = new Set<number>();
  for (let node = 0; node < size; node++) {
    const nearest = [...weight.keys()].sort((a, b) => length[node * size + a] - length[node * size + b]);
    const busier = nearest.filter((other) => weight[other] > weight[node]);
    for (const other of [0, node, ...nearest.slice(0, NEIGHBOURS + 1), ...busier.slice(0, NEIGHBOURS)]) {
      columns.add(Math.min(node, other) * size + Math.max(node, other));
    }
  }
  return [...columns];
}
