import type { Frame } from './frame';

type Pen = Pick<CanvasPath, 'moveTo' | 'lineTo'>;

const LEAST_STEP_PIXELS = 1.2;
const LONG_STEP_PIXELS = 5;
const OVERHANG_PIXELS = 8;

/**
 * Adds a line of flat x, y pairs to a path. It leaves out steps too small to see, and cuts short each run of
 * points beyond one edge of the frame, which changes nothing inside it, whether the path is stroked or filled.
 */
export function trace(pen: Pen, frame: Frame, points: ArrayLike<number>, shift: number): void {
  const { scale, top } = frame;
  const left = frame.left - shift * scale;
  const [right, bottom] = [frame.width + OVERHANG_PIXELS, frame.height + OVERHANG_PIXELS];
  const last = points.length - 2;
  let lastX = 0;
  let lastY = 0;
  let sharedEdges = 0;
  let skipping = false;
  for (let at = 0; at <= last; at += 2) {
    const x = points[at] * scale - left;
    const y = points[at + 1] * scale - top;
    const edges = (x < -OVERHANG_PIXELS ? 1 : x > right ? 2 : 0) | (y < -OVERHANG_PIXELS ? 4 : y > bottom ? 8 : 0);
    if (at === 0) {
      pen.moveTo(x, y);
    } else if (at < last && sharedEdges & edges) {
      sharedEdges &= edges;
      skipping = true;
      lastX = x;
      lastY = y;
      continue;
    } else {
      const step = Math.abs(x - lastX) + Math.abs(y - lastY);
      if (!skipping && at < last && step < LEAST_STEP_PIXELS) continue;
      // A long edge starts from its true corner, or the two sides of a cut would not meet.
      const [fromX, fromY] = [points[at - 2] * scale - left, points[at - 1] * scale - top];
      if (skipping || (step > LONG_STEP_PIXELS && (fromX !== lastX || fromY !== lastY))) pen.lineTo(fromX, fromY);
      pen.lineTo(x, y);
    }
    lastX = x;
    lastY = y;
    sharedEdges = edges;
    skipping = false;
  }
}
