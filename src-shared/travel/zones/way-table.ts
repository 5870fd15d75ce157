import type { Anchor } from './chart/anchor';
import type { Chart } from './chart/chart';
import { Goals } from './chart/router';

/** Metres of the shortest ways between some anchors, by index. */
export interface WayLengths {
  /** For searches. */
  metres(from: number, to: number): number;
  /** Never above the truth. */
  leastMetres(from: number, to: number): number;
  /** Where there are too many to look at all: the others that are likely to be nearest to an anchor. */
  nearTo?(anchor: number): Iterable<number>;
}

/** Each anchor's search may pass every corner. Past these, a table would take more than a few seconds. */
const MOST_TABULATED = { anchors: 2500, cornersPassed: 12e6 };

export function fitsTable(chart: Chart, anchors: number): boolean {
  return anchors <= MOST_TABULATED.anchors && anchors * chart.cornerCount <= MOST_TABULATED.cornersPassed;
}

/** From one anchor to each of `goals` from `first` on. It is Infinity for one in another basin. */
export function metresFrom(chart: Chart, from: Anchor, goals: Goals, first = 0): Float64Array {
  const { anchors } = goals;
  const row = new Float64Array(anchors.length).fill(Infinity);
  let hidden = 0;
  for (let goal = first; goal < anchors.length; goal++) {
    if (anchors[goal].basin !== from.basin) continue;
    if (chart.mesh.isClear(from.point, anchors[goal].point)) row[goal] = from.metresTo(anchors[goal]);
    else hidden++;
  }
  if (hidden > 0) {
    chart.router.spread(from, goals, [], (goal, metres) => {
      if (goal < first || row[goal] < Infinity) return true;
      row[goal] = metres;
      return --hidden > 0;
    });
  }
  return row.map((metres, goal) => withLeads(metres, from, anchors[goal]));
}

/** Metres from position to position, given those from entry to entry. */
export function withLeads(metres: number, from: Anchor, to: Anchor): number {
  const coincide = metres === 0 && from.position.lat === to.position.lat && from.position.lon === to.position.lon;
  return coincide ? 0 : metres + from.leadMetres + to.leadMetres;
}

/** The length of every way, from one search for each anchor. */
export class WayTable implements WayLengths {
  private readonly size: number;
  private readonly table: Float64Array;

  constructor(chart: Chart, anchors: readonly Anchor[]) {
    const size = anchors.length;
    const table = new Float64Array(size * size);
    const goals = new Goals(anchors, chart.cornerCount);
    anchors.forEach((anchor, from) => {
      const row = metresFrom(chart, anchor, goals, from + 1);
      for (let to = from + 1; to < size; to++) table[from * size + to] = table[to * size + from] = row[to];
    });
    this.size = size;
    this.table = table;
  }

  metres(from: number, to: number): number {
    return this.table[from * this.size + to];
  }

  leastMetres(from: number, to: number): number {
    return this.metres(from, to);
  }
}
