import { sumOf } from '@shared/common/lists';
import { boxAround, visibleCopies, type Box, type Frame } from '../geometry/frame';
import { flatGeodesic } from '../geometry/geodesic';
import type { Projection } from '../geometry/projection';
import { trace } from '../geometry/trace';
import { unpackPositions, type LineScene } from './scene';

/** The geodesic between two neighbouring points of a path. */
interface Step {
  points: number[];
  box: Box;
  /** Whether the route also travels it the other way. */
  twoWay: boolean;
}

export type FlatRoute = Omit<LineScene['routes'][number], 'positions'> & { steps: Step[] };
type Context = OffscreenCanvasRenderingContext2D;

const LEAST_ARROW_STEP_PIXELS = 30;
const ARROW_SPACING_PIXELS = 420;
/** Past this many steps in view, lines turn thin, so that the sites still show and drawing stays quick. */
const CROWDED_STEPS = 700;

/** Each step of the route's path once, however often the route travels it. */
export function flattenRoute(projection: Projection, { positions, ...look }: LineScene['routes'][number]): FlatRoute {
  const path = unpackPositions(positions);
  const keys = path.map(({ lat, lon }) => `${lat},${lon}`);
  const steps = new Map<string, Step>();
  for (let to = 1; to < path.length; to++) {
    const from = to - 1;
    const key = `${keys[from]} ${keys[to]}`;
    if (keys[from] === keys[to] || steps.has(key)) continue;
    const back = steps.get(`${keys[to]} ${keys[from]}`);
    if (back) back.twoWay = true;
    else {
      const points = flatGeodesic(projection, path[from], path[to]);
      steps.set(key, { points, box: boxAround(points), twoWay: false });
    }
  }
  return { ...look, steps: [...steps.values()] };
}

export function paintRoutes(context: Context, frame: Frame, routes: FlatRoute[], halo: string | undefined): void {
  const inView = routes.map(({ steps }) =>
    steps.flatMap((step) => visibleCopies(frame, step.box, 8).map((shift) => ({ step, shift }))),
  );
  const stepCount = sumOf(inView, (steps) => steps.length);
  const crowded = stepCount > CROWDED_STEPS;
  const takenCells = new Set<number>();
  const cellPixels = crowded ? 56 : 14;
  const claim = (x: number, y: number): boolean => {
    const cell = Math.floor(y / cellPixels) * 4096 + Math.floor(x / cellPixels);
    const inside = x >= 0 && y >= 0 && x <= frame.width && y <= frame.height;
    if (!inside || takenCells.has(cell)) return false;
    takenCells.add(cell);
    return true;
  };

  // Many short paths draw faster than one that spans the canvas.
  const strokeSteps = (index: number): void => {
    for (const { step, shift } of inView[index]) {
      context.beginPath();
      trace(context, frame, step.points, shift);
      context.stroke();
    }
  };

  if (halo && !crowded) {
    Object.assign(context, { strokeStyle: halo, lineWidth: 4.5, globalAlpha: 0.8 });
    routes.forEach(({ style }, index) => {
      if (style !== 'faint') strokeSteps(index);
    });
  }
  routes.forEach(({ colour, style }, index) => {
    const strength = style === 'faint' ? 0.32 : 1;
    context.strokeStyle = context.fillStyle = colour;
    context.lineWidth = style === 'broken' ? 3 : crowded ? 1 / frame.pixelRatio : 1.8;
    context.setLineDash(style === 'broken' ? [3, 3] : style === 'dashed' && !crowded ? [7, 4] : []);
    context.globalAlpha = strength * (crowded && style !== 'broken' ? Math.max(0.3, 0.8 - stepCount / 40_000) : 0.9);
    strokeSteps(index);
    context.globalAlpha = strength;
    for (const { step, shift } of inView[index]) {
      for (const [x, y, angle] of arrowsOn(step, frame, shift)) {
        if (claim(x, y)) paintArrow(context, x, y, angle, crowded ? 3.5 : 5);
      }
    }
  });
}

function* arrowsOn({ points, twoWay }: Step, frame: Frame, shift: number): Generator<[number, number, number]> {
  const pieceLength = (at: number): number =>
    Math.hypot(points[at + 2] - points[at], points[at + 3] - points[at + 1]) * frame.scale;
  let length = 0;
  for (let at = 0; at + 2 < points.length; at += 2) length += pieceLength(at);
  if (length < LEAST_ARROW_STEP_PIXELS * (twoWay ? 2.2 : 1)) return;

  const count = Math.min(4000, Math.ceil(length / ARROW_SPACING_PIXELS));
  let [at, passed] = [0, 0];
  for (let arrow = 0; arrow < count; arrow++) {
    // On a two-way step, each end has an arrow that points to it.
    for (const side of twoWay ? [-1, 1] : [0]) {
      const along = ((arrow + (twoWay ? 0.5 + side * 0.2 : 0.53)) * length) / count;
      while (passed + pieceLength(at) < along && at + 4 < points.length) {
        passed += pieceLength(at);
        at += 2;
      }
      const [dx, dy] = [points[at + 2] - points[at], points[at + 3] - points[at + 1]];
      const share = (along - passed) / pieceLength(at);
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
