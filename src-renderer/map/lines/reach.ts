import { visibleCopies, type Frame } from '../geometry/frame';
import { flatMetre, groundCircle } from '../geometry/ground';
import type { Flat, Projection } from '../geometry/projection';
import { trace } from '../geometry/trace';
import type { MapReach } from '../types';
import { flattenShape, type Outline } from '../zones/outline';

export interface FlatReach {
  reach: MapReach;
  centre: Flat;
  radius: number;
  /** Worked out when it is first large on the screen, where a projected circle is visibly not round. */
  outline?: Outline;
}

/** A smaller circle lies under its site's marker. */
const LEAST_PIXELS = 4;
const ROUND_UP_TO = { pixels: 40, metres: 1000 };
/** With more circles than this in view, their fills would hide the map. */
const MOST_FILLED = 150;

export function flattenReach(projection: Projection, reach: MapReach): FlatReach {
  return {
    reach,
    centre: projection.project(reach.lat, reach.lon),
    radius: reach.metres * flatMetre(projection, reach),
  };
}

export function paintReaches(
  context: OffscreenCanvasRenderingContext2D,
  frame: Frame,
  projection: Projection,
  reaches: FlatReach[],
  colour: string,
): void {
  const inView = reaches.flatMap((flat) => {
    const [[x, y], { radius }] = [flat.centre, flat];
    if (radius * frame.scale < LEAST_PIXELS) return [];
    return visibleCopies(frame, [x, y, x, y], 1.2 * radius * frame.scale).map((shift) => ({ flat, shift }));
  });
  Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 1 / Math.max(1, frame.pixelRatio) });
  for (const { flat, shift } of inView) {
    const [[x, y], { reach }, pixels] = [flat.centre, flat, flat.radius * frame.scale];
    context.beginPath();
    if (pixels <= ROUND_UP_TO.pixels || reach.metres <= ROUND_UP_TO.metres) {
      context.arc((x + shift) * frame.scale - frame.left, y * frame.scale - frame.top, pixels, 0, 2 * Math.PI);
    } else {
      flat.outline ??= flattenShape(projection, { rings: [groundCircle(reach, reach.metres)] });
      trace(context, frame, flat.outline.rings[0], shift);
    }
    context.globalAlpha = 0.05;
    if (inView.length <= MOST_FILLED) context.fill();
    context.globalAlpha = inView.length <= MOST_FILLED ? 0.45 : 0.25;
    context.stroke();
  }
}
