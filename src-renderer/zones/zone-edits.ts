import type { LatLon } from '@shared/geo/distance';
import { withoutLand } from '@shared/land/built-in';
import { cutChannel, leastChannelWidth, removeChannel } from '@shared/land/channels';
import { zonesAndSettingsPatch, type MissionPatch } from '@shared/mission/patch';
import type { Channel, Zone } from '@shared/mission/schema';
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
  openMission.edit(`Draw ${id}`, {
    zones: { insert: [{ index: zones.length, zone: { id, kind: 'keep-out', ...shape } }] },
  });
  zoneTools.select(id);
}

export function changeZones(label: string, zones: readonly Zone[], changes: Partial<Zone>): void {
  openMission.edit(label, {
    zones: { replace: zones.map((zone) => ({ id: zone.id, zone: { ...zone, ...changes } })) },
  });
}

export function renameZone(zone: Zone, id: string): void {
  changeZones(`Rename ${zone.id}`, [zone], { id });
  zoneTools.select(id, zoneTools.corner);
}

export function switchZones(name: string, zones: readonly Zone[], on: boolean): void {
  changeZones(`Switch ${on ? 'on' : 'off'} ${name}`, zones, { off: on ? undefined : true });
}

function remove(name: string, patch: MissionPatch): void {
  openMission.edit(`Delete ${name}`, patch);
  zoneTools.clear();
  const { mission } = openMission;
  const undo = (): void => {
    if (openMission.mission === mission) openMission.undo();
    else toasts.show({ message: 'Other edits came after that one. Step back with Undo in the top bar.' });
  };
  toasts.show({ message: `Deleted ${name}.`, action: { label: 'Bring back', run: undo } });
}

export function deleteZone({ id, land }: Zone): void {
  remove(id, { zones: { remove: [id] } });
  if (land) zoneTools.selectLand();
}

/** Its channels go with it, and the built-in land stops following the sites. */
export function deleteLand(): void {
  const { mission } = openMission;
  const zones = mission.zones?.filter(({ land }) => !land);
  remove('the land', zonesAndSettingsPatch(mission, { ...withoutLand(mission), zones, channels: undefined }));
}

/** Metres from bank to bank, so that the width asked for is left between the clearances. */
export function cutWidth(): number {
  return zoneTools.channelWidth + leastChannelWidth(openMission.mission);
}

export function addChannel(line: readonly LatLon[]): void {
  openMission.edit('Cut a channel', cutChannel(openMission.mission, line, cutWidth()));
  const channel = openMission.mission.channels?.at(-1);
  if (channel) zoneTools.selectChannel(channel.id);
}

export function deleteChannel({ id }: Channel): void {
  remove(id, removeChannel(openMission.mission, id));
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

/** Deletes the selected corner, or else the selected zone or channel. Says whether there was any. */
export function deleteSelected(): boolean {
  const { zone, corner, channel } = zoneTools;
  if (zone && corner) deleteCorner(zone, corner);
  else if (zone) deleteZone(zone);
  else if (channel) deleteChannel(channel);
  return (zone ?? channel) !== undefined;
}

export function selectNextCorner({ id, polygon }: Zone, by: 1 | -1): void {
  if (!polygon) return;
  const corner = stepCorner(polygon, zoneTools.corner, by);
  zoneTools.select(id, corner);
  zoneTools.revealed = { positions: [cornerPosition(polygon, corner)] };
}
