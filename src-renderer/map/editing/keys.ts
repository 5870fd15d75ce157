import { geodesicMetres } from '@shared/geo/distance';
import type { Zone } from '@shared/mission/schema';
import { canFinish, finishDrawing, takeBackPoint } from '../../zones/drawing';
import { circleAround, cornerPosition } from '../../zones/shapes';
import { addCorner, changeZones, moveCorner, selectNextCorner } from '../../zones/zone-edits';
import { zoneTools } from '../../zones/zone-tools.svelte';
import { ARROWS, NUDGE_PIXELS } from '../keyboard';
import type { MapSurface } from '../MapSurface';
import { drawAt, moveZoneBy } from './actions';

type Action = (() => unknown) | undefined;

const STRIDE_PIXELS = 40;

export const DRAWING_HELP =
  'Arrow keys move the map under the cross, and Shift makes the steps small. Enter sets a point at the cross, and ' +
  'Backspace takes one back. Enter twice at one spot finishes. Escape cancels.';
export const RESHAPING_HELP =
  'N and P select the next and the previous corner. Shift with an arrow key moves the corner, or else the zone. ' +
  'Enter adds a corner, and Delete removes the corner or the zone. Square brackets resize a circle.';

export function drawingKey(surface: MapSurface, { key, shiftKey }: KeyboardEvent): Action {
  const [dx, dy] = ARROWS.get(key) ?? [];
  const stride = shiftKey ? NUDGE_PIXELS / 2 : STRIDE_PIXELS;
  // With no animation, so that a quick Enter finds the cross where it is going.
  if (dx !== undefined) return () => surface.map.panBy([dx * stride, dy * stride], { animate: false });
  if (key === 'Backspace' || key === 'Delete') return takeBackPoint;
  if (key !== 'Enter') return undefined;
  const { width, height } = surface.view;
  return shiftKey && canFinish() ? finishDrawing : () => drawAt(surface, [width / 2, height / 2], 1);
}

function resize(surface: MapSurface, zone: Zone, pixels: number): void {
  const { centre, radius = 0 } = zone;
  if (!centre) return;
  const step = Math.max(1, Math.round(geodesicMetres(centre, surface.shift(centre, Math.abs(pixels), 0))));
  const metres = pixels > 0 ? radius + step : Math.max(radius - step, Math.ceil(radius / 2));
  changeZones(`Resize ${zone.id}`, [zone], circleAround(centre, metres));
}

export function reshapingKey(surface: MapSurface, zone: Zone, { key, shiftKey }: KeyboardEvent): Action {
  const { polygon } = zone;
  const { corner } = zoneTools;
  const [dx, dy] = ARROWS.get(key)?.map((sign) => sign * NUDGE_PIXELS) ?? [];
  if (dx !== undefined) {
    if (!shiftKey) return undefined;
    if (!polygon || !corner) return () => moveZoneBy(surface, zone, dx, dy);
    return () => {
      const position = surface.shift(cornerPosition(polygon, corner), dx, dy);
      moveCorner(zone, corner, position);
      surface.reveal([position]);
    };
  }
  switch (key.toLowerCase()) {
    case 'n':
      return polygon && (() => selectNextCorner(zone, 1));
    case 'p':
      return polygon && (() => selectNextCorner(zone, -1));
    case 'enter':
      return () => (corner ? addCorner(zone, corner) : selectNextCorner(zone, 1));
    case '[':
      return () => resize(surface, zone, -NUDGE_PIXELS);
    case ']':
      return () => resize(surface, zone, NUDGE_PIXELS);
    default:
      return undefined;
  }
}
