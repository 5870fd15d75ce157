import { sumOf } from '@shared/common/lists';
import { boxAround, visibleCopies, type Box, type Frame } from '../geometry/frame';
import { flatLeg } from '../geometry/leg';
import type { Projection } from '../geometry/projection';
import { trace } from '../geometry/trace';
import { unpackPositions, type LineScene } from './scene';

interface Leg {
  points: number[];
  box: Box;
  /** Whether the route also travels it the other way. */
  twoWay: boolean;
}

export type FlatRoute = Omit<LineScene['routes'][number], 'positions' | 'oneWay'> & { legs: Leg[] };
type Context = OffscreenCanvasRenderingContext2D;

const LEAST_ARROW_LEG_PIXELS = 30;
const ARROW_SPACING_PIXELS = 420;
/** Past this many legs in view, lines turn thin, so that the sites still show and drawing stays quick. */
const CROWDED_LEGS = 700;

/** Each leg once, however often the route travels it. */
export function flattenRoute(
  projection: Projection,
  { positions, oneWay, ...look }: LineScene['routes'][number],
): FlatRoute {
  const stops = unpackPositions(positions);
  const keys = stops.map(({ lat, lon }) => `${lat},${lon}`);
  const legs = new Map<string, Leg>();
  (oneWay ? stops.slice(0, -1) : stops).forEach((from, index) => {
    const next = (index + 1) % stops.length;
    const key = `${keys[index]} ${keys[next]}`;
    if (keys[index] === keys[next] || legs.has(key)) return;
    const back = legs.get(`${keys[next]} ${keys[index]}`);
    if (back) back.twoWay = true;
    else {
      const points = flatLeg(projection, from, stops[next]);
      legs.set(key, { points, box: boxAround(points), twoWay: false });
    }
  });
  return { ...look, legs: [...legs.values()] };
}

export function paintRoutes(context: Context, frame: Frame, routes: FlatRoute[], halo: string | undefined): void {
  const inView = routes.map(({ legs }) =>
    legs.flatMap((leg) => visibleCopies(frame, leg.box, 8).map((shift) => ({ leg, shift }))),
  );
  const legCount = sumOf(inView, (legs) => legs.length);
  const crowded = legCount > CROWDED_LEGS;
  const takenCells = new Set<number>();
  const cellPixels = crowded ? 56 : 14;
  const claim = (x: number, y: number): boolean => {
    const cell = Math.floor(y / cellPixels) * 4096 + Math.floor(x / cellPixels);
    const inside = x >= 0 && y >= 0 && x <= frame.width && y <= frame.height;
    return inside && !takenCells.has(cell) && Boolean(takenCells.add(cell));
  };

  // Many short paths draw faster than one that spans the canvas.
  const strokeLegs = (index: number): void => {
    for (const { leg, shift } of inView[index]) {
      context.beginPath();
      trace(context, frame, leg.points, shift);
      context.stroke();
    }
  };

  if (halo && !crowded) {
    Object.assign(context, { strokeStyle: halo, lineWidth: 4.5, globalAlpha: 0.8 });
    routes.forEach(({ style }, index) => style === 'faint' || strokeLegs(index));
  }
  routes.forEach(({ colour, style }, index) => {
    const strength = style === 'faint' ? 0.32 : 1;
    context.strokeStyle = context.fillStyle = colour;
    context.lineWidth = crowded ? 1 / frame.pixelRatio : 1.8;
    context.setLineDash(style === 'dashed' && !crowded ? [7, 4] : []);
    context.globalAlpha = strength * (crowded ? Math.max(0.3, 0.8 - legCount / 40_000) : 0.9);
    strokeLegs(index);
    context.globalAlpha = strength;
    for (const { leg, shift } of inView[index]) {
      for (const [x, y, angle] of arrowsOn(leg, frame, shift)) {
        if (claim(x, y)) paintArrow(context, x, y, angle, crowded ? 3.5 : 5);
      }
    }
  });
}

function* arrowsOn({ points, twoWay }: Leg, frame: Frame, shift: number): Generator<[number, number, number]> {
  const stepLength = (at: number): number =>
    Math.hypot(points[at + 2] - points[at], points[at + 3] - points[at + 1]) * frame.scale;
  let length = 0;
  for (let at = 0; at + 2 < points.length; at += 2) length += stepLength(at);
  if (length < LEAST_ARROW_LEG_PIXELS * (twoWay ? 2.2 : 1)) return;

  const count = Math.min(4000, Math.ceil(length / ARROW_SPACING_PIXELS));
  let [at, passed] = [0, 0];
  for (let arrow = 0; arrow < count; arrow++) {
    // On a two-way leg, each end has an arrow that points to it.
    for (const side of twoWay ? [-1, 1] : [0]) {
      const along = ((arrow + (twoWay ? 0.5 + side * 0.2 : 0.53)) * length) / count;
      for (; passed + stepLength(at) < along && at + 4 < points.length; at += 2) passed += stepLength(at);
      const [dx, dy] = [points[at + 2] - points[at], points[at + 3] - points[at + 1]];
      const share = (along - passed) / stepLength(at);
      yield [
        (points[at] + share * dx + shift) * frame.scale - frame.left,
        (points[at + 1] + share * dy) * frame.scale - frame.top,
        Math.atan2(dy, dx) + (side < 0 ? Math.PI : 0),
      ];
    }
  }
}

function paintArrow(context: Context, x: number, y: number, angle: number, size: number): void {
  context.beginPath();
  for (const turn of [0, 2.25, -2.25]) {
    context.lineTo(x + size * Math.cos(angle + turn), y + size * Math.sin(angle + turn));
  }
  context.fill();
}
