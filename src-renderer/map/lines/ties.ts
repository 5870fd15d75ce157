import { boxAround, visibleCopies, type Box, type Frame } from '../geometry/frame';
import { flatGeodesic } from '../geometry/geodesic';
import type { Projection } from '../geometry/projection';
import { trace } from '../geometry/trace';
import { unpackPositions, type LineScene } from './scene';

type Ties = LineScene['ties'][number];
export type FlatTies = Omit<Ties, 'positions'> & { lines: { points: number[]; box: Box }[] };

const DOT_PIXELS = { call: 2.6, opening: 4 };

export function flattenTies(projection: Projection, { positions, ...look }: Ties): FlatTies {
  const ends = unpackPositions(positions);
  const lines = Array.from({ length: ends.length / 2 }, (_, tie) => {
    const points = flatGeodesic(projection, ends[2 * tie], ends[2 * tie + 1]);
    return { points, box: boxAround(points) };
  });
  return { ...look, lines };
}

/** A dot at each point, and a thin line from it to its place. */
export function paintTies(context: OffscreenCanvasRenderingContext2D, frame: Frame, ties: FlatTies[]): void {
  for (const { lines, colour, kind, faint } of ties) {
    const isCall = kind === 'call';
    Object.assign(context, { fillStyle: colour, strokeStyle: colour, globalAlpha: faint ? 0.32 : 1 });
    context.lineWidth = isCall ? 1 : 2;
    context.setLineDash(isCall ? [2, 2] : [5, 3]);
    for (const { points, box } of lines) {
      for (const shift of visibleCopies(frame, box, 8)) {
        context.beginPath();
        trace(context, frame, points, shift);
        context.stroke();
        const [x, y] = [(points[0] + shift) * frame.scale - frame.left, points[1] * frame.scale - frame.top];
        context.beginPath();
        context.arc(x, y, DOT_PIXELS[kind], 0, 2 * Math.PI);
        context.fill();
      }
    }
  }
}
