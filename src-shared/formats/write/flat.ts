import { partWay, turnOf, type Flat } from '../../geo/plane';

/** One corner that can stand for `b` and `c` on the way from `a` to `d`: where the steps before and after them meet. */
export function cornerFor(a: Flat, b: Flat, c: Flat, d: Flat): Flat | undefined {
  const [before, after] = [turnOf(c, d, a), turnOf(c, d, b)];
  const along = before / (before - after);
  if (!Number.isFinite(along) || along <= 0) return undefined;
  const corner = partWay(a, b, along);
  return (corner.x - d.x) * (c.x - d.x) + (corner.y - d.y) * (c.y - d.y) > 0 ? corner : undefined;
}
