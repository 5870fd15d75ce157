import type { LatLon } from '@shared/geo/distance';
import type { Zone } from '@shared/mission/schema';
import { openMission } from '../state/mission.svelte';
import { unusedName } from '../state/unused-name';
import { toasts } from '../ui/toasts.svelte';
import {
  cornerPosition,
  edgeMiddle,
  stepCorner,
  withCornerAfter,
  withCornerAt,
  withoutCorner,
  type Corner,
  type Shape,
} from './shapes';
import { zoneTools } from './zone-tools.svelte';

/** Adds and selects a keep-out zone. */
export function addZone(shape: Shape): void {
  const { zones = [] } = openMission.mission;
  const id = unusedName(
    zones.map((zone) => zone.id),
    (attempt) => `Zone ${attempt}`,
  );
  openMission.edit(`Draw ${id}`, { zones: { insert: [{ index: zones.length, zone: { id, kind: 'keep-out', ...shape } }] } });
  zoneTools.select(id);
}

export function changeZones(label: string, zones: readonly Zone[], changes: Partial<Zone>): void {
  openMission.edit(label, { zones: { replace: zones.map((zone) => ({ id: zone.id, zone: { ...zone, ...changes } })) } });
}

export function renameZone(zone: Zone, id: string): void {
  changeZones(`Rename ${zone.id}`, [zone], { id });
  zoneTools.select(id, zoneTools.corner);
}

export function switchZones(name: string, zones: readonly Zone[], on: boolean): void {
  changeZones(`Switch ${on ? 'on' : 'off'} ${name}`, zones, { off: on ? undefined : true });
}

export function deleteZones(name: string, zones: readonly Zone[]): void {
  openMission.edit(`Delete ${name}`, { zones: { remove: zones.map(({ id }) => id) } });
  zoneTools.clear();
  const { mission } = openMission;
  const undo = (): void => {
    if (openMission.mission === mission) openMission.undo();
    else toasts.show({ message: 'Other edits came after that one. Step back with Undo in the top bar.' });
  };
  toasts.show({ message: `Deleted ${name}.`, action: { label: 'Bring back', run: undo } });
}

export function moveCorner(zone: Zone, corner: Corner, position: LatLon): void {
  if (!zone.polygon) return;
  changeZones(`Reshape ${zone.id}`, [zone], withCornerAt(zone.polygon, corner, position));
  zoneTools.select(zone.id, corner);
}

/** Adds and selects a corner on the edge that leaves another, at its middle unless a position is given. */
export function addCorner(zone: Zone, after: Corner, position?: LatLon): void {
  if (!zone.polygon) return;
  const shape = withCornerAfter(zone.polygon, after, position ?? edgeMiddle(zone.polygon, after));
  changeZones(`Add a corner to ${zone.id}`, [zone], shape);
  zoneTools.select(zone.id, { ...after, index: after.index + 1 });
}

/** Selects the corner before it, so that the next Delete is not for the whole zone. */
export function deleteCorner(zone: Zone, corner: Corner): void {
  if (!zone.polygon) return;
  const shape = withoutCorner(zone.polygon, corner);
  changeZones(`Delete a corner of ${zone.id}`, [zone], shape);
  const ring = shape.polygon?.length === zone.polygon.length ? corner.ring : 0;
  zoneTools.select(zone.id, { ring, index: Math.max(0, corner.index - 1) });
}

/** Deletes the selected corner, or else the selected zone. Says whether there was either. */
export function deleteSelected(): boolean {
  const { zone, corner } = zoneTools;
  if (zone && corner) deleteCorner(zone, corner);
  else if (zone) deleteZones(zone.id, [zone]);
  return zone !== undefined;
}

export function selectNextCorner({ id, polygon }: Zone, by: 1 | -1): void {
  if (!polygon) return;
  const corner = stepCorner(polygon, zoneTools.corner, by);
  zoneTools.select(id, corner);
  zoneTools.revealed = { positions: [cornerPosition(polygon, corner)] };
}
