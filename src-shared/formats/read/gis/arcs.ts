import type { Position } from './layer';

/** In radians. A chord this long is within a ten-thousandth of the radius from its arc. */
const STEP = 0.028;

/** The points after `from` on the circular arc through three. If the last is the first again, the second is opposite. */
function arcThrough(from: Position, through: Position, to: Position): Position[] {
  const [ax, ay, bx, by] = [through[0] - from[0], through[1] - from[1], to[0] - from[0], to[1] - from[1]];
  const [turn, a, b] = [2 * (ax * by - ay * bx), ax * ax + ay * ay, bx * bx + by * by];
  if (b > 0 && Math.abs(turn) <= 1e-9 * b) return [through, to];
  const [x, y] = b === 0 ? [ax / 2, ay / 2] : [(by * a - ay * b) / turn, (ax * b - bx * a) / turn];
  const [start, end, sign] = [Math.atan2(-y, -x), Math.atan2(by - y, bx - x), turn < 0 ? -1 : 1];
  const sweep = (sign * (end - start) + 4 * Math.PI) % (2 * Math.PI) || 2 * Math.PI;
  const [radius, steps] = [Math.hypot(x, y), Math.ceil(sweep / STEP)];
  const between = Array.from({ length: steps - 1 }, (_, step): Position => {
    const angle = start + (sign * sweep * (step + 1)) / steps;
    return [from[0] + x + radius * Math.cos(angle), from[1] + y + radius * Math.sin(angle)];
  });
  return [...between, to];
}

/** A line that follows a string of arcs, each of which goes through three of its points. */
export function alongArcs(points: Position[]): Position[] {
  const line = points.slice(0, 1);
  for (let at = 2; at < points.length; at += 2) line.push(...arcThrough(points[at - 2], points[at - 1], points[at]));
  return line;
}
