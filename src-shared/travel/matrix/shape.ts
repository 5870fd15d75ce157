export function isSymmetric(distances: number[][]): boolean {
  for (let from = 0; from < distances.length; from++) {
    const row = distances[from];
    for (let to = 0; to < from; to++) if (row[to] !== distances[to][from]) return false;
  }
  return true;
}

/** For each two places, the shorter of the way there and the way back. */
export function shorterWays(distances: number[][]): number[][] {
  return distances.map((row, from) => row.map((metres, to) => Math.min(metres, distances[to][from])));
}

/**
 * Whether a symmetric matrix is the metric of a tree, as all of the paper's are. No detour pays in one. It is quick to
 * tell: each place must reach the earlier ones as its nearest among them does, or else be as far as from that one.
 */
export function isTreeMetric(distances: number[][]): boolean {
  for (let place = 1; place < distances.length; place++) {
    const toEarlier = distances[place].slice(0, place);
    const toNearest = Math.min(...toEarlier);
    const nearest = toEarlier.indexOf(toNearest);
    const fits = (metres: number, other: number): boolean =>
      other === nearest || metres === Math.max(toNearest, distances[nearest][other]);
    if (!toEarlier.every(fits)) return false;
  }
  return true;
}
