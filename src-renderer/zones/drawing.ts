import { geodesicMetres, type LatLon } from '@shared/geo/distance';
import { mapTools } from '../state/map-tools.svelte';
import { circleAround, LEAST_CORNERS, polygonThrough } from './shapes';
import { addChannel, addZone } from './zone-edits';
import { zoneTools } from './zone-tools.svelte';

export function finishCircle(centre: LatLon, radius: number): void {
  addZone(circleAround(centre, radius));
  mapTools.tool = 'select';
}

/** A corner, a bend of a channel, or a circle's centre and then a point of its edge. */
export function addPoint(position: LatLon): void {
  const { tool, points } = zoneTools;
  if (tool === 'draw-circle' && points.length > 0) {
    finishCircle(points[0], Math.round(geodesicMetres(points[0], position)));
  } else {
    zoneTools.points = [...points, position];
  }
}

export function takeBackPoint(): void {
  zoneTools.points = zoneTools.points.slice(0, -1);
}

export function canFinish(): boolean {
  const { tool, points } = zoneTools;
  return tool === 'draw-polygon' ? points.length >= LEAST_CORNERS : tool === 'cut-channel' && points.length >= 2;
}

/** If the mission refuses the shape, the drawing stays. */
export function finishDrawing(): void {
  const { tool, points } = zoneTools;
  if (tool === 'draw-circle') return;
  if (tool === 'cut-channel') addChannel(points);
  else addZone(polygonThrough(points));
  mapTools.tool = 'select';
}
