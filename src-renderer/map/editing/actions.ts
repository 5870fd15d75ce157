import type { Zone } from '@shared/mission/schema';
import { addPoint, canFinish, finishDrawing } from '../../zones/drawing';
import { carried } from '../../zones/shapes';
import { changeZones } from '../../zones/zone-edits';
import { zoneTools } from '../../zones/zone-tools.svelte';
import type { Pixel } from '../editor';
import type { MapSurface } from '../MapSurface';
import { pixelOf, pixelsApart } from './handles';

/** Sets a point. Within `slack` pixels of the last one, or of a polygon's first, it finishes the drawing instead. */
export function drawAt(surface: MapSurface, at: Pixel, slack: number): void {
  const { tool, points } = zoneTools;
  const isOn = (index: number): boolean =>
    points.length > 0 && pixelsApart(pixelOf(surface.view, points[index]), at) <= slack;
  if (!isOn(points.length - 1) && !(tool === 'draw-polygon' && isOn(0))) addPoint(surface.positionAt(...at));
  else if (canFinish()) finishDrawing();
}

export function moveZoneBy(surface: MapSurface, zone: Zone, dx: number, dy: number): void {
  changeZones(
    `Move ${zone.id}`,
    [zone],
    carried(zone, (position) => surface.shift(position, dx, dy)),
  );
}
