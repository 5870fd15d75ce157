import { routeColour } from '@shared/plan/route-colours';
import { boxAround, visibleCopies, type Box, type Frame } from '../geometry/frame';
import { convexHull } from '../geometry/hull';
import { nearestCopy, type Flat, type Projection } from '../geometry/projection';
import type { Palette } from '../palette';
import { unpackPositions, type LineScene } from './scene';

export interface FlatArea {
  members: Flat[];
  hull: Flat[];
  hub?: Flat;
  box: Box;
}

const CROWDED_AREAS = 150;

export function flattenArea(projection: Projection, { positions, hub }: LineScene['areas'][number]): FlatArea {
  const [firstX] = projection.project(positions[0], positions[1]);
  const flatten = (lat: number, lon: number): Flat => {
    const [x, y] = projection.project(lat, lon);
    return [nearestCopy(projection, x, firstX), y];
  };
  const members = unpackPositions(positions).map(({ lat, lon }) => flatten(lat, lon));
  const hull = convexHull(members);
  return { members, hull, hub: hub && flatten(hub.lat, hub.lon), box: boxAround(hull.flat()) };
}

export function paintAreas(
  context: OffscreenCanvasRenderingContext2D,
  frame: Frame,
  areas: FlatArea[],
  palette: Palette,
): void {
  const inView = areas.flatMap((area, index) =>
    visibleCopies(frame, area.box, 20).map((shift) => ({ area, shift, index })),
  );
  const reach = inView.length > CROWDED_AREAS ? 7 : 18;
  context.lineWidth = 1;
  for (const { area, shift, index } of inView) {
    const pixel = ([x, y]: Flat): Flat => [(x + shift) * frame.scale - frame.left, y * frame.scale - frame.top];
    context.fillStyle = context.strokeStyle = area.hub ? palette.accent : routeColour(index, palette.dark);
    outline(context, area.hull.map(pixel), reach);
    context.globalAlpha = 0.12;
    context.fill();
    context.globalAlpha = 0.6;
    context.stroke();
    if (!area.hub) continue;
    const hub = pixel(area.hub);
    for (const member of area.members.map(pixel)) {
      context.beginPath();
      context.moveTo(...hub);
      context.lineTo(...member);
      context.stroke();
      context.beginPath();
      context.arc(...member, 3, 0, 2 * Math.PI);
      context.fill();
    }
    context.globalAlpha = 1;
    context.beginPath();
    context.arc(...hub, reach - 2, 0, 2 * Math.PI);
    context.stroke();
  }
}

/** A rounded band at `reach` pixels outside a convex hull. */
function outline(context: OffscreenCanvasRenderingContext2D, hull: Flat[], reach: number): void {
  const corners = hull.filter((point, index) => index === 0 || String(point) !== String(hull[index - 1]));
  const outward = (from: Flat, to: Flat): number => Math.atan2(to[1] - from[1], to[0] - from[0]) - Math.PI / 2;
  context.beginPath();
  if (corners.length === 1) context.arc(...corners[0], reach, 0, 2 * Math.PI);
  else {
    corners.forEach((corner, index) => {
      const [before, after] = [corners.at(index - 1) ?? corner, corners[(index + 1) % corners.length]];
      context.arc(...corner, reach, outward(before, corner), outward(corner, after) + 1e-6);
    });
  }
  context.closePath();
}
