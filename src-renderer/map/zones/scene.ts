import type { Zone } from '@shared/mission/schema';
import type { Palette } from '../palette';
import type { MapContent } from '../types';
import { packShape, type PackedShape } from './outline';

export interface ZoneLook {
  kind: Zone['kind'] | 'land' | 'off';
  emphasis?: 'selected' | 'blamed';
}

export interface ZoneScene {
  palette: Palette;
  /** Metres. */
  clearance: number;
  zones: (ZoneLook & { shape: PackedShape })[];
  /** Each line is longitude and latitude pairs. */
  channels: { line: number[]; width: number; isSelected: boolean }[];
}

export function zoneScene(
  { zones = [], clearance = 0, selectedZone, blamedZones, channels = [], selectedChannel }: Partial<MapContent>,
  palette: Palette,
): ZoneScene {
  return {
    palette,
    clearance,
    channels: channels.map(({ id, line, width }) => ({
      line: line.flatMap(({ lat, lon }) => [lon, lat]),
      width,
      isSelected: id === selectedChannel,
    })),
    zones: zones.map((zone) => ({
      shape: packShape(zone),
      kind: zone.off ? 'off' : zone.land && zone.kind === 'keep-out' && zone.builtIn !== 'edge' ? 'land' : zone.kind,
      emphasis: zone.id === selectedZone ? 'selected' : blamedZones?.has(zone.id) ? 'blamed' : undefined,
    })),
  };
}
