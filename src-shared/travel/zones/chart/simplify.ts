import { distanceToSegment, type Flat } from '../../../geo/plane';

/**
 * A ring with fewer vertices, by Douglas and Peucker's method. No part of it moves by more than `tolerance`. Clipper's
 * own measures to a line and not to a segment, so it can cut off a long thin spit.
 */
export function simplifyRing(ring: Flat[], tolerance: number): Flat[] {
  const { length } = ring;
  if (length <= 3) return ring;
  const kept = new Uint8Array(length);
  // Three fixed vertices keep a small ring from collapsing.
  const [second, third] = [Math.floor(length / 3), Math.floor((2 * length) / 3)];
  kept[0] = kept[second] = kept[third] = 1;
  const pending = [0, second, second, third, third, length];
  while (pending.length > 0) {
    const last = pending.pop() ?? 0;
    const first = pending.pop() ?? 0;
    let [farthest, widest] = [-1, tolerance];
    for (let vertex = first + 1; vertex < last; vertex++) {
      const distance = distanceToSegment(ring[vertex], ring[first], ring[last % length]);
      if (distance <= widest) continue;
      farthest = vertex;
      widest = distance;
    }
    if (farthest < 0) continue;
    kept[farthest] = 1;
    pending.push(first, farthest, farthest, last);
  }
  return ring.filter((_, vertex) => kept[vertex] === 1);
}
